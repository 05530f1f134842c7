/** The text files that `index` and `overlap` read. */
import { decodeText } from '../../formats/index.ts';
import {
  BYTES_PER_UNIT,
  checkLength,
  containerKind,
  LONGEST_TEXT,
  markedEncoding,
  SNIFF_BYTES,
} from '../../internal.ts';
import { SuffixAutomaton } from '../../substrings/index.ts';
import { findFiles } from '../io/paths.ts';
import { displayName, readBytes } from '../io/input.ts';
import { Progress } from '../io/progress.ts';
import { aboutFile, warn } from '../io/report.ts';
import { fileSize, readStart } from './index-file.ts';

export interface TextFlags {
  readonly encoding?: string;
  readonly maxLength: number;
}

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** A CRLF in UTF-16. No encoding spends more on one unit of the indexed text. */
const MOST_BYTES_PER_UNIT = 4;

/** Line ends become LF, so that a file gives the same answers wherever it was saved. */
export function withPlainLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The text of a file, or `undefined` if it is binary. */
function textOf(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  if (containerKind(bytes) !== undefined) return undefined;
  try {
    return withPlainLineEnds(decodeText(bytes, encoding));
  } catch (error) {
    if (isBinary(bytes)) return undefined;
    throw error;
  }
}

/** After a byte-order mark, zeros are part of a text. */
function isBinary(bytes: Uint8Array): boolean {
  return bytes.includes(0) && markedEncoding(bytes) === undefined;
}

/** Refuses the file that would bring an index to `length`, if that is too long. */
function checkRoom(name: string, length: number, maxLength: number): void {
  aboutFile(name, () => checkLength(length, maxLength, BYTES_PER_UNIT));
}

/** The text of a file, or `undefined` if it is binary. One that cannot fit is judged by its start and size. */
function readIfText(path: string, { encoding, maxLength }: TextFlags): string | undefined {
  const size = fileSize(path);
  if (size > Math.min(maxLength, LONGEST_TEXT) * MOST_BYTES_PER_UNIT) {
    const head = readStart(path, Math.min(size, SNIFF_BYTES));
    if (aboutFile(path, () => isBinary(head))) return undefined;
    checkRoom(path, size, maxLength);
  }
  const bytes = readBytes(path);
  return aboutFile(displayName(path), () => textOf(bytes, encoding));
}

/** The files that the operands name, and those in folders. In a folder, a file with a NUL is passed over. */
export function* readTexts(operands: readonly string[], flags: TextFlags): Generator<TextFile> {
  for (const operand of operands) {
    for (const { path, error } of findFiles([operand], true)) {
      if (error) throw error;
      const name = displayName(path);
      const text = readIfText(path, flags);
      const isNamed = path === operand;
      if (text !== undefined && (isNamed || !text.includes('\0'))) yield { name, text };
      else if (isNamed) throw new Error(`${name}: not a text file`);
      else warn(`${name}: passed over, as it is not a text file`);
    }
  }
}

export function indexTexts(files: Iterable<TextFile>, maxLength: number): SuffixAutomaton {
  const texts: string[] = [];
  const names: string[] = [];
  let length = 0;
  for (const { name, text } of files) {
    length += text.length;
    checkRoom(name, length, maxLength);
    texts.push(text);
    names.push(name);
  }
  const progress = new Progress('indexing');
  try {
    return new SuffixAutomaton(texts, {
      names,
      maxLength,
      onProgress: (done, total) => progress.update(done, total),
    });
  } finally {
    progress.clear();
  }
}
