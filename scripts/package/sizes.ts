/** Bundles entry points as a page would, and holds them to their budgets. */
import { ok } from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rollup } from 'vite';

/** The most bytes, minified and gzipped, that an entry point may add to a page. */
const BUDGETS = new Map([
  ['nerode/keywords', 31_600],
  ['nerode/regex', 80_000],
]);

/** Bundles `code` for a browser, as a program in `folder`. Returns the chunk that loads at once. */
export async function bundle(folder: string, code: string): Promise<string> {
  const input = join(folder, 'bundle-entry.js');
  writeFileSync(input, code);
  const { output } = (await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, preserveEntrySignatures: 'strict' },
    },
  })) as Rollup.RollupOutput;
  const lazy = new Set(
    output.flatMap((file) => (file.type === 'chunk' && file.isDynamicEntry ? [file] : [])),
  );
  return output.map((file) => (file.type === 'chunk' && !lazy.has(file) ? file.code : '')).join('');
}

export async function reportSizes(folder: string, entries: readonly string[]): Promise<void> {
  for (const entry of entries) {
    const code = await bundle(folder, `export * from '${entry}';`);
    const gzipped = gzipSync(code, { level: 9 }).length;
    const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1).padStart(6)} KB`;
    console.log(
      `${entry.padEnd(18)} ${kilobytes(Buffer.byteLength(code))} minified ${kilobytes(gzipped)} gzipped`,
    );
    ok(
      gzipped <= (BUDGETS.get(entry) ?? Infinity),
      `${entry} is over its budget of ${BUDGETS.get(entry)} bytes`,
    );
  }
}
