/**
 * No one automaton gives the best expression. The DFA of `[ab]*a[ab]{9}` is huge where that of its reverse is tiny,
 * and an NFA remembers how a pattern was written. So each is tried, the smallest first, and the shortest text wins.
 * The core that remains between a leading and a trailing Σ* is tried in the same way.
 */
import { checkLimit, checkOptions } from '../../core/arguments.ts';
import { type CharSet, MAX_UNIT } from '../../core/char-set.ts';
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
import { concatenate, repeat } from './algebra.ts';
import { ECMASCRIPT, type TermNotation, TEXTBOOK } from './notations.ts';
import { promisingOrders } from './orders.ts';
import { findPadding, type Padded } from './padding.ts';
import { polish } from './polish.ts';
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
/** The test for padding takes quadratic time at worst. */
const MOST_STATES_FOR_PADDING = 2000;
const MOST_ASTRAL_BOUNDS = 40;

/** A table that reads code points if `unicode`, and otherwise UTF-16 units. */
export interface TableToWrite {
  readonly table: Table;
  readonly unicode: boolean;
}

interface Candidate extends TableToWrite {
  /** If it is there, `table` is only the core. */
  readonly padding?: Padded;
}

function unlessTooLarge<T>(work: () => T): T | LimitError {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return error;
    throw error;
  }
}

function budgetNear({ stateCount }: Table): Budget {
  return new Budget(FREE_DFA_STATES + DFA_STATES_PER_NFA_STATE * stateCount);
}

/** The minimal DFA as a list of one, or of none if it is much larger than `nfa`. */
function smallDfa(nfa: Table): Table[] {
  const dfa = unlessTooLarge(() => minimize(determinize(nfa, budgetNear(nfa)).table).table);
  return dfa instanceof LimitError ? [] : [dfa];
}

/** The machines to try for one DFA or NFA: itself, and the reverse of the minimal DFA of its reverse. */
function withBackwards(tables: readonly Table[]): Table[] {
  const reversed = reverse(tables[0]);
  // A DFA whose reverse is deterministic too would come back unchanged.
  const isSame = reversed.isDeterministic && tables[0].isDeterministic;
  return [...tables, ...(isSame ? [] : smallDfa(reversed).map(reverse))];
}

function paddedCandidates(dfa: Table, unicode: boolean): Candidate[] {
  if (!dfa.isDeterministic || dfa.stateCount > MOST_STATES_FOR_PADDING) return [];
  const padding = unlessTooLarge(() => findPadding(dfa, budgetNear(dfa)));
  if (padding === undefined || padding instanceof LimitError) return [];
  return withBackwards([padding.core]).map((table) => ({ table, unicode, padding }));
}

function candidatesFor(source: TableToWrite, readings: readonly boolean[], budget: Budget): Candidate[] {
  const nfa = trim(source.table).table;
  const dfas = smallDfa(nfa);
  const forwards = nfa.isDeterministic && dfas[0]?.stateCount === nfa.stateCount ? dfas : [...dfas, nfa];
  return readings.flatMap((unicode) => {
    const tables =
      unicode === source.unicode ? forwards : forwards.map((table) => decodeCompactly(table, budget));
    return [
      ...withBackwards(tables).map((table) => ({ table, unicode })),
      ...paddedCandidates(tables[0], unicode),
    ];
  });
}

function withPadding(core: Term, { lead, before, after }: Padded, terms: Terms): Term {
  const any = (set: CharSet): Term =>
    set.isEmpty ? terms.empty : repeat(terms, terms.chars(set), 0, Infinity);
  return polish(
    terms,
    concatenate(terms, [...lead.map((set) => terms.chars(set)), any(before), core, any(after)]),
  );
}

/** The shortest result of Delgado and Morais's order, which is `[]`, and of the orders that a search finds. */
export function bestOrder(
  table: Table,
  terms: Terms,
  notation: TermNotation,
): { order: number[]; term: Term } {
  const usual = eliminateStates(table, terms);
  // The search has terms and a budget of its own, so that giving up costs the caller nothing.
  const scratch = new Terms(terms.unicode, new Budget(), Infinity);
  const lengthWith = (order: number[]): number =>
    notation.lengthOf(notation.adapt(eliminateStates(table, scratch, order), scratch));
  const found = unlessTooLarge(() => {
    const orders = promisingOrders(table, scratch);
    const scores = (orders.length === 0 ? [] : [[], ...orders]).map((order) => ({
      order,
      length: lengthWith(order),
    }));
    return scores.sort((a, b) => a.length - b.length)[0]?.order ?? [];
  });
  const order = found instanceof LimitError ? [] : found;
  const term = order.length === 0 ? usual : unlessTooLarge(() => eliminateStates(table, terms, order));
  return term instanceof LimitError ? { order: [], term: usual } : { order, term };
}

/** @param readings Whether to read code points, for each reading that may be used. */
function shortestTerm(
  source: TableToWrite,
  readings: readonly boolean[],
  notation: TermNotation,
  budget: Budget,
  maxLength: number,
): { term: Term; unicode: boolean } {
  const candidates = candidatesFor(source, readings, budget).sort(
    (a, b) => a.table.stateCount - b.table.stateCount,
  );
  let best: { term: Term; unicode: boolean; score: number } | undefined;
  let failure: LimitError | undefined;
  for (const { table, unicode, padding } of candidates) {
    const limit = Math.min(maxLength, FREE_LENGTH + PATIENCE * (best?.term.length ?? Infinity));
    const terms = new Terms(unicode, new Budget(budget.maxStates), limit);
    const result = unlessTooLarge(() => {
      const core = bestOrder(table, terms, notation).term;
      const term = notation.adapt(padding === undefined ? core : withPadding(core, padding, terms), terms);
      // Of two texts of one length, that without the flag u wins, and then that without padding.
      return { term, unicode, score: 4 * notation.lengthOf(term) + (unicode ? 2 : 0) + (padding ? 1 : 0) };
    });
    if (result instanceof LimitError) failure ??= result;
    else if (best === undefined || result.score < best.score) best = result;
  }
  if (best === undefined) throw failure;
  return best;
}

/** Whether a class has so many astral ranges, as `\p{L}` does, that over units it takes hundreds of edges and a long text. */
export function isRagged({ bounds }: CharSet): boolean {
  return bounds.length > MOST_ASTRAL_BOUNDS && bounds[bounds.length - MOST_ASTRAL_BOUNDS] > MAX_UNIT;
}

export function readExpressionOptions(
  options: ExpressionOptions = {},
): [limits: LimitOptions, maxLength: number] {
  const { maxLength = DEFAULT_MAX_LENGTH, ...limits } = checkOptions(options, ['maxStates', 'maxLength']);
  return [limits, checkLimit('maxLength', maxLength)];
}

/** An anchored pattern for a table. For one over units, it has the flag `u` where that makes it shorter. */
export function regExpFor(source: TableToWrite, budget: Budget, maxLength: number): RegExp {
  const { term, unicode } = shortestTerm(
    source,
    source.unicode || readsOnlyPlain(source.table) ? [source.unicode] : [false, true],
    ECMASCRIPT,
    budget,
    maxLength,
  );
  const items = [{ kind: 'anchor', at: 'text-start' }, term, { kind: 'anchor', at: 'text-end' }] as const;
  return new RegExp(printEcmascript({ kind: 'concat', items }, unicode), unicode ? 'u' : '');
}

export function textbookFor(source: TableToWrite, budget: Budget, maxLength: number): string {
  return printTextbook(shortestTerm(source, [true], TEXTBOOK, budget, maxLength).term);
}
