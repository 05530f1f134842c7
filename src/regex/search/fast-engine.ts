/**
 * The front of the accelerators. Automata win over distance, but need up to three passes for one match. So where
 * matches have lately been close at hand, as for an anchored pattern or a tokenizer, the backtracker has the first try.
 */
import { FAILED, FOUND, GAVE_UP, type Outcome } from '../backtrack/attempt.ts';
import type { Engine } from '../engine.ts';
import { needleBefore, termsOf } from '../filter/needles.ts';
import { Membership } from '../membership.ts';
import { DfaEngine } from './dfa-engine.ts';
import type { Machines } from './machines.ts';
import { isAnchored } from './shape.ts';
import { SuffixEngine } from './suffix-engine.ts';

/** The backtracker goes first while its score is positive. A nearby match adds one, and a miss takes this many. */
const MISS_PENALTY = 6;
const BEST_SCORE = 48;
const WORST_SCORE = -24;
/** From this length on, the lanes decide an anchored test sooner than the backtracker. */
const LONG_TEST = 512;

export class FastEngine implements Engine {
  readonly machines: Machines;
  /** Whether matches are found from the end of the text. */
  readonly readsBackward: boolean;
  private builtAutomata: Engine | undefined;
  private readonly shortest: number;
  /** What the text must end with. */
  private readonly lastUnits: Membership | undefined;
  private score: number;
  /** Successive searches of one text share their credit. They are known by a rising start and the same length. */
  private credit = 0;
  private lastFrom = 0;
  private lastLength = -1;

  constructor(machines: Machines) {
    const { expression } = machines.pattern;
    this.machines = machines;
    this.shortest = machines.lengths.min;
    const endsWithText = isAnchored(expression, 'text-end');
    const terms = endsWithText ? termsOf(expression) : [];
    const last = needleBefore(terms, terms.length, 1).at(0);
    this.lastUnits = last && Membership.of(last);
    this.readsBackward = endsWithText && !machines.isAnchored;
    this.score = machines.isAnchored ? BEST_SCORE : 0;
  }

  test(text: string, from: number): boolean {
    if (this.isHopeless(text, from)) return false;
    const { machines } = this;
    if (!machines.isAnchored || text.length - from >= LONG_TEST) return this.automata.test(text, from);
    const outcome = this.tryNearby(text, from, machines.pattern.slots);
    if (outcome !== GAVE_UP) return outcome === FOUND;
    this.rate(true);
    return this.automata.test(text, from);
  }

  find(text: string, from: number, slots: Int32Array): boolean {
    if (this.isHopeless(text, from)) return false;
    const outcome = this.tryNearby(text, from, slots);
    if (outcome !== GAVE_UP) return outcome === FOUND;
    return this.rateSearch(this.automata.find(text, from, slots), from, slots);
  }

  capture(text: string, from: number, slots: Int32Array): boolean {
    if (this.isHopeless(text, from)) return false;
    const outcome = this.tryNearby(text, from, slots);
    if (outcome === GAVE_UP) return this.rateSearch(this.automata.capture(text, from, slots), from, slots);
    if (outcome === FOUND) this.machines.lookarounds.fillCaptures(this.machines.pattern.program, text, slots);
    return outcome === FOUND;
  }

  count(text: string, from: number): number {
    return this.isHopeless(text, from) ? 0 : this.automata.count(text, from);
  }

  findMany(text: string, from: number, spans: Int32Array): number {
    return this.isHopeless(text, from) ? 0 : this.automata.findMany(text, from, spans);
  }

  findEnds(text: string, from: number, ends: Int32Array): number {
    return this.isHopeless(text, from) ? 0 : this.automata.findEnds(text, from, ends);
  }

  private get automata(): Engine {
    return (this.builtAutomata ??= new (this.readsBackward ? SuffixEngine : DfaEngine)(this.machines));
  }

  private isHopeless(text: string, from: number): boolean {
    const { length } = text;
    if (length - from < this.shortest) return true;
    return this.lastUnits !== undefined && (length === 0 || !this.lastUnits.has(text.charCodeAt(length - 1)));
  }

  /** `GAVE_UP` leaves the search to the automata. */
  private tryNearby(text: string, from: number, slots: Int32Array): Outcome {
    const { machines } = this;
    if (this.score <= 0 || machines.hasOvershot || machines.tuning.nearby === 0) return GAVE_UP;
    const { backtracker } = machines;
    const { length } = text;
    const goesOn = from > this.lastFrom && length === this.lastLength;
    if (goesOn && this.credit < 0) return GAVE_UP;
    backtracker.credit = goesOn ? this.credit : backtracker.creditFor(length - from);
    this.lastFrom = from;
    this.lastLength = length;
    const last = machines.isAnchored ? from : Math.min(length, from + machines.tuning.nearby);
    let outcome = backtracker.attempt(text, from, last, length, slots);
    this.credit = backtracker.credit;
    if (outcome === FAILED && !machines.isAnchored && last < length) outcome = GAVE_UP;
    if (outcome !== FAILED) this.rate(outcome === FOUND);
    return outcome;
  }

  private rateSearch(found: boolean, from: number, slots: Int32Array): boolean {
    const { isAnchored, tuning } = this.machines;
    if (!this.readsBackward && (found || isAnchored))
      this.rate(isAnchored || slots[0] - from <= tuning.nearby);
    return found;
  }

  private rate(isHit: boolean): void {
    this.score = isHit
      ? Math.min(BEST_SCORE, this.score + 1)
      : Math.max(WORST_SCORE, this.score - MISS_PENALTY);
  }
}
