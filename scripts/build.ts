import { existsSync } from 'node:fs';
import { build } from 'tsdown';
import { buildKernels } from './build-kernels.ts';

await buildKernels();
await build({
  config: false,
  entry: [
    'src/index.ts',
    'src/*/index.ts',
    'src/cli/main.ts',
    'src/cli/commands/*.ts',
    'src/cli/**/*.worker.ts',
  ],
  platform: 'neutral',
  target: 'es2023',
  deps: { neverBundle: [/^node:/] },
  outputOptions: { chunkFileNames: 'chunks/[name]-[hash].js' },
  dts: true,
  logLevel: 'warn',
});
if (existsSync('playground/vite.config.ts')) {
  const vite = await import('vite');
  await vite.build({ configFile: 'playground/vite.config.ts', logLevel: 'warn' });
}
