/** Picks the engine with which grep searches for keywords: the line table, or else the automaton of `Keywords`. */
import type { LineMatcher } from '../../scan/lines/matcher.ts';
import {
  LINE_TUNING,
  LineScanner,
  type LineTuning,
  type PrefilterPlanner,
} from '../../scan/lines/scanner.ts';
import { TableMatcher } from '../../scan/lines/table-matcher.ts';
import { KeywordLines } from './keyword-lines.ts';
import { Labels } from './labels.ts';
import type { KeywordQuery } from './query.ts';

/** What a short search does without. The caller loads the code for each only when it is called. */
export interface KeywordLineParts {
  automatonMatcher(): LineMatcher;
  readonly planPrefilter: PrefilterPlanner;
}

/** With more different characters, as in Chinese, their first bytes alone fill the table. */
const MOST_LABELS = 512;
const SHORT_LIST = 20_000;
const NARROW_ALPHABET = 8;

/**
 * A long list suits the table if a text will visit few of its rows. That is not so with a narrow alphabet such as
 * DNA's, nor where characters take several bytes, and each state several rows.
 */
function suitsTable(list: string, { count }: Labels): boolean {
  if (count > MOST_LABELS || list.includes('\r')) return false;
  return (
    list.length < SHORT_LIST ||
    (count > NARROW_ALPHABET && new TextEncoder().encode(list).length < 1.25 * list.length)
  );
}

export function keywordLineMatcher(
  query: KeywordQuery,
  parts: KeywordLineParts,
  tuning: LineTuning = LINE_TUNING,
): LineMatcher {
  const labels = new Labels(query.list, query.ignoreCase);
  if (!suitsTable(query.list, labels)) return parts.automatonMatcher();
  const machine = new KeywordLines(
    query.list,
    labels,
    query.wholeLine ? 'line' : query.wholeWord ? 'word' : 'any',
  );
  return new TableMatcher(new LineScanner(machine, parts.planPrefilter, tuning), parts.automatonMatcher);
}
