/** Builds the library, as ES modules and as CommonJS. */
import { build, type InlineConfig, type Rolldown } from 'tsdown';
import {
  bundling,
  CHUNK_NAMES,
  COMMON,
  copyLicences,
  DECODERS,
  finishCommonJs,
  inAscii,
  REGEX_PARSER,
} from './common.ts';
import { withSlimParser } from './slim-parser.ts';

const LIBRARY: InlineConfig = {
  ...COMMON,
  entry: ['src/index.ts', 'src/*/index.ts'],
  platform: 'neutral',
  plugins: [inAscii(['core', 'syntax', 'regex', 'keywords']), withSlimParser],
};

/** Each file costs Node over a millisecond to import, so the small shared modules go in two. */
const OUTPUT: Rolldown.OutputOptions = {
  chunkFileNames: CHUNK_NAMES,
  codeSplitting: {
    groups: [
      { name: 'core', test: /src[\\/]core[\\/](?!decode-text|standard-decoder)[^.]*\.ts$/ },
      {
        name: 'syntax',
        test: /src[\\/](syntax[\\/](ecmascript|re2[\\/]translate)|regex[\\/]api[\\/]source-text)\.ts$/,
      },
    ],
  },
};

export async function buildLibrary(dts: boolean): Promise<void> {
  const bundled = [DECODERS, REGEX_PARSER];
  await build({ ...LIBRARY, deps: bundling(bundled), outputOptions: OUTPUT, dts });
  copyLicences('dist', bundled);
}

/**
 * For loaders that cannot require an ES module, such as Jest's. The others get the ES modules from `require` too
 * (see `exports` in package.json), so that a program has one copy of each class.
 */
export async function buildCommonJsLibrary(): Promise<void> {
  const bundled = ['d3-dsv', DECODERS, REGEX_PARSER];
  await build({
    ...LIBRARY,
    outDir: 'dist/cjs',
    format: 'cjs',
    // A default export stays `default`, as its types say and as `require` of the ES module would give it.
    cjsDefault: false,
    deps: bundling(bundled),
    outputOptions: { ...OUTPUT, dynamicImportInCjs: false },
    checks: { ...COMMON.checks, legacyCjs: false },
    dts: true,
  });
  finishCommonJs('dist/cjs', bundled);
}
