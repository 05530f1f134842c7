import type { IntList } from '../../automata/model/int-list.ts';

/** What grep searches for. It is plain data, so that each thread can build its own matcher from it. */
export interface Query {
  readonly patterns: readonly string[];
  readonly fixed: boolean;
  readonly ignoreCase: boolean;
  readonly wholeWord: boolean;
  readonly wholeLine: boolean;
  /** Whether `-o` prefers the pattern listed first to the longest, as a compiled matcher may ask. */
  readonly prefersFirst: boolean;
  readonly maxSize: number | undefined;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface LineMatcher {
  /** Adds the end of each line with a match, ascending, for a block of whole lines. */
  matchingLines(block: Buffer, ends: IntList): void;
  /** The number of those lines, where that is quicker to find. */
  countLines?(block: Buffer): number;
  /** The matches in one line that are not empty, from left to right, in bytes. */
  spans(line: Buffer): Span[];
}

const SYNTAX = /[\\^$.*+?()[{|]/;

/** Loads only the engine that the query needs. */
export async function buildMatcher(query: Query): Promise<LineMatcher> {
  const { patterns, fixed } = query;
  const isWordList = fixed || (patterns.length !== 1 && !patterns.some((pattern) => SYNTAX.test(pattern)));
  // The empty pattern is no keyword, but matches in every line.
  return isWordList && !patterns.includes('')
    ? new (await import('./fixed-matcher.ts')).FixedMatcher(query)
    : (await import('./regex-table.ts')).regexMatcher(query);
}
