import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defineConfig } from 'vitest/config';

/** Whether a file scales its work with test/support/effort.ts, itself or through a support file. */
function hasLongRun(path: string): boolean {
  const imports = readFileSync(path, 'utf8').match(/(?<= from ')\.[^']+/g) ?? [];
  return imports
    .map((relative) => join(dirname(path), relative))
    .some(
      (file) =>
        file === join('test', 'support', 'effort.ts') || (file.startsWith('test') && hasLongRun(file)),
    );
}

const ALL = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.test\.[jt]s$/.test(name))
  .map((name) => join('test', name));

export default defineConfig(({ mode }) => ({
  test: {
    include: (mode === 'long' ? ALL.filter(hasLongRun) : ALL).map((path) => path.replaceAll('\\', '/')),
    env: mode === 'long' ? { NERODE_LONG: '1' } : {},
    setupFiles: ['test/support/seed.ts'],
    // Vitest would leave one core to its own process, which is idle nearly all the time.
    maxWorkers: '100%',
    // Compiling the source again is most of what a run of one file costs.
    experimental: { fsModuleCache: true },
    // Generous, because no test is a measurement: this only stops one that hangs.
    testTimeout: mode === 'long' ? 600_000 : 120_000,
    hookTimeout: 300_000,
  },
}));
