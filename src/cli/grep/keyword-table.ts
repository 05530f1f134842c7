import { KeywordLines } from '../../keywords/lines/keyword-lines.ts';
import { Labels } from '../../keywords/lines/labels.ts';
import { LINE_TUNING, LineScanner, type LineTuning } from '../../scan/lines/scanner.ts';
import { load } from './lazy.ts';
import type { LineMatcher } from './matcher.ts';
import type { Query } from './query.ts';
import { TableMatcher } from './table-matcher.ts';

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
    list.length < SHORT_LIST || (count > NARROW_ALPHABET && Buffer.byteLength(list) < 1.25 * list.length)
  );
}

export function keywordMatcher(query: Query, tuning: LineTuning = LINE_TUNING): LineMatcher {
  const decoding = (): LineMatcher => new (load('fixed-matcher').FixedMatcher)(query);
  const labels = new Labels(query.list, query.ignoreCase);
  if (!suitsTable(query.list, labels)) return decoding();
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
