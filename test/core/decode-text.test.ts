import { expect, test } from 'vitest';
import { decodeText, splitLines } from '../../src/core/decode-text.ts';

const text = 'café\nслово\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', utf16(`\ufeff${text}`)],
  ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE without a mark', utf16(text)],
  ['UTF-16BE without a mark', utf16(text).swap16()],
])('%s needs no option', (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

test('a code page is read when it is named or declared, and never guessed', () => {
  const bytes = Buffer.from('a\r\ncaf\xe9 \x80', 'latin1');
  expect(decodeText(bytes, 'windows-1252')).toBe('a\r\ncafé €');
  expect(decodeText(Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?>\xe9', 'latin1'))).toMatch(/é$/);
  expect(() => decodeText(bytes)).toThrow(/line 2 is not valid utf-8.*--encoding/);
  expect(() => decodeText(bytes, 'klingon')).toThrow('unknown encoding "klingon"');
});

test('lines end in LF, CRLF or CR', () => {
  expect(splitLines('a\nb\r\n\rc\n')).toEqual(['a', 'b', '', 'c']);
  expect(splitLines('')).toEqual([]);
});

test.each([
  ['euc-kr', '8c63', '똠'],
  ['cp949', '8141', '갂'],
  ['big5', '8862', 'Ê̄'],
  ['big5', '8740', '䏰'],
  ['shift_jis', '1a1c7f80', '\x1a\x1c\x7f\x80'],
  ['gbk', '90308130', '\u{10000}'],
  ['koi8-u', 'aebe', 'ўЎ'],
])('%s reads %s as the standard says', (encoding, digits, text) => {
  expect(decodeText(Buffer.from(digits, 'hex'), encoding)).toBe(text);
});

test('an encoding that a file declares wrongly is a fault of the file', () => {
  const declaring = (rest) => () => decodeText(Buffer.from(`<?xml version="1.0" encoding="${rest}`));
  expect(declaring('klingon"?>')).toThrow(expect.objectContaining({ name: 'FormatError' }));
  expect(declaring('ISO-88')).not.toThrow();
});
