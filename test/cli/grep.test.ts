import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, folderWith, jsonLines, nerode } from '../support/cli.ts';
import { scaled } from '../support/effort.ts';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const SAVED_AS = [
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16LE', utf16],
  ['UTF-16BE', (text) => utf16(text).swap16()],
  ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['blank lines', (text) => `${text} \n\n`],
];

test.each(SAVED_AS)('files saved with %s give the clean result', (_, save) => {
  const cwd = folderWith({ 'words.txt': save('cat\ncafé\n'), 'text.txt': save('cat\ndog\ncafé\n') });
  expect(nerode(['grep', '-Fxon', '-f', 'words.txt', 'text.txt'], { cwd })).toEqual({
    status: 0,
    stdout: '1:cat\n3:café\n',
    stderr: '',
  });
});

test.each([
  ['-n', '^$|^\\w+$', 'ab\r\n\r\na b\r\n', '1:ab\r\n2:\r\n'],
  ['-c', '\\s$', 'ab\r\nab \r\n', '1\n'],
  ['-c', '\\r$', 'ab\r\nab\n', '1\n'],
  ['-c', '\\s$', 'ab\r\nab\r', '0\n'],
  ['-cx', 'ab', 'ab\r\nab\r', '2\n'],
  ['-cx', '(?=ab).+b', 'ab\r\nab\r', '2\n'],
  ['-n', '^b|a$|^x.y$', 'a\rb\na\u2028b\nx\ry\n', '3:x\ry\n'],
  ['-o', '(?<![^ ])\\w+(?!\\s*x)\\b', 'a x\nb\nx\n', 'x\nb\nx\n'],
  ['-o', '{[\\w-.]+}', '{a-b.c}\n', '{a-b.c}\n'],
  ['-c', '(a+)+$', `${'a'.repeat(100_000)}!\n`, '0\n'],
])('%s %j sees one line at a time', (flag, pattern, input, stdout) => {
  expect(nerode(['grep', flag, pattern], { input }).stdout).toBe(stdout);
});

test.each([
  ['[:alpha:]', 'write [[:alpha:]]'],
  ['[[:vowel:]]', 'POSIX class [:vowel:]'],
  ['[[=e=]]', 'POSIX class [=e=]'],
  ['int[]', 'empty class'],
  ['(a)\\1', 'backreference'],
  ['(a', 'Unterminated group'],
  ['(a{9999}){9999}', '--max-size raises it'],
])('%j is refused by name', (pattern, cause) => {
  const { status, stderr } = nerode(['grep', pattern], { input: '' });
  expect([status, stderr.split('\n').length]).toEqual([2, 2]);
  expect(stderr).toContain(cause);
});

test('a code page is read with --encoding, and pointed out without it', () => {
  const input = Buffer.from('caf\xe9 \x80\n', 'latin1');
  expect(nerode(['grep', '-F', '--encoding', 'windows-1252', 'café'], { input }).stdout).toBe('café €\n');
  expect(nerode(['grep', '-F', 'café'], { input }).stderr).toContain('--encoding');
});

test.each([
  ['^.{2}$', true],
  ['^[^a]\\S$', true],
  ['^.*\\.$|[^a]+', false],
])('%j warns of a code page: %s', (pattern, warns) => {
  const { stderr } = nerode(['grep', '-c', pattern], { input: Buffer.from('d6d0cec40a', 'hex') });
  expect(stderr.includes('--encoding')).toBe(warns);
});

test('what is invisible in a list is pointed out', () => {
  const cwd = folderWith({ 'words.txt': 'cat \ncafe\u0301\n' });
  const { stdout, stderr } = nerode(['grep', '-F', '-f', 'words.txt'], {
    cwd,
    input: 'cat\ncat nap\ncafé\n',
  });
  expect(stdout).toBe('cat nap\n');
  expect(stderr).toMatch(/"cat " ends in a space.*\n.*normal form C/);
});

test('threads count offsets from the start of a file with a byte-order mark', () => {
  const line = `${'.'.repeat(98)}\r\n`;
  const cwd = folderWith({ 'big.txt': `\ufeff${line.repeat(200_000)}cat\r\n${line.repeat(50_000)}` });
  expect(nerode(['grep', '-j2', '-nbx', 'cat', 'big.txt'], { cwd }).stdout).toBe('200001:20000003:cat\r\n');
});

test('a file that shrinks ends the search where it now ends', async () => {
  const size = scaled(50_000_000, 100_000_000);
  const cwd = folderWith({ 'big.txt': 'cat and a few more words\n'.repeat(size / 25) });
  const child = spawn(process.execPath, [CLI, 'grep', '-j2', '-F', 'cat', 'big.txt'], { cwd });
  const errors = child.stderr.toArray();
  // The search waits for its output to be read, so it cannot end before the file is cut.
  await once(child.stdout, 'readable');
  truncateSync(join(cwd, 'big.txt'), size / 2);
  const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
  expect([status, Buffer.concat(output).length, await errors]).toEqual([0, size / 2, []]);
});

test('a missing file is one line and exit code 2', () => {
  const stderr = 'nerode: gone.txt: No such file or directory\n';
  expect(nerode(['grep', '-F', 'a', 'gone.txt'])).toEqual({ status: 2, stdout: '', stderr });
  expect(nerode(['grep', '-F', '-f', 'gone.txt'])).toEqual({ status: 2, stdout: '', stderr });
});

test.each([
  ['grep', '-r', 'cat'],
  ['replace', '--with', 'cat cat', 'words.txt', 'out.txt'],
])('%s does not read its own output', (...args) => {
  const cwd = folderWith({ 'out.txt': 'cat\n', 'words.txt': 'cat\n' });
  const output = openSync(join(cwd, 'out.txt'), 'a');
  const { status, stderr } = nerode(args, { cwd, stdio: ['ignore', output, 'pipe'] });
  closeSync(output);
  expect([status, stderr]).toEqual([2, 'nerode: out.txt: the input file is also the output\n']);
});

test('--json gives a record for each line', () => {
  const { stdout } = nerode(['grep', '-F', '--json', '-B1', 'cat'], { input: 'a\né cat\n' });
  expect(jsonLines(stdout)).toEqual([
    { type: 'context', file: '(standard input)', line: 1, offset: 0, text: 'a', matches: [] },
    {
      type: 'match',
      file: '(standard input)',
      line: 2,
      offset: 2,
      text: 'é cat',
      matches: [{ start: 3, end: 6, text: 'cat', pattern: 'cat', patternIndex: 0 }],
    },
  ]);
});

test('a line from a pipe is printed at once, and a closed pipe ends the search quietly', async () => {
  const child = spawn(process.execPath, [CLI, 'grep', '-F', 'a']);
  const errors = child.stderr.toArray();
  child.stdin.write('a\n');
  expect(String(await once(child.stdout, 'data'))).toBe('a\n');
  child.stdout.destroy();
  await once(child.stdout, 'close');
  child.stdin.write('a\n');
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(await errors).toEqual([]);
});

test('--json names the pattern of each match', () => {
  const patternsFor = (...args) =>
    JSON.parse(nerode(['grep', '--json', ...args], { input: 'dog "cat"\n' }).stdout).matches.map(
      ({ text, pattern, patternIndex }) => [text, pattern, patternIndex],
    );
  expect(patternsFor('-e', '"cat', '-e', 'dog')).toEqual([
    ['dog', 'dog', 1],
    ['"cat', '"cat', 0],
  ]);
  expect(patternsFor('-e', 'x', '-e', 'c.t', '-e', '^d')).toEqual([
    ['d', '^d', 2],
    ['cat', 'c.t', 1],
  ]);
});

test('--syntax re2 reads the rules of Go programs, and is suggested for them', () => {
  const args = ['grep', '-o', String.raw`(?i)(?P<key>key)=[[:digit:]]+\z`];
  expect(nerode([...args, '--syntax', 're2'], { input: 'KEY=1 Key=22\n' }).stdout).toBe('Key=22\n');
  expect(nerode(args, { input: '' }).stderr).toContain('--syntax re2');
});

test('\\K keeps the start of a match out, and counts bytes as they are', () => {
  const input = Buffer.from('\xc3\xa9\xff a=  1 a=2\r\nnone\n', 'latin1');
  expect(nerode(['grep', '-obP', String.raw`a=\s*\K\S+`], { input }).stdout).toBe('8:1\n12:2\n');
});

test('a bad pattern in a file is reported with its line', () => {
  const cwd = folderWith({ 'good.txt': 'a+\n', 'rules.txt': 'a+\r\n\r\nb+\r\n(c\r\nd[\r\n' });
  const { status, stderr } = nerode(['grep', '-f', 'good.txt', '-f', 'rules.txt', 'good.txt'], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^nerode: rules.txt:4: .*Unterminated group/)]);
});

test('a pattern that is only a tab or a wide space is searched for, and pointed out', () => {
  const cwd = folderWith({ 'list.txt': '\u00a0\n\t\n  \n\u3000\n' });
  const { stdout, stderr } = nerode(['grep', '-nf', 'list.txt'], {
    cwd,
    input: '\t\na  b\n\u00a0\n\u3000\n',
  });
  expect(stdout).toBe('1:\t\n3:\u00a0\n4:\u3000\n');
  expect(stderr).toContain('"\\u{a0}" is only white space');
});

test.each([
  ['--json', '\\w'],
  ['-o', '\\w'],
  ['--color=always', 'a'],
])('%s %s needs no memory for each match of a long line', (...args) => {
  const cwd = folderWith({ 'line.txt': 'a'.repeat(scaled(1_500_000, 20_000_000)) });
  const env = { ...process.env, NODE_OPTIONS: `--max-old-space-size=${scaled(40, 100)}` };
  const stdio = ['ignore', 'ignore', 'pipe'];
  expect(nerode(['grep', ...args, 'line.txt'], { cwd, env, stdio })).toMatchObject({ status: 0, stderr: '' });
});

test('-V gives the version', () => {
  expect(nerode(['grep', '-V']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
