/** Files in several encodings side by side, and names that are in none. */
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { decodeFile, Input } from '../../src/cli/io/input.ts';
import { nameFromBytes, withRawBytes } from '../../src/cli/io/raw-names.ts';
import { escapeControls } from '../../src/cli/io/terminal.ts';
import { Transcoder } from '../../src/cli/io/transcoder.ts';
import { CLI, folderWith, nerode, shell } from '../support/cli.ts';

vi.mock('../../src/cli/io/report.ts', async (original) => ({ ...(await original()), warn: vi.fn() }));
const { warn } = await import('../../src/cli/io/report.ts');

const latin1 = (text) => Buffer.from(text, 'latin1');
const hex = (digits) => Buffer.from(digits, 'hex');

/** The text of a regular file, or of a pipe, that comes in pieces of `size` bytes. */
function streamed(bytes, choice, size, isPipe = false) {
  const input = new Input(join(folderWith({ file: bytes }), 'file'));
  const transcoder = new Transcoder(isPipe ? { name: 'pipe' } : input, choice);
  const pieces = [];
  try {
    for (let at = 0; at < bytes.length + size; at += size)
      pieces.push(transcoder.write(bytes.subarray(at, at + size)));
  } finally {
    input.close();
  }
  return Buffer.concat(pieces).toString();
}

test.each([
  ['a code page', latin1('a caf\xe9'), 'windows-1252', 'a café'],
  ['UTF-8 beside a code page', Buffer.from('a café €'), 'windows-1252', 'a café €'],
  ['a code page that starts like UTF-8', latin1('\xc3\xa9 \xe9'), 'windows-1252', 'Ã© é'],
  ['UTF-8 beside Shift JIS', Buffer.from('猫犬'), 'shift_jis', '猫犬'],
  ['a marked file', Buffer.from('\ufeffé', 'utf16le'), 'gbk', 'é'],
  ['CP949', hex('418c630a'), 'euc-kr', 'A똠\n'],
  ['ISO-2022-JP', hex('411b244224221b2842'), 'iso-2022-jp', 'Aあ'],
])('%s is read whole as it is piece by piece', (_, bytes, fallback, text) => {
  expect(decodeFile(bytes, { fallback }, 'file')).toBe(text);
  for (const size of [1, 2, 100]) expect(streamed(bytes, { fallback }, size)).toBe(text);
});

test.each([
  [Buffer.from('cat\n'), 'utf-16le', 'cat\n'],
  [Buffer.from('こん', 'utf16le'), 'utf-16le', 'こん'],
  [Buffer.from('cat\n', 'utf16le'), 'windows-1252', 'cat\n'],
  [Buffer.from('café'), 'gbk', 'café'],
])('%o under --encoding %s is %j', (bytes, fallback, text) => {
  expect([decodeFile(bytes, { fallback }, 'file'), streamed(bytes, { fallback }, 100)]).toEqual([text, text]);
});

test('a short Chinese text that is UTF-8 by chance is read as the flag says, with a warning', () => {
  expect(decodeFile(hex('d2bb0a'), { fallback: 'gbk' }, 'file')).toBe('一\n');
  expect(warn).toHaveBeenLastCalledWith(expect.stringContaining('valid both as gbk and as UTF-8'));
});

test('a pipe that only starts like UTF-8 is an error, unless its encoding is forced', () => {
  const bytes = latin1('\xc3\xa9 \xe9');
  expect(() => streamed(bytes, { fallback: 'windows-1252' }, 2, true)).toThrow('--text-encoding');
  expect(streamed(bytes, { exact: 'windows-1252' }, 2, true)).toBe('Ã© é');
});

test.each([
  [hex('894e524401'), 'cut short'],
  [hex('89'), 'cut short'],
  [latin1('PK\x03\x04\x14\0\0\0'), 'binary file'],
  [latin1('\x1f\x8b\x08\0\0\xff\0\0\0'), 'binary file'],
  [hex('efbbbf61c3'), 'damaged'],
])('%o is not told to name its encoding', (bytes, cause) => {
  expect(() => decodeFile(bytes, {}, 'file')).toThrow(cause);
});

test('a table and a text may have different encodings', () => {
  const cwd = folderWith({
    't.csv': latin1('caf\xe9,th\xe9\n'),
    new: 'é café\n',
    old: latin1('\xe9 caf\xe9\n'),
  });
  const inPlace = (name) =>
    nerode(['replace', '--encoding', 'windows-1252', 't.csv', name, '-o', name], { cwd });
  expect(inPlace('new').stderr).toBe('');
  expect(inPlace('old').stderr).toContain('it was in windows-1252, and is rewritten in UTF-8');
  expect(['new', 'old'].map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual(['é thé\n', 'é thé\n']);
});

test('a list and the texts may have different encodings', () => {
  const cwd = folderWith({ list: '똠\n', koi: hex('ae0a'), korean: hex('8c630a'), utf8: '똠 ў\n' });
  const grep = (...args) =>
    nerode(['grep', '-h', '--encoding', 'cp949', ...args, 'korean', 'utf8'], { cwd }).stdout;
  expect(grep('-f', 'list')).toBe('똠\n똠 ў\n');
  expect(grep('-f', 'koi', '--list-encoding', 'koi8-u')).toBe('똠 ў\n');
});

test('any bytes make a name, and come back from it', () => {
  const bytes = fc
    .array(fc.constantFrom(0x61, 0x80, 0xa9, 0xb2, 0xc3, 0xed, 0xf0, 0x9f, 0xff))
    .map((list) => Buffer.from(list));
  fc.assert(fc.property(bytes, (raw) => Buffer.from(withRawBytes(nameFromBytes(raw))).equals(raw)));
});

test('what a terminal would obey is spelled out', () => {
  expect(escapeControls('é\x1b[2J\n\x9b\u202e\udce9💀')).toBe('é\\x1b[2J\\n\\u009b\\u202e\\xe9💀');
});

describe.skipIf(process.platform !== 'linux')('names', () => {
  test('that are not UTF-8 are opened, and printed as they are', () => {
    const cwd = folderWith({ 't.csv': 'cat,dog\n' });
    for (const name of ['\xe8.txt', '\xe9.txt'])
      writeFileSync(latin1(`${cwd}/${name}`), `cat ${name.charCodeAt(0)}\n`);
    const command = `nerode replace t.csv $'\\xe9.txt' -o $'\\xe9.txt'; nerode grep -r ' 2'`;
    expect(shell(command, { cwd, encoding: 'latin1' }).stdout).toBe('\xe8.txt:cat 232\n\xe9.txt:dog 233\n');
  });

  const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');
  test.skipIf(!hasScript)('with control characters are escaped on a terminal', () => {
    const cwd = folderWith({ 'a\x1b[2J': 'cat\n' });
    const env = { ...process.env, NODE: process.execPath, CLI, NO_COLOR: '1', GONE: 'b\x07' };
    const command = '"$NODE" "$CLI" grep cat a* "$GONE"';
    const { stdout } = spawnSync('script', ['-qec', command, 'log'], { cwd, env, encoding: 'utf8' });
    expect(stdout).toContain('a\\x1b[2J:cat\r\nnerode: b\\x07: No such file');
  });
});
