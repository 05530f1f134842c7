import { unitAt } from '../../core/string-access.ts';
import { FOUND, GAVE_UP } from '../engines/backtrack/attempt.ts';
import { resumeAfter } from '../program/characters.ts';
import { NO_MATCH } from '../engines/dfa/walker.ts';
import type { Engine } from '../engine.ts';
import { NOT_FOUND } from '../prefilter/finder.ts';
import { needleBefore } from '../analysis/literals.ts';
import { CharTable } from '../program/char-table.ts';
import { ForwardEngine } from './forward-engine.ts';
import type { Machines } from './automata.ts';
import { NearbySearch } from './nearby-search.ts';
import { isAnchored, termsOf } from '../analysis/shape.ts';
import { SuffixEngine } from './suffix-engine.ts';

/** No string is this long. */
const NEVER = 0x3fffffff;
/** From this length on, the lanes decide a test sooner than the backtracker. */
const LONG_TEST = 4096;

/** Sends each search to the backtracker or to the automata, unless a glance at the text rules it out. */
export class FastEngine implements Engine {
  readonly machines: Machines;
  /** Whether matches are found from the end of the text. */
  readonly readsBackward: boolean;
  private readonly nearby: NearbySearch;
  private builtAutomata: Engine | undefined;
  private readonly shortestMatch: number;
  private readonly lastStart: number;
  /** A shorter text goes to the automata, unless groups are wanted. */
  private readonly shortText: number;
  /** What the text must end with. */
  private readonly lastUnits: CharTable | undefined;
  private readonly slots: Int32Array;
  private readonly hasLookarounds: boolean;

  constructor(machines: Machines) {
    const { expression } = machines.pattern;
    this.machines = machines;
    this.nearby = new NearbySearch(machines);
    this.shortestMatch = Math.min(machines.lengths.min, NEVER) | 0;
    this.lastStart = isAnchored(expression, 'text-start') ? 0 : NEVER;
    const endsWithText = isAnchored(expression, 'text-end');
    const terms = endsWithText ? termsOf(expression) : [];
    const last = needleBefore(terms, terms.length, 1).at(0);
    this.lastUnits = last && CharTable.of(last);
    this.readsBackward = endsWithText && !machines.isAnchored;
    this.shortText =
      machines.literal === undefined && !this.readsBackward ? machines.tuning.backtrackLength : NEVER;
    this.slots = machines.pattern.slots;
    this.hasLookarounds = machines.lookCount > 0;
  }

  test(text: string, from: number): boolean {
    if (this.isHopeless(text, from)) return false;
    if (text.length < this.shortText || text.length - from >= LONG_TEST)
      return this.automata().test(text, from);
    const outcome = this.nearby.search(text, from, this.slots);
    if (outcome !== GAVE_UP) return outcome === FOUND;
    this.nearby.noteAutomata(1, text.length - from);
    return this.automata().test(text, from);
  }

  findEnd(text: string, from: number): number {
    if (this.isHopeless(text, from)) return NO_MATCH;
    if (text.length < this.shortText) return this.automata().findEnd(text, from);
    const outcome = this.nearby.search(text, from, this.slots);
    if (outcome !== GAVE_UP) return outcome === FOUND ? this.slots[1] : NO_MATCH;
    const end = this.automata().findEnd(text, from);
    this.nearby.noteAutomata(1, (end === NO_MATCH ? text.length : end) - from);
    return end;
  }

  find(text: string, from: number, slots: Int32Array): boolean {
    if (this.isHopeless(text, from)) return false;
    if (text.length < this.shortText) return this.automata().find(text, from, slots);
    const outcome = this.nearby.search(text, from, slots);
    return outcome === GAVE_UP
      ? this.noted(this.automata().find(text, from, slots), text, from, slots)
      : outcome === FOUND;
  }

  capture(text: string, from: number, slots: Int32Array): boolean {
    if (this.isHopeless(text, from) || this.isFilteredOut(text, from)) return false;
    const outcome = this.nearby.search(text, from, slots);
    if (outcome === GAVE_UP) return this.noted(this.automata().capture(text, from, slots), text, from, slots);
    if (outcome === FOUND && this.hasLookarounds) {
      this.machines.lookarounds.fillCaptures(this.machines.pattern.program, text, slots);
    }
    return outcome === FOUND;
  }

  count(text: string, from: number): number {
    return this.isHopeless(text, from) ? 0 : this.automata().count(text, from);
  }

  findMany(text: string, from: number, spans: Int32Array): number {
    const { pattern, tuning } = this.machines;
    const { slots, unicode } = pattern;
    const needsNoPass = text.length < tuning.kernelLength;
    let count = 0;
    let at = from;
    for (; 2 * count < spans.length && (needsNoPass || this.nearby.goesFirst(text, at)); count++) {
      if (at > text.length || !this.find(text, at, slots)) return count;
      spans[2 * count] = slots[0];
      spans[2 * count + 1] = slots[1];
      at = resumeAfter(text, slots[0], slots[1], unicode);
    }
    if (2 * count === spans.length || this.isHopeless(text, at)) return count;
    const rest = count === 0 ? spans : spans.subarray(2 * count);
    const more = this.automata().findMany(text, at, rest);
    if (more > 0 && this.shortText < NEVER)
      this.nearby.noteAutomata(more, ((rest[2 * more - 1] - at) / more) | 0);
    return count + more;
  }

  findEnds(text: string, from: number, ends: Int32Array): number {
    return this.isHopeless(text, from) ? 0 : this.automata().findEnds(text, from, ends);
  }

  private automata(): Engine {
    return (this.builtAutomata ??= new (this.readsBackward ? SuffixEngine : ForwardEngine)(this.machines));
  }

  private isHopeless(text: string, from: number): boolean {
    const { length } = text;
    if (length - from < this.shortestMatch || from > this.lastStart) return true;
    return this.lastUnits !== undefined && (length === 0 || !this.lastUnits.has(unitAt(text, length - 1)));
  }

  /** Most lines have no match, and a filter shows that in less time than it takes to copy one for the backtracker. */
  private isFilteredOut(text: string, from: number): boolean {
    const { isAnchored, filters, tuning } = this.machines;
    if (isAnchored || this.readsBackward || text.length >= tuning.kernelLength) return false;
    return filters.skipShort(text, from) === NOT_FOUND;
  }

  private noted(found: boolean, text: string, from: number, slots: Int32Array): boolean {
    if (!this.readsBackward) this.nearby.noteAutomata(1, (found ? slots[1] : text.length) - from);
    return found;
  }
}
