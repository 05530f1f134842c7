/** The compact directed acyclic word graph, built from the suffix automaton. */
import { checkInteger } from '../../core/arguments.ts';
import { orderByKey } from '../graph/arrays.ts';
import { buildGraph } from '../graph/construction.ts';
import { StateTable } from '../graph/state-table.ts';
import { checkText, type TextLimitOptions } from '../limits.ts';
import { OccurrenceTable } from '../occurrences/occurrence-table.ts';
import { trimHalves } from '../queries/whole-strings.ts';
import { SpanGraph } from './span-graph.ts';
import { SpanIndex, type SpanParts } from './span-index.ts';

const BYTES_PER_UNIT = 110;

/** The automaton's states that branch or are final. Every other one lies on a chain to one of these. */
interface Chains {
  /** The ids in the automaton of the states that are kept, by length. */
  readonly kept: number[];
  /** For each id, the place in `kept` of the end of its chain, and the number of units up to there. */
  readonly exits: Int32Array;
  readonly distances: Int32Array;
  readonly edgeCount: number;
}

function findChains(table: StateTable): Chains {
  const kept: number[] = [];
  const exits = new Int32Array(table.count);
  const distances = new Int32Array(table.count);
  let edgeCount = 0;
  for (const id of orderByKey(table.lengths.subarray(0, table.count)).reverse()) {
    const edges = table.edgesOf(id);
    if (edges.length === 1 && !table.finals[id]) {
      exits[id] = exits[edges[0].target];
      distances[id] = distances[edges[0].target] + 1;
    } else {
      exits[id] = kept.push(id) - 1;
      edgeCount += edges.length;
    }
  }
  return { kept: kept.reverse(), exits: exits.map((place) => kept.length - 1 - place), distances, edgeCount };
}

function buildDawg(text: string): SpanParts {
  const automaton = buildGraph([text]);
  const table = new StateTable(automaton);
  const occurrences = OccurrenceTable.of(automaton);
  const { kept, exits, distances, edgeCount } = findChains(table);
  const graph = new SpanGraph(text, kept.length, edgeCount);
  for (const id of kept) {
    for (const { target } of table.edgesOf(id)) {
      const end = table.firstEnds[kept[exits[target]]];
      graph.addEdge(end - distances[target] - 1, end, exits[target]);
    }
    graph.closeState();
  }
  return {
    kind: 'compact-dawg',
    graph,
    countOf: (state) => occurrences.countOf(table.states[kept[state]]),
    endPositionsOf: (state) => occurrences.endsOf(table.states[kept[state]]),
    describe: (id) => ({
      id,
      isFinal: table.finals[kept[id]] === 1,
      isClone: table.prefixes[kept[id]] === 0,
      // A suffix of a word that branches or is final does so too, so every link stays among the kept states.
      link: id === 0 ? undefined : exits[table.linkOf(kept[id])!],
      ...table.wordsOf(kept[id], text),
    }),
  };
}

/** The suffix automaton with each chain of states made into one edge, which is also the minimized suffix tree. */
export class CompactDawg extends SpanIndex {
  readonly #dawg: SpanParts;

  /** Builds the graph in linear time. */
  constructor(text: string, options: TextLimitOptions = {}) {
    const dawg = buildDawg(checkText(text, options, BYTES_PER_UNIT));
    super(dawg);
    this.#dawg = dawg;
  }

  /**
   * The strings of at least `minLength` units that occur twice or more, and less often if a character is added
   * at either end. They are the inner states of this graph. The longest come first, then the order is by `<`.
   */
  maximalRepeats(minLength: number = 1): string[] {
    checkInteger('minLength', minLength, 1);
    const repeats: string[] = [];
    for (let state = 1; state < this.stateCount - 1; state++) {
      const word = trimHalves(this.#dawg.describe(state).longest);
      if (word.length >= minLength) repeats.push(word);
    }
    repeats.sort((a, b) => b.length - a.length || (a < b ? -1 : Number(a > b)));
    return repeats.filter((word, place) => word !== repeats[place - 1]);
  }
}
