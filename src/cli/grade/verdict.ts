import type { CharSet, Language } from '../../automata/index.ts';
import { describeError } from '../io/report.ts';
import { readLanguageFile } from '../languages/argument.ts';
import { statOf } from '../languages/file-names.ts';
import type { LanguageFlags } from '../languages/language-flags.ts';
import { propertiesOf } from '../languages/properties.ts';
import type { Submission } from './submissions.ts';

export interface Reference {
  readonly language: Language;
  /** A machine is complete only if it has an edge for each of these. */
  readonly alphabet: CharSet;
}

/** What does not apply is `null`: all of it to a file that cannot be read, and the properties to an expression. */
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

function examine({ path, name }: Submission, reference: Reference, flags: LanguageFlags): Verdict {
  // Reading a named pipe would wait for ever.
  const stats = statOf(path);
  if (stats && !stats.isFile())
    throw new Error(stats.isDirectory() ? 'no file was found in this folder' : 'not a regular file');
  const { language, file, pattern } = readLanguageFile(path, flags);
  const { automaton, warnings } = file;
  const difference = differenceOf(language, reference.language);
  const mayMeanLists = difference.result === 'wrong' && warnings.length > 0 && !flags.splitCommas;
  const isRightIfSplit =
    mayMeanLists &&
    readLanguageFile(path, { ...flags, splitCommas: true }).language.equals(reference.language);
  return {
    file: name,
    result: 'right',
    ...NOTHING_KNOWN,
    ...difference,
    ...(pattern === undefined && {
      ...propertiesOf(automaton, reference.alphabet),
      states: automaton.stateCount,
    }),
    warnings: isRightIfSplit ? ['it is right with --split-commas', ...warnings] : warnings,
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
