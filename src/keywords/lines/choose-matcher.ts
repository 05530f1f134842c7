/**
 * Picks the engine with which grep searches for keywords.
 *
 * - The line table starts at once and reads bytes as they are, but is slow to make a row. It suits short lists.
 * - `HashedMatcher` takes the longer lists, unless a hit must be a whole word or line, or case is ignored beyond ASCII.
 * - The automaton of `Keywords` has to be built first and decodes the text, but takes anything.
 */
import type { IntList } from '../../core/containers/int-list.ts';
import { HashedMatcher } from '../../scan/lines/hashed-matcher.ts';
import type { LineMatcher, VisitMatch } from '../../scan/lines/matcher.ts';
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
/** In characters. A shorter list may have few enough keywords for Teddy, and its table stays in the cache. */
const SHORTEST_HASHED = 900;
/** From this many characters of keywords and bytes of text on, making rows takes longer than building the automaton. */
const LONG_LIST = 4000;
const LONG_TEXT = 1 << 17;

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

function tableMatcher(query: KeywordQuery, parts: KeywordLineParts, tuning: LineTuning): LineMatcher {
  const labels = new Labels(query.list, query.ignoreCase);
  if (!suitsTable(query.list, labels)) return parts.automatonMatcher();
  const machine = new KeywordLines(
    query.list,
    labels,
    query.wholeLine ? 'line' : query.wholeWord ? 'word' : 'any',
  );
  return new TableMatcher(new LineScanner(machine, parts.planPrefilter, tuning), parts.automatonMatcher);
}

/** Uses the line table until the text seen or in sight is long enough to repay the automaton. */
class LongListMatcher implements LineMatcher {
  private readonly table: () => LineMatcher;
  private readonly automaton: () => LineMatcher;
  private bytesLeft = LONG_TEXT;

  constructor(table: () => LineMatcher, automaton: () => LineMatcher) {
    this.table = table;
    this.automaton = automaton;
  }

  matchingLines(block: Uint8Array, ends: IntList): void {
    this.bytesLeft -= block.length;
    (this.bytesLeft > 0 ? this.table() : this.automaton()).matchingLines(block, ends);
  }

  forEachMatch(lines: Uint8Array, visit: VisitMatch): void {
    this.automaton().forEachMatch(lines, visit);
  }
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function keywordLineMatcher(
  query: KeywordQuery,
  { automatonMatcher, planPrefilter }: KeywordLineParts,
  tuning: LineTuning = LINE_TUNING,
): LineMatcher {
  const automaton = once(automatonMatcher);
  const table = once(() => tableMatcher(query, { automatonMatcher: automaton, planPrefilter }, tuning));
  const { list, ignoreCase, wholeWord, wholeLine } = query;
  // Where a keyword must fill its line, the table makes few rows.
  if (list.length < SHORTEST_HASHED || wholeLine) return table();
  // So it does where a keyword is so short that most lines have it.
  const fallback = once(() =>
    list.length < LONG_LIST || /\n..?\n/.test(list) ? table() : new LongListMatcher(table, automaton),
  );
  const isBytewise = ignoreCase ? !/[\x80-\uffff]/.test(list) : list.isWellFormed();
  if (!isBytewise || wholeWord || list.includes('\r')) return fallback();
  return new HashedMatcher(
    new TextEncoder().encode(ignoreCase ? list.toLowerCase() : list),
    ignoreCase,
    fallback,
  );
}
