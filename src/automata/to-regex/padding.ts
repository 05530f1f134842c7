/**
 * Finds the Σ* at the ends of a language. A DFA hides it: that for "contains aba" spells out every way to fail. If
 * putting any letter of a set S before a member gives a member, then L = S* (L − SL), and likewise at the other end.
 * What remains is often a few words.
 */
import type { CharSet } from '../../core/char-set.ts';
import { isIncluded } from '../decisions/inclusion.ts';
import { minimize } from '../minimization/hopcroft.ts';
import { NO_STATE, successor } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { charsOf, labelledEdges } from '../model/labelled-edges.ts';
import { type Table, tabulate, TableWriter } from '../model/table.ts';
import { BOTH, ONLY_LEFT, product } from '../operations/product.ts';
import { concatenation } from '../operations/rational.ts';
import { lazySubsets } from '../operations/subsets.ts';

/** A language as `lead`, then any number of `before`, then `core`, then any number of `after`. */
export interface Padded {
  /** The characters that every member starts with, one set for each place. */
  readonly lead: readonly CharSet[];
  readonly before: CharSet;
  readonly core: Table;
  readonly after: CharSet;
}

/** Follows the start for as long as there is one way on and no way back. */
function withoutLead(dfa: Table): [lead: CharSet[], rest: Table] {
  const entries = new Int32Array(dfa.stateCount);
  for (const target of dfa.targets) entries[target]++;
  const lead: CharSet[] = [];
  let [state] = dfa.starts;
  while (entries[state] === 0 && !dfa.isAccepting(state)) {
    const edges = labelledEdges(dfa, state);
    if (edges.length !== 1) break;
    lead.push(edges[0].chars!);
    entries[edges[0].to] -= dfa.offsets[state + 1] - dfa.offsets[state];
    state = edges[0].to;
  }
  return [lead, dfa.with({ starts: [state] })];
}

function symbolsBefore(dfa: Table, budget: Budget): number[] {
  const verdicts = new Map([[NO_STATE, false]]);
  return dfa.usedSymbols().filter((symbol) => {
    const next = successor(dfa, dfa.starts[0], symbol);
    if (!verdicts.has(next)) verdicts.set(next, isIncluded(dfa, dfa.with({ starts: [next] }), budget));
    return verdicts.get(next);
  });
}

function symbolsAfter(dfa: Table): number[] {
  const accepting = [...dfa.accepting.keys()].filter((state) => dfa.isAccepting(state));
  return dfa
    .usedSymbols()
    .filter((symbol) => accepting.every((state) => dfa.isAccepting(successor(dfa, state, symbol))));
}

/** The members that are not another member with one of `symbols` on the given side. */
function withoutPadding(
  dfa: Table,
  symbols: readonly number[],
  side: 'before' | 'after',
  budget: Budget,
): Table {
  if (symbols.length === 0) return dfa;
  const writer = new TableWriter();
  for (const symbol of symbols) writer.add(symbol, 1);
  writer.endState(false);
  writer.endState(true);
  const letter = writer.finish(dfa.classes, [0]);
  const padded = concatenation(side === 'before' ? [letter, dfa] : [dfa, letter], budget);
  return minimize(tabulate(product([dfa, lazySubsets(padded, budget)], ONLY_LEFT, budget)).table).table;
}

/** @param dfa Minimal, and so without a dead state. The result is `undefined` if neither end is padded. */
export function findPadding(dfa: Table, budget: Budget): Padded | undefined {
  const [lead, rest] = withoutLead(dfa);
  const [before, after] = [symbolsBefore(rest, budget), symbolsAfter(rest)];
  if (before.length + after.length === 0) return undefined;
  // Stripping letters off a member for as long as it stays one ends in a word that has padding on neither side.
  const [left, right] = [
    withoutPadding(rest, before, 'before', budget),
    withoutPadding(rest, after, 'after', budget),
  ];
  return {
    lead,
    before: charsOf(dfa.classes, before),
    core: minimize(tabulate(product([left, right], BOTH, budget)).table).table,
    after: charsOf(dfa.classes, after),
  };
}
