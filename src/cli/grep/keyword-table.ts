import { KeywordLines } from '../../keywords/lines/keyword-lines.ts';
import { Labels } from '../../keywords/lines/labels.ts';
import { LINE_TUNING, LineScanner, type LineTuning } from '../../scan/lines/scanner.ts';
import { load } from './lazy.ts';
import type { LineMatcher } from './matcher.ts';
import type { Query } from './query.ts';
import { TableMatcher } from './table-matcher.ts';

/** With more different characters, as in Chinese, their first bytes alone fill the table. */
const MOST_LABELS = 512;

export function keywordMatcher(query: Query, tuning: LineTuning = LINE_TUNING): LineMatcher {
  const decoding = (): LineMatcher => new (load('fixed-matcher').FixedMatcher)(query);
  const labels = new Labels(query.list, query.ignoreCase);
  if (labels.count > MOST_LABELS || query.list.includes('\r')) return decoding();
  const machine = new KeywordLines(
    query.list,
    labels,
    query.wholeLine ? 'line' : query.wholeWord ? 'word' : 'any',
  );
  const scanner = new LineScanner(
    machine,
    (sample) => load('filter').planKeywordFilter(query, sample),
    tuning,
  );
  return new TableMatcher(scanner, decoding);
}
