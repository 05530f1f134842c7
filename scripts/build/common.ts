/** What the builds of the library and of the command line share. */
import { copyFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { InlineConfig, Rolldown } from 'tsdown';

export const CHUNK_NAMES = 'chunks/[name]-[hash].js';

export const COMMON: InlineConfig = {
  config: false,
  target: 'es2023',
  outputOptions: { chunkFileNames: CHUNK_NAMES },
  outExtensions: () => ({ js: '.js', dts: '.d.ts' }),
  logLevel: 'warn',
  checks: { pluginTimings: false },
};

/** It comes only as ES modules and wants a newer Node than we do, so every build has a copy. */
export const DECODERS = '@exodus/bytes';

/** Bundled, since every search for a regex loads it, and uses under half of it. */
export const REGEX_PARSER = '@eslint-community/regexpp';

/** Matches a package and its subpaths. */
export function bundling(packages: readonly string[]): InlineConfig['deps'] {
  const alwaysBundle = packages.map((name) => new RegExp(`^${name}(/|$)`));
  return { neverBundle: [/^node:/], alwaysBundle, onlyBundle: [...packages] };
}

export function copyLicences(folder: string, bundled: readonly string[]): void {
  for (const name of bundled)
    copyFileSync(`node_modules/${name}/LICENSE`, `${folder}/LICENSE-${basename(name)}`);
}

/** Marks a folder as CommonJS, and gives it the licences of the packages that were bundled into it. */
export function finishCommonJs(folder: string, bundled: readonly string[]): void {
  copyLicences(folder, bundled);
  writeFileSync(`${folder}/package.json`, '{ "type": "commonjs" }\n');
}

/** Node reads and compiles a file faster if it is all ASCII. What is not stands in strings, regexes and comments. */
export function inAscii(chunkNames: readonly string[]): Rolldown.Plugin {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return {
    name: 'in-ascii',
    generateBundle(_, files) {
      for (const file of Object.values(files))
        if (file.type === 'chunk' && chunkNames.includes(file.name) && !file.fileName.endsWith('.d.ts'))
          file.code = file.code.replace(/[^\0-\x7f]/g, escape);
    },
  };
}
