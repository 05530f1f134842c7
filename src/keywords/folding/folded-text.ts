/**
 * A text as the automaton reads it under folding, a window at a time. After the normalizer comes step 2, which
 * *squeezes* the window: it drops skipped characters and writes each run of one letter once.
 *
 * The way back to the original is worked out only where the automaton finds something. Between windows only the
 * runs that a hit may yet start in are kept, so a million skipped or repeated characters take no memory.
 */
import { MAX_UNIT } from '../../core/char-set.ts';
import type { Text } from '../../core/streams.ts';
import { highSurrogateOf, isSurrogate, lowSurrogateOf, widthOf } from '../../core/utf16.ts';
import { endsWord, startsWord } from './boundaries.ts';
import type { Repeats } from './folded-keyword.ts';
import { type Folding, SKIPPED } from './folding.ts';
import { Normalizer } from './normalizer.ts';
import { type Cut, LetterRun } from './letter-run.ts';

export interface Span {
  start: number;
  end: number;
}

/**
 * Shared by all searches, like the normalizer's output: the squeezed window, and for each of its units the place
 * in the normalizer's window where its run starts, and where it ends or -1 if the run is longer than a character.
 */
let squeezed = /* @__PURE__ */ new Uint16Array(0);
let places = /* @__PURE__ */ new Int32Array(0);
let ends = /* @__PURE__ */ new Int32Array(0);

export class FoldedText {
  /** The folded window. It is valid until any search takes its next step. */
  units: Uint16Array = squeezed;
  length: number = 0;
  /** The place of the window in the whole folded text. */
  unitsBefore: number = 0;
  readonly normalizer: Normalizer;
  private readonly folding: Folding;
  private readonly isAuto: boolean;
  private isLast = false;
  private lastLetter = SKIPPED;
  /** The runs of this window that were asked for, by place. */
  private runs: Map<number, LetterRun> | undefined = undefined;
  /** A ring of the last runs before this window, by their place in the whole folded text. */
  private readonly history: LetterRun[] = [];
  private readonly reach: number;
  private lastRun: LetterRun | undefined = undefined;

  /** @param reach The most folded units that a hit spans. */
  constructor(folding: Folding, reach: number) {
    this.folding = folding;
    this.normalizer = new Normalizer(folding);
    this.isAuto = folding.settings.wholeWord === 'auto';
    this.reach = reach;
  }

  /** Moves on to the window `text[start, end)`, which must not split a character. */
  load(text: Text, start: number, end: number, isLast: boolean): void {
    const { folding, normalizer } = this;
    normalizer.load(text, start, end, isLast);
    this.isLast = isLast;
    if (folding.squeezes) this.squeeze();
    else ({ units: this.units, length: this.length } = normalizer);
    this.lastRun?.read(folding, normalizer, 0, this.placeOf(0), isLast);
  }

  /** Leaves the window, of which the last `alive` units may yet be part of a hit. */
  leave(alive: number): void {
    const { length, unitsBefore, reach } = this;
    for (let place = Math.max(0, length - alive); place < length; place++)
      this.history[(unitsBefore + place) % reach] = this.runAt(place);
    this.lastRun = alive > 0 ? this.runAt(length - 1) : undefined;
    this.unitsBefore += length;
    this.runs = undefined;
  }

  /** Whether the text to come can still lengthen or rule out a hit that ends with the window. */
  get isOpen(): boolean {
    const { ignoreRepeats, wholeWord } = this.folding.settings;
    return !this.isLast && (ignoreRepeats || (wholeWord !== false && this.runAt(this.length - 1).awaitsNext));
  }

  /** The offset in the original of the unit at `place`, or of what is not folded yet if that is the window's end. */
  startOf(place: number): number {
    return place === this.length ? this.normalizer.consumed : this.runAt(place).start;
  }

  /** Whether a word ends in the run before the place `to`. */
  endsWordBefore(to: number): boolean {
    const { normalizer } = this;
    const end = to > 0 && this.folding.squeezes ? ends[to - 1] : to;
    if (end <= 0) return this.runAt(to - 1).wordEnd !== undefined;
    return endsWord(normalizer.charAt(end - 1), normalizer.charAt(end), this.isAuto);
  }

  /**
   * Says whether the units `[from, to)`, which spell a keyword, are a hit of it, and sets `span` to its offsets in
   * the original. `from` is negative before the window. For a whole word, `endsWordBefore(to)` must hold.
   */
  locate(from: number, to: number, repeats: Repeats | undefined, isWhole: boolean, span: Span): boolean {
    const { folding, normalizer } = this;
    const { squeezes } = folding;
    if (from < 0 || (squeezes && (ends[from] < 0 || ends[to - 1] < 0)))
      return this.locateInRuns(from, to, repeats, isWhole, span);
    // Both ends are single characters of this window, as they nearly always are.
    const start = this.placeOf(from);
    const end = squeezes ? ends[to - 1] : to;
    if (isWhole && !startsWord(normalizer.charAt(start - 1), normalizer.charAt(start), this.isAuto))
      return false;
    span.start = normalizer.offsetOf(start, 0);
    span.end = normalizer.offsetOf(end - 1, 1);
    return repeats === undefined || this.hasRepeats(from, repeats);
  }

  private hasRepeats(from: number, repeats: Repeats): boolean {
    return repeats.places.every((place) => this.runAt(from + place).count >= repeats.counts[place]);
  }

  /** The run that the unit at `place` stands for. Both halves of a squeezed pair have the same one. */
  private runAt(place: number): LetterRun {
    if (place < 0) return this.history[(this.unitsBefore + place) % this.reach];
    const from = this.placeOf(place);
    if (place > 0 && this.placeOf(place - 1) === from) return this.runAt(place - 1);
    let run = this.runs?.get(place);
    if (run === undefined) {
      const to = this.placeOf(place + (this.placeOf(place + 1) === from ? 2 : 1));
      (this.runs ??= new Map()).set(place, (run = new LetterRun()));
      run.read(this.folding, this.normalizer, from, to, this.isLast);
    }
    return run;
  }

  /** The place in the normalizer's window of the unit at `place`. */
  placeOf(place: number): number {
    return this.folding.squeezes ? places[place] : place;
  }

  private locateInRuns(
    from: number,
    to: number,
    repeats: Repeats | undefined,
    isWhole: boolean,
    span: Span,
  ): boolean {
    const first = this.runAt(from);
    const last = this.runAt(to - 1);
    if (isWhole && first.wordStart === undefined) return false;
    if (repeats !== undefined && !this.hasRepeats(from, repeats)) return false;
    const firstLeast = repeats?.counts[0] ?? 1;
    const lastLeast = repeats?.counts.at(-1) ?? 1;
    let start: Cut | undefined = first.wordStart;
    let end: Cut | undefined = last.wordEnd;
    if (first === last) {
      if ((end?.count ?? last.count) - (start?.count ?? 0) < firstLeast) start = end = undefined;
    } else {
      // Unless the hit is spaced out itself, white space parts it from an equal letter in the next word.
      const beforeLast = this.runAt(to - (this.runAt(to - 2) === last ? 3 : 2));
      const starts = [first.hasSpaceAfter ? undefined : first.nearStart, start];
      const ends = [beforeLast.hasSpaceAfter ? undefined : last.nearEnd, end];
      start = starts.find((cut) => cut !== undefined && first.count - cut.count >= firstLeast);
      end = ends.find((cut) => cut !== undefined && cut.count >= lastLeast);
    }
    span.start = start?.offset ?? first.start;
    span.end = end?.offset ?? last.end;
    return !isWhole || (start !== undefined && end !== undefined);
  }

  private squeeze(): void {
    const { folding, normalizer } = this;
    const { units, length } = normalizer;
    const { ignoreRepeats } = folding.settings;
    // An alias may turn each unit into a pair.
    if (places.length <= 2 * length) {
      squeezed = new Uint16Array(4 * length);
      places = new Int32Array(4 * length + 1);
      ends = new Int32Array(4 * length);
    }
    let { lastLetter } = this;
    let count = 0;
    for (let at = 0, next; at < length; at = next) {
      const char = isSurrogate(units[at]) ? normalizer.charAt(at) : units[at];
      const letter = folding.letterOf(char);
      next = at + widthOf(char);
      if (letter === SKIPPED) continue;
      if (letter === lastLetter && ignoreRepeats) {
        for (let place = Math.max(0, count - widthOf(letter)); place < count; place++) ends[place] = -1;
        continue;
      }
      lastLetter = letter;
      if (letter > MAX_UNIT) {
        places[count] = at;
        ends[count] = next;
        squeezed[count++] = highSurrogateOf(letter);
      }
      places[count] = at;
      ends[count] = next;
      squeezed[count++] = letter > MAX_UNIT ? lowSurrogateOf(letter) : letter;
    }
    places[count] = length;
    this.lastLetter = lastLetter;
    this.units = squeezed;
    this.length = count;
  }
}
