/** Grades one submission. */
import type { CharSet, Language } from '../../automata/index.ts';
import { describeError } from '../io/report.ts';
import { hasAnySign, namedLetters } from '../languages/any-sign.ts';
import { type LanguageArgument, readLanguageFile } from '../languages/argument.ts';
import { statOf } from '../languages/file-names.ts';
import type { LanguageFlags, Syntax } from '../languages/language-flags.ts';
import { propertiesOf } from '../languages/properties.ts';
import type { Submission } from './submissions.ts';

export interface Reference {
  readonly language: Language;
  /** A machine is complete only if it has an edge for each of these. */
  readonly alphabet: CharSet;
  /** The notation in which a text file with an expression is tried first. */
  readonly syntax: Syntax;
}

/** What does not apply is `null`: all of it to a file that cannot be read, and the properties to an expression or a grammar. */
export interface Verdict {
  readonly file: string;
  readonly result: 'right' | 'wrong' | 'error';
  /** A shortest word on which the submission and the reference differ. */
  readonly counterexample: string | null;
  readonly mistake: 'wrongly accepted' | 'wrongly rejected' | null;
  readonly deterministic: boolean | null;
  readonly complete: boolean | null;
  readonly minimal: boolean | null;
  readonly states: number | null;
  readonly warnings: readonly string[];
  readonly error: string | null;
}

const NOTHING_KNOWN = {
  counterexample: null,
  mistake: null,
  deterministic: null,
  complete: null,
  minimal: null,
  states: null,
  warnings: [],
  error: null,
} as const;

function differenceOf(language: Language, reference: Language): Partial<Verdict> {
  const accepted = language.minus(reference).shortest();
  const rejected = reference.minus(language).shortest();
  if (accepted !== undefined && accepted.length <= (rejected?.length ?? Infinity)) {
    return { result: 'wrong', counterexample: accepted, mistake: 'wrongly accepted' };
  }
  return rejected === undefined
    ? {}
    : { result: 'wrong', counterexample: rejected, mistake: 'wrongly rejected' };
}

/** A student's Σ means the letters of the exercise. */
function readSubmission(path: string, reference: Reference, flags: LanguageFlags): LanguageArgument {
  const read = readLanguageFile(path, flags, reference.syntax);
  if (!hasAnySign(read)) return read;
  return { ...read, language: read.language.over(reference.alphabet.union(namedLetters(read))) };
}

/** A wrong answer may be a right one in a notation that the command was not told of. */
function flagThatMakesItRight(
  path: string,
  { file, pattern, warnings }: LanguageArgument,
  reference: Reference,
  flags: LanguageFlags,
): string | undefined {
  const isRightWith = (other: LanguageFlags): boolean => {
    try {
      return readSubmission(path, reference, { ...flags, ...other }).language.equals(reference.language);
    } catch {
      return false;
    }
  };
  if (file !== undefined)
    return warnings.length > 0 && !flags.splitCommas && isRightWith({ splitCommas: true })
      ? '--split-commas'
      : undefined;
  const syntax = pattern!.syntax === 'textbook' ? 'ecmascript' : 'textbook';
  return isRightWith({ syntax, textbook: false }) ? `--syntax ${syntax}` : undefined;
}

function examine({ path, name }: Submission, reference: Reference, flags: LanguageFlags): Verdict {
  // Reading a named pipe would wait for ever.
  const stats = statOf(path);
  if (stats && !stats.isFile())
    throw new Error(stats.isDirectory() ? 'no file was found in this folder' : 'not a regular file');
  const read = readSubmission(path, reference, flags);
  const { language, file, pattern, warnings } = read;
  const difference = differenceOf(language, reference.language);
  const excuse =
    difference.result === 'wrong' ? flagThatMakesItRight(path, read, reference, flags) : undefined;
  const isMachine = file !== undefined && pattern === undefined && file.grammar === undefined;
  return {
    file: name,
    result: 'right',
    ...NOTHING_KNOWN,
    ...difference,
    ...(isMachine && {
      ...propertiesOf(file.automaton, reference.alphabet),
      states: file.automaton.stateCount,
    }),
    warnings: excuse === undefined ? warnings : [`it is right with ${excuse}`, ...warnings],
  };
}

/** Never throws: whatever goes wrong with one file is that file's verdict. */
export function judge(submission: Submission, reference: Reference, flags: LanguageFlags): Verdict {
  try {
    // An alphabet narrows the reference only. On a submission it would hide the words that should not be accepted.
    return examine(submission, reference, { ...flags, alphabet: undefined });
  } catch (error) {
    const reason = describeError(error).replace(`${submission.path}: `, '');
    return { file: submission.name, result: 'error', ...NOTHING_KNOWN, error: reason };
  }
}
