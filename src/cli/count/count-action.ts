/** `nerode count`: counts words by length, by template or as numbers in a range. */
import type { CountOptions, Language } from '../../automata/index.ts';
import { ON_PROGRESS } from '../../internal.ts';
import { print, printJson } from '../io/output.ts';
import { Progress } from '../io/progress.ts';
import { readLanguage } from '../languages/argument.ts';
import type { LengthFlags } from '../languages/length-flags.ts';

export interface CountFlags extends LengthFlags {
  readonly template?: string;
  readonly from?: bigint;
  readonly to?: bigint;
  readonly modulo?: bigint;
}

interface Answer {
  /** `null` for infinitely many. */
  readonly count: bigint | null;
  readonly sum?: bigint;
  readonly byLength?: readonly { readonly length: number; readonly count: bigint }[];
}

function countRange(language: Language, { from = 0n, to }: CountFlags, options: CountOptions): Answer {
  if (to === undefined) throw new Error('--from needs --to');
  if (from > to) throw new Error('--from is above --to');
  const { count, sum } = language.numbers(options).between(from, to);
  return { count, sum };
}

function countLengths(
  language: Language,
  { minLength = 0, maxLength }: CountFlags,
  options: CountOptions,
): Answer {
  const { modulo } = options;
  const total = (counts: readonly bigint[]): bigint => {
    const sum = counts.reduce((left, right) => left + right, 0n);
    return modulo === undefined ? sum : sum % BigInt(modulo);
  };
  if (maxLength === undefined) {
    if (!language.isFinite()) return { count: null };
    if (minLength === 0) return { count: language.countAll(options) };
    // No word of a finite language is as long as its DFA has states.
    return {
      count: total(language.countsUpTo(language.minimalTable().stateCount, options).slice(minLength)),
    };
  }
  const counts = language.countsUpTo(maxLength, options).slice(minLength);
  return { count: total(counts), byLength: counts.map((count, i) => ({ length: minLength + i, count })) };
}

function answerFor(language: Language, flags: CountFlags, progress: Progress): Answer {
  const { length, template, from, to, modulo, maxSteps } = flags;
  if (modulo === 0n) throw new Error('--modulo must be at least 1');
  const options = { modulo, maxSteps, [ON_PROGRESS]: (steps: number) => progress.update(Math.round(steps)) };
  if (length !== undefined) return { count: language.count(length, options) };
  if (template !== undefined) return { count: language.countFillings(template, options) };
  return (from === undefined && to === undefined ? countLengths : countRange)(language, flags, options);
}

export function count(source: string, flags: CountFlags): void {
  const { language } = readLanguage(source, flags);
  const progress = new Progress('counting, step');
  let answer: Answer;
  try {
    answer = answerFor(language, flags, progress);
  } finally {
    progress.clear();
  }
  if (flags.json) return printJson(answer);
  const { count, sum, byLength } = answer;
  for (const row of byLength ?? []) print(`${row.length}\t${row.count}\n`);
  if (byLength !== undefined) print(`total\t${count}\n`);
  else print(sum === undefined ? `${count ?? 'infinite'}\n` : `count\t${count}\nsum\t${sum}\n`);
}
