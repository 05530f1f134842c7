import { decodeText } from '../../formats/index.ts';
import { describeValue, splitLines } from '../../internal.ts';
import { type Compiled, loadCompiled } from './compiled.ts';
import { displayName, readBytes } from './input.ts';
import { aboutFile, warn } from './report.ts';

/** Only a compiled file has rules. */
export type PatternFile = Pick<Compiled, 'keywords'> & Partial<Compiled>;

/** A pattern on each line, and a line feed after each. Blank lines are no patterns. */
function tidyList(text: string): string {
  return `\n${text.replace(/\r\n?/g, '\n')}\n`.replace(/\n\s*\n/g, '\n').slice(1);
}

function readList(text: string): PatternFile {
  return { keywords: splitLines(tidyList(text)) };
}

function isDecomposed(text: string): boolean {
  // Nothing below the combining accents changes, and most lists have nothing else.
  return /[^\0-\u02ff]/.test(text) && text.normalize() !== text;
}

/** Patterns are taken as they are. These two things are invisible in an editor, and make one miss in silence. */
function warnOfInvisibles(name: string, { keywords }: PatternFile): void {
  const spaced = keywords.find((keyword) => keyword.trimEnd() !== keyword);
  if (spaced) warn(`${name}: ${describeValue(spaced)} ends in a space, which must then be in the text too`);
  const decomposed = keywords.find(isDecomposed);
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

/** Reads a compiled matcher or a list, as one string with a line feed after each pattern that fits in a line. */
export function readPatternLines(
  path: string,
  encoding?: string,
): { list: string; rules?: Compiled['rules'] } {
  const bytes = readBytes(path);
  const name = displayName(path);
  const compiled = aboutFile(name, () => loadCompiled(bytes));
  if (compiled !== undefined) {
    const lines = compiled.keywords.filter((keyword) => !keyword.includes('\n'));
    return { list: [...lines, ''].join('\n'), rules: compiled.rules };
  }
  const list = tidyList(aboutFile(name, () => decodeText(bytes, encoding)));
  if (/[^\S\n]\n/.test(list) || isDecomposed(list)) warnOfInvisibles(name, readList(list));
  return { list };
}
