/**
 * The end positions of a state are the leaves below it in the suffix-link tree. Listing the leaves in tree
 * order makes each such set one range of one array.
 */
import { ROOT } from '../graph/nodes.ts';
import type { WordGraph } from '../graph/word-graph.ts';

/** From one hit in this many units on, marking them in a bit set is faster than comparing them. */
const SPARSEST_BIT_SET = 512;

/** Holds for the text as it was when the table was made, and never changes. */
export class OccurrenceTable {
  /** Every end position, in tree order. */
  readonly ends: Int32Array;
  /** For each node, where its range of `ends` begins and how long it is. */
  readonly ranges: Int32Array;

  constructor(ends: Int32Array, ranges: Int32Array) {
    this.ends = ends;
    this.ranges = ranges;
  }

  static of(graph: WordGraph): OccurrenceTable {
    const { nodes, leafLinks } = graph;
    const { length } = graph.documents;
    const order = graph.nodesByLength();
    const parents = new Int32Array(order.length);
    for (let i = 1; i < order.length; i++) parents[i] = nodes.linkOf(order[i]);

    const ranges = new Int32Array(2 * order.length);
    for (let end = 1; end <= length; end++) ranges[2 * leafLinks[end] + 1]++;
    for (let i = order.length - 1; i > 0; i--) ranges[2 * parents[i] + 1] += ranges[2 * order[i] + 1];

    // Each range is handed out from its end, so that the cursor comes to rest at its beginning.
    ranges[2 * ROOT] = length;
    for (let i = 1; i < order.length; i++) {
      ranges[2 * order[i]] = ranges[2 * parents[i]];
      ranges[2 * parents[i]] -= ranges[2 * order[i] + 1];
    }
    const ends = new Int32Array(length);
    for (let end = length; end > 0; end--) ends[--ranges[2 * leafLinks[end]]] = end;
    return new OccurrenceTable(ends, ranges);
  }

  get nodeCount(): number {
    return this.ranges.length / 2;
  }

  beginOf(node: number): number {
    return this.ranges[2 * node];
  }

  /** How many end positions a state has. The root's leave out the start of each document. */
  countOf(state: number): number {
    return state < 0 ? 1 : this.ranges[2 * state + 1];
  }

  /** The end positions of a state, ascending. The root's are all offsets, 0 included. */
  endsOf(state: number): number[] {
    if (state < 0) return [-state];
    const begin = this.beginOf(state);
    // The root's spare first entry stays 0.
    const ends = new Int32Array(this.countOf(state) + (state === ROOT ? 1 : 0));
    this.sortInto(state === ROOT ? ends.subarray(1) : ends, begin, begin + this.countOf(state));
    return Array.from(ends);
  }

  /** Writes a range of `ends` to the start of `sorted`, in ascending order. */
  sortInto(sorted: Int32Array, begin: number, end: number): void {
    const { ends } = this;
    if ((end - begin) * SPARSEST_BIT_SET < ends.length) {
      sorted.set(ends.slice(begin, end).sort());
      return;
    }
    const bits = new Int32Array((ends.length >> 5) + 1);
    for (let place = begin; place < end; place++) bits[ends[place] >> 5] |= 1 << (ends[place] & 31);
    for (let word = 0, count = 0; word < bits.length; word++) {
      for (let rest = bits[word]; rest !== 0; rest &= rest - 1) {
        sorted[count++] = word * 32 + 31 - Math.clz32(rest & -rest);
      }
    }
  }
}
