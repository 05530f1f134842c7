/** `nerode sample`: random words of a language, or its first words in order. */
import type { LengthOptions } from '../../automata/index.ts';
import { describeValue } from '../../internal.ts';
import { print, standardOutput } from '../io/output.ts';
import { Progress } from '../io/progress.ts';
import { isTerminal, STDOUT } from '../io/terminal.ts';
import { readLanguage } from '../languages/argument.ts';
import type { LengthFlags } from '../languages/length-flags.ts';
import { printableMembers } from './printable.ts';

export interface SampleFlags extends LengthFlags {
  readonly count: number;
  readonly seed?: string;
  readonly spread?: boolean;
  readonly inOrder?: boolean;
  readonly anyCharacter?: boolean;
}

const CHARACTERS_PER_WRITE = 1 << 14;

function wordsFor(source: string, flags: SampleFlags): Iterator<string> {
  const { length, minLength, maxLength, maxSteps, seed } = flags;
  if (length !== undefined && length > Number.MAX_SAFE_INTEGER)
    throw new Error('--length is too long for a word');
  const lengths: LengthOptions = {
    length: length === undefined ? length : Number(length),
    minLength,
    maxLength,
    maxSteps,
  };
  let { language } = readLanguage(source, flags);
  if (flags.spread) return language.samples({ ...lengths, seed, spread: true });
  if (!flags.anyCharacter && flags.alphabet === undefined) {
    const printable = printableMembers(language);
    if (!printable.words(lengths).next().done) language = printable;
  }
  return flags.inOrder ? language.words(lengths) : language.samples({ ...lengths, seed });
}

function asLine(word: string): string {
  if (!/[\n\r]/.test(word) && word.isWellFormed()) return `${word}\n`;
  throw new Error(`${describeValue(word)} cannot be written as a line of UTF-8: add --json`);
}

export function sample(source: string, flags: SampleFlags): void {
  const words = wordsFor(source, flags);
  // On a terminal the words themselves show the progress.
  const progress = isTerminal(STDOUT) ? undefined : new Progress('sampling');
  let pending = flags.json ? '[' : '';
  try {
    for (let done = 0, next; done < flags.count && !(next = words.next()).done; done++) {
      pending += flags.json ? `${done > 0 ? ',' : ''}${JSON.stringify(next.value)}` : asLine(next.value);
      if (pending.length < CHARACTERS_PER_WRITE) continue;
      print(pending);
      if (standardOutput.isClosed) return;
      pending = '';
      progress?.update(done, flags.count);
    }
  } finally {
    progress?.clear();
  }
  print(flags.json ? `${pending}]\n` : pending);
}
