import { WINDOW_LENGTH } from '../../internal.ts';
import { windowEnd } from './lines.ts';
import type { LineMatcher, Span } from './matcher.ts';
import { bytesOf, type Line } from './style.ts';

/** A search of one line costs as much to start as this many bytes of a long search do. */
const BYTES_PER_SEARCH = 200;

/** The matches in the lines that are printed. Where those are many, one search serves a window of them. */
export class LineSpans {
  private readonly matcher: LineMatcher;
  private denseBlock: Buffer | undefined;
  private windowStart = 0;
  private windowEnd = 0;
  private spans: Span[] = [];
  private next = 0;

  constructor(matcher: LineMatcher) {
    this.matcher = matcher;
  }

  /** About `count` lines of `block` will be asked for, in order. */
  expect(block: Buffer, count: number): void {
    this.denseBlock = count * BYTES_PER_SEARCH > block.length ? block : undefined;
    this.windowEnd = 0;
  }

  /** They count from the start of the line. */
  of(line: Line): Span[] {
    const { block, start, end } = line;
    if (block !== this.denseBlock) return this.matcher.spans(bytesOf(line));
    if (start >= this.windowEnd) {
      this.windowStart = start;
      this.windowEnd = windowEnd(block, start, WINDOW_LENGTH);
      this.spans = this.matcher.spans(block.subarray(start, this.windowEnd));
      this.next = 0;
    }
    const { spans, windowStart } = this;
    const shift = start - windowStart;
    const own: Span[] = [];
    for (; this.next < spans.length && spans[this.next].start < end - windowStart; this.next++) {
      const span = spans[this.next];
      if (span.start >= shift) own.push({ start: span.start - shift, end: span.end - shift });
    }
    return own;
  }
}
