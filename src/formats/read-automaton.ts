/** `readAutomaton`: decodes a file, tells its format by the content, and calls that format's reader. */
import type { LimitOptions } from '../automata/model/budget.ts';
import { checkBoolean, checkOptions, checkString, isBytes, wrongArgument } from '../core/arguments.ts';
import { decodeText } from '../core/decode-text.ts';
import { FormatError, LimitError } from '../core/errors.ts';
import type { AutomatonFile } from './draft.ts';
import { looksLikeGrammar, readGrammar } from './grammar/read-grammar.ts';
import { readJflap } from './jflap/read-jflap.ts';
import { readJson } from './json.ts';
import { readTable } from './table/read-table.ts';

/** The options of {@link readAutomaton}. `maxStates` bounds the machine of a file that holds an expression. */
export interface ReadOptions extends LimitOptions {
  /** The encoding of bytes that have no byte-order mark, such as `'windows-1252'`. */
  readonly encoding?: string | undefined;
  /** Reads the JFLAP label `a,b` as a or b. JFLAP itself, and the default, read three characters. */
  readonly splitCommas?: boolean | undefined;
}

/** Above this, in bytes or UTF-16 units, a parsed file no longer fits in a default heap. */
const LARGEST_FILE = 100_000_000;

/** Files that get handed in by mistake, by how they start. */
const OTHER_FILES: readonly (readonly [start: RegExp, problem: string])[] = [
  [/^PK\cC\cD/, 'this is a zip archive or an Office file: unpack it, or save the sheet as CSV'],
  [/^\xd0\xcf\cQ\xe0/, 'this is an Office file: save the sheet as CSV'],
  [/^%PDF-/, 'this is a PDF document, not an automaton'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8)/, 'this is a picture, not an automaton'],
  [/^\xac\xed/, 'this is a binary file of JFLAP 4 or older: open it in JFLAP and save it again'],
  [/^\{\\rtf/, 'this is a rich-text document: save it as plain text'],
  [/^\s*(?:strict\s+)?digraph\b[^{]*\{/, 'this is a DOT picture, which can be written but not read'],
];
const XML_START = /^<(?:[?!]|structure|[A-Za-z][^]*(?:<\/|\/>))/;
/** Near misses count too, such as a comment or a bare key, so that they get JSON's error and not a table's. */
const JSON_START = /^(?:(?:\/[/*]|#).*\n\s*)?(?:\{\s*(?:["'}]|$|\w+\s*:|\/[/*])|\[\s*[[{"\]])/;
const HEAD_LENGTH = 100;

function textOf(input: string | Uint8Array, encoding: string | undefined): string {
  if (typeof input !== 'string' && !isBytes(input))
    throw wrongArgument('the file', 'a string or a Uint8Array', input);
  if (input.length > LARGEST_FILE) throw new LimitError('the file is too large', LARGEST_FILE);
  const head =
    typeof input === 'string'
      ? input.slice(0, HEAD_LENGTH)
      : String.fromCharCode(...input.subarray(0, HEAD_LENGTH));
  const other = OTHER_FILES.find(([start]) => start.test(head));
  if (other) throw new FormatError(other[1]);
  const text = typeof input === 'string' ? input : decodeText(input, encoding);
  if (text.includes('\0')) throw new FormatError('this is a binary file, not an automaton');
  // A DOS editor ends a file with Ctrl-Z, and what is copied from a page may come with its code fence.
  return text
    .replace(/^\ufeff+|\cZ\s*$/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^```\w*$/gm, '');
}

/**
 * Reads a JFLAP file of version 6, 7 or 8, the JSON form, a transition table or a regular grammar, and tells which
 * by the content. Throws `FormatError`, with the line where there is one, for anything else, such as a pushdown automaton.
 */
export function readAutomaton(input: string | Uint8Array, options: ReadOptions = {}): AutomatonFile {
  const {
    encoding,
    splitCommas = false,
    maxStates,
  } = checkOptions(options, ['encoding', 'splitCommas', 'maxStates']);
  checkBoolean('splitCommas', splitCommas);
  const text = textOf(input, encoding === undefined ? undefined : checkString('encoding', encoding));
  const start = text.trimStart();
  if (start === '') throw new FormatError('the file is empty');
  // A variable in angle brackets looks like a tag, but no line of XML looks like a rule.
  if (!/^<[?!]/.test(start) && !JSON_START.test(start) && looksLikeGrammar(text)) return readGrammar(text);
  if (XML_START.test(start)) return readJflap(text, splitCommas, { maxStates });
  return JSON_START.test(start) ? readJson(text) : readTable(text);
}
