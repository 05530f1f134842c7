/** Builds `dist/`. `--quick` leaves out the type declarations, the CommonJS library and the playground. */
import { copyFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build, type InlineConfig, type Rolldown } from 'tsdown';
import { buildKernels } from './build-kernels.ts';

const CHUNK_NAMES = 'chunks/[name]-[hash].js';

const COMMON: InlineConfig = {
  config: false,
  target: 'es2023',
  outputOptions: { chunkFileNames: CHUNK_NAMES },
  outExtensions: () => ({ js: '.js', dts: '.d.ts' }),
  logLevel: 'warn',
  checks: { pluginTimings: false },
};

const LIBRARY: InlineConfig = { ...COMMON, entry: ['src/index.ts', 'src/*/index.ts'], platform: 'neutral' };

/** It comes only as ES modules and wants a newer Node than we do, so every build has a copy. */
const DECODERS = '@exodus/bytes';

/** Matches a package and its subpaths. */
function bundling(packages: readonly string[]): InlineConfig['deps'] {
  const alwaysBundle = packages.map((name) => new RegExp(`^${name}(/|$)`));
  return { neverBundle: [/^node:/], alwaysBundle, onlyBundle: [...packages] };
}

function copyLicences(folder: string, bundled: readonly string[]): void {
  for (const name of bundled)
    copyFileSync(`node_modules/${name}/LICENSE`, `${folder}/LICENSE-${basename(name)}`);
}

async function buildLibrary(dts: boolean): Promise<void> {
  await build({ ...LIBRARY, deps: bundling([DECODERS]), dts });
  copyLicences('dist', [DECODERS]);
}

/** Marks a folder as CommonJS, and gives it the licences of the packages that were bundled into it. */
function finishCommonJs(folder: string, bundled: readonly string[]): void {
  copyLicences(folder, bundled);
  writeFileSync(`${folder}/package.json`, '{ "type": "commonjs" }\n');
}

/**
 * For loaders that cannot require an ES module, such as Jest's. The others get the ES modules from `require` too
 * (see `exports` in package.json), so that a program has one copy of each class.
 */
async function buildCommonJsLibrary(): Promise<void> {
  const bundled = ['d3-dsv', DECODERS];
  await build({
    ...LIBRARY,
    outDir: 'dist/cjs',
    format: 'cjs',
    deps: bundling(bundled),
    outputOptions: { chunkFileNames: CHUNK_NAMES, dynamicImportInCjs: false },
    checks: { ...COMMON.checks, legacyCjs: false },
    dts: true,
  });
  finishCommonJs('dist/cjs', bundled);
}

/** d3-dsv comes only as an ES module, which Node cannot require before 20.19. The others are needed at start-up. */
const BUNDLED = ['d3-dsv', DECODERS, 'commander', '@eslint-community/regexpp'];

/** commander loads child_process, and with it net and stream, for commands that are programs. We have none. */
const withoutChildProcess: Rolldown.Plugin = {
  name: 'without-child-process',
  transform(code, id) {
    if (!/commander[\\/]lib[\\/]command\.js$/.test(id)) return undefined;
    const eager = "require('node:child_process')";
    if (!code.includes(eager)) throw new Error('commander no longer loads child_process as expected');
    return code.replace(eager, `{ get spawn() { return ${eager}.spawn; } }`);
  },
};

/** Node reads and compiles a file faster if it is all ASCII. What is not stands in strings and regexes. */
const inAscii: Rolldown.Plugin = {
  name: 'in-ascii',
  generateBundle(_, files) {
    const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      if (file.type === 'chunk' && file.name === 'start-up')
        file.code = file.code.replace(/[^\0-\x7f]/g, escape);
  },
};

/** Chunks export through getters, of which V8 must compile each. What never changes can be assigned instead. */
const withPlainExports: Rolldown.Plugin = {
  name: 'with-plain-exports',
  renderChunk(code) {
    const constants = new Set(
      code.match(/(?<=^(?:const|(?:async )?function\*?) )[\w$]+|(?<=^var )[\w$]+(?= = class)/gm),
    );
    const getter = /^Object\.defineProperty\(exports, (\S+), \{[^}]*return ([\w$]+);\s*\}\s*\}\);/gm;
    return code.replace(getter, (whole, key: string, name: string) =>
      constants.has(name) ? `exports[${key}] = ${name};` : whole,
    );
  },
};

const withLazyDecoders: Rolldown.Plugin = {
  name: 'with-lazy-decoders',
  resolveId: (id, importer) =>
    id === './standard-decoder.ts' && importer?.endsWith('decode-text.ts')
      ? resolve('src/cli/io/lazy-decoder.ts')
      : null,
};

/** What every search needs. It goes in one file with its imports, since each file costs time to find and open. */
const START_UP =
  /node_modules[\\/]commander|cli[\\/](io[\\/][\w-]+|grep[\\/]\w+[\\/](task|style|build-matcher|keyword-matcher))\.ts$/;

/** Likewise what a search for a regex needs besides. */
const REGEX_START_UP = /cli[\\/]grep[\\/]matchers[\\/]regex-matcher\.ts$/;

/** As CommonJS, because Node's loader of ES modules would add half to the start-up time. */
async function buildCommandLine(): Promise<void> {
  await build({
    ...COMMON,
    entry: ['src/cli/main.ts', 'src/cli/commands/*.ts', 'src/cli/**/*.{worker,lazy}.ts'],
    outDir: 'dist/cli',
    format: 'cjs',
    platform: 'node',
    deps: bundling(BUNDLED),
    plugins: [withoutChildProcess, withLazyDecoders, withPlainExports, inAscii],
    minify: true,
    outputOptions: {
      chunkFileNames: CHUNK_NAMES,
      codeSplitting: {
        groups: [
          { name: 'start-up', test: START_UP },
          { name: 'regex-start-up', test: REGEX_START_UP },
        ],
      },
    },
    checks: { ...COMMON.checks, legacyCjs: false },
    dts: false,
  });
  finishCommonJs('dist/cli', BUNDLED);
}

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
