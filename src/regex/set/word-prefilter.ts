/**
 * One Aho-Corasick pass finds the words that the patterns of a set require. In a short text that tells which patterns
 * are worth running. In a long one nearly every word occurs somewhere, so it tells where each is worth running.
 */
import { Keywords } from '../../keywords/keywords.ts';
import type { StepBudget } from '../program/step-budget.ts';
import type { Member } from './member.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { SET_COSTS } from './set-costs.ts';
import { type Clause, LONGEST_WORD } from './words.ts';

/** Keywords, and what each stands for. */
class WordIndex<Use> {
  readonly keywords: Keywords;
  readonly uses: Use[][];

  constructor(entries: Iterable<readonly [words: Clause, use: Use]>) {
    const uses = new Map<string, Use[]>();
    for (const [words, use] of entries)
      for (const word of words) if (!uses.get(word)?.push(use)) uses.set(word, [use]);
    this.keywords = new Keywords(uses.keys(), { ignoreCase: true, maxSize: Infinity });
    this.uses = [...uses.values()];
  }
}

/** For short texts. A pattern is a candidate once the text has a word of each of its clauses. */
export class CandidateFinder {
  /** A use is four times the index of a pattern, plus the number of its clause. */
  private readonly words: WordIndex<number>;
  private readonly budget: StepBudget;
  /** For each pattern, a bit for each of its clauses, and for those that the text has met. */
  private readonly needed: Uint8Array;
  private readonly met: Uint8Array;
  /** The last search that saw each word and each pattern. That saves clearing the tables. */
  private readonly wordSeen: Float64Array;
  private readonly patternSeen: Float64Array;
  private search = 0;

  constructor(clausesOf: readonly (readonly Clause[])[], budget: StepBudget) {
    this.words = new WordIndex(
      clausesOf.flatMap((clauses, index) => clauses.map((words, i) => [words, 4 * index + i] as const)),
    );
    this.budget = budget;
    this.needed = Uint8Array.from(clausesOf, ({ length }) => (1 << length) - 1);
    this.met = new Uint8Array(clausesOf.length);
    this.wordSeen = new Float64Array(this.words.uses.length);
    this.patternSeen = new Float64Array(clausesOf.length);
  }

  /** Sets the bit of each candidate. */
  mark(text: string, bits: Int32Array): void {
    const { needed, met, wordSeen, patternSeen } = this;
    const search = ++this.search;
    this.budget.spend(text.length);
    for (const { index } of this.words.keywords.findAll(text)) {
      if (wordSeen[index] === search) continue;
      wordSeen[index] = search;
      for (const use of this.words.uses[index]) {
        const pattern = use >> 2;
        met[pattern] = (patternSeen[pattern] === search ? met[pattern] : 0) | (1 << (use & 3));
        patternSeen[pattern] = search;
        if (met[pattern] === needed[pattern]) bits[pattern >> 5] |= 1 << pattern;
      }
    }
  }
}

export interface RegionVisitor {
  /** Whether more regions of this pattern are of use. Once false, it stays so. */
  wants(member: Member): boolean;
  /** It may search, but must not call user code. */
  visit(member: Member, text: string, start: number, end: number): void;
}

/** The region of a pattern that is still growing. */
interface Track {
  readonly member: Member;
  readonly neighbourhood: Neighbourhood;
  /** The last search that saw one of its words. The fields below are from that search. */
  search: number;
  /** Empty once it has been visited. */
  start: number;
  end: number;
  /** A word that ends up to here cannot make it grow. */
  settled: number;
}

/**
 * For long texts. A region joins the neighbourhoods of a pattern's words where they overlap. Each match lies in one,
 * with all that it looks at, so a search of the region as a text of its own finds exactly the matches there.
 */
export class RegionFinder {
  private readonly tracks: readonly Track[];
  private readonly words: WordIndex<Track>;
  private search = 0;

  constructor(patterns: readonly (readonly [member: Member, words: Clause])[]) {
    this.tracks = patterns.map(([member]) => {
      const neighbourhood = new Neighbourhood(member.pattern);
      return { member, neighbourhood, search: 0, start: 0, end: 0, settled: 0 };
    });
    this.words = new WordIndex(patterns.map(([, words], i) => [words, this.tracks[i]] as const));
  }

  /** The regions of one pattern come in order, and do not overlap until `wants` has ruled some pattern out. */
  forEachRegion(text: string, visitor: RegionVisitor): void {
    const seen: Track[] = [];
    const close = (track: Track): void => {
      const { member, start, end } = track;
      track.start = end;
      if (start < end && visitor.wants(member)) visitor.visit(member, text, start, end);
    };
    const { chunk, fewPatterns } = SET_COSTS;
    this.search++;
    for (let at = 0, checkAt = chunk; at < text.length; at += chunk) {
      if (at === checkAt) {
        // A search that may stop early reads at most twice what it must.
        checkAt *= 2;
        for (const track of seen)
          if (track.end === text.length || track.neighbourhood.start(text, at) >= track.end) close(track);
        const wanted = this.tracks.filter(({ member }) => visitor.wants(member));
        if (wanted.length <= fewPatterns) {
          for (const { member } of wanted)
            if (visitor.wants(member)) visitor.visit(member, text, 0, text.length);
          return;
        }
      }
      this.readChunk(text, at, seen, close);
    }
    seen.forEach(close);
  }

  private readChunk(text: string, at: number, seen: Track[], close: (track: Track) => void): void {
    const { search } = this;
    const { budget } = this.tracks[0].member.pattern;
    const base = Math.max(0, at - LONGEST_WORD);
    const chunk = text.slice(base, at + SET_COSTS.chunk);
    budget.spend(chunk.length);
    for (const hit of this.words.keywords.findAll(chunk)) {
      const end = base + hit.end;
      if (end <= at) continue;
      const tracks = this.words.uses[hit.index];
      budget.spend(tracks.length);
      for (const track of tracks) {
        if (track.search !== search) {
          track.search = search;
          track.start = track.end = track.settled = 0;
          seen.push(track);
        }
        if (end <= track.settled) continue;
        const start = track.neighbourhood.start(text, end);
        if (start > track.end + SET_COSTS.shortestGap) close(track);
        if (track.start === track.end) track.start = start;
        track.end = track.neighbourhood.end(text, end);
        track.settled = track.end === text.length ? text.length : track.neighbourhood.lastAlike(text, end);
      }
    }
  }
}
