/**
 * Automata win over distance, but need up to three passes for one match. The backtracker needs one, and wins where
 * matches are close at hand and it seldom has to go back, as for an anchored pattern or a tokenizer. Which case this
 * is shows only on real text, so the backtracker has the first try for as long as it is estimated to save time.
 */
import { FAILED, FOUND, GAVE_UP, type Outcome } from '../engines/backtrack/attempt.ts';
import type { Machines } from './automata.ts';
import { ReadAhead } from './read-ahead.ts';

/** Costs are in quarters of a nanosecond, so that they are small integers. These two bound the account. */
const MOST_SAVINGS = 40_000;
const MOST_DEBT = 100_000;
/** The backtracker: a call with its copy, a unit that it skips by vectors or else reads, and a unit of credit. */
const CALL_COST = 320;
const READ_COST = 4;
const CREDIT_COST = 6;
/** The interpreter takes this many times as long for all but the call. */
const INTERPRETER_FACTOR = 4;
/** The automata: a search, one that needs a pass of its own, and a unit in plain code and in lanes. */
const SEARCH_COST = 120;
const PASS_COST = 1600;
const WALK_COST = 8;
const LANES_COST = 2;
/** They pay this part of their time off the backtracker's debt, which bounds what trying it again can lose. */
const REPAYMENT_SHIFT = 5;
/** Estimating takes time too, so one single search stands for this many. It is odd, as a line often takes two. */
const SAMPLING = 7;
const MOST_REREADINGS = 2;

export class NearbySearch {
  private readonly machines: Machines;
  private readonly ahead: ReadAhead;
  /** How many starts are tried after the first. */
  private readonly reach: number;
  private savings: number;
  private unbooked = 0;
  /** Successive searches of one text share their credit. They are known by a rising start and the same length. */
  private credit = 0;
  private lastFrom = 0;
  private lastLength = -1;

  constructor(machines: Machines) {
    const { isAnchored, pattern, tuning } = machines;
    this.machines = machines;
    this.ahead = new ReadAhead(pattern.slots.length, tuning);
    this.reach = isAnchored ? 0 : tuning.nearby;
    this.savings = isAnchored || tuning.ignoresCosts ? MOST_SAVINGS : -SEARCH_COST;
  }

  /** Each match of the backtracker restarts the DFA's pass, which then forgets why it overshot. That has a limit. */
  goesFirst(text: string, from: number): boolean {
    const { machines } = this;
    if (from === 0) machines.overshoot = 0;
    const mayRestart = machines.overshoot === 0 || machines.overshoot < MOST_REREADINGS * text.length;
    return this.savings >= 0 && mayRestart && machines.tuning.nearby > 0;
  }

  /** Finds the match with its groups, but for those in lookarounds. `GAVE_UP` leaves the search to the automata. */
  search(text: string, from: number, slots: Int32Array): Outcome {
    if (this.ahead.take(text, from, slots)) return FOUND;
    return this.goesFirst(text, from) ? this.backtrack(text, from, slots) : GAVE_UP;
  }

  /** Notes that the automata made `count` searches, each over `units` units on average. */
  noteAutomata(count: number, units: number): void {
    if (this.savings >= 0 || (units > this.reach && this.reach > 0)) return;
    this.book(count * ((SEARCH_COST + LANES_COST * Math.min(units, MOST_SAVINGS)) >> REPAYMENT_SHIFT));
  }

  private backtrack(text: string, from: number, slots: Int32Array): Outcome {
    const { machines } = this;
    const { backtracker } = machines;
    const { length } = text;
    const goesOn = from > this.lastFrom && length === this.lastLength;
    if (goesOn && this.credit < 0) return GAVE_UP;
    const credit = (backtracker.credit = goesOn ? this.credit : backtracker.creditFor(length - from));
    this.lastFrom = from;
    this.lastLength = length;
    const last = Math.min(length, from + this.reach);
    let outcome = backtracker.attempt(text, from, last, length, slots);
    if (outcome === FAILED && last < length && !machines.isAnchored) outcome = GAVE_UP;
    const count =
      outcome === FOUND ? 1 + this.ahead.follow(backtracker, text, from, slots[1], this.reach) : 1;
    this.credit = backtracker.credit;
    if (outcome === GAVE_UP) {
      this.book(-this.ownCost(from, last - from, credit - this.credit) - PASS_COST);
    } else if (count > 1 || ++this.unbooked === SAMPLING) {
      const skipped = (outcome === FOUND ? slots[0] : last) - from;
      const automata =
        count * this.automataCost(text, from, skipped, outcome === FOUND ? slots[1] - slots[0] : -1);
      this.book((count > 1 ? 1 : SAMPLING) * (automata - this.ownCost(from, skipped, credit - this.credit)));
      this.unbooked = 0;
    }
    return outcome;
  }

  private ownCost(from: number, skipped: number, credit: number): number {
    const { backtracker } = this.machines;
    const work = CREDIT_COST * Math.min(credit, MOST_DEBT);
    if (!backtracker.mayBeCompiled) return INTERPRETER_FACTOR * (work + READ_COST * skipped);
    return (
      (from === 0 ? CALL_COST : 0) + work + (backtracker.skipsByVectors ? skipped >> 1 : READ_COST * skipped)
    );
  }

  /** `matched` is the length of the match, or -1. The automata read it twice more than the backtracker does. */
  private automataCost(text: string, from: number, skipped: number, matched: number): number {
    const { filters, tuning, isAnchored } = this.machines;
    if (isAnchored) return SEARCH_COST + CALL_COST + WALK_COST * Math.min(matched, MOST_SAVINGS);
    const isShort = text.length < tuning.kernelLength;
    const skipping = ((isShort ? WALK_COST : LANES_COST) * skipped) >> (filters.isInUse ? 2 : 0);
    const matching = matched < 0 ? 0 : SEARCH_COST + 2 * WALK_COST * Math.min(matched, MOST_SAVINGS);
    return (from === 0 && !isShort ? PASS_COST : SEARCH_COST) + skipping + matching;
  }

  private book(saved: number): void {
    if (this.machines.tuning.ignoresCosts) return;
    this.savings = Math.max(-MOST_DEBT, Math.min(MOST_SAVINGS, this.savings + saved));
  }
}
