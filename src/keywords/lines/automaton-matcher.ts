/** Searches lines with the automaton of `Keywords`. No keyword holds a line feed, so a whole block is searched at once. */
import { CR, LF } from '../../core/line-ends.ts';
import type { IntList } from '../../core/containers/int-list.ts';
import { Automaton } from '../automaton.ts';
import { type MatchKind, readKeywords } from '../options.ts';
import { findAll, forEachEnd, matches } from '../queries.ts';
import { lineEnd } from '../../scan/lines/bounds.ts';
import type { LineMatcher, VisitMatch } from '../../scan/lines/matcher.ts';
import { type KeywordQuery, keywordsOf } from './query.ts';

/** In a longer text, the matches are found as they are visited. */
const LONG_TEXT = 1 << 18;

export class AutomatonMatcher implements LineMatcher {
  private readonly automaton: Automaton;
  private readonly wholeLine: boolean;

  constructor(query: KeywordQuery) {
    const { ignoreCase, wholeWord, wholeLine, prefersFirst } = query;
    const match: MatchKind = prefersFirst && !wholeLine ? 'leftmost-first' : 'leftmost-longest';
    const rules = { match, ignoreCase, wholeWord: wholeWord && !wholeLine };
    this.automaton = new Automaton(readKeywords(keywordsOf(query), Infinity), rules, (keyword) =>
      keyword.isWellFormed(),
    );
    this.wholeLine = wholeLine;
  }

  matchingLines(block: Uint8Array, ends: IntList): void {
    if (this.wholeLine) return this.forEachMatch(block, (_, end) => ends.push(lineEnd(block, end)));
    let last = -1;
    forEachEnd(this.automaton, block, (end) => {
      if (end > last) ends.push((last = lineEnd(block, end)));
    });
  }

  forEachMatch(text: Uint8Array, visit: VisitMatch): void {
    const endsLine = (at: number): boolean => at === text.length || text[at] === LF;
    const isLine = (start: number, end: number): boolean =>
      (start === 0 || text[start - 1] === LF) && (endsLine(end) || (text[end] === CR && endsLine(end + 1)));
    for (const { start, end, index } of (text.length > LONG_TEXT ? matches : findAll)(this.automaton, text))
      if (!this.wholeLine || isLine(start, end)) visit(start, end, index);
  }
}
