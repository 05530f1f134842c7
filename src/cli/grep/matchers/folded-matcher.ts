/** `grep -F` with the options that fold text, which only `Keywords` itself knows. */
import { CR, type IntList, LF, lineEnd, type LineMatcher, type VisitMatch } from '../../../internal.ts';
import { Keywords } from '../../../keywords/index.ts';
import type { FoldingSettings } from '../../io/folding-settings.ts';
import { swapZerosAndLineFeeds } from '../zero-bytes.ts';
import { patternsOf, type Query } from '../patterns/query.ts';

export class FoldedMatcher implements LineMatcher {
  private readonly keywords: Keywords;
  private readonly query: Query;
  /** A block is searched at once, unless a hit or an allowed phrase could then reach into the next line. */
  private readonly takesBlocks: boolean;

  constructor(query: Query, folding: FoldingSettings) {
    const { ignoreCase, prefersFirst, wholeLine, nullData } = query;
    const match = prefersFirst && !wholeLine ? 'leftmost-first' : 'leftmost-longest';
    this.keywords = new Keywords(patternsOf(query), { ...folding, ignoreCase, match, maxSize: Infinity });
    this.query = query;
    const named = [folding.skip, ...folding.allow, ...Object.entries(folding.aliases).flat()];
    this.takesBlocks = !nullData && !named.some((text) => text.includes('\n'));
  }

  matchingLines(block: Buffer, ends: IntList): void {
    let last = -1;
    this.forEachMatch(block, (_, end) => {
      if (end > last) ends.push((last = lineEnd(block, end)));
    });
  }

  forEachMatch(lines: Buffer, visit: VisitMatch): void {
    const { wholeLine, nullData } = this.query;
    const endsLine = (at: number): boolean => at === lines.length || lines[at] === LF;
    const isLine = (start: number, end: number): boolean =>
      (start === 0 || lines[start - 1] === LF) &&
      (endsLine(end) || (!nullData && lines[end] === CR && endsLine(end + 1)));
    for (let from = 0, to; from < lines.length; from = to + 1) {
      to = this.takesBlocks ? lines.length : lineEnd(lines, from);
      const text = nullData ? Buffer.from(lines.subarray(from, to)) : lines.subarray(from, to);
      if (nullData) swapZerosAndLineFeeds(text);
      for (const { start, end, index } of this.keywords.matches(text))
        if (!wholeLine || isLine(from + start, from + end)) visit(from + start, from + end, index);
    }
  }
}
