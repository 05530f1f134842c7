/** The suffix tree, built from the suffix automaton of the reversed text. */
import { checkString } from '../../core/arguments.ts';
import { stringOfUnits } from '../../core/utf16.ts';
import { orderByKey } from '../graph/arrays.ts';
import { buildGraph } from '../graph/construction.ts';
import { StateTable } from '../graph/state-table.ts';
import { checkText, type TextLimitOptions } from '../limits.ts';
import { OccurrenceTable } from '../occurrences/occurrence-table.ts';
import { ABSENT, SpanGraph } from './span-graph.ts';
import { SpanIndex, type SpanParts } from './span-index.ts';

const BYTES_PER_UNIT = 140;

interface TreeParts extends SpanParts {
  /** The ascending starts of a state's word. */
  startsOf(state: number): number[];
  /** Where the state's word starts as a suffix of the text, or `ABSENT` if it is none. */
  suffixAt(state: number): number;
}

function reverseUnits(text: string): string {
  return stringOfUnits(new Uint16Array(text.length).map((_, at) => text.charCodeAt(text.length - 1 - at)));
}

/** The suffix links of the reversed text's automaton, turned around. */
function edgesOfTree(text: string, table: StateTable): SpanGraph {
  const { count, lengths, firstEnds } = table;
  const parents = new Int32Array(count - 1).map((_, child) => table.linkOf(child + 1)!);
  const labelStart = (child: number): number => text.length - firstEnds[child + 1] + lengths[parents[child]];
  // Both sorts are stable, so the children come by parent and then by first unit.
  const byUnit = orderByKey(parents.map((_, child) => text.charCodeAt(labelStart(child))));
  const children = orderByKey(byUnit.map((child) => parents[child])).map((place) => byUnit[place]);
  const graph = new SpanGraph(text, count, count - 1);
  for (let state = 0, place = 0; state < count; state++) {
    for (; parents[children[place]] === state; place++) {
      const child = children[place];
      graph.addEdge(labelStart(child), labelStart(child) + lengths[child + 1] - lengths[state], child + 1);
    }
    graph.closeState();
  }
  return graph;
}

/** Dropping a word's first unit undoes the one transition that made its reversal a unit longer. */
function linksOfTree(table: StateTable): Int32Array {
  const links = new Int32Array(table.count);
  for (let state = 0; state < table.count; state++) {
    for (const { target } of table.edgesOf(state)) {
      if (table.lengths[target] === table.lengths[state] + 1) links[target] = state;
    }
  }
  return links;
}

function buildTree(text: string): TreeParts {
  const reversed = buildGraph([reverseUnits(text)]);
  const table = new StateTable(reversed);
  const occurrences = OccurrenceTable.of(reversed);
  const { states, lengths, firstEnds, prefixes } = table;
  let links: Int32Array | undefined;
  const startsOf = (state: number): number[] =>
    occurrences
      .endsOf(states[state])
      .map((end) => text.length - end)
      .reverse();
  return {
    kind: 'suffix-tree',
    graph: edgesOfTree(text, table),
    startsOf,
    suffixAt: (state) => (prefixes[state] ? text.length - lengths[state] : ABSENT),
    countOf: (state) => occurrences.countOf(states[state]),
    endPositionsOf: (state) => startsOf(state).map((start) => start + lengths[state]),
    describe(id) {
      const start = text.length - firstEnds[id];
      const word = text.slice(start, start + lengths[id]);
      const link = id === 0 ? undefined : (links ??= linksOfTree(table))[id];
      return { id, isFinal: prefixes[id] === 1, isClone: false, link, shortest: word, longest: word };
    },
  };
}

/**
 * The trie of a text's suffixes, with each chain of states made into one edge. No end mark is added: a suffix
 * that also occurs earlier is a final state inside the tree.
 */
export class SuffixTree extends SpanIndex {
  readonly #tree: TreeParts;

  /** Builds the tree in linear time. */
  constructor(text: string, options: TextLimitOptions = {}) {
    const tree = buildTree(checkText(text, options, BYTES_PER_UNIT));
    super(tree);
    this.#tree = tree;
  }

  /** Every start of `query`, ascending. */
  positions(query: string): number[] {
    const state = this.#tree.graph.walk(checkString('query', query));
    return state === ABSENT ? [] : this.#tree.startsOf(state);
  }

  /** The starts of the suffixes that are not empty, in the order of `<`. */
  suffixArray(): Uint32Array {
    const { graph, suffixAt } = this.#tree;
    const starts = new Uint32Array(graph.text.length);
    const pending = [0];
    for (let rank = 0; pending.length > 0;) {
      const state = pending.pop()!;
      if (state !== 0 && suffixAt(state) !== ABSENT) starts[rank++] = suffixAt(state);
      const children = graph.targetsOf(state);
      for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
    }
    return starts;
  }
}
