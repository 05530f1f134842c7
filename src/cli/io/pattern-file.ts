import { describeValue } from '../../core/arguments.ts';
import { decodeText, splitLines } from '../../core/decode-text.ts';
import { type Compiled, loadCompiled } from './compiled.ts';
import { displayName, readBytes } from './input.ts';
import { aboutFile, warn } from './report.ts';
import { isAsciiOnly } from './text-stream.ts';

/** Only a compiled file has rules. */
export type PatternFile = Pick<Compiled, 'keywords'> & Partial<Compiled>;

/** A pattern on each line. Blank lines are no patterns. */
function readList(text: string): PatternFile {
  return { keywords: splitLines(text).filter((line) => line.trim() !== '') };
}

/** Patterns are taken as they are. These two things are invisible in an editor, and make one miss in silence. */
function warnOfInvisibles(name: string, { keywords }: PatternFile): void {
  const spaced = keywords.find((keyword) => keyword.trimEnd() !== keyword);
  if (spaced) warn(`${name}: ${describeValue(spaced)} ends in a space, which must then be in the text too`);
  const decomposed = keywords.find((keyword) => !isAsciiOnly(keyword) && keyword.normalize() !== keyword);
  if (decomposed)
    warn(`${name}: ${describeValue(decomposed)} is not in normal form C, so it misses text that is`);
}

/** Reads a compiled matcher, or else a text that `parse` understands. */
export function readPatternFile(
  path: string,
  encoding?: string,
  parse: (text: string) => PatternFile = readList,
): PatternFile {
  const bytes = readBytes(path);
  const name = displayName(path);
  const file = aboutFile(name, () => loadCompiled(bytes) ?? parse(decodeText(bytes, encoding)));
  if (file.rules === undefined) warnOfInvisibles(name, file);
  return file;
}
