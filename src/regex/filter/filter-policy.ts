import type { Pattern } from '../../syntax/expression.ts';
import type { Tuning } from '../search/tuning.ts';
import { Filter } from './filter.ts';

/** Nanoseconds for the DFA to read a unit in plain code and in lanes, and to stop and restart at a candidate. */
export const WALK_COST = 2;
export const LANES_COST = 0.55;
const CANDIDATE_COST = 25;
/** How many nanoseconds a filter may lose before it is suspended, and how many saved ones it may live on. */
const PATIENCE = 4000;
const MOST_SAVINGS = 40_000;
/** The units for which a filter is suspended. The pause doubles each time, so planning again stays cheap. */
const FIRST_PAUSE = 1 << 16;
const LAST_PAUSE = 1 << 26;
/** A shorter text says little about the frequencies of characters. */
const FAIR_SAMPLE = 2048;

/** Decides when a pattern has a filter: once it has searched enough, and for as long as the filter saves time. */
export class FilterPolicy {
  /** The last filter that was planned. */
  filter: Filter | undefined;
  private readonly pattern: Pattern;
  private readonly tuning: Tuning;
  /** The units to search before the filter is used. */
  private wait: number;
  private pause = FIRST_PAUSE;
  private savings = PATIENCE;
  private isPlanned = false;
  private hasFairSample = false;

  constructor(pattern: Pattern, tuning: Tuning) {
    this.pattern = pattern;
    this.tuning = tuning;
    this.wait = tuning.filterAfter;
  }

  get isSuspended(): boolean {
    return this.filter !== undefined && this.wait > 0;
  }

  /** The filter for the text from `from` on, ready to start, if one is to be used now. */
  filterFor(text: string, from: number): Filter | undefined {
    const length = text.length - from;
    if (this.wait > (this.filter === undefined ? length : 0)) return undefined;
    if (!this.isPlanned || (!this.hasFairSample && length >= FAIR_SAMPLE)) this.plan(text, from);
    this.filter?.reset(length);
    return this.filter;
  }

  /** Notes that `units` were searched without a filter. */
  passed(units: number): void {
    if (this.wait > 0) this.wait -= units;
  }

  /**
   * Notes that the filter skipped some units, after the engine had walked others, where without a filter each would
   * have had the cost `usual`. Returns whether the filter is still in use.
   */
  pays(skipped: number, walked: number, usual: number): boolean {
    const { cost } = this.filter!.finder;
    const saved = skipped * (usual - cost) - walked * (WALK_COST + cost - usual) - CANDIDATE_COST;
    this.savings = Math.min(MOST_SAVINGS, this.savings + saved);
    if (this.savings >= 0 || this.tuning.ignoresCosts) return true;
    this.wait = this.pause;
    this.pause = Math.min(2 * this.pause, LAST_PAUSE);
    this.savings = PATIENCE;
    // Aho-Corasick does not depend on the frequencies, and is costly to build.
    this.isPlanned = this.filter!.factor.needles.length > this.tuning.mostSieved;
    return false;
  }

  private plan(text: string, from: number): void {
    this.filter = Filter.plan(this.pattern, text, from, this.tuning);
    this.isPlanned = true;
    this.hasFairSample = text.length - from >= FAIR_SAMPLE;
    this.wait = this.filter === undefined ? Infinity : 0;
  }
}
