import { strictEqual } from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Timer } from '../support/race.ts';

type TimerFactory = (wordsPath: string, textPath: string, expected: number) => Timer;

/** A way to time native Hyperscan, or `undefined` where it cannot be built. */
export function buildHyperscan(): TimerFactory | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'nerode-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const program = join(folder, 'hyperscan');
  const source = fileURLToPath(new URL('hyperscan.c', import.meta.url));
  if (spawnSync('cc', ['-O2', source, '-lhs', '-o', program]).status !== 0) return undefined;
  return (wordsPath, textPath, expected) => () => {
    const [count, milliseconds] = execFileSync(
      program,
      [wordsPath, textPath, join(folder, basename(wordsPath))],
      { encoding: 'utf8' },
    )
      .split(' ')
      .map(Number);
    strictEqual(count, expected);
    return milliseconds;
  };
}
