import type { IntList } from '../../automata/model/int-list.ts';
import { Automaton } from '../../keywords/automaton.ts';
import { type MatchKind, readKeywords } from '../../keywords/options.ts';
import { findAll, forEachEnd } from '../../keywords/queries.ts';
import { CR, LF, lineEnd } from './lines.ts';
import type { LineMatcher, Query, Span } from './matcher.ts';

/** `grep -F`. No keyword holds a line feed, so a whole block is searched at once. */
export class FixedMatcher implements LineMatcher {
  private readonly automaton: Automaton;
  private readonly wholeLine: boolean;

  constructor({ patterns, ignoreCase, wholeWord, wholeLine, prefersFirst }: Query) {
    const match: MatchKind = prefersFirst && !wholeLine ? 'leftmost-first' : 'leftmost-longest';
    const fitsInLine = (keyword: string): boolean => keyword.isWellFormed() && !keyword.includes('\n');
    const rules = { match, ignoreCase, wholeWord: wholeWord && !wholeLine };
    this.automaton = new Automaton(readKeywords(patterns, Infinity), rules, fitsInLine);
    this.wholeLine = wholeLine;
  }

  matchingLines(block: Buffer, ends: IntList): void {
    if (this.wholeLine) return this.spans(block).forEach(({ end }) => ends.push(lineEnd(block, end)));
    let last = -1;
    forEachEnd(this.automaton, block, (end) => {
      if (end > last) ends.push((last = lineEnd(block, end)));
    });
  }

  spans(text: Buffer): Span[] {
    const hits = findAll(this.automaton, text);
    if (!this.wholeLine) return hits;
    const endsLine = (at: number): boolean => at === text.length || text[at] === LF;
    return hits.filter(
      ({ start, end }) =>
        (start === 0 || text[start - 1] === LF) && (endsLine(end) || (text[end] === CR && endsLine(end + 1))),
    );
  }
}
