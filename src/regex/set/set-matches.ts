/** What `RegexSet.matches` returns: it merges the matches in all regions by start, and then by pattern. */
import { MinHeap } from '../../core/containers/min-heap.ts';
import { lengthOf, substringOf } from '../../core/string-access.ts';
import { IteratorBase } from '../api/match-iterator.ts';
import { Searcher } from '../meta/searcher.ts';
import { resumeAfter } from '../program/characters.ts';
import type { Member } from './member.ts';
import { inWholeText, type RegexSetMatch, type SetSearcher } from './set-searcher.ts';

/** Walks the matches in one region. */
interface Cursor {
  readonly member: Member;
  readonly part: string;
  readonly offset: number;
  /** Where `match` starts in the whole text, or without one, where the next search does. */
  at: number;
  match: RegExpExecArray | null;
  /** The set may be searched again before this loop goes on, so the loop has a searcher of its own. */
  searcher: Searcher | undefined;
}

const comesFirst = (a: Cursor, b: Cursor): boolean => (a.at - b.at || a.member.index - b.member.index) < 0;

const Base = IteratorBase as unknown as new () => IteratorObject<RegexSetMatch, undefined>;

/** A step that throws changes nothing, so no match is ever passed over. */
export class SetMatches extends Base {
  readonly #set: SetSearcher;
  readonly #text: string;
  #cursors: MinHeap<Cursor> | undefined;

  constructor(set: SetSearcher, text: string) {
    super();
    this.#set = set;
    this.#text = text;
  }

  override next(): IteratorResult<RegexSetMatch, undefined> {
    this.#set.budget.reset();
    const cursors = (this.#cursors ??= this.#begin());
    for (let cursor; (cursor = cursors.first);) {
      const { member, part, offset, match } = cursor;
      if (match !== null) {
        const start = cursor.at - offset;
        cursor.at = offset + resumeAfter(part, start, start + match[0].length, member.pattern.unicode);
        cursor.match = null;
        return { value: { pattern: member.index, match }, done: false };
      }
      const from = cursor.at - offset;
      const searcher = (cursor.searcher ??= new Searcher(member.searcher.strategy));
      const found = from > lengthOf(part) ? null : searcher.exec(part, from);
      if (found === null) cursors.pop();
      else {
        cursor.match = part === this.#text ? found : inWholeText(found, this.#text, offset);
        cursor.at = found.index;
        cursors.replaceFirst(cursor);
      }
    }
    return { value: undefined, done: true };
  }

  #begin(): MinHeap<Cursor> {
    const text = this.#text;
    const length = lengthOf(text);
    const cursors = new MinHeap(comesFirst);
    for (const { member, start, end } of this.#set.regionsOf(text)) {
      // A smaller region is known to hold a match, which is built when its turn comes.
      const isWhole = start === 0 && end >= length;
      const match = isWhole ? member.exec(text, length) : null;
      if (isWhole && match === null) continue;
      const part = isWhole ? text : substringOf(text, start, end);
      cursors.push({ member, part, offset: start, at: match?.index ?? start, match, searcher: undefined });
    }
    return cursors;
  }
}
