/** A chain of states with one way in and one way out is read off as one term, with no vertex for each of them. */
import type { CharSet } from '../../core/char-set.ts';
import { EPSILON } from '../model/automaton.ts';
import { type Edge, labelledEdges } from '../model/labelled-edges.ts';
import type { Table } from '../model/table.ts';
import { concatenate, repeat } from './algebra.ts';
import type { Term, Terms } from './terms.ts';

const NO_SOURCE = -1;
const MANY_SOURCES = -2;

/** Flags the useful states that neither start nor accept, are entered from one state, and have one labelled edge. */
export function findLinks(table: Table, useful: Uint8Array): Uint8Array {
  const { stateCount, offsets, symbols, targets } = table;
  const sources = new Int32Array(stateCount).fill(NO_SOURCE);
  const links = useful.slice();
  for (let state = 0; state < stateCount; state++) {
    const first = offsets[state];
    for (let edge = first; edge < offsets[state + 1]; edge++) {
      const to = targets[edge];
      sources[to] = sources[to] === NO_SOURCE || sources[to] === state ? state : MANY_SOURCES;
      if (to !== targets[first] || (symbols[edge] === EPSILON) !== (symbols[first] === EPSILON))
        links[state] = 0;
    }
  }
  for (const state of table.starts) links[state] = 0;
  return links.map((flag, state) => (table.isAccepting(state) || sources[state] === MANY_SOURCES ? 0 : flag));
}

/** Follows an edge to the first state that is no link, and gives that state and all that is read on the way. */
export function followChain(
  table: Table,
  links: Uint8Array,
  first: Edge,
  terms: Terms,
): [to: number, term: Term] {
  const runs: { chars: CharSet; count: number }[] = [];
  let edge = first;
  for (; ; [edge] = labelledEdges(table, edge.to)) {
    const last = runs.at(-1);
    if (edge.chars !== null && last?.chars.equals(edge.chars)) last.count++;
    else if (edge.chars !== null) runs.push({ chars: edge.chars, count: 1 });
    if (links[edge.to] === 0) break;
  }
  const known = new Map<string, Term>();
  const factors = runs.map(({ chars, count }) => {
    const key = `${count} ${chars.key}`;
    if (!known.has(key)) known.set(key, repeat(terms, terms.chars(chars), count, count));
    return known.get(key)!;
  });
  return [edge.to, concatenate(terms, factors)];
}
