import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    setupFiles: ['test/support/seed.ts'],
    // Generous, because no test is a measurement: this only stops one that hangs.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
