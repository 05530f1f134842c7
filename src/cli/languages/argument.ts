/** The one reader of an argument that stands for a language: a file, or a pattern in any notation. */
import { Language } from '../../automata/index.ts';
import { type AutomatonFile, decodeText, readAutomaton } from '../../formats/index.ts';
import { FormatError } from '../../index.ts';
import { looksLikeGrammar, UNKNOWN_FORMAT } from '../../internal.ts';
import { encodingOfFile } from '../io/encodings.ts';
import { displayName, readBytes, refuseIfCut } from '../io/input.ts';
import { aboutFile, warn } from '../io/report.ts';
import { expressionIn, readExpression } from './expression-file.ts';
import { refuseMissingFile, statOf } from './file-names.ts';
import type { LanguageFlags, Syntax } from './language-flags.ts';
import {
  doubtfulLetters,
  languageOfPattern,
  notationHint,
  type PatternSource,
  sourceOf,
} from './notation.ts';
import { alphabetOf, limitsOf } from './settings.ts';

export interface LanguageArgument {
  /** What to call it in output. */
  readonly name: string;
  /** With `--alphabet` and `--max-states` applied. */
  readonly language: Language;
  /** What the library read, for a machine, a grammar or a JFLAP expression. */
  readonly file?: AutomatonFile;
  /** Also there for a file that holds an expression. */
  readonly pattern?: PatternSource;
  /** What was read in a way that its author may not have meant. */
  readonly warnings: readonly string[];
}

function ofFile(name: string, file: AutomatonFile, flags: LanguageFlags): LanguageArgument {
  const language = Language.of(file.automaton, { alphabet: alphabetOf(flags), ...limitsOf(flags) });
  const { expression: source, warnings } = file;
  if (source === undefined) return { name, language, file, warnings };
  return { name, language, file, warnings, pattern: { source, syntax: 'textbook', flags: '' } };
}

function ofPattern(
  name: string,
  pattern: PatternSource,
  flags: LanguageFlags,
  warnings: readonly string[] = [],
): LanguageArgument {
  const language = languageOfPattern(pattern, flags);
  return { name, language, pattern, warnings: [...warnings, ...doubtfulLetters(pattern, flags)] };
}

/** A pattern or a typed grammar, never a file. Its warnings are left to the caller. */
export function readPattern(text: string, flags: LanguageFlags): LanguageArgument {
  const pattern = sourceOf(text, flags);
  const isGrammar = pattern.syntax === 'textbook' && looksLikeGrammar(pattern.source);
  return isGrammar ? ofFile(text, readAutomaton(pattern.source), flags) : ofPattern(text, pattern, flags);
}

/**
 * A file, never a pattern. Its warnings are left to the caller.
 * @param usual The notation to try first if the file holds an expression.
 */
export function readLanguageFile(
  path: string,
  flags: LanguageFlags,
  usual: Syntax = 'textbook',
): LanguageArgument {
  const name = displayName(path);
  const bytes = readBytes(path);
  // A bad --alphabet is no fault of the file.
  alphabetOf(flags);
  return aboutFile(name, () => {
    refuseIfCut(bytes);
    const encoding = encodingOfFile(bytes, { fallback: flags.encoding }, name);
    try {
      return ofFile(
        name,
        readAutomaton(bytes, { encoding, splitCommas: flags.splitCommas, ...limitsOf(flags) }),
        flags,
      );
    } catch (error) {
      if (!(error instanceof FormatError && error.cause === UNKNOWN_FORMAT)) throw error;
      const text = expressionIn(decodeText(bytes, encoding));
      if (text === undefined) throw error;
      const { pattern, warnings } = readExpression(text, flags, usual);
      return ofPattern(name, pattern, flags, warnings);
    }
  });
}

function namesFile(argument: string, flags: LanguageFlags): boolean {
  // The folders `.`, `..` and `/` are always there, but it is the pattern that is meant.
  if (/^(?:regex:|textbook:|[./]+$)/.test(argument)) return false;
  if (argument === '-') return true;
  const stats = statOf(argument);
  // Any route looks like a path, and `/home` is also a folder.
  if (flags.syntax === 'route' && /^\/|\s/.test(argument)) return stats?.isFile() === true;
  if (stats?.isDirectory())
    throw new Error(`${argument}: Is a directory (for a pattern, write 'regex:${argument}')`);
  if (stats === undefined) refuseMissingFile(argument);
  return stats !== undefined;
}

/** A file if there is one of that name, and otherwise a pattern, unless it looks like the name of a missing file. */
export function readLanguage(argument: string, flags: LanguageFlags): LanguageArgument {
  const isFile = namesFile(argument, flags);
  const hint = isFile ? undefined : notationHint(argument, flags);
  if (hint !== undefined) warn(hint);
  const read = isFile ? readLanguageFile(argument, flags) : readPattern(argument, flags);
  for (const warning of read.warnings) warn(`${read.name}: warning: ${warning}`);
  return read;
}
