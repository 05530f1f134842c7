import fc from 'fast-check';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, folderWith, nerode } from '../support/cli.ts';

const hasGnuGrep =
  spawnSync('grep', ['--version'], { encoding: 'utf8' }).stdout?.includes('GNU grep') ?? false;
if (!hasGnuGrep) console.warn('skipped, no GNU grep: the comparison with it');

function expectAsGnu(args, options, gnuArgs = args) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const gnu = spawnSync('grep', gnuArgs, { encoding: 'utf8', maxBuffer: 1 << 30, env, ...options });
  const ours = nerode(['grep', ...args], options);
  expect(ours.status, `${args.join(' ')}\n${ours.stderr}`).toBe(gnu.status);
  expect(ours.stdout, args.join(' ')).toBe(gnu.stdout);
}

const numbered = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');
const FILES = {
  'a.txt':
    'the cat\n\nThe Cats sat\nconcat\ncat\none\ntwo\nthree\nfour\nüber café\ncat-cat dog\nfive\nsix\nlast dog',
  'b.txt': 'nothing here\n',
  'empty.txt': '',
  'words.txt': 'cat\ncat-cat\nber\ncafé\ndog\n',
  'data.bin': 'x\0cat\0cat\n',
  'tree/sub/c.txt': 'cat\n',
};

describe.skipIf(!hasGnuGrep)('as GNU grep does', () => {
  test('under mixed flags', () => {
    const cwd = folderWith(FILES);
    const patterns = fc.constantFrom(
      '-F -f words.txt',
      '-F -e cat -e two',
      '-F absent',
      '-E -f words.txt',
      '-E c.t+',
      '-E -e ^t[[:alpha:]]+$ -e ^$',
      '-E [^a-z]*',
    );
    const flags = fc.subarray([
      '-i',
      '-w',
      '-x',
      '-v',
      '-o',
      '-n',
      '-b',
      '-H',
      '-h',
      '-m2',
      '-A1',
      '-B2',
      '-C0',
      '--color=always',
    ]);
    const report = fc.constantFrom('', '', '', '', '-c', '-l', '-L', '-q');
    const files = fc.constantFrom('a.txt', 'a.txt b.txt empty.txt a.txt', '-', 'missing.txt a.txt');
    fc.assert(
      fc.property(patterns, flags, report, files, (...parts) => {
        // GNU grep marks the wrong bytes under -x with -w, and ignores -x in the context after -v -m.
        const has = (...some) => some.some((flag) => parts[1].includes(flag));
        fc.pre(!(has('-x') && has('-o', '--color=always') && has('-w', '-v')));
        expectAsGnu([parts[1], parts[2], parts[0], parts[3]].flat().join(' ').split(' ').filter(Boolean), {
          cwd,
          input: FILES['a.txt'],
        });
      }),
      { numRuns: Number(process.env.NERODE_RUNS ?? 60), endOnFailure: true },
    );
  });

  test.each([
    '-F cat data.bin',
    '-Fc cat data.bin',
    '-Fa cat data.bin',
    '-FI cat data.bin a.txt',
    '-Fr cat tree',
    '-Fr cat tree/',
    '-Fr cat tree/sub/c.txt',
    '-F cat tree a.txt',
    '-F -m0 cat a.txt',
    '-F -f empty.txt a.txt',
    '-Fv -f empty.txt b.txt',
    '-F --color cat a.txt',
  ])('%s', (args) => expectAsGnu(args.split(' '), { cwd: folderWith(FILES) }));

  test.each([
    '',
    't$|^[[:upper:]]',
    '\\<cat\\>',
    't\\s*[^x]T',
    '^.{4}$',
    'caf.$',
    't\\-c',
    '^[[:alnum:]-]{,4}$',
    '[[:punct:][:space:]]',
  ])('the regex %j', (pattern) => expectAsGnu(['-Eonb', pattern, 'a.txt'], { cwd: folderWith(FILES) }));

  test('with context across the borders of blocks, and lines longer than a block', () => {
    const text = numbered(60_000, (i) =>
      i === 30_000 ? `${'long '.repeat(600_000)}cat` : `${i % 7 ? 'dog' : 'cat'} ${'.'.repeat(i % 90)}`,
    );
    const cwd = folderWith({ 'big.txt': text });
    expectAsGnu(['-F', '-nb', '-A1', '-B3', 'cat', 'big.txt'], { cwd });
    expectAsGnu(['-F', '-n', '-B25000', 'long'], { input: text });
    expectAsGnu(['-Eonb', 'c.t$|é \\.$'], { input: text.replaceAll('dog', 'é').replace('long', 'é') });
  });

  test.each(['-F -nb -C1 777', '-Ec 7{3}', '-vc 1', '-Fv 0', '-m40 -n 99999', '-L absent'])(
    'on several threads, %s',
    (flags) => {
      // Workers read the short lines themselves, and the long ones make the main thread take over for a while.
      const short = numbered(100_000, (i) => `line ${i} ${'.'.repeat(i % 99)}`).repeat(4);
      const long = numbered(150, (i) => `${'é'.repeat(100 * i)}777`);
      const cwd = folderWith({ 'big.txt': `${short}${long}${short}last 777` });
      const args = [...flags.split(' '), 'big.txt', 'big.txt', 'big.txt'];
      expectAsGnu(['-j3', ...args], { cwd }, args);
    },
  );

  test.each(['-Fvn cat', '-En c.t$', '-Ec [éü]'])('without WebAssembly, %s', (flags) => {
    const env = { ...process.env, LC_ALL: 'C.UTF-8', NODE_OPTIONS: '--jitless' };
    expectAsGnu([...flags.split(' '), 'a.txt'], { cwd: folderWith(FILES), env });
  });
});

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
  const cwd = folderWith({ 'big.txt': 'cat and a few more words\n'.repeat(4_000_000) });
  const child = spawn(process.execPath, [CLI, 'grep', '-j2', '-F', 'cat', 'big.txt'], { cwd });
  const errors = child.stderr.toArray();
  // The search waits for its output to be read, so it cannot end before the file is cut.
  await once(child.stdout, 'readable');
  truncateSync(join(cwd, 'big.txt'), 50_000_000);
  const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
  expect([status, Buffer.concat(output).length, await errors]).toEqual([0, 50_000_000, []]);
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
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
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
