/** Builds `dist/`. `--quick` leaves out the type declarations, the CommonJS library and the playground. */
import { buildCommandLine } from './build/command-line.ts';
import { buildKernels } from './build/kernels.ts';
import { buildCommonJsLibrary, buildLibrary } from './build/library.ts';

async function buildPlayground(): Promise<void> {
  const vite = await import('vite');
  await vite.build({ configFile: 'playground/vite.config.ts', logLevel: 'warn' });
}

const isQuick = process.argv.includes('--quick');
await buildKernels();
await buildLibrary(!isQuick);
await buildCommandLine();
if (!isQuick) {
  await buildCommonJsLibrary();
  await buildPlayground();
}
