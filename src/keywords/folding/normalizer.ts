/**
 * Step 1 of folding: brings a text into normal form a window at a time, and maps places in the result back to
 * offsets in the original.
 *
 * The unit of work is a *cluster*, a character with its marks. Most characters stay as they are or are swapped for
 * one other, and ASCII is passed over with SIMD. Only the others are recorded, as *edits*. All that a cluster folds to
 * has the offsets of the whole cluster, so a hit never covers part of one.
 */
import { LF } from '../../core/line-ends.ts';
import { countAtMost } from '../../core/sorted.ts';
import type { Text } from '../../core/streams.ts';
import { isHighSurrogate, isLowSurrogate, joinSurrogates, widthOf } from '../../core/utf16.ts';
import { heap } from '../../scan/memory.ts';
import { loadString, loadUtf8, textKernels } from '../../scan/window.ts';
import { ASCII_END, COMPOSING, type Folding, IGNORABLE, IGNORABLE_MARK, MARK, RESIZED } from './folding.ts';

/** Further marks on one character are passed over. Sorting them is quadratic, and UAX #15 stops at 30 too. */
const MOST_MARKS = 30;
/** Below this many units, a loop beats a call into the kernels or the host. */
const SHORT = 24;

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
  if (to - from > 4 * SHORT) target.set(source.subarray(from, to), at);
  else for (let i = from; i < to; i++) target[at++] = source[i];
}

/**
 * Writes the form of each unit from `from` on to `target`, `shift` places further, and returns where it stopped: near
 * `to`, or near a unit that is not known to become one unit. Four at a time is twice as fast as one.
 */
function copyForms(
  units: Uint16Array,
  from: number,
  to: number,
  forms: Int32Array,
  target: Uint16Array,
  shift: number,
): number {
  const known = forms.length;
  let at = from;
  for (let asciiStart = from; at + 4 <= to;) {
    const a = units[at];
    const b = units[at + 1];
    const c = units[at + 2];
    const d = units[at + 3];
    if (a >= known || b >= known || c >= known || d >= known) break;
    const place = at + shift;
    if ((target[place] = forms[a]) <= 0 || (target[place + 1] = forms[b]) <= 0) break;
    if ((target[place + 2] = forms[c]) <= 0 || (target[place + 3] = forms[d]) <= 0) break;
    at += 4;
    if ((a | b | c | d) >= ASCII_END) asciiStart = at;
    else if (at - asciiStart >= SHORT && to - at > 4 * SHORT) {
      asciiStart = textKernels()?.nextNonAscii(at, to) ?? at;
      copyUnits(units, at, asciiStart, target, at + shift);
      at = asciiStart;
    }
  }
  return at;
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
    else this.copy(size);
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
      let next = this.copyPlain(at, plainEnd, size);
      const isMark = next < size && this.formAt(next, size) < RESIZED;
      if (isMark && next > at && units[next - 1] !== LF) next -= widthBefore(next);
      this.length += next - at;
      at = next < size ? this.readCluster(next, size, isLast) : size;
    }
  }

  private formAt(at: number, size: number): number {
    const char = charAround(heap().units, size, at);
    return char < ASCII_END ? char : this.folding.formOf(char);
  }

  /** Writes forms past the end of the output, and returns the first place from `from` on that needs more, or `to`. */
  private copyPlain(from: number, to: number, size: number): number {
    const { units } = heap();
    const { folding } = this;
    const shift = this.length - from;
    this.reserve(to - from);
    let at = from;
    for (; (at = copyForms(units, at, to, folding.forms.values, output, shift)) < to; at++) {
      const char = charAround(units, size, at);
      const form = this.formAt(at, size);
      if (form < 0) break;
      output[at + shift] = form === char ? units[at] : form;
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

  private copy(size: number): void {
    this.reserve(size);
    copyUnits(heap().units, 0, size, output, 0);
    this.length = size;
  }

  private reserve(extra: number): void {
    if (this.length + extra <= output.length) return;
    const larger = new Uint16Array(2 * (this.length + extra));
    larger.set(output);
    output = larger;
  }
}
