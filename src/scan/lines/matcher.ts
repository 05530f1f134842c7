/** What grep needs of an engine: the lines of UTF-8 that match, and the matches in them. */
import { IntList } from '../../core/containers/int-list.ts';

/** Takes a match, in bytes. `pattern` is a place in the query's list, and holds only if the query names patterns. */
export type VisitMatch = (start: number, end: number, pattern: number) => void;

export interface LineMatcher {
  /** Adds the end of each line with a match, ascending, for a block of whole lines. */
  matchingLines(block: Uint8Array, ends: IntList): void;
  /** The number of those lines, where that is quicker to find. */
  countLines?(block: Uint8Array): number;
  /**
   * Visits the matches in whole lines that are not empty, from left to right. It holds only a few at a time, since
   * one line may have millions. `visit` must not start a search.
   */
  forEachMatch(lines: Uint8Array, visit: VisitMatch): void;
}

export function countLines(matcher: LineMatcher, block: Uint8Array): number {
  if (matcher.countLines !== undefined) return matcher.countLines(block);
  const ends = new IntList();
  matcher.matchingLines(block, ends);
  return ends.length;
}
