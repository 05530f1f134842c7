/** Edges as users see them: labelled by sets of characters, and not by alphabet classes. */
import type { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { CharSet } from '../../core/char-set.ts';
import { type Automaton, EPSILON, forEachEdge } from './automaton.ts';

/** All the ways to go from one state to another by reading one character, or else an epsilon move. */
export interface Edge {
  readonly from: number;
  /** The characters that may be read, or `null` for an epsilon move. */
  readonly chars: CharSet | null;
  readonly to: number;
}

export function charsOf(classes: AlphabetClasses, symbols: readonly number[]): CharSet {
  if (symbols.length === 1) return classes.setOf(symbols[0]);
  return CharSet.unionOf(symbols.map((symbol) => classes.setOf(symbol)));
}

/** The edges of a state with parallel ones merged: epsilon moves first, then by least character. */
export function labelledEdges(automaton: Automaton, from: number): Edge[] {
  const edges: Edge[] = [];
  const symbolsTo = new Map<number, number[]>();
  forEachEdge(automaton, from, (symbol, to) => {
    if (symbol === EPSILON) edges.push({ from, chars: null, to });
    else if (!symbolsTo.get(to)?.push(symbol)) symbolsTo.set(to, [symbol]);
  });
  for (const [to, symbols] of symbolsTo) edges.push({ from, chars: charsOf(automaton.classes, symbols), to });
  return edges;
}
