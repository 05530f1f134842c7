/**
 * One Aho-Corasick pass finds the words that the patterns of a set require. In a short text that tells which patterns
 * are worth running. In a long one nearly every word occurs somewhere, so it tells where each is worth running.
 */
import { IntList } from '../../core/containers/int-list.ts';
import { Automaton } from '../../keywords/automaton.ts';
import { PlainSearch } from '../../keywords/search.ts';
import { windowEnd } from '../../keywords/windows.ts';
import { NO_HIT, ROOT } from '../../scan/keywords/machine.ts';
import { heap } from '../../scan/memory.ts';
import { loadString } from '../../scan/window.ts';
import type { Member } from './member.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { SET_COSTS } from './set-costs.ts';
import type { Clause } from './words.ts';

/** Numbers the words of a set, and keeps a list of uses for each. */
class WordIndex<Use> {
  readonly uses: Use[][] = [];
  private readonly numbers = new Map<string, number>();

  add(words: Clause, ...use: Use[]): number[] {
    return words.map((word) => {
      if (!this.numbers.has(word)) this.numbers.set(word, this.uses.push([]) - 1);
      const number = this.numbers.get(word)!;
      this.uses[number].push(...use);
      return number;
    });
  }

  automaton(): Automaton {
    return new Automaton([...this.numbers.keys()], {
      match: 'overlapping',
      ignoreCase: true,
      wholeWord: false,
    });
  }
}

/** For short texts. A pattern is a candidate if the text has a word of each of its clauses. */
export class CandidateFinder {
  private readonly automaton: Automaton;
  /** For each word, the patterns that have it in their rarest clause, with their other clauses. */
  private readonly uses: readonly (readonly { index: number; others: number[][] }[])[];
  private readonly cursor = { node: ROOT, eventCount: 0 };
  /** The words of the present text, and for each word the last search that saw it. */
  private readonly words: Int32Array;
  private readonly seenIn: Float64Array;
  private search = 0;

  constructor(members: readonly Member[], clauses: readonly (readonly Clause[])[]) {
    const words = new WordIndex<{ index: number; others: number[][] }>();
    for (const { index } of members) {
      const [rarest, ...others] = clauses[index];
      words.add(rarest, { index, others: others.map((clause) => words.add(clause)) });
    }
    this.automaton = words.automaton();
    this.uses = words.uses;
    this.words = new Int32Array(words.uses.length);
    this.seenIn = new Float64Array(words.uses.length);
  }

  /** Sets the bit of each candidate. */
  mark(text: string, length: number, bits: Int32Array): void {
    const { cursor, words, seenIn, uses } = this;
    const { walker, nextHit } = this.automaton;
    const search = ++this.search;
    let wordCount = 0;
    cursor.node = ROOT;
    cursor.eventCount = 0;
    walker.scan(cursor, loadString(text, 0, length), length);
    const { events } = heap();
    for (let i = 2 * cursor.eventCount - 1; i > 0; i -= 2) {
      for (let word = events[i]; word !== NO_HIT && seenIn[word] !== search; word = nextHit[word])
        seenIn[(words[wordCount++] = word)] = search;
    }
    for (let i = 0; i < wordCount; i++) {
      const patterns = uses[words[i]];
      for (let k = 0; k < patterns.length; k++) {
        const { index, others } = patterns[k];
        let met = 0;
        while (met < others.length && this.sawAny(others[met])) met++;
        if (met === others.length) bits[index >> 5] |= 1 << index;
      }
    }
  }

  private sawAny(words: readonly number[]): boolean {
    for (let i = 0; i < words.length; i++) if (this.seenIn[words[i]] === this.search) return true;
    return false;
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
  private readonly automaton: Automaton;
  private readonly uses: readonly (readonly Track[])[];
  /** The end and the word of each hit in a chunk. They are gathered first, since a visit overwrites the scratch area. */
  private readonly hits = new IntList();
  private search = 0;

  constructor(members: readonly Member[], clauses: readonly (readonly Clause[])[]) {
    const words = new WordIndex<Track>();
    this.tracks = members.map((member) => {
      const track = {
        member,
        neighbourhood: new Neighbourhood(member.pattern),
        search: 0,
        start: 0,
        end: 0,
        settled: 0,
      };
      words.add(clauses[member.index][0], track);
      return track;
    });
    this.automaton = words.automaton();
    this.uses = words.uses;
  }

  /** The regions of one pattern come in order, and do not overlap until `wants` has ruled some pattern out. */
  forEachRegion(text: string, visitor: RegionVisitor): void {
    const { budget } = this.tracks[0].member.pattern;
    const scan = new PlainSearch(this.automaton, false);
    const chunk = Math.min(SET_COSTS.chunk, scan.longestStep);
    const seen: Track[] = [];
    this.search++;
    for (let at = 0, checkAt = chunk, end; at < text.length; at = end) {
      if (at >= checkAt) {
        // A search that may stop early reads at most twice what it must.
        checkAt *= 2;
        for (const track of seen)
          if (track.end === text.length || track.neighbourhood.start(text, at) >= track.end)
            close(track, text, visitor);
        const wanted = this.tracks.filter(({ member }) => visitor.wants(member));
        if (wanted.length <= SET_COSTS.fewPatterns) {
          for (const { member } of wanted)
            if (visitor.wants(member)) visitor.visit(member, text, 0, text.length);
          return;
        }
      }
      end = windowEnd(text, at, text.length, chunk, scan.keepsPairs);
      this.hits.length = 0;
      scan.step(text, at, end, end === text.length, this);
      budget.spend(end - at);
      for (let i = 0, { values, length } = this.hits; i < length; i += 2) {
        const tracks = this.uses[values[i + 1]];
        budget.spend(tracks.length);
        for (const track of tracks) {
          if (track.search !== this.search)
            seen.push(Object.assign(track, { search: this.search, start: 0, end: 0, settled: 0 }));
          if (values[i] > track.settled) extend(track, text, values[i], visitor);
        }
      }
    }
    for (const track of seen) close(track, text, visitor);
  }

  add(_start: number, end: number, word: number): void {
    this.hits.push(end);
    this.hits.push(word);
  }
}

function close(track: Track, text: string, visitor: RegionVisitor): void {
  const { member, start, end } = track;
  track.start = end;
  if (start < end && visitor.wants(member)) visitor.visit(member, text, start, end);
}

/** Takes in the neighbourhood of a word that ends at `place`. */
function extend(track: Track, text: string, place: number, visitor: RegionVisitor): void {
  const { neighbourhood } = track;
  const start = neighbourhood.start(text, place);
  if (start > track.end + SET_COSTS.shortestGap) close(track, text, visitor);
  if (track.start === track.end) track.start = start;
  track.end = neighbourhood.end(text, place);
  track.settled =
    track.end === text.length || !visitor.wants(track.member)
      ? text.length
      : neighbourhood.lastAlike(text, place);
}
