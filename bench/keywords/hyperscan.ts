import { strictEqual } from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

type Timer = (wordsPath: string, textPath: string, expected: number) => number;

/** A function that times native Hyperscan in milliseconds, or `undefined` where it cannot be built. */
export function buildHyperscan(): Timer | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'nerode-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const program = join(folder, 'hyperscan');
  const source = fileURLToPath(new URL('hyperscan.c', import.meta.url));
  if (spawnSync('cc', ['-O2', source, '-lhs', '-o', program]).status !== 0) return undefined;
  return (wordsPath, textPath, expected) => {
    const [count, milliseconds] = execFileSync(program, [wordsPath, textPath], { encoding: 'utf8' })
      .split(' ')
      .map(Number);
    strictEqual(count, expected);
    return milliseconds;
  };
}
