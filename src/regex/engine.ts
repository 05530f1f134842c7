import { resumeAfter } from './program/characters.ts';
import type { CompiledPattern } from './program/compiled-pattern.ts';

/**
 * A way to search for one pattern. Every engine gives the same answers.
 *
 * A search finds the preferred match among those that start leftmost at or after `from`, or exactly at `from` if
 * the pattern is sticky. Callers see to it that `0 <= from <= text.length`, and under `u` and `v` that `from` does
 * not split a surrogate pair. Engines call no user code, so they need not be re-entrant.
 */
export interface Engine {
  test(text: string, from: number): boolean;
  /** Where the match ends, or -1. */
  findEnd(text: string, from: number): number;
  /** Writes the start and the end of the match to `slots[0]` and `slots[1]`. It may overwrite the other slots. */
  find(text: string, from: number, slots: Int32Array): boolean;
  /** Writes the span of group `g` to `slots[2g]` and `slots[2g + 1]`, or -1 to the first if it took no part. */
  capture(text: string, from: number, slots: Int32Array): boolean;
  /** The number of successive matches. */
  count(text: string, from: number): number;
  /** Writes the starts and ends of successive matches until `spans` is full or they run out. Returns how many. */
  findMany(text: string, from: number, spans: Int32Array): number;
  /** As `findMany`, but writes only the ends, which can save a pass over each match. */
  findEnds(text: string, from: number, ends: Int32Array): number;
}

/** An engine whose other calls are plain loops over `find`. */
export abstract class LoopingEngine implements Engine {
  protected readonly pattern: CompiledPattern;

  constructor(pattern: CompiledPattern) {
    this.pattern = pattern;
  }

  abstract test(text: string, from: number): boolean;
  abstract find(text: string, from: number, slots: Int32Array): boolean;
  abstract capture(text: string, from: number, slots: Int32Array): boolean;

  findEnd(text: string, from: number): number {
    const { slots } = this.pattern;
    return this.find(text, from, slots) ? slots[1] : -1;
  }

  count(text: string, from: number): number {
    const { slots, unicode } = this.pattern;
    let count = 0;
    for (let at = from; at <= text.length && this.find(text, at, slots); count++) {
      at = resumeAfter(text, slots[0], slots[1], unicode);
    }
    return count;
  }

  findMany(text: string, from: number, spans: Int32Array): number {
    const { slots, unicode } = this.pattern;
    let count = 0;
    for (
      let at = from;
      2 * count < spans.length && at <= text.length && this.find(text, at, slots);
      count++
    ) {
      spans[2 * count] = slots[0];
      spans[2 * count + 1] = slots[1];
      at = resumeAfter(text, slots[0], slots[1], unicode);
    }
    return count;
  }

  findEnds(text: string, from: number, ends: Int32Array): number {
    const spans = new Int32Array(2 * ends.length);
    const count = this.findMany(text, from, spans);
    for (let i = 0; i < count; i++) ends[i] = spans[2 * i + 1];
    return count;
  }
}
