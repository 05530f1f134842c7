/**
 * A search for which one automaton on the text as it stands is not enough: the text is folded, hits need a further
 * check, or the list has changed. Each window goes through three stages.
 *
 * 1. `FoldedText` folds it.
 * 2. Overlapping automata find *candidates* in it, by the same scans as in a plain search: one automaton for each
 *    segment of the list, and one for the allowed phrases.
 * 3. `FoldedText` checks each candidate and gives its offsets in the original, and `HitQueue` chooses among them.
 */
import type { Text } from '../core/streams.ts';
import { isHighSurrogate } from '../core/utf16.ts';
import { NO_HIT, ROOT } from '../scan/keywords/machine.ts';
import { heap } from '../scan/memory.ts';
import type { Automaton } from './automaton.ts';
import { FoldedText, type Span } from './folding/folded-text.ts';
import { copyUnits } from './folding/normalizer.ts';
import { HitQueue } from './hit-queue.ts';
import type { KeywordList } from './keyword-list.ts';
import type { HitSink } from './match.ts';
import type { MatchKind } from './options.ts';
import { stepFor, type WindowSearch } from './search.ts';
import type { FoldedWords, Segment } from './segment.ts';
import { FULL_STEP } from './windows.ts';

/** More candidates at a time outlive the young generation of the heap, which makes each several times as costly. */
const CANDIDATES_PER_STEP = 1 << 13;

/** Where one automaton stands in the text. */
interface Track {
  readonly folded: FoldedWords;
  /** The allowed phrases have none. */
  readonly segment: Segment | undefined;
  node: number;
  eventCount: number;
  /** The first of the keywords that end with the last window, if the text to come decides about them. */
  postponed: number;
}

/** How many of the last units may belong to an occurrence that ends later. */
function aliveAt(automaton: Automaton, node: number): number {
  const { firstChild, link } = automaton;
  let deepest = node;
  while (deepest !== ROOT && firstChild[deepest] === firstChild[deepest + 1]) deepest = link[deepest];
  return automaton.depthOf(deepest);
}

export class GeneralSearch implements WindowSearch {
  settled: number = 0;
  readonly keepsPairs: boolean = true;
  longestStep: number;
  private readonly greatestStep: number;
  private candidateCount = 0;
  private readonly text: FoldedText;
  private readonly queue: HitQueue;
  private readonly tracks: Track[] = [];
  private readonly removals: ReadonlySet<number>[] = [];
  private readonly isWhole: boolean;
  private readonly readsBytes: boolean;
  /** Whether every occurrence in the folded text is a hit. */
  private readonly takesAll: boolean;
  /** The track that is walked last, if its leftmost candidates come in order and are final. They skip the queue. */
  private readonly direct: Track | undefined;
  private readonly span: Span = { start: 0, end: 0 };

  constructor({ folding, segments, allowed }: KeywordList, match: MatchKind, readsBytes: boolean) {
    let reach = 1;
    let mostHits = 1;
    const follow = (folded: FoldedWords, segment?: Segment): void => {
      this.tracks.push({ folded, segment, node: ROOT, eventCount: 0, postponed: NO_HIT });
      reach = Math.max(reach, folded.automaton.greatestDepth);
      mostHits = Math.max(mostHits, folded.automaton.longestChain);
    };
    for (const segment of segments) {
      if (segment.words.length > 0) follow(segment.folded(), segment);
      if (segment.removed.size > 0) this.removals.push(segment.removed);
    }
    if (allowed !== undefined) follow(allowed);
    this.text = new FoldedText(folding, reach);
    this.queue = new HitQueue(match);
    this.longestStep = this.greatestStep = stepFor(mostHits);
    this.isWhole = folding.settings.wholeWord !== false;
    this.readsBytes = readsBytes;
    const isFiltered = this.isWhole || folding.settings.ignoreRepeats || allowed !== undefined;
    this.takesAll = match === 'overlapping' && !isFiltered && this.removals.length === 0;
    const mustWait = match === 'overlapping' || allowed !== undefined || folding.settings.ignoreRepeats;
    // The largest segment comes last.
    this.tracks.reverse();
    this.direct = mustWait ? undefined : this.tracks.at(-1);
  }

  step(source: Text, start: number, end: number, isLast: boolean, output: HitSink): void {
    const { text, tracks } = this;
    text.load(source, start, end, isLast);
    for (const track of tracks) {
      const { postponed } = track;
      track.postponed = NO_HIT;
      if (postponed !== NO_HIT) this.examine(track, 0, postponed);
    }
    // Folding can make a window longer than the scratch area.
    for (let from = 0, to; from < text.length; from = to) {
      to = Math.min(from + FULL_STEP, text.length);
      if (to < text.length && isHighSurrogate(text.units[to - 1])) to++;
      copyUnits(text.units, from, to, heap().units, 0);
      for (const track of tracks) this.walk(track, from, to, source.length - start, output);
    }
    if (isLast) this.settled = this.queue.release(Infinity, Infinity, text.startOf(text.length), output);
    else this.pause(output);
    const fitting = Math.ceil((CANDIDATES_PER_STEP * (end - start + 1)) / (this.candidateCount + 1));
    this.longestStep = Math.min(this.greatestStep, Math.max(4, fitting));
    this.candidateCount = 0;
  }

  private walk(track: Track, from: number, to: number, ahead: number, output: HitSink): void {
    const { automaton } = track.folded;
    track.eventCount = 0;
    automaton.walker.scan(track, to - from, ahead);
    const { events } = heap();
    const countsChains = this.takesAll && output.addMany !== undefined && !this.hasHalves(track);
    for (let i = 0; i < 2 * track.eventCount; i += 2) {
      const place = from + events[i];
      // Only occurrences that end in the same expansion can turn out to be one hit.
      if (countsChains && !this.text.normalizer.isInExpansion(this.text.placeOf(place - 1)))
        output.addMany!(automaton.chainLength[events[i + 1]]);
      else this.examine(track, place, events[i + 1]);
    }
  }

  /** A keyword with a lone surrogate matches nothing in bytes. */
  private hasHalves({ folded }: Track): boolean {
    return this.readsBytes && folded.hasLoneSurrogates();
  }

  /** Looks at the keywords that end before `place`, of which `firstHit` is the longest. */
  private examine(track: Track, place: number, firstHit: number): void {
    const { text, span, removals } = this;
    if (place === text.length && text.isOpen) {
      track.postponed = firstHit;
      return;
    }
    const { segment, folded } = track;
    const { automaton } = folded;
    const isWhole = this.isWhole && segment !== undefined;
    if (isWhole && !text.endsWordBefore(place)) return;
    const hasHalves = this.hasHalves(track);
    const placeInText = text.unitsBefore + place;
    let longest = Infinity;
    for (let k = firstHit; k !== NO_HIT; k = automaton.nextHit[k]) {
      const length = automaton.lengthOf(k);
      if (length > longest) continue;
      const repeats = folded.repeats.at(k);
      if (hasHalves && !folded.words[k].isWellFormed()) continue;
      if (!text.locate(place - length, place, repeats, isWhole, span)) continue;
      const { start, end } = span;
      if (segment === undefined) {
        this.queue.allow({ start, end });
        continue;
      }
      const index = segment.indexAt(k);
      if (removals.length > 0 && removals.some((removed) => removed.has(index))) continue;
      const candidate = { start, end, index, size: repeats?.total ?? length, place: placeInText };
      if (track === this.direct) {
        // The shorter keywords that start inside the same hit need no look.
        const covering = this.queue.choose(candidate);
        if (covering !== undefined) longest = placeInText - covering.place;
      } else {
        this.queue.add(candidate);
        this.candidateCount++;
      }
    }
  }

  /** Ends a window that is not the last: passes on what is certain, and keeps what a later hit may need. */
  private pause(output: HitSink): void {
    const { text } = this;
    let keywordsAlive = 0;
    let phrasesAlive = 0;
    let complete = Infinity;
    for (const { folded, segment, node, postponed } of this.tracks) {
      const { automaton } = folded;
      const alive = postponed === NO_HIT ? aliveAt(automaton, node) : automaton.depthOf(node);
      if (postponed !== NO_HIT) complete = text.startOf(text.length - 1);
      if (segment === undefined) phrasesAlive = alive;
      else keywordsAlive = Math.max(keywordsAlive, alive);
    }
    const nextPhrase = text.startOf(text.length - phrasesAlive);
    this.settled = this.queue.release(
      complete,
      nextPhrase,
      text.startOf(text.length - keywordsAlive),
      output,
    );
    text.leave(Math.max(keywordsAlive, phrasesAlive));
  }
}
