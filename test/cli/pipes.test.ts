/** Exit codes and results when a pipe closes, stalls or cannot be written. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { CLI, folderWith, shell } from '../support/cli.ts';

const FILES = { 'good.csv': 'state,a\n->*p,p\n', 'wrong.csv': 'state,a\n->p,p\n', 'cat.txt': 'cat\n' };

describe.skipIf(process.platform !== 'linux')('pipes', () => {
  test.each([
    ['grade good.csv wrong.csv', 1],
    ['run a* --file words.txt', 1],
    ['grep cat missing.txt cat.txt', 2],
    ['grep -c dog cat.txt', 1],
    ['index find --help', 0],
    ['sample a+ --count 1000000000', 0],
    ['replace good.csv --with x <(yes)', 0],
  ])('with a closed pipe, %s exits with %i', (command, status) => {
    const cwd = folderWith({ ...FILES, 'words.txt': `${'a\n'.repeat(20_000)}b\n` });
    // Descriptor 4 is a pipe whose reader has already gone.
    const result = shell(`set -f; mkfifo p; exec 3<>p 4>p 3<&-; nerode ${command} >&4`, { cwd });
    expect(result.status).toBe(status);
    expect(result.stderr).not.toMatch(/EPIPE|Broken pipe|\n +at /);
  });

  test('a message that cannot be written loses no match', () => {
    const { status, stdout } = shell('nerode grep -h cat cat.txt gone cat.txt 2< cat.txt', {
      cwd: folderWith(FILES),
    });
    expect([status, stdout]).toEqual([2, 'cat\ncat\n']);
  });

  test('a slow reader of standard error gets every message', () => {
    const cwd = folderWith({ 'big.txt': `${'dog\n'.repeat(4_500_000)}cat\n` });
    const command = 'nerode grep -j2 -hc cat big.txt gone{1..3000} 2> >(read; sleep 0.5; wc -l >&2)';
    expect(shell(command, { cwd })).toEqual({ status: 2, stdout: '1\n', stderr: '2999\n' });
  });

  test('grep gives what it has before it waits for a pipe', async () => {
    const cwd = folderWith(FILES);
    spawnSync('mkfifo', ['never'], { cwd });
    const grep = (flag) => spawn(process.execPath, [CLI, 'grep', flag, 'cat', 'cat.txt', 'never'], { cwd });
    expect(await once(grep('-q'), 'exit')).toEqual([0, null]);
    const waiting = grep('-n');
    expect(String(await once(waiting.stdout, 'data'))).toBe('cat.txt:1:cat\n');
    waiting.kill();
  });
});
