/**
 * The keywords of a matcher, and the automata that hold them. A list is changed by the logarithmic method of
 * Bentley and Saxe: each change is a new *segment* with its own small automaton, and segments of similar size are
 * merged. A changed list shares its older segments with the list that it came from.
 *
 * Searching several segments is slower than searching one. Once a list has lost about as much time that way as
 * building it again would take, it becomes one segment.
 */
import { describeValue } from '../core/arguments.ts';
import { ArgumentError } from '../core/errors.ts';
import type { Text } from '../core/streams.ts';
import { NO_HIT, ROOT } from '../scan/keywords/machine.ts';
import { Automaton } from './automaton.ts';
import { foldKeyword, type Repeats } from './folding/folded-keyword.ts';
import type { Folding } from './folding/folding.ts';
import type { MatchKind, Rules } from './options.ts';

/** What stands in the place of a removed keyword, so that the others keep their index. */
const REMOVED = '';

/** What is searched with: one automaton that does all the work, or a list that needs a filtered search. */
export type Finder = Automaton | KeywordList;

/** Each segment is over this many times the size of the next. */
const SEGMENT_RATIO = 4;
/** Building takes about as long for each unit of the keywords as walking one segment over this many of text. */
const BUILD_COST = 16;
/** The fixed cost of searching a segment, in units of text. */
const CALL_COST = 64;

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
  private readonly forStrings: Partial<Record<MatchKind, Automaton>> = {};
  private readonly forBytes: Partial<Record<MatchKind, Automaton>> = {};

  constructor(
    folding: Folding,
    first: number,
    words: readonly string[],
    removed: ReadonlySet<number> = NONE,
  ) {
    this.folding = folding;
    this.first = first;
    this.words = words;
    this.removed = removed;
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

  /** The indexes at which this segment has exactly `word`. */
  indexesOf(word: string): number[] {
    const { automaton } = this.folded();
    const { letters } = foldKeyword(this.folding, word);
    let node = ROOT;
    for (let at = 0; at < letters.length; at++) {
      const [before, unit, after] = [at - 1, at, at + 1].map((i) => letters.charCodeAt(i));
      node = automaton.step(node, automaton.classes.classBetween(before, unit, after));
    }
    const indexes: number[] = [];
    for (let k = automaton.firstHit[node]; k !== NO_HIT; k = automaton.nextHit[k])
      if (this.words[k] === word) indexes.push(this.first + k);
    return indexes;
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

export class KeywordList {
  readonly folding: Folding;
  /** The phrases of `allow`. Their automaton ignores word boundaries. */
  readonly allowed: FoldedWords | undefined;
  /** The size of the keywords that are not removed, as `maxSize` counts it. */
  readonly size: number;
  /** Oldest and largest first. */
  segments: readonly Segment[];
  /** The time lost to searching several segments, in units of text. A changed list inherits it. */
  private overhead: number;
  private merged: Segment | undefined;

  /** @param origin The list that this one is a change of. */
  private constructor(folding: Folding, segments: readonly Segment[], size: number, origin?: KeywordList) {
    const { allow } = folding.settings;
    const nameOf = (place: number): string => `the allowed phrase at index ${place}`;
    this.folding = folding;
    this.segments = segments;
    this.size = size;
    this.overhead = origin?.overhead ?? 0;
    this.allowed = origin?.allowed;
    if (allow.length > 0)
      this.allowed ??= new FoldedWords(allow, folding, { ...folding.rules, wholeWord: false }, nameOf);
  }

  /** A list whose automaton is built at once. */
  static of(words: readonly string[], folding: Folding): KeywordList {
    const segment = new Segment(folding, 0, words);
    if (folding.isPlain) segment.plainAutomaton(folding.settings.match, false);
    else segment.folded();
    return new KeywordList(folding, [segment], segment.size);
  }

  /** The next index. */
  get length(): number {
    const last = this.segments[this.segments.length - 1];
    return last.first + last.words.length;
  }

  get words(): readonly string[] {
    return this.whole().words;
  }

  finderFor(text: Text, match: MatchKind): Finder {
    if (this.segments.length > 1) this.charge(text.length);
    const { segments, folding } = this;
    return segments.length === 1 && folding.isPlain
      ? segments[0].plainAutomaton(match, typeof text !== 'string')
      : this;
  }

  with(words: readonly string[]): KeywordList {
    const change = new Segment(this.folding, this.length, words);
    // This refuses a bad keyword now, not in some later search.
    change.folded();
    return this.changedBy(change, change.size);
  }

  without(words: readonly string[]): KeywordList {
    const { segments } = this;
    const removed = new Set<number>();
    let freed = 0;
    for (const word of new Set(words)) {
      for (const index of segments.flatMap((segment) => segment.indexesOf(word))) {
        if (segments.some((segment) => segment.removed.has(index))) continue;
        removed.add(index);
        freed += word.length + 1;
      }
    }
    return this.changedBy(new Segment(this.folding, this.length, [], removed), -freed);
  }

  private charge(length: number): void {
    const { segments } = this;
    this.overhead += (length + CALL_COST) * segments.length;
    if (this.overhead < BUILD_COST * segments[0].size) return;
    this.segments = [this.whole()];
    this.overhead = 0;
  }

  private whole(): Segment {
    const { segments } = this;
    return (this.merged ??= segments.length === 1 ? segments[0] : segments[0].mergedWith(segments.slice(1)));
  }

  private changedBy(change: Segment, growth: number): KeywordList {
    if (change.size === 0) return this;
    const segments = [...this.segments];
    let last = change;
    while (segments.length > 0 && segments.at(-1)!.size <= SEGMENT_RATIO * last.size)
      last = segments.pop()!.mergedWith([last]);
    return new KeywordList(this.folding, [...segments, last], this.size + growth, this);
  }
}
