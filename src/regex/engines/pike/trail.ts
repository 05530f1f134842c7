import type { SlotRange } from '../../program/program.ts';

/** Keeps summaries rare where there are few slots. */
const SHORTEST_STRETCH = 64;

/**
 * What a thread has written to its slots, as a list from the newest write back. Threads share their past, so a
 * fork costs nothing and a write costs the same however many groups there are.
 *
 * To bound memory, lists are cut into stretches of about as many writes as there are slots. When a stretch is
 * complete, the write that began it swaps its past for a summary, and the stretch pays for that work.
 */
export class Trail {
  private previous: Trail | undefined;
  private summary: Int32Array | undefined;
  private readonly start: number;
  private readonly end: number;
  private readonly value: number;
  /** The first write of this one's stretch, and how many have followed it. */
  private readonly milestone: Trail;
  private readonly distance: number;

  /** After the writes of `previous`, sets the slots `[start, end)` to `value`. `all` holds every slot in use. */
  constructor(previous: Trail | undefined, start: number, end: number, value: number, all: SlotRange) {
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

  /** Replays `trail` into `slots`, where slot `s` has the index `s - shift`. What it never wrote becomes -1. */
  static replay(trail: Trail | undefined, all: SlotRange, slots: Int32Array, shift: number): void {
    const writes: Trail[] = [];
    let oldest = trail;
    for (; oldest !== undefined && oldest.summary === undefined; oldest = oldest.previous)
      writes.push(oldest);
    if (oldest === undefined) slots.fill(-1, all.start - shift, all.end - shift);
    else slots.set(oldest.summary!, all.start - shift);
    for (let i = writes.length - 1; i >= 0; i--) {
      const { start, end, value } = writes[i];
      if (end === start + 1) slots[start - shift] = value;
      else slots.fill(value, start - shift, end - shift);
    }
  }

  private summarize(all: SlotRange): void {
    if (this.previous === undefined) return;
    const summary = new Int32Array(all.end - all.start);
    Trail.replay(this, all, summary, all.start);
    this.summary = summary;
    this.previous = undefined;
  }
}
