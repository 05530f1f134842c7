import { resumeAfter } from '../characters.ts';
import { UNKNOWN_START } from '../dfa/match-queue.ts';
import { Walker } from '../dfa/walker.ts';
import type { Engine } from '../engine.ts';
import { WALK_COST } from '../filter/filter-policy.ts';
import { NOT_FOUND } from '../filter/finder.ts';
import { Groups } from './groups.ts';
import type { Machines } from './machines.ts';
import { Scan } from './scan.ts';

const NOWHERE = -1;

/**
 * A scan finds where a match ends, the reverse DFA where it starts, and `Groups` what is inside. The scan is kept
 * between calls, so a search that goes on where the last one left off continues the same pass.
 */
export class DfaEngine implements Engine {
  private readonly machines: Machines;
  private readonly groups: Groups;
  private readonly walker: Walker;
  private readonly scan: Scan;
  /** Whether `find` is likely to be followed by a search for the next match. If not, the text is not held. */
  private readonly isRepeated: boolean;
  /** The start of the search that would continue the scan. */
  private resumesAt = NOWHERE;

  constructor(machines: Machines) {
    this.machines = machines;
    this.groups = new Groups(machines);
    this.walker = new Walker(machines.forward);
    this.scan = new Scan(machines);
    this.isRepeated = machines.pattern.sticky || machines.pattern.flags.includes('g');
  }

  test(text: string, from: number): boolean {
    if (text.length - from < this.machines.tuning.kernelLength) return this.testShort(text, from);
    const found = this.restart(text, from, false).test();
    this.scan.end();
    return found;
  }

  count(text: string, from: number): number {
    const count = this.restart(text, from, false).count();
    this.scan.end();
    return count;
  }

  find(text: string, from: number, slots: Int32Array): boolean {
    this.seek(text, from);
    const found = this.take(text, slots, 0);
    if (!this.isRepeated) this.release();
    return found;
  }

  capture(text: string, from: number, slots: Int32Array): boolean {
    if (!this.find(text, from, slots)) return false;
    this.groups.fill(text, slots);
    return true;
  }

  findMany(text: string, from: number, spans: Int32Array): number {
    this.seek(text, from);
    let count = 0;
    while (2 * count < spans.length && this.take(text, spans, 2 * count)) count++;
    return count;
  }

  findEnds(text: string, from: number, ends: Int32Array): number {
    const { scan } = this;
    const { queue } = scan;
    const { slots } = this.machines.pattern;
    this.seek(text, from);
    let count = 0;
    // Where the next search starts depends on whether a match is empty, which only its start can tell.
    if (this.machines.lengths.min === 0) {
      while (count < ends.length && this.take(text, slots, 0)) ends[count++] = slots[1];
      return count;
    }
    while (count < ends.length && this.hasMore()) this.resumesAt = ends[count++] = queue.ends[queue.taken++];
    return count;
  }

  private testShort(text: string, from: number): boolean {
    const { filters, isAnchored } = this.machines;
    if (isAnchored) return this.walker.test(text, from, true);
    const filter = filters.filterFor(text, from);
    if (filter === undefined) {
      filters.passed(text.length - from);
      return this.walker.test(text, from, false);
    }
    const start = filter.skip(text, from);
    filters.pays((start === NOT_FOUND ? text.length : start) - from, 0, WALK_COST);
    return start !== NOT_FOUND && this.walker.test(text, start, false);
  }

  private restart(text: string, from: number, keepsMatches: boolean): Scan {
    this.resumesAt = keepsMatches ? from : NOWHERE;
    this.scan.begin(text, from, keepsMatches);
    return this.scan;
  }

  private seek(text: string, from: number): void {
    const { scan } = this;
    // The text is stored also when it is equal: comparing a string with itself is free, and with its copy is not.
    if (from === this.resumesAt && text === scan.text) scan.text = text;
    else this.restart(text, from, true);
  }

  private hasMore(): boolean {
    if (this.scan.fill()) return true;
    this.release();
    return false;
  }

  private release(): void {
    this.resumesAt = NOWHERE;
    this.scan.end();
  }

  /** Writes the next match to `spans[index]` and the cell after it. */
  private take(text: string, spans: Int32Array, index: number): boolean {
    if (!this.hasMore()) return false;
    const { queue } = this.scan;
    const known = queue.starts[queue.taken];
    const end = queue.ends[queue.taken++];
    const start = known === UNKNOWN_START ? this.startOf(text, end, this.resumesAt) : known;
    spans[index] = start;
    spans[index + 1] = end;
    this.resumesAt = resumeAfter(text, start, end, this.machines.pattern.unicode);
    return true;
  }

  /** No match starts before the leftmost one, so of all that end at `end`, it is the longest. */
  private startOf(text: string, end: number, from: number): number {
    const { isAnchored, lengths } = this.machines;
    if (isAnchored) return from;
    if (lengths.min === lengths.max) return end - lengths.min;
    return this.machines.reverse.furthest(text, end, from);
  }
}
