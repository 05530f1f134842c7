/** Builds the program that times native Hyperscan. */
import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '../support/wordnet.ts';

/** Gives the command that searches a text for a list, or `undefined` where the program cannot be built. */
export function buildHyperscan(): ((wordsPath: string, textPath: string) => string[]) | undefined {
  const folder = temporaryFolder();
  const program = join(folder, 'hyperscan');
  const source = fileURLToPath(new URL('hyperscan.c', import.meta.url));
  if (spawnSync('cc', ['-O2', source, '-lhs', '-o', program]).status !== 0) return undefined;
  return (wordsPath, textPath) => [program, wordsPath, textPath, join(folder, basename(wordsPath))];
}
