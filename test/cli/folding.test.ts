import { expect, test } from 'vitest';
import { Keywords } from '../../src/keywords/index.ts';
import { folderWith, nerode } from '../support/cli.ts';
import { readHex } from '../support/hex.ts';

const FLAGS = [
  ...['-i', '--normalize', '--ignore-accents', '--aliases', '@=a,0=o', '--skip', ' .'],
  ...['--ignore-repeats', '--whole-word', 'auto', '--allow-file', 'allowed.txt'],
];
const TEXT = 'a Ｃ.@fe\u0301!\nme too\nto\nt00o 看日报了\ncafeteria\n';

test('grep and replace take the folding flags, and a compiled matcher keeps them', () => {
  const cwd = folderWith({ 'words.txt': 'cafe\u0301\ntoo\n日报\n', 'allowed.txt': 'me too\n' });
  const run = (...args) => nerode(args, { cwd, input: TEXT });
  const found = { status: 0, stdout: '1:2:Ｃ.@fe\u0301\n4:23:t00o\n4:31:日报\n', stderr: '' };
  expect(run('grep', '-Fnbo', '-f', 'words.txt', ...FLAGS)).toEqual(found);
  expect(run('compile', 'words.txt', '-o', 'words.nrd', ...FLAGS).status).toBe(0);
  expect(run('grep', '-nbo', '-f', 'words.nrd')).toEqual(found);
  expect(run('grep', '-vc', '-f', 'words.nrd', '--allow', '日报', '--allow', 'tooo').stdout).toBe('4\n');
  expect(run('replace', 'words.nrd', '--with', '*').stdout).toBe('a *!\nme too\nto\n* 看*了\ncafeteria\n');
});

test('a table compiled in version 2 opens', () => {
  const cwd = folderWith({ 't.nrd': readHex(new URL('fixtures/table-version-2.hex', import.meta.url)) });
  expect(nerode(['replace', 't.nrd'], { cwd, input: TEXT }).stdout).toBe(
    'a tea!\nme too\nto\nalso 看日报了\ncafeteria\n',
  );
});

test('a hit of grep stays within its line, whatever is skipped, and a removed keyword matches nothing', () => {
  const saved = new Keywords(['gone', 'cat'], { skip: '\n.' }).without(['gone']).toBytes();
  const cwd = folderWith({ 'k.nrd': saved });
  const grep = (flags, input) => nerode(['grep', flags, '-f', 'k.nrd'], { cwd, input }).stdout;
  expect(grep('-n', 'ca\nt\ngone\nc.at\n')).toBe('4:c.at\n');
  expect(grep('-zx', 'ca\nt\0ca\0t\0cats\0')).toBe('ca\nt\0');
});

test.each([
  [['grep', '--normalize', 'a'], 'add -F'],
  [['grep', '-F', '--aliases', 'ph=f', 'a'], 'pairs of single characters'],
  [['grep', '-F', '--skip', '.', '-f', 'words.txt'], /words.txt:2.*"\.\.", folds to nothing/],
])('%j is refused', (args, message) => {
  const { status, stderr } = nerode(args, { cwd: folderWith({ 'words.txt': 'a\n..\n' }), input: '' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
