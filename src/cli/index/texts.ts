/** The text files that `index` and `passages` read. */
import { BYTES_PER_UNIT, checkLength, containerKind, LONGEST_TEXT, SNIFF_BYTES } from '../../internal.ts';
import { SuffixAutomaton } from '../../substrings/index.ts';
import { type EncodingFlags, encodingOfTexts } from '../io/encodings.ts';
import { findFiles } from '../io/paths.ts';
import { decodeFile, displayName, looksBinary, readBytes } from '../io/input.ts';
import { Progress } from '../io/progress.ts';
import { aboutFile, describeError, warn } from '../io/report.ts';
import { fileSize, readStart } from './index-file.ts';

export interface TextFlags extends EncodingFlags {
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
function textOf(bytes: Uint8Array, flags: TextFlags, name: string): string | undefined {
  if (containerKind(bytes) !== undefined) return undefined;
  try {
    return withPlainLineEnds(decodeFile(bytes, encodingOfTexts(flags), name));
  } catch (error) {
    if (looksBinary(bytes)) return undefined;
    throw error;
  }
}

/** Refuses the file that would bring an index to `length`, if that is too long. */
function checkRoom(name: string, length: number, maxLength: number): void {
  aboutFile(name, () => checkLength(length, maxLength, BYTES_PER_UNIT));
}

/** The text of a file, or `undefined` if it is binary. One that cannot fit is judged by its start and size. */
function readIfText(path: string, flags: TextFlags): string | undefined {
  const { maxLength } = flags;
  const size = fileSize(path);
  if (size > Math.min(maxLength, LONGEST_TEXT) * MOST_BYTES_PER_UNIT) {
    const head = readStart(path, Math.min(size, SNIFF_BYTES));
    if (aboutFile(path, () => looksBinary(head))) return undefined;
    checkRoom(path, size, maxLength);
  }
  const bytes = readBytes(path);
  return aboutFile(displayName(path), () => textOf(bytes, flags, displayName(path)));
}

/** The files that the operands name, and those in folders. In a folder, a file with a NUL is passed over. */
export function* readTexts(operands: readonly string[], flags: TextFlags): Generator<TextFile> {
  for (const operand of operands) {
    for (const { path, error } of findFiles([operand], { recursive: true })) {
      if (error) throw new Error(describeError(error, path), { cause: error });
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
