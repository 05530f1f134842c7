import type { IntList } from '../../core/containers/int-list.ts';
import { isKeywordList, type Query } from './query.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface LineMatcher {
  /** Adds the end of each line with a match, ascending, for a block of whole lines. */
  matchingLines(block: Buffer, ends: IntList): void;
  /** The number of those lines, where that is quicker to find. */
  countLines?(block: Buffer): number;
  /** The matches in whole lines that are not empty, from left to right, in bytes. */
  spans(lines: Buffer): Span[];
}

/** Loads only the engine that the query needs. */
export async function buildMatcher(query: Query): Promise<LineMatcher> {
  return isKeywordList(query)
    ? (await import('./keyword-table.ts')).keywordMatcher(query)
    : (await import('./regex-table.ts')).regexMatcher(query);
}
