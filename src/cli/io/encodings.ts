/**
 * Which encoding a file is read in. One `--encoding` often stands beside several files, of which only some need it,
 * so it yields to a file that is evidently Unicode. `--list-encoding` and `--text-encoding` yield only to a mark.
 */
import { InvalidArgumentError, Option } from 'commander';
import { isAscii, isUtf8 } from 'node:buffer';
import { markedEncoding, SNIFF_BYTES, strictDecoder, unmarkedUtf16, utf8Cut } from '../../internal.ts';
import { warn } from './report.ts';

export interface EncodingFlags {
  readonly encoding?: string | undefined;
  readonly listEncoding?: string | undefined;
  readonly textEncoding?: string | undefined;
}

/** What the flags say about one file, in the standard's names. */
export interface EncodingChoice {
  readonly exact?: string | undefined;
  /** For a file that is not evidently Unicode. */
  readonly fallback?: string | undefined;
  /** Whether zero bytes are part of the text, and so no sign of UTF-16. */
  readonly expectsZeros?: boolean;
}

export const UTF8 = 'utf-8';
const LF = 0x0a;
const ESCAPE = 0x1b;
const MULTI_BYTE = /^(?:big5|euc-|gb|shift_jis)/;
/**
 * One Chinese or Korean character in nine happens to be a two-byte sequence of UTF-8 too. These do not happen by
 * chance: a longer sequence, a sequence inside a Latin word, or many in a row.
 */
const SURELY_UTF8 =
  /[\u0800-\uffff]|[a-z][\x80-\u07ff]|[\x80-\u07ff][a-z]|(?:[\x80-\u07ff][^\x80-\uffff]*){8}/i;

function standardName(label: string): string {
  try {
    return strictDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError(
      'It is an unknown encoding; try utf-8, utf-16le, windows-1252 or shift_jis.',
    );
  }
}

function option(flag: string, help: string): Option {
  return new Option(`${flag} <name>`, help).argParser(standardName);
}

export function encodingOption(): Option {
  return option('--encoding', 'encoding of the files that are not Unicode, such as windows-1252');
}

export function listEncodingOption(): Option {
  return option('--list-encoding', 'encoding of the list or table, even if it could be UTF-8');
}

export function textEncodingOption(): Option {
  return option('--text-encoding', 'encoding of the texts, even if they could be UTF-8');
}

export function encodingOfLists({ listEncoding, encoding }: EncodingFlags): EncodingChoice {
  return { exact: listEncoding, fallback: encoding };
}

export function encodingOfTexts({ textEncoding, encoding }: EncodingFlags): EncodingChoice {
  return { exact: textEncoding, fallback: encoding };
}

function hasNoControls(head: Uint8Array): boolean {
  return head.every((byte) => byte === 0 || byte >= 0x20 || (byte >= 0x09 && byte <= 0x0d));
}

/** Binary data has stray zeros too, so unmarked UTF-16 must be mostly ASCII and have no control codes. */
export function evidentUtf16(head: Uint8Array, { expectsZeros }: EncodingChoice): string | undefined {
  if (expectsZeros || !head.includes(0) || !hasNoControls(head)) return undefined;
  return unmarkedUtf16(head, Math.max(2, 0.4 * head.length));
}

/** In UTF-16, a line end has a zero byte, and the length is even. */
function isEvidentlyNotUtf16(head: Uint8Array): boolean {
  const isText =
    !head.includes(0) && hasNoControls(head) && isUtf8(head.subarray(0, utf8Cut(head, 0, head.length)));
  return isText && (head.includes(LF) || head.length % 2 === 1);
}

/** The encoding, where the start of a file and the flags settle it. Else a fallback must be weighed against UTF-8. */
export function encodingByHead(bytes: Uint8Array, choice: EncodingChoice): string | undefined {
  const { exact, fallback } = choice;
  const head = bytes.subarray(0, SNIFF_BYTES);
  const declared = markedEncoding(head) ?? exact;
  if (declared !== undefined || fallback === undefined) return declared;
  if (fallback.startsWith('utf-16')) return isEvidentlyNotUtf16(head) ? UTF8 : fallback;
  return fallback === UTF8 ? UTF8 : evidentUtf16(head, choice);
}

/** Whether the bytes mean the same in UTF-8 and in a legacy encoding. */
export function isNeutral(bytes: Uint8Array, legacy: string): boolean {
  return isAscii(bytes) && !(legacy === 'iso-2022-jp' && bytes.includes(ESCAPE));
}

function textIn(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder(encoding).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Chooses between UTF-8 and `legacy` for a file that is valid UTF-8, by a sample of it that is not neutral. */
export function encodingOfValidUtf8(sample: Uint8Array, legacy: string, name: string): string {
  if (isAscii(sample)) return legacy;
  if (!MULTI_BYTE.test(legacy) || SURELY_UTF8.test(textIn(UTF8, sample)!)) return UTF8;
  if (textIn(legacy, sample) === undefined) return UTF8;
  warn(`${name}: warning: it is valid both as ${legacy} and as UTF-8, and is read as ${legacy}`);
  return legacy;
}

/** The encoding to name to `decodeText` or `readAutomaton` for a whole file, if the flags ask for one. */
export function encodingOfFile(bytes: Uint8Array, choice: EncodingChoice, name: string): string | undefined {
  const { fallback } = choice;
  const settled = encodingByHead(bytes, choice);
  if (settled !== undefined || fallback === undefined) return settled;
  if (isNeutral(bytes, fallback)) return UTF8;
  return isUtf8(bytes) ? encodingOfValidUtf8(bytes, fallback, name) : fallback;
}
