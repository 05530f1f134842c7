/** One Aho-Corasick pass finds the words that patterns require. Only a pattern that has all it needs is then run. */
import { splitsPair } from '../../core/utf16.ts';
import { Keywords } from '../../keywords/keywords.ts';
import { lengthsOf, lookCount } from '../analysis/shape.ts';
import type { Clause } from './words.ts';
import type { Member, Part, Query } from './member.ts';

/** In a longer text, hits are fetched as they are needed. */
const SHORT_TEXT = 1024;

/** A pattern, and how far the last query that touched it has come. */
interface Candidate {
  readonly member: Member;
  /** The most units in a match. */
  readonly span: number;
  /** A bit for each of its clauses. */
  readonly clauses: number;
  unmet: number;
  query: number;
}

/** A keyword, and the clauses that it meets. */
interface Word {
  readonly uses: { readonly candidate: Candidate; readonly clause: number }[];
  /** The last query in which it was seen. */
  query: number;
}

export class WordFilter implements Part {
  private readonly keywords: Keywords;
  private readonly words: Word[];

  constructor(clausesOf: ReadonlyMap<Member, readonly Clause[]>) {
    const words = new Map<string, Word>();
    for (const [member, clauses] of clausesOf) {
      const { expression, sticky } = member.pattern;
      const span = sticky || lookCount(expression) > 0 ? Infinity : lengthsOf(expression).max;
      const candidate = { member, span, clauses: (1 << clauses.length) - 1, unmet: 0, query: 0 };
      clauses.forEach((spellings, i) => {
        for (const spelling of spellings) {
          if (!words.has(spelling)) words.set(spelling, { uses: [], query: 0 });
          words.get(spelling)!.uses.push({ candidate, clause: 1 << i });
        }
      });
    }
    this.keywords = new Keywords(words.keys(), { ignoreCase: true, maxSize: Infinity });
    this.words = [...words.values()];
  }

  search(query: Query): void {
    const { text, number } = query;
    for (const { index, end } of text.length <= SHORT_TEXT
      ? this.keywords.findAll(text)
      : this.keywords.matches(text)) {
      const word = this.words[index];
      if (word.query === number) continue;
      word.query = number;
      for (const { candidate, clause } of word.uses) {
        const unmet = candidate.query === number ? candidate.unmet : candidate.clauses;
        candidate.query = number;
        candidate.unmet = unmet & ~clause;
        if (unmet === clause) this.verify(candidate, end, query);
      }
      if (query.isDone) return;
    }
  }

  /** Hits come in the order of their ends, so no match ends before the one that met the last clause. */
  private verify({ member, span }: Candidate, end: number, query: Query): void {
    const { text } = query;
    const from = end > span ? end - span : 0;
    if (member.test(text, from > 0 && splitsPair(text, from) ? from - 1 : from))
      query.found.push(member.index);
  }
}
