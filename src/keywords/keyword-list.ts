/**
 * The keywords of a matcher, and the automata that hold them. A list is changed by the logarithmic method of
 * Bentley and Saxe: each change is a new *segment* with its own small automaton, and segments of similar size are
 * merged. A changed list shares its older segments with the list that it came from.
 *
 * Searching several segments is slower than searching one. Once a list has lost about as much time that way as
 * building it again would take, it becomes one segment.
 */
import type { Text } from '../core/streams.ts';
import type { Automaton } from './automaton.ts';
import type { Folding } from './folding/folding.ts';
import type { MatchKind } from './options.ts';
import { BUILD_COST, FoldedWords, Segment } from './segment.ts';

/** What is searched with: one automaton that does all the work, or a list that needs a general search. */
export type Finder = Automaton | KeywordList;

/** Each segment is over this many times the size of the next. */
const SEGMENT_RATIO = 4;
/** The fixed cost of searching a segment, in units of text. */
const CALL_COST = 64;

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
    if (!folding.isPlain) segment.folded();
    else if (words.length > 0) segment.plainAutomaton(folding.settings.match, false);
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

  /** @param isWhole Whether `text` is all that will be searched, and not the first chunk of more. */
  finderFor(text: Text, match: MatchKind, isWhole: boolean): Finder {
    if (this.segments.length > 1) this.charge(text.length);
    const { segments, folding } = this;
    if (!folding.isPlain) return this;
    if (segments.length === 1) return segments[0].plainAutomaton(match, typeof text !== 'string');
    const oldest = isWhole && typeof text === 'string' ? segments[0].excerptFor(text) : segments[0];
    return oldest === segments[0] ? this : new KeywordList(folding, segments.with(0, oldest), this.size);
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
