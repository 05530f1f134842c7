/** One Aho-Corasick pass finds the words that patterns require, and only those patterns are then searched for. */
import { splitsPair } from '../../core/utf16.ts';
import { Keywords } from '../../keywords/keywords.ts';
import type { KeywordMatch } from '../../keywords/match.ts';
import { lengthsOf } from '../search/shape.ts';
import type { Member, Part, Query } from './member.ts';

/** In a longer text, hits are fetched as they are needed, and each word is dealt with only once. */
const SHORT_TEXT = 1024;

interface Candidate {
  readonly member: Member;
  /** The most units in a match. */
  readonly span: number;
}

export class WordFilter implements Part {
  private readonly keywords: Keywords;
  /** The patterns that each keyword speaks for. */
  private readonly candidates: Candidate[][];

  constructor(wordsOf: ReadonlyMap<Member, readonly string[]>) {
    const byWord = new Map<string, Candidate[]>();
    for (const [member, words] of wordsOf) {
      const { expression, sticky } = member.pattern;
      const candidate = { member, span: sticky ? Infinity : lengthsOf(expression).max };
      for (const word of words) if (!byWord.get(word)?.push(candidate)) byWord.set(word, [candidate]);
    }
    this.keywords = new Keywords(byWord.keys(), { ignoreCase: true, maxSize: Infinity });
    this.candidates = [...byWord.values()];
  }

  search(query: Query): void {
    const { text } = query;
    for (const { index, end } of text.length <= SHORT_TEXT
      ? this.keywords.findAll(text)
      : this.firstHits(text)) {
      for (const { member, span } of this.candidates[index]) {
        if (!query.claim(member)) continue;
        // Hits come in the order of their ends, so no match of this pattern ends before this one.
        const from = end > span ? end - span : 0;
        if (member.test(text, from > 0 && splitsPair(text, from) ? from - 1 : from))
          query.found.push(member.index);
        if (query.isDone) return;
      }
    }
  }

  private *firstHits(text: string): Generator<KeywordMatch> {
    const seen = new Uint8Array(this.candidates.length);
    for (const hit of this.keywords.matches(text)) {
      if (seen[hit.index] === 0) yield hit;
      seen[hit.index] = 1;
    }
  }
}
