import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, folderWith } from '../support/cli.ts';

const CLEAR = '\r\x1b[K';
const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');
if (!hasScript) console.warn("skipped, no util-linux's script: progress on a terminal");

/** Runs a command on a terminal. It waits for the named pipe `slow`, which gets `content` once the clock shows. */
async function screenOf(command, content) {
  const cwd = folderWith();
  spawnSync('mkfifo', ['slow'], { cwd });
  const env = { ...process.env, TERM: 'xterm', NODE: process.execPath, CLI };
  const child = spawn('script', ['-qec', `"$NODE" "$CLI" ${command}`, '/dev/null'], { cwd, env });
  let screen = '';
  child.stdout.on('data', (data) => (screen += data));
  while (!screen.includes('working')) await once(child.stdout, 'data');
  await Promise.all([writeFile(join(cwd, 'slow'), content), once(child, 'close')]);
  return screen;
}

describe.skipIf(!hasScript)('on a terminal', () => {
  test.each([
    ['convert slow --to regex', 'state,a\n->*p,p\n', /^\/\^a\*\$\/u?\r\n$/],
    ['compile slow -o words.nrd', 'cat\n', /^words.nrd: 1 keyword\(s\)\r\n$/],
    ['draw slow -o picture.dot', 'state,a\n->*p,p\n', /^$/],
    ['info slow', '<structure><type>pda</type></structure>', /^nerode: slow: .*pushdown.*\r\n$/],
  ])('%s shows a clock, and takes it away', async (command, content, result) => {
    const pieces = (await screenOf(command, content)).split(CLEAR);
    expect(pieces[1]).toMatch(/^working \d+\.\d s$/);
    expect(pieces.filter((piece) => !/^working [\d.]+ s$/.test(piece)).join('')).toMatch(result);
    expect(pieces.at(-1)).not.toContain('working');
  });
});
