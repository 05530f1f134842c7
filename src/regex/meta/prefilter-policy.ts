import type { Pattern } from '../../syntax/expression.ts';
import type { Tuning } from './costs.ts';
import { Filter } from '../prefilter/filter.ts';
import { NOT_FOUND } from '../prefilter/finder.ts';

/** Nanoseconds for the DFA to read a unit in plain code and in lanes, and to stop and restart at a candidate. */
export const WALK_COST = 2;
export const LANES_COST = 0.6;
const CANDIDATE_COST = 40;
/** How many nanoseconds a filter may lose before it is suspended, and how many saved ones it may live on. */
const PATIENCE = 4000;
const MOST_SAVINGS = 100_000;
/** The units for which a filter is suspended. The pause doubles each time, so planning again stays cheap. */
const FIRST_PAUSE = 1 << 16;
const LAST_PAUSE = 1 << 28;
/** A shorter text says little about the frequencies of characters. */
const FAIR_SAMPLE = 2048;
/** For each instruction of the pattern, the lanes read this many units in ten times what it takes to plan. */
const PLANNING_UNITS = 50_000;

/** Decides when a pattern has a filter: once it has searched enough, and for as long as the filter saves time. */
export class FilterPolicy {
  /** The last filter that was planned. */
  filter: Filter | undefined;
  private readonly pattern: Pattern;
  private readonly tuning: Tuning;
  /** The pauses are too short to pay for a new plan until they reach this length. */
  private readonly replanningPause: number;
  /** The units to search before the filter is used. */
  private wait: number;
  private pause = FIRST_PAUSE;
  private savings = PATIENCE;
  private isPlanned = false;
  private hasFairSample = false;

  constructor(pattern: Pattern & { readonly size: number }, tuning: Tuning) {
    this.pattern = pattern;
    this.tuning = tuning;
    this.wait = tuning.filterAfter;
    this.replanningPause = PLANNING_UNITS * pattern.size;
  }

  get isInUse(): boolean {
    return this.filter !== undefined && this.wait <= 0;
  }

  /** The filter for a pass over `text` from `from` on, ready to start, if one is to be used now. */
  filterFor(text: string, from: number): Filter | undefined {
    const length = text.length - from;
    if (this.wait > (this.filter === undefined ? length : 0)) return undefined;
    if (!this.isPlanned || (!this.hasFairSample && length >= FAIR_SAMPLE)) this.plan(text, from);
    this.filter?.reset(length);
    return this.filter;
  }

  /** As `Filter.skip`, for a single search of a short text. It does not disturb a pass. */
  skipShort(text: string, from: number): number {
    if (this.wait <= 0 && !this.isPlanned) this.plan(text, from);
    const { filter } = this;
    if (this.wait > 0 || filter?.nimble === undefined) {
      this.passed(text.length - from);
      return from;
    }
    const start = filter.skip(text, from, filter.nimble);
    const skipped = (start === NOT_FOUND ? text.length : start) - from;
    this.book(skipped * (WALK_COST - filter.nimble.cost) - (start === NOT_FOUND ? 0 : CANDIDATE_COST / 2));
    return start;
  }

  /** Notes that `units` were searched without a filter. */
  passed(units: number): void {
    if (this.wait > 0) this.wait -= units;
  }

  /**
   * Notes that `filter` skipped some units after the DFA had walked others, where without it each would have had
   * the cost `usual`. Returns whether the filter is still in use.
   */
  pays({ finder: { cost } }: Filter, skipped: number, walked: number, usual: number): boolean {
    return this.book(skipped * (usual - cost) - walked * (WALK_COST + cost - usual) - CANDIDATE_COST);
  }

  private book(saved: number): boolean {
    this.savings = Math.min(MOST_SAVINGS, this.savings + saved);
    if (this.savings >= 0 || this.tuning.ignoresCosts) return true;
    this.wait = this.pause;
    this.isPlanned = this.pause < this.replanningPause;
    this.pause = Math.min(2 * this.pause, LAST_PAUSE);
    this.savings = PATIENCE;
    return false;
  }

  private plan(text: string, from: number): void {
    this.filter = Filter.plan(this.pattern, text, from, this.tuning);
    this.isPlanned = true;
    this.hasFairSample = text.length - from >= FAIR_SAMPLE;
    this.wait = this.filter === undefined ? LAST_PAUSE : 0;
  }
}
