import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SuffixAutomaton } from '../../src/substrings/index.ts';
import { folderWith, jsonLines, nerode } from '../support/cli.ts';

const FILES = { 'a.txt': 'one banana\n😀 an end', 'books/b.txt': 'ing\nbanana' };

function inFolder(files = FILES) {
  const cwd = folderWith(files);
  return {
    cwd,
    run: (line, options) => nerode(Array.isArray(line) ? line : line.split(' '), { cwd, ...options }),
  };
}

function withIndex() {
  const folder = inFolder();
  expect(folder.run('index build -o x.idx a.txt books').stdout).toMatch(
    /^x.idx: 2 files, 30 characters, [\d,]+ bytes\n$/,
  );
  return folder;
}

const records = ({ stdout }) => jsonLines(stdout);

function expectFailure({ status, stdout, stderr }, message) {
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toMatch(message);
}

describe('nerode index', () => {
  it('finds hits by file, line and column', () => {
    const { run } = withIndex();
    expect(run('index find x.idx ana').stdout).toBe(
      'a.txt:1:6:one banana\na.txt:1:8:one banana\nbooks/b.txt:2:2:banana\nbooks/b.txt:2:4:banana\n',
    );
    expect(records(run('index find x.idx end --json'))).toEqual([
      { file: 'a.txt', line: 2, column: 6, text: '😀 an end' },
    ]);
    expect(run('index find -m 1 x.idx g\r\nb').stdout).toBe('books/b.txt:1:3:ing\n');
    expect(run('index find -l x.idx ban').stdout).toBe('a.txt\nbooks/b.txt\n');
    expect(run('index find x.idx ending')).toEqual({ status: 1, stdout: '', stderr: '' });
  });

  it('counts, and gives statistics', () => {
    const { run } = withIndex();
    expect(run('index count x.idx ana').stdout).toBe('4\n');
    expect(run('index count x.idx an zz').stdout).toBe('5\tan\n0\tzz\n');
    expect(run('index count --json x.idx zz')).toMatchObject({
      status: 1,
      stdout: '{"query":"zz","count":0}\n',
    });
    const index = new SuffixAutomaton(Object.values(FILES));
    expect(records(run('index stats x.idx --json'))).toMatchObject([
      {
        files: 2,
        states: index.stateCount,
        distinctSubstrings: `${index.distinctSubstrings()}`,
        longestRepeat: 6,
      },
    ]);
    expect(run('index stats x.idx').stdout).toMatch(/^longest repeat +6$/m);
  });

  it('gives the same index however a file was saved', () => {
    const text = 'café\nau lait\n';
    const saved = [
      [text],
      [`\ufeff${text.replaceAll('\n', '\r\n')}`],
      [Buffer.from(`\ufeff${text.replaceAll('\n', '\r')}`, 'utf16le')],
      [Buffer.from(text, 'latin1'), '--encoding', 'windows-1252'],
    ];
    for (const [input, ...flags] of saved) {
      const { stdout } = nerode(['index', 'build', '-o', '-', '-', ...flags], {
        input: Buffer.from(input),
        encoding: 'buffer',
      });
      expect(SuffixAutomaton.fromBytes(stdout).documentText(0)).toBe(text);
    }
  });

  it('opens an index that a program saved, and shortens a long line', () => {
    const { run } = inFolder({
      'x.idx': new SuffixAutomaton(`a\r\n${'😀'.repeat(99)}-hit-${'😀'.repeat(99)}`).toBytes(),
    });
    expect(run('index find x.idx hit').stdout).toBe(
      `(document 0):2:101:…${'😀'.repeat(40)}-hit-${'😀'.repeat(40)}…\n`,
    );
  });

  it('passes over binary files in a folder, its own index among them', () => {
    const { run } = inFolder({ 'a.txt': 'text', 'b.png': Buffer.of(0x89, 0x50, 0, 0, 0, 0x0d, 0xff) });
    run('index build -o x.idx .');
    const { stdout, stderr } = run('index build --json --max-length 10 -o x.idx .');
    expect(JSON.parse(stdout)).toMatchObject({ files: 1, characters: 4 });
    expect(stderr).toMatch(/b.png: passed over.*\n.*x.idx: passed over/);
    expect(
      run('index build -o y.idx -', { input: 'a stray NUL:\0 in a text that is asked for' }).status,
    ).toBe(0);
    expectFailure(run('index build -o x.idx b.png'), 'b.png: not a text file');
  });

  it('loses nothing when a build fails', () => {
    const { cwd, run } = withIndex();
    const before = readFileSync(join(cwd, 'x.idx'));
    writeFileSync(join(cwd, 'old.txt'), Buffer.from('ok\ncafé', 'latin1'));
    expectFailure(run('index build -o x.idx a.txt gone.txt'), 'gone.txt: No such file');
    expectFailure(run('index build -o x.idx old.txt'), /old.txt: line 2 .*--encoding/);
    expectFailure(
      run('index build -o x.idx --max-length 25 a.txt books'),
      /30 characters.*memory.*--max-length/,
    );
    expectFailure(run('index build -o a.txt books'), 'a.txt: it exists and is not an index');
    expect(readFileSync(join(cwd, 'x.idx'))).toEqual(before);
    expect(readdirSync(cwd).sort()).toEqual(['a.txt', 'books', 'old.txt', 'x.idx']);
  });

  it('refuses a huge file by its size', () => {
    const { cwd, run } = inFolder({ 'huge.txt': 'text '.repeat(1000) });
    truncateSync(join(cwd, 'huge.txt'), 3e9);
    expectFailure(run('index build -o x.idx huge.txt'), /huge.txt: .*150 GB of memory/);
    expectFailure(run('passages huge.txt huge.txt'), /huge.txt: .*150 GB of memory/);
    expect(existsSync(join(cwd, 'x.idx'))).toBe(false);
  });

  it('names what is wrong with an index or a query', () => {
    const { cwd, run } = withIndex();
    expectFailure(run(['index', 'find', 'x.idx', '']), 'the query is empty');
    expectFailure(run('index count a.txt a'), 'a.txt: not a saved substring index');
    truncateSync(join(cwd, 'x.idx'), 200);
    expectFailure(run('index stats x.idx'), 'x.idx: the saved substring index is damaged');
  });
});

describe('nerode passages', () => {
  const ESSAYS = {
    'source.txt': 'Call me Ishmael.\nSome years ago, never mind how long',
    'essays/1.txt': 'He said:\r\n"me Ishmael.\r\nSome years" and so on, and so forth',
    'essays/2.txt': '😀😀😀😀😀😀 or and so on, and so forth',
    'essays/3.txt': '😀😀😀😀😀😀!',
  };

  it('prints what each file shares with the source, or with its index', () => {
    const { run } = inFolder(ESSAYS);
    const stdout =
      'essays/1.txt:2:2: 22 characters, also at source.txt:1:6\n  | me Ishmael.\n  | Some years\n';
    expect(run('passages -n 10 source.txt essays')).toEqual({ status: 0, stdout, stderr: '' });
    run('index build -o x.idx source.txt');
    // The command's former name.
    expect(run('overlap -n 10 x.idx essays/1.txt essays/2.txt').stdout).toBe(stdout);
    expect(run('passages source.txt essays')).toEqual({ status: 1, stdout: '', stderr: '' });
  });

  it('compares all files with each other, and measures in characters', () => {
    const { run } = inFolder(ESSAYS);
    const source = { file: 'essays/1.txt', line: 3, column: 12 };
    expect(records(run('passages --all --json -n 10 essays'))).toEqual([
      { file: 'essays/2.txt', line: 1, column: 10, length: 24, source, text: ' and so on, and so forth' },
    ]);
  });

  it('prints no more passages than it takes to cover what is shared', () => {
    const { run } = inFolder({ 'short.txt': '-'.repeat(40), 'long.txt': '-'.repeat(100) });
    expect(records(run('passages --json short.txt long.txt')).map(({ column }) => column)).toEqual([
      1, 41, 61,
    ]);
  });

  it('reads the source from a pipe, and needs something to compare with', () => {
    const { run } = inFolder(ESSAYS);
    expect(run('passages -n 7 - source.txt', { input: 'Ishmael' }).stdout).toContain(
      'also at (standard input):1:1',
    );
    expectFailure(run('passages source.txt'), 'give a second file');
    expectFailure(run('passages -n 0 source.txt essays'), '--min-length');
  });
});
