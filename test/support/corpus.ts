import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';

const root = process.env.NERODE_CORPUS ?? fileURLToPath(new URL('../../../shared/corpus', import.meta.url));

export const corpusPath = (path) => join(root, path);
export const readCorpus = (path) => readFileSync(corpusPath(path), 'utf8');

/** A suite that needs the outside corpus. Without it, `body` is not called and the skip is announced. */
export function describeWithCorpus(name, body) {
  if (existsSync(root)) return describe(name, body);
  console.warn(`skipped, no corpus (set NERODE_CORPUS): ${name}`);
  return describe.todo(`${name} (needs the corpus)`);
}
