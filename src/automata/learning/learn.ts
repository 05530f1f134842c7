/** `Dfa.learn`: checks the options, and learns by suffixes or by counterexamples. */
import { checkInteger, checkOptions, checkString } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import type { AlphabetLike } from '../model/alphabet.ts';
import type { Annotations } from '../model/annotations.ts';
import { Budget, type LimitOptions } from '../model/budget.ts';
import type { Table } from '../model/table.ts';
import { minimize } from '../minimization/hopcroft.ts';
import { ObservationTable } from './angluin.ts';
import { checkFunction } from './checks.ts';
import { Letters } from './letters.ts';
import { type MemberOptions, Oracle } from './oracle.ts';
import { answerIn, findClasses, suffixesUpTo } from './suffix-classes.ts';

/** `LearnOptions`, for any class of machine. */
interface Task<Machine> extends MemberOptions, LimitOptions {
  readonly alphabet: AlphabetLike;
  readonly depth?: number;
  readonly counterexample?: (hypothesis: Machine) => string | undefined;
}

/** How far a learned machine was checked. */
export type Checked = {
  /** The calls of `member`. */
  readonly queries: number;
  /** The same in a sentence. */
  readonly text: string;
} & (
  | {
      /** Bounded, and so no proof. */
      readonly by: 'suffixes';
      readonly depth: number;
      /** The machine agrees with `member` on every word of up to this length. */
      readonly length: number;
    }
  | {
      /** As sure as the caller's search for counterexamples. */
      readonly by: 'counterexamples';
      /** The calls of `counterexample`. */
      readonly rounds: number;
    }
);

const OPTIONS = ['alphabet', 'member', 'depth', 'counterexample', 'maxQueries', 'maxStates'] as const;

function learnBySuffixes(letters: Letters, depth: number, oracle: Oracle, budget: Budget): [Table, Checked] {
  const { chars } = letters;
  const { prefixes, rows, targets } = findClasses(
    chars,
    suffixesUpTo(depth, chars, oracle, budget),
    oracle,
    budget,
  );
  const accepting = rows.map((row) => answerIn(row, 0));
  prefixes.forEach((prefix, state) => oracle.confirm(prefix, accepting[state]));
  const length = depth + 1;
  const text =
    `It agrees with member on every word of length at most ${length}. That is no proof: it is exact only if ` +
    `suffixes of length at most ${depth} tell all the classes of the language apart.`;
  return [
    letters.tableOf(accepting, targets),
    { by: 'suffixes', depth, length, queries: oracle.queryCount, text },
  ];
}

/** @param makeDfa Wraps a table as the machine that the caller sees. */
export function learn<Machine extends object>(
  options: Task<Machine>,
  makeDfa: (table: Table, notes: Annotations<never>) => Machine,
): Machine & { readonly checked: Checked } {
  const { depth, counterexample } = checkOptions(options, OPTIONS);
  const letters = new Letters(options.alphabet);
  const oracle = new Oracle(options);
  const budget = new Budget(options.maxStates);
  const minimal = (table: Table): Machine => makeDfa(minimize(table).table, { alphabet: letters.set });
  if ((depth === undefined) === (counterexample === undefined)) {
    throw new ArgumentError('give either depth or counterexample, but not both');
  }
  if (counterexample === undefined) {
    const [table, checked] = learnBySuffixes(letters, checkInteger('depth', depth), oracle, budget);
    return Object.assign(minimal(table), { checked });
  }

  checkFunction('counterexample', counterexample);
  const observations = new ObservationTable(letters, oracle, budget);
  for (let rounds = 1; ; rounds++) {
    const hypothesis = minimal(observations.hypothesis());
    const word = counterexample(hypothesis) ?? undefined;
    if (word === undefined) {
      const text = `No counterexample was found in round ${rounds}. It is exact only if that search misses none.`;
      const checked: Checked = { by: 'counterexamples', rounds, queries: oracle.queryCount, text };
      return Object.assign(hypothesis, { checked });
    }
    observations.learnFrom(checkString('a counterexample', word));
  }
}
