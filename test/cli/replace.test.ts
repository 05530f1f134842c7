import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { readPatternFile } from '../../src/cli/io/pattern-file.ts';
import * as delimited from '../../src/cli/replace/table.ts';
import { Keywords } from '../../src/keywords/index.ts';
import { CLI, folderWith, nerode } from '../support/cli.ts';
import { isLongRun } from '../support/effort.ts';
import { readHex } from '../support/hex.ts';

const hasParallel =
  isLongRun && spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout?.includes('GNU parallel');
if (isLongRun && !hasParallel) console.warn('skipped, no GNU parallel: the --pipepart recipe');

vi.mock('../../src/cli/io/report.ts', async (original) => ({ ...(await original()), warn() {} }));

function readTable(text, options, name = 'table') {
  const path = join(folderWith({ [name]: text }), name);
  return readPatternFile(path, {}, (content) => delimited.readTable(content, options));
}

test('the name of a file settles whether it is JSON', () => {
  expect(readTable('["a"],b\n', {}, 't.csv')).toEqual({ keywords: ['["a"]'], replacements: ['b'] });
  expect(() => readTable('// pets\n["cat"]', {}, 't.json')).toThrow('not valid JSON');
});

test.each([
  ['colour\tcolor\nÜber, all\t\n', {}],
  ['colour,color\r\n\r\n"Über, all",\r\n', {}],
  ['colour;color;;\n;;;\nÜber, all;;;\n', {}],
  ['sep=|\ncolour|color\nÜber, all|\n', {}],
  ['colour ; color\nÜber, all ; \ncolour ; color', {}],
  ['Spellings\n\nfrom;to\ncolour;color\nÜber, all;\n', { header: true }],
  ['{ "colour": "color", "Über, all": "" }', {}],
  ['[["colour", "color"], ["Über, all", ""]]', {}],
  ['[{"uk": "colour", "us": "color"}, {"us": "", "uk": "Über, all"}]', {}],
  ['[{"new": "color", "old": "colour"}, {"new": "", "old": "Über, all"}]', {}],
])('the table %j is read', (text, options) => {
  expect(readTable(text, options)).toEqual({
    keywords: ['colour', 'Über, all'],
    replacements: ['color', ''],
  });
});

test.each([
  ['Spellings\na,b\n', /line 1 .*--header/],
  ['a,b\nc,d,e\n', /line 2 .*3 cell/],
  ['a,b,c\nd,e,f\n', /line 1 .*3 cell/],
  ['a,b;c\n', '--delimiter'],
  ['a,b\n\n,c\n', 'line 3 has an empty keyword'],
  ['a,b\na,c\n', 'line 2 gives "a" a second'],
  ['{"a": 1}', 'is not a string'],
  ['[["a", "b"], "c"]', 'item 2 does not fit'],
  ['[{"a": "b", "c": "d", "e": "f"}]', 'item 1 does not fit'],
  ['[["a", "b"], ["a", "c"]]', 'item 2 gives "a" a second'],
  ['["a", ""]', 'item 2 has an empty keyword'],
  ['["a",', 'not valid JSON'],
])('the table %j is refused with its cause', (text, cause) => {
  expect(() => readTable(text, {})).toThrow(cause);
});

test('white space can be a keyword', () => {
  expect(readTable('\u00a0,_\n\u3000," "\n"  "," "\n , \n', {})).toEqual({
    keywords: ['\u00a0', '\u3000', '  '],
    replacements: ['_', ' ', ' '],
  });
});

test.each([
  ['replace list.json --with *', '["cat","dog"]', 'a * \n', ''],
  ['replace list --with *', '[{"word": "cat"}]', 'a * \n', ''],
  ['replace list.json', '["cat"]', '', 'no replacements: give one with --with'],
  ['replace list.json', '[]', 'a cat \n', 'no keywords'],
  ['replace list.csv --with *', 'cat,dog\n', 'a cat \n', 'looks like a table'],
  ['replace list --with *', '"cat"\r\n"dog"\r\n', 'a cat \n', 'every line is in quotes'],
  ['replace list --with *', 'cat\n"dog"\n', 'a * \n', ''],
  ['grep -o -f list.json', '[\n"cat",\n"dog"\n]', 'cat\n', ''],
  ['grep -c -f list', 'dog\n\ufeffcat\n', '0\n', '"\\u{feff}cat" has a character of no width'],
  ['grep -o -f list', '["c"]', 'c\n', ''],
])('%s on %j does its job or says why not', (command, list, stdout, warning) => {
  const args = command.split(' ');
  const cwd = folderWith({ [args.find((arg) => arg.startsWith('list'))]: list });
  const stderr = warning && expect.stringContaining(warning);
  expect(nerode(args, { cwd, input: 'a cat \n' })).toMatchObject({ stdout, stderr });
});

test('replace takes the longest keyword, in one pass, across its chunks', () => {
  const cwd = folderWith({ 'table.csv': 'é,b\nb,é\néb,X\n' });
  const { stdout } = nerode(['replace', 'table.csv'], { cwd, input: 'é b éb.'.repeat(100_000) });
  expect(stdout === 'b é X.'.repeat(100_000)).toBe(true);
});

test('a file is rewritten in place, and left whole if anything fails', () => {
  const cwd = folderWith({ 'words.txt': 'cat\n', 'text.txt': '\ufeffCat cats\r\n' });
  const args = ['replace', '-iw', 'words.txt', '--with', '*', '-o', 'text.txt', 'text.txt'];
  expect(nerode([...args, 'gone.txt'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'text.txt'), 'utf8')).toBe('\ufeffCat cats\r\n');
  expect(nerode(args, { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'text.txt'), 'utf8')).toBe('\ufeff* cats\r\n');
  expect(readdirSync(cwd)).toHaveLength(2);
});

test('a compiled list keeps its options, for grep, for replace and for the library', () => {
  const cwd = folderWith({ 'words.txt': 'c.t\n' });
  const input = 'C.T\nc.ts\ncat\n';
  expect(nerode(['compile', '-iw', 'words.txt', '-o', 'words.nrd'], { cwd }).status).toBe(0);
  expect(nerode(['grep', '-f', 'words.nrd'], { cwd, input }).stdout).toBe('C.T\n');
  expect(nerode(['replace', 'words.nrd', '--with', ''], { cwd, input }).stdout).toBe('\nc.ts\ncat\n');
  expect(nerode(['replace', 'words.nrd'], { cwd, input }).stderr).toContain('--with');
  expect(Keywords.fromBytes(readFileSync(join(cwd, 'words.nrd'))).count(input)).toBe(1);
});

test('a table compiled in version 1 opens, and a damaged one is refused', () => {
  const bytes = readHex(new URL('fixtures/table-version-1.hex', import.meta.url));
  const cwd = folderWith({ 'table.nrd': bytes, 'cut.nrd': bytes.subarray(0, -8) });
  expect(nerode(['replace', 'table.nrd'], { cwd, input: 'Colour, GREY' }).stdout).toBe('color, gräy');
  expect(nerode(['grep', '-f', 'cut.nrd'], { cwd, input: '' }).stderr).toMatch(/^nerode: cut.nrd: .*damaged/);
});

test.skipIf(!hasParallel)('parallel --pipepart gives the result of one process', () => {
  const text = Array.from({ length: 40_000 }, (_, i) => `line ${i} é\n`).join('');
  const cwd = folderWith({ 'table.tsv': '77\tx\n123 é\ty\n', 'big.txt': text });
  nerode(['compile', '--table', 'table.tsv', '-o', 'table.nrd'], { cwd });
  for (const args of [
    ['grep', '-f', 'table.nrd'],
    ['replace', 'table.nrd'],
  ]) {
    const recipe = [
      '--will-cite',
      '-q',
      '-k',
      '--pipepart',
      '--block',
      '150k',
      '-a',
      'big.txt',
      process.execPath,
      CLI,
      ...args,
    ];
    const spread = spawnSync('parallel', recipe, { cwd, encoding: 'utf8' }).stdout;
    expect(spread.length).toBeGreaterThan(1000);
    expect(spread === nerode([...args, 'big.txt'], { cwd }).stdout).toBe(true);
  }
});
