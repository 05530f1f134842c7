/** The refinable partition behind Hopcroft's algorithm and bisimulation. */
import { groupByKey } from '../../core/containers/grouping.ts';

/** A partition of states that can be split in time proportional to the states that were marked. */
export class Partition {
  blockCount: number;
  /** -1 for a state that is in no block. */
  readonly blockOf: Int32Array;
  /** Block `b` is `states[firsts[b] .. ends[b])`, with its marked states at the front. */
  readonly states: Int32Array;
  readonly firsts: Int32Array;
  readonly ends: Int32Array;
  private readonly places: Int32Array;
  private readonly markedCounts: Int32Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;

  /** Takes over `blockOf`. No block may be empty. */
  constructor(blockOf: Int32Array, blockCount: number) {
    const { offsets, members } = groupByKey(blockOf, blockCount);
    this.blockCount = blockCount;
    this.blockOf = blockOf;
    this.states = members;
    this.firsts = new Int32Array(members.length);
    this.ends = new Int32Array(members.length);
    this.firsts.set(offsets.subarray(0, blockCount));
    this.ends.set(offsets.subarray(1));
    this.places = new Int32Array(blockOf.length);
    for (let place = 0; place < members.length; place++) this.places[members[place]] = place;
    this.markedCounts = new Int32Array(members.length);
    this.touched = new Int32Array(members.length);
  }

  /** Ascending. */
  membersOf(block: number): number[] {
    return Array.from(this.states.slice(this.firsts[block], this.ends[block]).sort());
  }

  /** A state may be marked only once between splits. */
  mark(state: number): void {
    const { states, places } = this;
    const block = this.blockOf[state];
    const first = this.firsts[block];
    if (this.ends[block] - first === 1) return;
    const count = this.markedCounts[block]++;
    if (count === 0) this.touched[this.touchedCount++] = block;
    const displaced = states[first + count];
    states[places[state]] = displaced;
    places[displaced] = places[state];
    states[first + count] = state;
    places[state] = first + count;
  }

  /** Parts the marked states of each block from the others. The smaller half becomes a new block. */
  split(report?: (marked: number, unmarked: number) => void): void {
    const { firsts, ends, states, blockOf } = this;
    while (this.touchedCount > 0) {
      const block = this.touched[--this.touchedCount];
      const border = firsts[block] + this.markedCounts[block];
      this.markedCounts[block] = 0;
      if (border === ends[block]) continue;
      const half = this.blockCount++;
      const isMarkedSmaller = border - firsts[block] <= ends[block] - border;
      if (isMarkedSmaller) {
        firsts[half] = firsts[block];
        ends[half] = firsts[block] = border;
      } else {
        ends[half] = ends[block];
        firsts[half] = ends[block] = border;
      }
      for (let place = firsts[half]; place < ends[half]; place++) blockOf[states[place]] = half;
      report?.(isMarkedSmaller ? half : block, isMarkedSmaller ? block : half);
    }
  }
}
