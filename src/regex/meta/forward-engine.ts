import { resumeAfter } from '../program/characters.ts';
import { UNKNOWN_START } from '../engines/dfa/match-queue.ts';
import { NO_MATCH } from '../engines/dfa/walker.ts';
import type { Engine } from '../engine.ts';
import { DfaPass } from './dfa-pass.ts';
import { Groups } from './groups.ts';
import { LiteralPass } from './literal-pass.ts';
import type { Machines } from './automata.ts';
import type { Pass } from './pass.ts';

const NOWHERE = -1;

/**
 * A pass finds where a match ends, the reverse DFA where it starts, and `Groups` what is inside. The pass is kept
 * between calls, so a search that goes on where the last one left off reads nothing twice.
 */
export class ForwardEngine implements Engine {
  private readonly machines: Machines;
  private readonly groups: Groups;
  private readonly pass: Pass;
  private readonly shortText: number;
  /** Whether a first search is likely to be followed by one for the next match. If not, the text is not held. */
  private readonly isRepeated: boolean;
  private readonly end = new Int32Array(1);
  /** The start of the search that would continue the pass. */
  private resumesAt = NOWHERE;

  constructor(machines: Machines) {
    const { literal, filters, pattern, tuning } = machines;
    this.machines = machines;
    this.groups = new Groups(machines);
    this.pass = literal === undefined ? new DfaPass(machines) : new LiteralPass(literal, filters);
    this.shortText = literal === undefined ? tuning.kernelLength : tuning.firstWindow;
    this.isRepeated = pattern.sticky || pattern.flags.includes('g');
  }

  test(text: string, from: number): boolean {
    if (text.length - from < this.shortText) return this.pass.firstEnd(text, from, true) !== NO_MATCH;
    this.pass.begin(text, from, false);
    const found = this.pass.test();
    this.release();
    return found;
  }

  count(text: string, from: number): number {
    this.pass.begin(text, from, false);
    const count = this.pass.count();
    this.release();
    return count;
  }

  findEnd(text: string, from: number): number {
    if (text.length < this.shortText) return this.pass.firstEnd(text, from, false);
    return this.findEnds(text, from, this.end) === 0 ? NO_MATCH : this.end[0];
  }

  find(text: string, from: number, slots: Int32Array): boolean {
    if (text.length < this.shortText) {
      const end = this.pass.firstEnd(text, from, false);
      if (end === NO_MATCH) return false;
      slots[0] = this.startOf(text, end, from);
      slots[1] = end;
      return true;
    }
    this.seek(text, from);
    const found = this.take(text, slots, 0);
    if (from === 0 && !this.isRepeated) this.release();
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
    const { queue } = this.pass;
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

  private seek(text: string, from: number): void {
    const { pass } = this;
    // The text is stored also when it is equal: comparing a string with itself is free, and with its copy is not.
    if (from === this.resumesAt && text === pass.text) pass.text = text;
    else pass.begin(text, (this.resumesAt = from), true);
  }

  private hasMore(): boolean {
    if (this.pass.fill()) return true;
    this.release();
    return false;
  }

  private release(): void {
    this.resumesAt = NOWHERE;
    this.pass.end();
  }

  /** Writes the next match to `spans[index]` and the cell after it. */
  private take(text: string, spans: Int32Array, index: number): boolean {
    if (!this.hasMore()) return false;
    const { queue } = this.pass;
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
