/**
 * No one automaton gives the best expression. The DFA of `[ab]*a[ab]{9}` is huge where that of its reverse is tiny,
 * and an NFA remembers how a pattern was written. So each is tried, the smallest first, and the shortest text wins.
 */
import { checkLimit, checkOptions } from '../../core/arguments.ts';
import { LimitError } from '../../core/errors.ts';
import { printEcmascript } from '../../syntax/print-ecmascript.ts';
import { printTextbook } from '../../syntax/print-textbook.ts';
import { Budget, type LimitOptions } from '../model/budget.ts';
import type { Table } from '../model/table.ts';
import { minimize } from '../minimization/hopcroft.ts';
import { reverse } from '../operations/reverse.ts';
import { determinize } from '../operations/subsets.ts';
import { trim } from '../operations/trim.ts';
import { decodeCompactly } from '../utf16/decode.ts';
import { readsOnlyPlain } from '../utf16/surrogates.ts';
import { eliminateStates } from './state-elimination.ts';
import { DEFAULT_MAX_LENGTH, type Term, Terms } from './terms.ts';

/** The limits on writing a language as an expression. */
export interface ExpressionOptions extends LimitOptions {
  /** The longest expression that may be made on the way, in characters: 1,000,000 by default. */
  readonly maxLength?: number;
}

/** A DFA with many more states than the NFA will not give the shorter text. */
const DFA_STATES_PER_NFA_STATE = 4;
const FREE_DFA_STATES = 500;
/** An attempt is given up once a part is this many times as long as the best whole. */
const PATIENCE = 4;
const FREE_LENGTH = 100;

interface Candidate {
  readonly table: Table;
  readonly unicode: boolean;
}

function unlessTooLarge<T>(work: () => T): T | LimitError {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return error;
    throw error;
  }
}

/** The minimal DFA as a list of one, or of none if it is much larger than `nfa`. */
function smallDfa(nfa: Table): Table[] {
  const budget = new Budget(FREE_DFA_STATES + DFA_STATES_PER_NFA_STATE * nfa.stateCount);
  const dfa = unlessTooLarge(() => minimize(determinize(nfa, budget).table).table);
  return dfa instanceof LimitError ? [] : [dfa];
}

function candidatesFor(automaton: Table, readings: readonly boolean[], budget: Budget): Candidate[] {
  const nfa = trim(automaton).table;
  const dfas = smallDfa(nfa);
  const forwards = nfa.isDeterministic && dfas[0]?.stateCount === nfa.stateCount ? dfas : [...dfas, nfa];
  return readings.flatMap((unicode) => {
    const tables = unicode ? forwards.map((table) => decodeCompactly(table, budget)) : forwards;
    // A DFA whose reverse is deterministic too would come back unchanged.
    const reversed = reverse(tables[0]);
    const backwards =
      reversed.isDeterministic && tables[0].isDeterministic ? [] : smallDfa(reversed).map(reverse);
    return [...tables, ...backwards].map((table) => ({ table, unicode }));
  });
}

/** @param readings Whether to read code points, for each reading that may be used. */
function shortestTerm(
  automaton: Table,
  readings: readonly boolean[],
  budget: Budget,
  maxLength: number,
): [term: Term, unicode: boolean] {
  const candidates = candidatesFor(automaton, readings, budget).sort(
    (a, b) => a.table.stateCount - b.table.stateCount,
  );
  let best: [Term, boolean] | undefined;
  let failure: LimitError | undefined;
  for (const { table, unicode } of candidates) {
    const limit = Math.min(maxLength, FREE_LENGTH + PATIENCE * (best?.[0].length ?? Infinity));
    const term = unlessTooLarge(() =>
      eliminateStates(table, new Terms(unicode, new Budget(budget.maxStates), limit)),
    );
    if (term instanceof LimitError) failure ??= term;
    else if (best === undefined || (term.length - best[0].length || Number(unicode) - Number(best[1])) < 0)
      best = [term, unicode];
  }
  if (best === undefined) throw failure;
  return best;
}

export function readExpressionOptions(
  options: ExpressionOptions = {},
): [limits: LimitOptions, maxLength: number] {
  const { maxLength = DEFAULT_MAX_LENGTH, ...limits } = checkOptions(options, ['maxStates', 'maxLength']);
  return [limits, checkLimit('maxLength', maxLength)];
}

/** An anchored pattern for a table over units. It has the flag `u` where that makes it shorter. */
export function regExpFor(automaton: Table, budget: Budget, maxLength: number): RegExp {
  const [term, unicode] = shortestTerm(
    automaton,
    readsOnlyPlain(automaton) ? [false] : [false, true],
    budget,
    maxLength,
  );
  const items = [{ kind: 'anchor', at: 'text-start' }, term, { kind: 'anchor', at: 'text-end' }] as const;
  return new RegExp(printEcmascript({ kind: 'concat', items }, unicode), unicode ? 'u' : '');
}

export function textbookFor(automaton: Table, budget: Budget, maxLength: number): string {
  return printTextbook(shortestTerm(automaton, [true], budget, maxLength)[0]);
}
