/**
 * For each node of the backtracking graph, the characters before which a match can go on from it: the FIRST sets of
 * an LL(1) parser. They are exact for ASCII at a node that reads a character, and may be too large anywhere else.
 */
import { lengthOf, unitAt } from '../../../core/string-access.ts';
import type { Anchor, Chars, Look } from '../../../syntax/expression.ts';
import { sketchOf } from '../../../syntax/lazy-sets.ts';
import type { BacktrackingGraph, GraphNode } from '../../analysis/backtracking-graph.ts';

/** A symbol is an ASCII character, or one of these two. A set has a bit for each. */
export const BEYOND_ASCII = 0x80;
const END_OF_TEXT = 0x81;
const WORDS = 5;
/** A node that is further from the next character is taken to go on before anything. */
const MOST_DEPTH = 500;

export function symbolAt(text: string, at: number): number {
  return at < lengthOf(text) ? Math.min(unitAt(text, at), BEYOND_ASCII) : END_OF_TEXT;
}

export function admits(sets: Int32Array, node: GraphNode, symbol: number): boolean {
  return (sets[WORDS * node.id + (symbol >> 5)] & (1 << symbol)) !== 0;
}

export function firstSets({ nodes }: BacktrackingGraph): Int32Array {
  const sets = new Int32Array(WORDS * nodes.length).fill(-1);
  const isVisited = new Uint8Array(nodes.length);

  /** Returns where the node's set is. Every cycle that reads nothing passes a `progress`, which ends the walk. */
  function visit(node: GraphNode, depth: number): number {
    const { action, term } = node;
    const row = WORDS * node.id;
    if (isVisited[node.id] === 1 || node.backward || depth > MOST_DEPTH) return row;
    isVisited[node.id] = 1;
    if (action === 'chars') {
      const sketch = sketchOf((term as Chars).set);
      const { bounds, max } = sketch ?? (term as Chars).set;
      sets.fill(0, row, row + WORDS);
      for (let i = 0; i < bounds.length && bounds[i] < BEYOND_ASCII; i += 2)
        for (let char = bounds[i]; char < bounds[i + 1] && char < BEYOND_ASCII; char++)
          sets[row + (char >> 5)] |= 1 << char;
      if (sketch !== undefined || max >= BEYOND_ASCII) sets[row + WORDS - 1] = 1 << BEYOND_ASCII;
    } else if (action === 'assert' && (term as Anchor).at === 'text-end') {
      sets.fill(0, row, row + WORDS)[row + WORDS - 1] = 1 << END_OF_TEXT;
    } else if (!['match', 'look-end', 'backreference', 'progress'].includes(action)) {
      const isChoice = action === 'split' || action === 'loop';
      const next = visit(node.next, depth + 1);
      const other =
        isChoice || (action === 'look' && !(term as Look).negated) ? visit(node.other, depth + 1) : next;
      for (let i = 0; i < WORDS; i++)
        sets[row + i] = isChoice ? sets[next + i] | sets[other + i] : sets[next + i] & sets[other + i];
    }
    return row;
  }

  for (const node of nodes) visit(node, 0);
  return sets;
}
