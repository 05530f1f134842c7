import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = process.env.NERODE_CORPUS ?? fileURLToPath(new URL('../../../shared/corpus', import.meta.url));

export function corpusPath(path: string): string {
  return join(root, path);
}

export function readCorpus(path: string): string {
  return readFileSync(corpusPath(path), 'utf8');
}

/** Whether the corpus is there. If it is not, says that `what` is skipped. */
export function hasCorpus(what: string): boolean {
  if (!existsSync(root)) console.log(`Skipped, no corpus (set NERODE_CORPUS): ${what}.`);
  return existsSync(root);
}
