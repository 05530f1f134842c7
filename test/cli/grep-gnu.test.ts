/** grep beside GNU grep, on the same arguments. */
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, nerode } from '../support/cli.ts';
import { isLongRun, scaled } from '../support/effort.ts';

const hasGnuGrep =
  spawnSync('grep', ['--version'], { encoding: 'utf8' }).stdout?.includes('GNU grep') ?? false;
if (!hasGnuGrep) console.warn('skipped, no GNU grep: the comparison with it');
const hasPerl = hasGnuGrep && spawnSync('grep', ['-P', 'a'], { input: 'a' }).status === 0;

function expectAsGnu(args, options, gnuArgs = args) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const gnu = spawnSync('grep', gnuArgs, { encoding: 'utf8', maxBuffer: 1 << 30, env, ...options });
  const ours = nerode(['grep', ...args], options);
  expect(ours.status, `${args.join(' ')}\n${ours.stderr}`).toBe(gnu.status);
  // GNU grep takes the files of a folder in the order of the disk.
  const tidy = (text) =>
    args.some((arg) => /^-[A-Za-z]*[rR]/.test(arg))
      ? text
          .split(/[\n\0]/)
          .sort()
          .join('\n')
      : text;
  expect(tidy(ours.stdout), args.join(' ')).toBe(tidy(gnu.stdout));
}

const numbered = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');
const FILES = {
  'a.txt':
    'the cat\n\nThe Cats sat\nconcat\ncat\none\ntwo\none [x]\nkey=  (1)\nthree\nfour\nüber café\ncat-cat dog\nfive\nsix\nlast dog',
  'b.txt': 'nothing here\n',
  'empty.txt': '',
  'words.txt': 'cat\ncat-cat\nber\ncafé\ndog\n',
  'data.bin': 'x\0cat\0cat\n\0\0the\ncat\0',
  'tree/sub/c.txt': 'cat\n',
  'tree/sub/d(1).c': 'dog cat\n',
};

const PATTERNS = [
  '-F -f words.txt',
  '-F -e cat -e two',
  '-F absent',
  '-E -f words.txt',
  '-E c.t+',
  '-E -e ^t[[:alpha:]]+$ -e ^$',
  '-E [^a-z]*',
  '-E [][(){}]',
  '-E ^[^][]*$',
  '-E e.c',
];
const PERL_PATTERNS =
  String.raw`\d+ key=\s*\K.* (?i)the\h+cat c(?i)AT|DOG \Acat\z (?s)e.c (?m)^cat \Q[x]\E`.split(' ');
const FLAGS =
  `-i -w -x -v -o -n -b -H -h -m2 -A1 -B2 -C0 -2 -n1 -10 --color=always --colour=no -Z -z -a -I -s -dskip
  --binary-files=text --binary-files=without-match --binary-files=binary --label=in --line-buffered --no-ignore-case
  --group-separator=## --group-separator= --no-group-separator --include=*.c --include=[!a]*.txt --exclude=*.txt
  --exclude=d(1).? --exclude=sub/* --exclude-dir=sub --exclude-dir=tree/`.split(/\s+/);

describe.skipIf(!hasGnuGrep)('as GNU grep does', () => {
  test('under mixed flags', () => {
    const cwd = folderWith(FILES);
    symlinkSync('../a.txt', join(cwd, 'tree/link.txt'));
    symlinkSync('..', join(cwd, 'tree/sub/up'));
    const patterns = fc.constantFrom(
      ...PATTERNS,
      ...(hasPerl ? PERL_PATTERNS.map((source) => `-P ${source}`) : []),
    );
    const flags = fc.array(fc.constantFrom(...FLAGS), { maxLength: 7 });
    const report = fc.constantFrom('', '', '', '', '', '-c', '-l', '-L', '-q', '--silent');
    const files = fc.constantFrom(
      'a.txt',
      'a.txt b.txt empty.txt a.txt',
      '-',
      'missing.txt a.txt',
      'data.bin a.txt',
      '-r tree',
      '-R tree/ b.txt',
      'tree tree/sub/c.txt',
    );
    fc.assert(
      fc.property(flags, report, patterns, files, (...parts) => {
        // GNU grep marks the wrong bytes under -x with -w, and ignores -x in the context after -v -m.
        const has = (...some) => some.some((flag) => parts[0].includes(flag));
        fc.pre(!(has('-x') && has('-o', '--color=always') && has('-w', '-v')));
        expectAsGnu(parts.flat().join(' ').split(' ').filter(Boolean), { cwd, input: FILES['a.txt'] });
      }),
      { numRuns: Number(process.env.NERODE_RUNS ?? scaled(8, 160)), endOnFailure: true },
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
    '-1 -n2 --group-separator=## -e -2 -e sat -e six a.txt',
    '-zZHob -e ^cat -e e.c data.bin',
    '-rlZ --exclude=* --include=*.c cat tree',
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
    '[][]',
    '^[^][]*$',
  ])('the regex %j', (pattern) => expectAsGnu(['-Eonb', pattern, 'a.txt'], { cwd: folderWith(FILES) }));

  test.runIf(isLongRun)('with context across the borders of blocks, and lines longer than a block', () => {
    const text = numbered(60_000, (i) =>
      i === 30_000 ? `${'long '.repeat(600_000)}cat` : `${i % 7 ? 'dog' : 'cat'} ${'.'.repeat(i % 90)}`,
    );
    const cwd = folderWith({ 'big.txt': text });
    expectAsGnu(['-F', '-nb', '-A1', '-B3', 'cat', 'big.txt'], { cwd });
    expectAsGnu(['-F', '-n', '-B25000', 'long'], { input: text });
    expectAsGnu(['-Eonb', 'c.t$|é \\.$'], { input: text.replaceAll('dog', 'é').replace('long', 'é') });
  });

  const threaded = ['-F -nb -C1 777', '-Ec 7{3}', '-vc 1', '-Fv 0', '-m40 -n 99999', '-L absent', '-znb 777'];
  test.each(scaled(threaded.slice(0, 1), threaded))('on several threads, %s', (flags) => {
    // Workers read the short lines themselves, and the long ones make the main thread take over for a while.
    const short = numbered(100_000, (i) => `line ${i} ${'.'.repeat(i % 99)}`).repeat(4);
    const long = numbered(150, (i) => `${'é'.repeat(100 * i)}777`);
    const text = `${short}${long}${short}last 777`;
    const cwd = folderWith({ 'big.txt': flags.startsWith('-z') ? text.replaceAll('.\n', '\0') : text });
    const args = [...flags.split(' '), 'big.txt', 'big.txt', 'big.txt'];
    expectAsGnu(['-j3', ...args], { cwd }, args);
  });

  test.each(['-Fvn cat', '-En c.t$', '-Ec [éü]'])('without WebAssembly, %s', (flags) => {
    const env = { ...process.env, LC_ALL: 'C.UTF-8', NODE_OPTIONS: '--jitless' };
    expectAsGnu([...flags.split(' '), 'a.txt'], { cwd: folderWith(FILES), env });
  });
});
