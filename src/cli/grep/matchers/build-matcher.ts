/** Builds the matcher for a query, on any thread. It loads only the engine that the query needs. */
import type { LineMatcher } from './matcher.ts';
import { isKeywordList, type Query } from '../patterns/query.ts';

export async function buildMatcher(query: Query): Promise<LineMatcher> {
  if (query.folding) return new (await import('./folded-matcher.ts')).FoldedMatcher(query, query.folding);
  return isKeywordList(query)
    ? (await import('./keyword-matcher.ts')).keywordMatcher(query)
    : (await import('./regex-matcher.ts')).regexMatcher(query);
}
