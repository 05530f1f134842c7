import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { build, type InlineConfig } from 'tsdown';
import { buildKernels } from './build-kernels.ts';

const COMMON: InlineConfig = {
  config: false,
  target: 'es2023',
  outputOptions: { chunkFileNames: 'chunks/[name]-[hash].js' },
  outExtensions: () => ({ js: '.js', dts: '.d.ts' }),
  logLevel: 'warn',
};

async function buildLibrary(): Promise<void> {
  const entry = ['src/index.ts', 'src/*/index.ts'];
  await build({ ...COMMON, entry, platform: 'neutral', deps: { neverBundle: [/^node:/] }, dts: true });
}

/** As CommonJS, because Node's loader of ES modules would add half to the start-up time. */
async function buildCommandLine(): Promise<void> {
  await build({
    ...COMMON,
    entry: ['src/cli/main.ts', 'src/cli/commands/*.ts', 'src/cli/**/*.worker.ts'],
    outDir: 'dist/cli',
    format: 'cjs',
    platform: 'node',
    // It comes only as an ES module, which Node cannot require before 20.19.
    deps: { alwaysBundle: ['d3-dsv'], onlyBundle: ['d3-dsv'] },
    checks: { legacyCjs: false },
    dts: false,
  });
  copyFileSync('node_modules/d3-dsv/LICENSE', 'dist/cli/LICENSE-d3-dsv');
  writeFileSync('dist/cli/package.json', '{ "type": "commonjs" }\n');
}

await buildKernels();
await buildLibrary();
await buildCommandLine();
if (existsSync('playground/vite.config.ts')) {
  const vite = await import('vite');
  await vite.build({ configFile: 'playground/vite.config.ts', logLevel: 'warn' });
}
