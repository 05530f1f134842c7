/** One part of a `KeywordList`: a run of keywords, with the automata that are built for it as searches need them. */
import { describeValue } from '../core/arguments.ts';
import { ArgumentError } from '../core/errors.ts';
import { Automaton } from './automaton.ts';
import { foldKeyword, type Repeats } from './folding/folded-keyword.ts';
import type { Folding } from './folding/folding.ts';
import type { MatchKind, Rules } from './options.ts';

/** What stands in the place of a removed keyword, so that the others keep their index. */
const REMOVED = '';

/** Building takes about as long for each unit of the keywords as walking one segment over this many of text. */
export const BUILD_COST = 16;
/** The fixed cost of an excerpt, in the same units. */
const EXCERPT_COST = 2000;

const NONE: ReadonlySet<number> = /* @__PURE__ */ new Set();

function sizeOf(words: readonly string[]): number {
  return words.reduce((size, word) => size + word.length + 1, 0);
}

/** Folded keywords and the automaton that finds all their occurrences. */
export class FoldedWords {
  readonly words: readonly string[];
  readonly automaton: Automaton;
  /** Empty without `ignoreRepeats`. */
  readonly repeats: (Repeats | undefined)[] = [];
  private isWellFormed: boolean | undefined;

  /** @param nameOf Names the word at a place, for the error if it folds to nothing. */
  constructor(words: readonly string[], folding: Folding, rules: Rules, nameOf: (place: number) => string) {
    const { ignoreRepeats } = folding.settings;
    const fold = (word: string, place: number): string => {
      const { letters, repeats } = foldKeyword(folding, word);
      if (letters === '' && word !== REMOVED)
        throw new ArgumentError(
          `${nameOf(place)}, ${describeValue(word)}, folds to nothing under these options`,
        );
      if (ignoreRepeats) this.repeats.push(repeats);
      return letters;
    };
    const folded = folding.normalizes || folding.squeezes ? words.map(fold) : words;
    this.words = words;
    this.automaton = automatonOf(folded, rules);
  }

  hasLoneSurrogates(): boolean {
    return !(this.isWellFormed ??= this.words.every((word) => word.isWellFormed()));
  }
}

export function automatonOf(words: readonly string[], rules: Rules, isForBytes: boolean = false): Automaton {
  // A keyword with a lone surrogate has no UTF-8 form, but could match half of a decoded character.
  const admits = (word: string): boolean => word !== REMOVED && (!isForBytes || word.isWellFormed());
  return new Automaton(words, rules, isForBytes || words.includes(REMOVED) ? admits : undefined);
}

/** The keywords from index `first` on, and the indexes of earlier ones that are removed. */
export class Segment {
  readonly first: number;
  readonly words: readonly string[];
  readonly removed: ReadonlySet<number>;
  readonly size: number;
  private readonly folding: Folding;
  private built: FoldedWords | undefined;
  /** In an excerpt, the place of each keyword in the whole segment. */
  private readonly places: readonly number[] | undefined;
  private excerptCosts = 0;
  private readonly forStrings: Partial<Record<MatchKind, Automaton>> = {};
  private readonly forBytes: Partial<Record<MatchKind, Automaton>> = {};

  constructor(
    folding: Folding,
    first: number,
    words: readonly string[],
    removed: ReadonlySet<number> = NONE,
    places?: readonly number[],
  ) {
    this.folding = folding;
    this.first = first;
    this.words = words;
    this.removed = removed;
    this.places = places;
    this.size = sizeOf(words) + removed.size;
  }

  /** Built when it is first needed: a run of changes merges many segments that are never searched. */
  folded(): FoldedWords {
    const { words, folding, first } = this;
    const nameOf = (place: number): string => `the keyword at index ${first + place}`;
    return (this.built ??= new FoldedWords(words, folding, folding.rules, nameOf));
  }

  /** The automaton that finds the hits by itself. The folding must be plain. */
  plainAutomaton(match: MatchKind, isForBytes: boolean): Automaton {
    return ((isForBytes ? this.forBytes : this.forStrings)[match] ??= this.buildPlain(match, isForBytes));
  }

  private buildPlain(match: MatchKind, isForBytes: boolean): Automaton {
    const { words } = this;
    if (isForBytes && words.every((word) => word.isWellFormed())) return this.plainAutomaton(match, false);
    if (match === 'overlapping' && !isForBytes) return this.folded().automaton;
    return automatonOf(words, { ...this.folding.rules, match }, isForBytes);
  }

  /** The index in the list of the keyword at a place of `words`. */
  indexAt(place: number): number {
    return this.first + (this.places?.[place] ?? place);
  }

  /** The indexes at which this segment has exactly `word`. */
  indexesOf(word: string): number[] {
    const places = new Set<number>();
    // A leftmost-first trie lacks the keywords that an earlier one always beats. A removal may bring them into play,
    // so the full automaton is built here, which also ends the excerpts.
    const automaton = this.forStrings['leftmost-longest'] ?? this.folded().automaton;
    automaton.addKeywordsAt(foldKeyword(this.folding, word).letters, 0, places);
    return [...places].filter((place) => this.words[place] === word).map((place) => this.indexAt(place));
  }

  /**
   * A segment that has the same hits in `text`. A changed list needs all occurrences, which a leftmost automaton does
   * not give. So until a second automaton is worth building, the few keywords that occur in the text are looked up
   * in the trie, and this is a segment of only those.
   */
  excerptFor(text: string): Segment {
    const automaton = this.forStrings[this.folding.settings.match];
    if (this.built !== undefined || automaton === undefined) return this;
    this.excerptCosts += EXCERPT_COST + text.length * Math.min(text.length, automaton.greatestDepth);
    if (this.excerptCosts > BUILD_COST * this.size) return this;
    const found = new Set<number>();
    for (let start = 0; start < text.length; start++) automaton.addKeywordsAt(text, start, found);
    const places = [...found].sort((a, b) => a - b);
    const words = places.map((place) => this.words[place]);
    return new Segment(this.folding, this.first, words, this.removed, places);
  }

  mergedWith(later: readonly Segment[]): Segment {
    const words = this.words.concat(...later.map((segment) => segment.words));
    const removed = new Set(this.removed);
    for (const segment of later) {
      for (const index of segment.removed) {
        if (index < this.first) removed.add(index);
        else words[index - this.first] = REMOVED;
      }
    }
    return new Segment(this.folding, this.first, words, removed);
  }
}
