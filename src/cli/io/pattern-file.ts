/** Reads the keywords or patterns of grep, replace and compile, and points out what would silently match nothing. */
import { describeValue, splitLines } from '../../internal.ts';
import { type Compiled, loadCompiled } from './compiled.ts';
import type { EncodingChoice } from './encodings.ts';
import { decodeFile, displayName, readBytes } from './input.ts';
import { type Entries, looksLikeJson, readJsonEntries } from './pattern-json.ts';
import { aboutFile, warn } from './report.ts';

/** Only a compiled file has rules. */
export type PatternFile = Entries & Partial<Compiled>;

/** The patterns of a file as one string, with a line feed after each. A long list is far quicker to handle so. */
export interface PatternLines {
  readonly list: string;
  readonly rules?: Compiled['rules'] | undefined;
  /** Where a pattern of the list stands, for a message. */
  placeOf(pattern: string): string;
}

const JSON_NAME = /\.json$/i;
const TABLE_NAME = /\.[ct]sv$/i;
/** A zero-width space, or the byte-order mark of a second file that was joined to the first. */
const NO_WIDTH = /[\u200b\ufeff]/;

/** Empty lines, and those with nothing but plain spaces, are no patterns. */
function tidyList(text: string): string {
  return `\n${text.replace(/\r\n?/g, '\n')}\n`.replace(/\n[ \n]*\n/g, '\n').slice(1);
}

function isDecomposed(text: string): boolean {
  // Nothing below the combining accents changes, and most lists have nothing else.
  return /[^\0-\u02ff]/.test(text) && text.normalize() !== text;
}

/** Any other space would pass for the plain one. */
function spelledOut(keyword: string): string {
  return describeValue(keyword).replace(/[^\S ]/g, (char) => `\\u{${char.charCodeAt(0).toString(16)}}`);
}

/** Patterns are taken as they are. These things are invisible in an editor, and change the result in silence. */
function warnOfInvisibles(name: string, { keywords, replacements }: Entries, isNormalized: boolean): void {
  const blank = replacements ? undefined : keywords.find((keyword) => keyword.trim() === '');
  if (blank) warn(`${name}: ${spelledOut(blank)} is only white space, and is searched for like any pattern`);
  const spaced = keywords.find((keyword) => keyword.trimEnd() !== keyword && keyword.trim() !== '');
  if (spaced) warn(`${name}: ${spelledOut(spaced)} ends in a space, which must then be in the text too`);
  const hidden = keywords.find((keyword) => keyword.length > 1 && NO_WIDTH.test(keyword));
  if (hidden)
    warn(`${name}: ${spelledOut(hidden)} has a character of no width, which must then be in the text too`);
  const decomposed = isNormalized ? undefined : keywords.find(isDecomposed);
  if (decomposed)
    warn(`${name}: ${describeValue(decomposed)} is not in normal form C, so it misses text that is`);
}

function warnIfTable(name: string, list: string): void {
  if (TABLE_NAME.test(name) && list !== '' && !/^[^,;\t\n]+$/m.test(list))
    warn(`${name}: it looks like a table, but each whole line is taken as one pattern`);
  // Many programs quote every cell when they export a column.
  else if (list !== '' && !/^(?!".*",?$)./m.test(list))
    warn(`${name}: every line is in quotes, which must then be in the text too`);
}

function jsonOrNothing(text: string): Entries | undefined {
  try {
    return readJsonEntries(text);
  } catch {
    return undefined;
  }
}

function readList(name: string, text: string): Entries {
  if (looksLikeJson(text)) {
    const entries = jsonOrNothing(text);
    if (entries) return entries;
    warn(`${name}: it is no JSON list, though it starts like one, so each line is taken as one keyword`);
  }
  const list = tidyList(text);
  warnIfTable(name, list);
  return { keywords: splitLines(list) };
}

function readCompiledOrText(path: string, encoding: EncodingChoice): Compiled | string {
  const bytes = readBytes(path);
  const name = displayName(path);
  return aboutFile(name, () => loadCompiled(bytes) ?? decodeFile(bytes, encoding, name));
}

function readEntries(name: string, text: string, readTable?: (text: string) => Entries): Entries {
  // A cell of a table may start with `["` too.
  const isJsonTable = readTable && looksLikeJson(text) && !(TABLE_NAME.test(name) && /^\s*\[/.test(text));
  if (isJsonTable || (JSON_NAME.test(name) && /[[{]/.test(text))) return readJsonEntries(text);
  return readTable?.(text) ?? readList(name, text);
}

/** Reads a compiled matcher or JSON, or else a table if `readTable` is given, or else a list. */
export function readPatternFile(
  path: string,
  encoding: EncodingChoice,
  readTable?: (text: string) => Entries,
  isNormalized: boolean = false,
): PatternFile {
  const name = displayName(path);
  const content = readCompiledOrText(path, encoding);
  const isText = typeof content === 'string';
  const file = isText ? aboutFile(name, () => readEntries(name, content, readTable)) : content;
  if (isText) warnOfInvisibles(name, file, isNormalized);
  if (file.keywords.length === 0) warn(`${name}: warning: it has no keywords, so nothing will match`);
  return file;
}

function linesOf(name: string, { keywords, rules }: PatternFile): PatternLines {
  const broken = keywords.find((keyword) => keyword.includes('\n'));
  if (broken) warn(`${name}: ${describeValue(broken)} has a line break, so it is in no line`);
  const list = [...keywords.filter((keyword) => !keyword.includes('\n')), ''].join('\n');
  return { list, rules, placeOf: (pattern) => `${name}: item ${keywords.indexOf(pattern) + 1}` };
}

/** For grep. A line such as `["a"]` is a regex too, so here only its name makes a file JSON. */
export function readPatternLines(
  path: string,
  encoding: EncodingChoice,
  isNormalized: boolean = false,
): PatternLines {
  const name = displayName(path);
  const text = readCompiledOrText(path, encoding);
  if (typeof text !== 'string') return linesOf(name, text);
  if (JSON_NAME.test(name) || looksLikeJson(text)) {
    const entries = jsonOrNothing(text);
    if (entries && JSON_NAME.test(name)) return linesOf(name, entries);
    if (JSON_NAME.test(name) || (entries && entries.keywords.length > 1))
      warn(`${name}: each line is taken as one pattern; a JSON list must be valid, and be named *.json`);
  }
  const list = tidyList(text);
  if (/[^\S\n]\n/.test(list) || NO_WIDTH.test(list) || isDecomposed(list))
    warnOfInvisibles(name, { keywords: splitLines(list) }, isNormalized);
  if (list === '' && text !== '') warn(`${name}: warning: it has only blank lines, which are no patterns`);
  warnIfTable(name, list);
  return { list, placeOf: (pattern) => `${name}:${splitLines(text).indexOf(pattern) + 1}` };
}
