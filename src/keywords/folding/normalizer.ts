/**
 * Step 1 of folding: brings a text into normal form a window at a time, and maps places in the result back to
 * offsets in the original.
 *
 * The unit of work is a *cluster*, a character with its marks. Most characters stay as they are or are swapped in
 * place, which a kernel does. Only the others are recorded, as *edits*. All that a cluster folds to
 * has the offsets of the whole cluster, so a hit never covers part of one.
 */
import { MAX_UNIT } from '../../core/char-set.ts';
import { LF } from '../../core/line-ends.ts';
import { countAtMost } from '../../core/sorted.ts';
import type { Text } from '../../core/streams.ts';
import { isHighSurrogate, isLowSurrogate, isSurrogate, joinSurrogates, widthOf } from '../../core/utf16.ts';
import { FORMS } from '../../scan/layout.ts';
import { heap } from '../../scan/memory.ts';
import { loadString, loadUtf8, textKernels } from '../../scan/window.ts';
import { ASCII_END, COMPOSING, type Folding, IGNORABLE, IGNORABLE_MARK, MARK, RESIZED } from './folding.ts';

/** Further marks on one character are passed over. Sorting them is quadratic, and UAX #15 stops at 30 too. */
const MOST_MARKS = 30;
/** Below these many units, a loop beats a call into the host or the kernels. */
const SHORTEST_FOR_HOST = 96;
const SHORTEST_FOR_KERNELS = 256;

/** Like the scratch area, this is shared by all searches and holds nothing between two steps. */
let output = /* @__PURE__ */ new Uint16Array(0);

/** The character that the unit at `at` is part of. */
function charAround(units: Uint16Array, length: number, at: number): number {
  const unit = units[at];
  if (isHighSurrogate(unit) && at + 1 < length && isLowSurrogate(units[at + 1]))
    return joinSurrogates(unit, units[at + 1]);
  return isLowSurrogate(unit) && at > 0 && isHighSurrogate(units[at - 1])
    ? joinSurrogates(units[at - 1], unit)
    : unit;
}

export function copyUnits(
  source: Uint16Array,
  from: number,
  to: number,
  target: Uint16Array,
  at: number,
): void {
  if (to - from >= SHORTEST_FOR_HOST) target.set(source.subarray(from, to), at);
  else for (let i = from; i < to; i++) target[at++] = source[i];
}

/** FORMS is a cache for one folding at a time, which is filled as its units are met. */
let ownerOfForms: Folding | undefined;

function claimForms(folding: Folding): void {
  if (ownerOfForms !== folding) heap().u16.fill(0, FORMS / 2, FORMS / 2 + MAX_UNIT + 1);
  ownerOfForms = folding;
}

/** What one cluster became. The plain text after it maps unit by unit to the window from `resumesAt` on. */
interface Edit {
  readonly length: number;
  readonly start: number;
  readonly end: number;
  readonly resumesAt: number;
}

export class Normalizer {
  /** The normal form of the window. It is valid until any search takes its next step. */
  units: Uint16Array = output;
  length: number = 0;
  private readonly folding: Folding;
  private editPlaces: number[] = [];
  private edits: Edit[] = [];
  private readsBytes = false;
  /** The offsets of the window and of its end in the whole text. */
  private base = 0;
  private limit = 0;
  private charBefore = 0;
  private lastChar = 0;
  /** The cluster that is being read. The last one of a window waits here, since more marks may follow. */
  private cluster = '';
  private markCount = 0;
  private clusterStart = 0;
  private clusterEnd = 0;

  constructor(folding: Folding) {
    this.folding = folding;
  }

  /** The offset of the first character that has not been passed on. */
  get consumed(): number {
    return this.cluster === '' ? this.limit : this.clusterStart;
  }

  /** Moves on to the window `text[start, end)`, which must not split a character. */
  load(text: Text, start: number, end: number, isLast: boolean): void {
    const size = typeof text === 'string' ? loadString(text, start, end) : loadUtf8(text, start, end);
    this.readsBytes = typeof text !== 'string';
    this.base = this.limit;
    this.limit += end - start;
    this.length = 0;
    if (this.edits.length > 0) [this.edits, this.editPlaces] = [[], []];
    if (this.folding.normalizes) this.normalize(size, isLast);
    else this.copy(0, size);
    this.units = output;
    this.charBefore = this.lastChar;
    if (this.length > 0) this.lastChar = this.charAt(this.length - 1);
  }

  /** The character at a place from -1 to `length`, or 0 beyond the text that has come. */
  charAt(place: number): number {
    if (place < 0) return this.charBefore;
    return place < this.length ? charAround(this.units, this.length, place) : 0;
  }

  /** The offset in the original at which the unit at `place` starts, or with `side` 1, ends. */
  offsetOf(place: number, side: 0 | 1): number {
    const found = countAtMost(this.editPlaces, place) - 1;
    if (found < 0) return this.offsetInText(place + side);
    const edit = this.edits[found];
    const past = place - this.editPlaces[found] - edit.length;
    if (past >= 0) return this.offsetInText(edit.resumesAt + past + side);
    return side === 0 ? edit.start : edit.end;
  }

  /** Whether the unit at `place` is one of several that a cluster became. */
  isInExpansion(place: number): boolean {
    const found = countAtMost(this.editPlaces, place) - 1;
    return found >= 0 && this.edits[found].length > Math.max(1, place - this.editPlaces[found]);
  }

  private offsetInText(at: number): number {
    return this.base + (this.readsBytes ? heap().offsets[at] : at);
  }

  private normalize(size: number, isLast: boolean): void {
    const { units } = heap();
    const widthBefore = (at: number): number => widthOf(charAround(units, size, at - 1));
    // A line feed takes no marks, so a stream passes on each line as soon as it is complete.
    const plainEnd = isLast || size === 0 || units[size - 1] === LF ? size : size - widthBefore(size);
    let at = this.cluster === '' ? 0 : this.readCluster(0, size, isLast);
    while (at < size) {
      let next = this.passPlain(at, plainEnd, size);
      const isMark = next < size && this.formAt(next, size) < RESIZED;
      if (isMark && next > at && units[next - 1] !== LF) next -= widthBefore(next);
      this.copy(at, next);
      at = next < size ? this.readCluster(next, size, isLast) : size;
    }
  }

  private formAt(at: number, size: number): number {
    const char = charAround(heap().units, size, at);
    return char < ASCII_END ? char : this.folding.formOf(char);
  }

  /** Swaps units in place, and returns the first place from `from` on that needs more, or `to`. */
  private passPlain(from: number, to: number, size: number): number {
    const { units, u16 } = heap();
    const kernels = size >= SHORTEST_FOR_KERNELS ? textKernels() : undefined;
    if (kernels !== undefined) claimForms(this.folding);
    let at = from;
    while (at < to && (at = kernels?.swapForms(at, to) ?? at) < to) {
      const char = charAround(units, size, at);
      const form = this.formAt(at, size);
      if (form < 0) break;
      // Half of a pair has no form by itself.
      if (kernels !== undefined && !isSurrogate(units[at])) u16[FORMS / 2 + char] = form;
      if (form !== char) {
        if (at + 1 < size && this.formAt(at + 1, size) < RESIZED) break;
        units[at] = form;
      }
      at += widthOf(char);
    }
    return at;
  }

  /** Starts a cluster or continues the one that waits, and returns the place after it and any ignorable characters. */
  private readCluster(from: number, size: number, isLast: boolean): number {
    const { units } = heap();
    let at = from;
    while (at < size) {
      const char = charAround(units, size, at);
      const form = this.formAt(at, size);
      const isFirst = this.cluster === '';
      const isIgnored = form === IGNORABLE || (form === IGNORABLE_MARK && isFirst);
      if (!isIgnored) {
        const text = String.fromCodePoint(char);
        if (isFirst) {
          if (at > from) break;
          [this.cluster, this.markCount, this.clusterStart] = [text, 0, this.offsetInText(at)];
        } else if (form === MARK || (form === COMPOSING && this.folding.composes(this.cluster, text))) {
          if (this.markCount++ < MOST_MARKS) this.cluster += text;
        } else if (form !== IGNORABLE_MARK) break;
        this.clusterEnd = this.offsetInText(at + widthOf(char));
      }
      at += widthOf(char);
    }
    if (at < size || isLast) this.emit(at);
    return at;
  }

  private emit(resumesAt: number): void {
    const folded = this.cluster === '' ? '' : this.folding.foldCluster(this.cluster);
    const { length } = folded;
    this.editPlaces.push(this.length);
    this.edits.push({ length, start: this.clusterStart, end: this.clusterEnd, resumesAt });
    this.reserve(length);
    for (let i = 0; i < length; i++) output[this.length++] = folded.charCodeAt(i);
    this.cluster = '';
  }

  private copy(from: number, to: number): void {
    this.reserve(to - from);
    copyUnits(heap().units, from, to, output, this.length);
    this.length += to - from;
  }

  private reserve(extra: number): void {
    if (this.length + extra <= output.length) return;
    const larger = new Uint16Array(2 * (this.length + extra));
    larger.set(output);
    output = larger;
  }
}
