/** The matches in the lines that are printed. Where those lines are many, one search serves a window of them. */
import { IntList, WINDOW_LENGTH, windowEnd } from '../../../internal.ts';
import type { LineMatcher, VisitMatch } from '../matchers/matcher.ts';
import type { Line, Matches } from './style.ts';

/** A search of one line costs as much to start as this many bytes of a long search do. */
const BYTES_PER_SEARCH = 200;

export class LineMatches implements Matches {
  private readonly matcher: LineMatcher;
  private denseBlock: Buffer | undefined;
  private windowEnd = 0;
  /** The start, the end and the pattern of each match in the window. */
  private readonly found = new IntList();
  private next = 0;

  constructor(matcher: LineMatcher) {
    this.matcher = matcher;
  }

  /** About `count` lines of `block` will be asked for, in order. */
  expect(block: Buffer, count: number): void {
    this.denseBlock = count * BYTES_PER_SEARCH > block.length ? block : undefined;
    this.windowEnd = 0;
  }

  forEach({ block, start, end }: Line, visit: VisitMatch): void {
    // The matches of a long line are not stored, so that memory does not follow their number.
    if (block !== this.denseBlock || end - start >= WINDOW_LENGTH)
      return this.search(block, start, end, visit);
    const { found } = this;
    if (start >= this.windowEnd) {
      this.windowEnd = windowEnd(block, start, WINDOW_LENGTH);
      found.length = this.next = 0;
      this.search(block, start, this.windowEnd, (from, to, pattern) => {
        found.push(from);
        found.push(to);
        found.push(pattern);
      });
    }
    const { values, length } = found;
    let { next } = this;
    for (; next < length && values[next] < end; next += 3)
      if (values[next] >= start) visit(values[next], values[next + 1], values[next + 2]);
    this.next = next;
  }

  private search(block: Buffer, start: number, end: number, visit: VisitMatch): void {
    this.matcher.forEachMatch(block.subarray(start, end), (from, to, pattern) =>
      visit(start + from, start + to, pattern),
    );
  }
}
