/** Builds the command line. Its start-up is mostly the loading of code, so it is bundled, minified and in few files. */
import { resolve } from 'node:path';
import { build, type Rolldown } from 'tsdown';
import { bundling, CHUNK_NAMES, COMMON, DECODERS, finishCommonJs, inAscii, REGEX_PARSER } from './common.ts';

/** d3-dsv comes only as an ES module, which Node cannot require before 20.19. The others are needed at start-up. */
const BUNDLED = ['d3-dsv', DECODERS, 'commander', REGEX_PARSER];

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
export async function buildCommandLine(): Promise<void> {
  await build({
    ...COMMON,
    entry: ['src/cli/main.ts', 'src/cli/commands/*.ts', 'src/cli/**/*.{worker,lazy}.ts'],
    outDir: 'dist/cli',
    format: 'cjs',
    platform: 'node',
    deps: bundling(BUNDLED),
    plugins: [withoutChildProcess, withLazyDecoders, withPlainExports, inAscii(['start-up'])],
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
