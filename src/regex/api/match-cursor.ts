/** Walks the successive matches of a text. Where our own engines need find no groups, it fetches them in batches. */
import { lengthOf, substringOf } from '../../core/string-access.ts';
import type { Searcher } from '../meta/searcher.ts';
import { SPAN } from '../meta/strategy.ts';
import { resumeAfter } from '../program/characters.ts';

/** The first batch is small enough for V8 to allocate on its heap. Later ones double, up to the last size. */
const FIRST_BATCH = 16;
const LAST_BATCH = 8192;

export class MatchCursor {
  readonly text: string;
  /** The span of the current match. */
  start: number = 0;
  end: number = 0;
  /** The current match as `exec` gives it. It is sure to be there only if the cursor was made `withMatches`. */
  match: RegExpExecArray | null = null;
  private readonly searcher: Searcher;
  /** Where the next search starts, or past the text once there are no more matches. */
  private from: number;
  private spans: Int32Array | undefined;
  private taken = 0;
  private filled = 0;

  constructor(searcher: Searcher, text: string, from: number, withMatches: boolean) {
    this.searcher = searcher;
    this.text = text;
    this.from = from;
    const isOneByOne =
      withMatches || searcher.strategy.nativeFor(SPAN, text, from, true, searcher) !== undefined;
    this.spans = isOneByOne ? undefined : new Int32Array(FIRST_BATCH);
  }

  /** The text of the current match. */
  get matched(): string {
    return this.match === null ? substringOf(this.text, this.start, this.end) : this.match[0];
  }

  /** Moves to the next match, and says whether there is one. */
  advance(): boolean {
    const { text, searcher } = this;
    if (this.spans === undefined) {
      const match = (this.match = this.from > lengthOf(text) ? null : searcher.exec(text, this.from));
      if (match === null) return false;
      this.start = match.index;
      this.end = this.start + match[0].length;
      this.from = resumeAfter(text, this.start, this.end, searcher.pattern.unicode);
    } else {
      if (this.taken === this.filled && !this.refill(this.spans)) return false;
      this.start = this.spans[this.taken++];
      this.end = this.spans[this.taken++];
    }
    return true;
  }

  private refill(used: Int32Array): boolean {
    const { text, searcher } = this;
    if (this.from > lengthOf(text)) return false;
    const spans = this.filled > 0 && used.length < LAST_BATCH ? new Int32Array(2 * used.length) : used;
    const filled = 2 * searcher.findMany(text, this.from, spans);
    this.spans = spans;
    this.taken = 0;
    this.filled = filled;
    this.from =
      filled < spans.length
        ? lengthOf(text) + 1
        : resumeAfter(text, spans[filled - 2], spans[filled - 1], searcher.pattern.unicode);
    return filled > 0;
  }
}
