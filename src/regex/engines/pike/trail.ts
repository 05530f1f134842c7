/**
 * What a thread has written to its slots, as a list from the newest write back. Threads share their past, so a
 * fork costs nothing and a write costs the same however many groups there are.
 *
 * To bound memory, lists are cut into stretches of about as many writes as there are slots. When a stretch is
 * complete, the write that began it swaps its past for a summary, and the stretch pays for that work.
 */
import type { SlotRange } from '../../program/program.ts';

/** Keeps summaries rare where there are few slots. */
const SHORTEST_STRETCH = 64;

/** In a summary of slots that keep their oldest value: nothing has written this one. */
const UNWRITTEN = -2;

/** Every slot in use. A sweep against the direction of reading meets the last write first, and keeps the oldest. */
export interface TrailSlots extends SlotRange {
  readonly keepsOldest?: boolean;
}

export class Trail {
  private previous: Trail | undefined;
  private summary: Int32Array | undefined;
  private readonly start: number;
  private readonly end: number;
  private readonly value: number;
  /** The first write of this one's stretch, and how many have followed it. */
  private readonly milestone: Trail;
  private readonly distance: number;

  /** After the writes of `previous`, sets the slots `[start, end)` to `value`. */
  constructor(previous: Trail | undefined, start: number, end: number, value: number, all: TrailSlots) {
    this.previous = previous;
    this.start = start;
    this.end = end;
    this.value = value;
    if (previous !== undefined && previous.distance < SHORTEST_STRETCH + all.end - all.start) {
      this.milestone = previous.milestone;
      this.distance = previous.distance + 1;
    } else {
      previous?.milestone.summarize(all);
      this.milestone = this;
      this.distance = 0;
    }
  }

  /** Replays `trail` into `slots`, where slot `s` has the index `s - shift`. What it never wrote is negative. */
  static replay(trail: Trail | undefined, all: TrailSlots, slots: Int32Array, shift: number): void {
    const writes: Trail[] = [];
    let oldest = trail;
    for (; oldest !== undefined && oldest.summary === undefined; oldest = oldest.previous)
      writes.push(oldest);
    if (oldest === undefined)
      slots.fill(all.keepsOldest ? UNWRITTEN : -1, all.start - shift, all.end - shift);
    else slots.set(oldest.summary!, all.start - shift);
    for (let i = writes.length - 1; i >= 0; i--) {
      const { start, end, value } = writes[i];
      for (let slot = start - shift; slot < end - shift; slot++) {
        if (!all.keepsOldest || slots[slot] === UNWRITTEN) slots[slot] = value;
      }
    }
  }

  private summarize(all: TrailSlots): void {
    if (this.previous === undefined) return;
    const summary = new Int32Array(all.end - all.start);
    Trail.replay(this, all, summary, all.start);
    this.summary = summary;
    this.previous = undefined;
  }
}
