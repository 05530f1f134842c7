/** The one reader of an argument that stands for a language: a file, a regex or a textbook expression. */
import { CharSet, Language, type LimitOptions } from '../../automata/index.ts';
import { type AutomatonFile, readAutomaton } from '../../formats/index.ts';
import { ArgumentError } from '../../index.ts';
import { readSymbols } from '../../internal.ts';
import { encodingOfFile } from '../io/encodings.ts';
import { displayName, readBytes, refuseIfCut } from '../io/input.ts';
import { aboutFile, warn } from '../io/report.ts';
import { refuseMissingFile, statOf } from './file-names.ts';
import type { LanguageFlags } from './language-flags.ts';

export interface PatternSource {
  readonly source: string;
  readonly syntax: 'ecmascript' | 'textbook';
  readonly flags: string;
}

export interface LanguageArgument {
  /** What to call it in output. */
  readonly name: string;
  /** With `--alphabet` and `--max-states` applied. */
  readonly language: Language;
  readonly file?: AutomatonFile;
  /** Also there for a file that holds an expression. */
  readonly pattern?: PatternSource;
}

/** As in JavaScript, a slash inside must be escaped or in a class, so a route such as `/a/b/c` is no literal. */
const LITERAL = /^\/((?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])+)\/([dgimsuvy]*)$/s;
/** A constant of textbook notation, or a sum of letters in brackets among nothing but letters and stars. */
const TEXTBOOK_LOOK = /^(?=[\w\s()+*|ελ∅]*$)(?:.*[ελ∅]|[^|]*\(\w+\*?(?: ?\+ ?\w+\*?)+\)[^|]*$)/;

export function isRegexLiteral(text: string): boolean {
  return LITERAL.test(text);
}

export function limitsOf({ maxStates }: LanguageFlags): LimitOptions {
  return maxStates === undefined ? {} : { maxStates };
}

/** The value of `--alphabet`: a class, a list such as `a,b`, or else the characters themselves. */
export function alphabetOf({ alphabet }: LanguageFlags): CharSet | undefined {
  if (alphabet === undefined) return undefined;
  if (alphabet === '') throw new ArgumentError('--alphabet needs at least one character');
  const set = readSymbols(alphabet.replace(/^\{(.+,.+)\}$/, '$1'));
  if (set) return set;
  if (/^\[.+\]$|[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d/.test(alphabet)) {
    throw new ArgumentError(`--alphabet ${alphabet} is unclear: write a range as a class, as in '[a-z0-9]'`);
  }
  return CharSet.from(alphabet);
}

function sourceOf(text: string, flags: LanguageFlags): PatternSource {
  const [, prefix, rest] = /^(regex|textbook):(.*)/s.exec(text) ?? [];
  if (prefix) return { source: rest, syntax: prefix === 'regex' ? 'ecmascript' : 'textbook', flags: '' };
  const literal = LITERAL.exec(text);
  if (literal) return { source: literal[1], syntax: 'ecmascript', flags: literal[2] };
  if (flags.textbook) return { source: text, syntax: 'textbook', flags: '' };
  if (TEXTBOOK_LOOK.test(text)) {
    warn(
      `${text} is read as a JavaScript regex; for textbook notation add --textbook, or else write /${text}/`,
    );
  }
  return { source: text, syntax: 'ecmascript', flags: '' };
}

/** A regex or a textbook expression, never a file. */
export function readPattern(text: string, flags: LanguageFlags): LanguageArgument {
  const pattern = sourceOf(text, flags);
  const { source, ...notation } = pattern;
  const language = Language.of(source, { ...notation, alphabet: alphabetOf(flags), ...limitsOf(flags) });
  return { name: text, language, pattern };
}

/** A file, never a pattern. Its warnings are left to the caller. */
export function readLanguageFile(
  path: string,
  flags: LanguageFlags,
): LanguageArgument & { file: AutomatonFile } {
  const name = displayName(path);
  const alphabet = alphabetOf(flags);
  const bytes = readBytes(path);
  const file = aboutFile(name, () => {
    refuseIfCut(bytes);
    const encoding = encodingOfFile(bytes, { fallback: flags.encoding }, name);
    return readAutomaton(bytes, { encoding, splitCommas: flags.splitCommas, ...limitsOf(flags) });
  });
  const language = Language.of(file.automaton, { alphabet, ...limitsOf(flags) });
  if (file.expression === undefined) return { name, language, file };
  return { name, language, file, pattern: { source: file.expression, syntax: 'textbook', flags: '' } };
}

/** A file if there is one of that name, and otherwise a pattern, unless it looks like the name of a missing file. */
export function readLanguage(argument: string, flags: LanguageFlags): LanguageArgument {
  // The folders `.`, `..` and `/` are always there, but it is the pattern that is meant.
  if (/^(?:regex:|textbook:|[./]+$)/.test(argument)) return readPattern(argument, flags);
  const stats = statOf(argument);
  if (stats?.isDirectory())
    throw new Error(`${argument}: Is a directory (for a pattern, write 'regex:${argument}')`);
  if (stats === undefined && argument !== '-') {
    refuseMissingFile(argument);
    return readPattern(argument, flags);
  }
  const read = readLanguageFile(argument, flags);
  for (const warning of read.file.warnings) warn(`${read.name}: warning: ${warning}`);
  return read;
}
