/** Turns a file as people save it into text. Every reader of users' files goes through here. */
import { describeValue } from './arguments.ts';
import { ArgumentError, FormatError } from './errors.ts';
import { standardDecoder } from './standard-decoder.ts';

/** How much of a file's start is enough to tell its encoding. */
export const SNIFF_BYTES = 1024;

const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** The encoding that a byte-order mark declares. */
export function markedEncoding(head: Uint8Array): string | undefined {
  const encoding = MARKS.find(([, mark]) => mark.every((byte, i) => head[i] === byte))?.[0];
  if (encoding === 'utf-32') throw new FormatError('UTF-32 text cannot be read: save the file as UTF-8');
  return encoding;
}

/** UTF-16 without a mark shows in the zero bytes of its ASCII characters, which fall on one side. */
export function unmarkedUtf16(bytes: Uint8Array, leastZeros: number = 1): string | undefined {
  const zeros = [0, 0];
  bytes.subarray(0, SNIFF_BYTES).forEach((byte, i) => (zeros[i & 1] += byte === 0 ? 1 : 0));
  if (bytes.length % 2 === 1 || Math.max(...zeros) < leastZeros) return undefined;
  return zeros[1] > 4 * zeros[0] ? 'utf-16le' : zeros[0] > 4 * zeros[1] ? 'utf-16be' : undefined;
}

/** Windows' numbers for the code pages that the standard knows by other names. */
const CODE_PAGES = new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
]);

function decoderFor(label: string, fatal: boolean): TextDecoder | undefined {
  // Every runtime reads Unicode correctly, and the command line then need not load the tables of the rest.
  if (/^utf-(?:8|16le|16be)$/.test(label)) return new TextDecoder(label, { fatal });
  try {
    return standardDecoder(CODE_PAGES.get(String(label).toLowerCase()) ?? label, fatal);
  } catch (error) {
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
}

function declaredInXml(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, SNIFF_BYTES));
  const declared = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  if (declared === undefined || declared.toLowerCase().startsWith('utf')) return undefined;
  if (decoderFor(declared, true)) return declared;
  throw new FormatError(`the file declares the unknown encoding ${describeValue(declared)}`);
}

/** A decoder that throws on bytes that are not text in `encoding`, a label of the WHATWG Encoding standard. */
export function strictDecoder(encoding: string): TextDecoder {
  const decoder = decoderFor(encoding, true);
  if (decoder) return decoder;
  throw new ArgumentError(
    `unknown encoding ${describeValue(encoding)}; try utf-8, utf-16le, windows-1252 or shift_jis`,
  );
}

/**
 * A byte-order mark decides the encoding; then `encoding`, an XML declaration, and the look of UTF-16.
 * Anything else must be UTF-8, since a code page cannot be told from the bytes. Line ends are left as they are.
 */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const marked = markedEncoding(bytes);
  const decoder = strictDecoder(
    marked ?? encoding ?? declaredInXml(bytes) ?? unmarkedUtf16(bytes) ?? 'utf-8',
  );
  try {
    return decoder.decode(bytes);
  } catch (error) {
    // Not `instanceof`: under a test runner, the decoder may come from another realm.
    if ((error as Error).name !== 'TypeError') throw error;
    const lossy = decoderFor(decoder.encoding, false)!.decode(bytes);
    const line = splitLines(`${lossy.slice(0, lossy.indexOf('\ufffd'))}.`).length;
    const advice = marked
      ? 'the file is damaged, or was cut short'
      : encoding === undefined
        ? "name the file's encoding, as in --encoding windows-1252"
        : 'check the encoding that was named';
    throw new FormatError(`line ${line} is not valid ${decoder.encoding}`, { line, advice });
  }
}

/** The lines of a text, ended by LF, CRLF or CR. A last line end adds no empty line. */
export function splitLines(text: string): string[] {
  const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}
