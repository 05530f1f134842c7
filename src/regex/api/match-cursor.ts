import { resumeAfter } from '../program/characters.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { Engine } from '../engine.ts';

/** The first batch is small enough for V8 to allocate on its heap. Later ones double, up to the last size. */
const FIRST_BATCH = 16;
const LAST_BATCH = 8192;

/** Walks the successive matches of a text. Without groups, it fetches them from the engine in batches. */
export class MatchCursor {
  /** The span of the current match. */
  start = 0;
  end = 0;
  private readonly pattern: CompiledPattern;
  private readonly engine: Engine;
  private readonly text: string;
  /** Where the next search starts, or past the text once there are no more matches. */
  private from: number;
  private spans: Int32Array | undefined;
  private taken = 0;
  private filled = 0;

  constructor(pattern: CompiledPattern, engine: Engine, text: string, from: number, withGroups: boolean) {
    this.pattern = pattern;
    this.engine = engine;
    this.text = text;
    this.from = from;
    this.spans = withGroups && pattern.groupCount > 0 ? undefined : new Int32Array(FIRST_BATCH);
  }

  /** Moves to the next match and leaves it in the pattern's `slots`. */
  advance(): boolean {
    const { slots } = this.pattern;
    if (this.spans === undefined) {
      if (this.from > this.text.length || !this.engine.capture(this.text, this.from, slots)) return false;
      this.start = slots[0];
      this.end = slots[1];
      this.from = resumeAfter(this.text, this.start, this.end, this.pattern.unicode);
    } else {
      if (this.taken === this.filled && !this.refill(this.spans)) return false;
      slots[0] = this.start = this.spans[this.taken++];
      slots[1] = this.end = this.spans[this.taken++];
    }
    return true;
  }

  private refill(used: Int32Array): boolean {
    const { text } = this;
    if (this.from > text.length) return false;
    const spans = this.filled > 0 && used.length < LAST_BATCH ? new Int32Array(2 * used.length) : used;
    const filled = 2 * this.engine.findMany(text, this.from, spans);
    this.spans = spans;
    this.taken = 0;
    this.filled = filled;
    this.from =
      filled < spans.length
        ? text.length + 1
        : resumeAfter(text, spans[filled - 2], spans[filled - 1], this.pattern.unicode);
    return filled > 0;
  }
}
