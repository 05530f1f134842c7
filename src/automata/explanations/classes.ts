/** Explains the Myhill-Nerode classes of a language. */
import { alignColumns } from '../../core/columns.ts';
import { amount } from '../../core/wording.ts';
import { showChars, showWord } from '../../syntax/labels.ts';
import type { Dfa } from '../dfa-and-nfa.ts';
import { CompleteTable } from '../minimization/complete-table.ts';
import { Language, type LanguageLike } from '../language.ts';
import type { LimitOptions } from '../model/budget.ts';
import { type Explained, explanationBudget, paragraphs } from './explanation.ts';
import { membershipTable } from './membership-table.ts';
import { findSeparators, type Separator, spellingOfLetters } from './separators.ts';

/** The Myhill-Nerode table of a language. */
export interface ClassesExplanation extends Explained {
  /** The complete minimal DFA. Its states are the classes. */
  readonly machine: Dfa<never>;
  /** A shortest prefix for each class. */
  readonly prefixes: readonly string[];
  /** A shortest suffix for each pair of classes. */
  readonly separators: readonly Separator[];
  /** The distinct suffixes among those, shortest first. */
  readonly suffixes: readonly string[];
  /** `table[i][j]` says whether `prefixes[i] + suffixes[j]` is a member. No two rows are equal. */
  readonly table: readonly (readonly boolean[])[];
}

function shortestPrefixes(machine: CompleteTable): string[] {
  const letters = spellingOfLetters(machine);
  const prefixes = new Map([[machine.table.starts[0], '']]);
  for (const [state, prefix] of prefixes) {
    letters.forEach((char, letter) => {
      const target = machine.next(state, letter);
      if (!prefixes.has(target)) prefixes.set(target, prefix + char);
    });
  }
  return machine.states.map((state) => prefixes.get(state)!);
}

/** For each suffix, the states that accept it. Table filling makes each from a letter and an earlier suffix. */
function columnsFor(suffixes: readonly string[], machine: Dfa): Uint8Array[] {
  const { accepting } = machine.table;
  const columns = new Map<string, Uint8Array>();
  for (const suffix of suffixes) {
    const [char = ''] = suffix;
    const rest = columns.get(suffix.slice(char.length))!;
    columns.set(
      suffix,
      char === '' ? accepting : accepting.map((_, state) => rest[machine.step(state, char)!]),
    );
  }
  return [...columns.values()];
}

/**
 * The classes of prefixes that no suffix tells apart, over the declared alphabet or else over the characters that
 * the members use. `maxStates` bounds the classes, and is 1,000 by default.
 */
export function explainClasses(language: LanguageLike, options?: LimitOptions): ClassesExplanation {
  const budget = explanationBudget(options);
  const minimal = Language.of(language).toDfa();
  const alphabet = minimal.alphabet ?? minimal.letters;
  const machine = minimal.withAlphabet(alphabet).complete();
  budget.checkStates(machine.stateCount);
  const complete = new CompleteTable(machine.table, undefined, budget);
  const prefixes = shortestPrefixes(complete);
  const separators: Separator[] = [];
  const pairs = findSeparators(complete, (separator) => separators.push(separator)).suffixes;
  const suffixes = [...new Set(separators.map(({ suffix }) => suffix))];
  const columns = columnsFor(suffixes, machine);
  const isMember = (state: number, column: number): boolean => columns[column][state] === 1;
  const { table, lines } = membershipTable(prefixes, suffixes, isMember, budget);

  const rows = prefixes.map((prefix, state) => [
    machine.nameOf(state),
    showWord(prefix),
    machine.isAccepting(state) ? 'yes' : 'no',
  ]);
  const text = paragraphs(
    [
      `Over {${showChars(alphabet)}} the language has ${amount(prefixes.length, 'class', 'classes')} of prefixes.`,
    ],
    alignColumns([['state', 'prefix', 'member'], ...rows]),
    lines,
    separators.length === 0 ? [] : ['Each suffix below makes a member of exactly one of its two prefixes.'],
    pairs.lines(complete.states, (state) => showWord(prefixes[state])),
  );
  return {
    machine,
    prefixes,
    separators,
    suffixes,
    table,
    text,
  };
}
