/** Bounds the states of every DFA from below, for a language that is given as a predicate. */
import { checkInteger, checkOptions } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import { amount } from '../../core/wording.ts';
import { showWord } from '../../syntax/labels.ts';
import { checkWords } from '../learning/checks.ts';
import { Letters } from '../learning/letters.ts';
import { type MemberOptions, Oracle } from '../learning/oracle.ts';
import { answerIn, findClasses, rowOf, suffixesUpTo } from '../learning/suffix-classes.ts';
import type { AlphabetLike } from '../model/alphabet.ts';
import type { Budget, LimitOptions } from '../model/budget.ts';
import { type Explained, explanationBudget, paragraphs } from './explanation.ts';
import { membershipTable } from './membership-table.ts';
import { PairTable, type Separator } from './separators.ts';

/** Where to look for prefixes that are told apart: give `alphabet`, `count` and `depth`, or `prefixes` and `suffixes`. */
export interface LowerBoundOptions extends MemberOptions, LimitOptions {
  /** The characters that words are made of. */
  readonly alphabet?: AlphabetLike;
  /** How many prefixes are wanted. With candidates, all of them by default. */
  readonly count?: number;
  /** The longest suffix to try. Shorter ones are tried first. */
  readonly depth?: number;
  /** Candidates, in place of a search. */
  readonly prefixes?: Iterable<string>;
  /** The suffixes to try on the candidates. */
  readonly suffixes?: Iterable<string>;
}

/** Prefixes that every DFA for a language must keep in different states. */
export interface LowerBound extends Explained {
  /** Whether as many were found as were wanted. If not, that proves nothing. */
  readonly holds: boolean;
  /** The number of prefixes: every complete DFA has at least this many states. */
  readonly bound: number;
  readonly prefixes: readonly string[];
  /** One for each pair. The predicate has confirmed each. */
  readonly separators: readonly Separator[];
  /** The distinct suffixes among those, in the order in which they were tried. */
  readonly suffixes: readonly string[];
  /** `table[i][j]` says whether `prefixes[i] + suffixes[j]` is a member. No two rows are equal. */
  readonly table: readonly (readonly boolean[])[];
}

/** Prefixes whose rows of answers to the suffixes all differ. */
interface Finding {
  readonly wanted: number;
  readonly prefixes: readonly string[];
  readonly suffixes: readonly string[];
  readonly rows: readonly string[];
}

const OPTIONS = [
  'member',
  'alphabet',
  'count',
  'depth',
  'prefixes',
  'suffixes',
  'maxQueries',
  'maxStates',
] as const;

function search(options: LowerBoundOptions, oracle: Oracle, budget: Budget): Finding {
  const { chars } = new Letters(options.alphabet!);
  const wanted = checkInteger('count', options.count, 1);
  const deepest = checkInteger('depth', options.depth);
  budget.checkStates(wanted);
  for (let depth = 0; ; depth++) {
    const suffixes = suffixesUpTo(depth, chars, oracle, budget);
    const { prefixes, rows } = findClasses(chars, suffixes, oracle, budget, wanted);
    if (prefixes.length === wanted || depth === deepest) return { wanted, prefixes, suffixes, rows };
  }
}

function sift(options: LowerBoundOptions, oracle: Oracle, budget: Budget): Finding {
  if (options.depth !== undefined)
    throw new ArgumentError('give either depth, or prefixes and suffixes, but not both');
  const candidates = checkWords('prefixes', options.prefixes!);
  const suffixes = checkWords('suffixes', options.suffixes!);
  const wanted = checkInteger('count', options.count ?? candidates.length, 1);
  budget.checkStates(wanted);
  const byRow = new Map<string, string>();
  for (const prefix of candidates) {
    const row = rowOf(oracle, prefix, suffixes);
    if (!byRow.has(row) && byRow.set(row, prefix).size === wanted) break;
  }
  return { wanted, prefixes: [...byRow.values()], suffixes, rows: [...byRow.keys()] };
}

/**
 * Finds prefixes that are pairwise told apart, which bounds the states of every DFA from below. A language that has
 * as many as one likes is not regular. `maxStates` bounds `count`, and is 1,000 by default.
 */
export function explainLowerBound(options: LowerBoundOptions): LowerBound {
  const { maxStates } = checkOptions(options, OPTIONS);
  const budget = explanationBudget({ maxStates });
  const oracle = new Oracle(options);
  const isSearch = options.prefixes === undefined && options.suffixes === undefined;
  const { wanted, prefixes, suffixes, rows } = (isSearch ? search : sift)(options, oracle, budget);

  const separators: Separator[] = [];
  const pairs = new PairTable();
  const used = new Set<number>();
  for (let q = 1; q < rows.length; q++) {
    for (let p = 0; p < q; p++) {
      const column = suffixes.findIndex((_, i) => answerIn(rows[p], i) !== answerIn(rows[q], i));
      const suffix = suffixes[column];
      budget.spend(column);
      for (const side of [p, q]) oracle.confirm(prefixes[side] + suffix, answerIn(rows[side], column));
      used.add(column);
      pairs.set([p, q], suffix, budget);
      separators.push({ pair: [p, q], suffix });
    }
  }
  const columns = [...used].sort((a, b) => a - b);
  const telling = columns.map((column) => suffixes[column]);
  const isMember = (row: number, i: number): boolean => answerIn(rows[row], columns[i]);
  const { table, lines } = membershipTable(prefixes, telling, isMember, budget);
  const bound = prefixes.length;
  const holds = bound === wanted;
  const text = paragraphs(
    [
      `Every complete DFA for the language has at least ${amount(bound, 'state')}.`,
      ...(holds
        ? []
        : [`The suffixes that were tried tell no more prefixes apart, where ${wanted} were wanted.`]),
    ],
    lines,
    bound > 1 ? ['Each suffix below makes a member of exactly one of its two prefixes.'] : [],
    pairs.lines([...prefixes.keys()], (i) => showWord(prefixes[i])),
  );
  return { holds, bound, prefixes, separators, suffixes: telling, table, text };
}
