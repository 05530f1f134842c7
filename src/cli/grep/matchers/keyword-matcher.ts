/** Gives the library's matcher for keywords the parts that it loads late. */
import { keywordLineMatcher, type LineMatcher, type LineTuning } from '../../../internal.ts';
import { load } from '../lazy.ts';
import type { Query } from '../patterns/query.ts';

export function keywordMatcher(query: Query, tuning?: LineTuning): LineMatcher {
  return keywordLineMatcher(
    query,
    {
      automatonMatcher: () => new (load('keyword-engines').AutomatonMatcher)(query),
      planPrefilter: (sample) => load('prefilters').planKeywordPrefilter(query, sample),
    },
    tuning,
  );
}
