/** Keeps the account by which a pattern has a prefilter: once it has searched enough, and for as long as that saves time. */
import { NOT_FOUND } from '../prefilter/finder.ts';
import { Prefilter } from '../prefilter/prefilter.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { Costs } from './costs.ts';

/** The units for which a prefilter is suspended. The pause doubles each time, so planning again stays cheap. */
const FIRST_PAUSE = 1 << 16;
const LAST_PAUSE = 1 << 28;
/** A shorter text says little about the frequencies of characters. */
const FAIR_SAMPLE = 2048;

export class PrefilterPolicy {
  /** The last prefilter that was planned. */
  prefilter: Prefilter | undefined;
  private readonly pattern: CompiledPattern;
  private readonly costs: Costs;
  /** The units to search before the prefilter is used. */
  private wait: number;
  private pause = FIRST_PAUSE;
  private savings: number;
  private isPlanned = false;
  private hasFairSample = false;

  constructor(pattern: CompiledPattern, costs: Costs) {
    this.pattern = pattern;
    this.costs = costs;
    this.wait = costs.planPrefilter / costs.walkUnit;
    this.savings = costs.prefilterLoss;
  }

  get isSuspended(): boolean {
    return this.prefilter !== undefined && this.wait > 0;
  }

  /** The prefilter for a pass over `text` from `from` on, if one is to be used now. */
  prefilterFor(text: string, from: number): Prefilter | undefined {
    const length = text.length - from;
    if (this.wait > (this.prefilter === undefined ? length : 0)) return undefined;
    if (!this.isPlanned || (!this.hasFairSample && length >= FAIR_SAMPLE)) this.plan(text, from);
    return this.prefilter;
  }

  /** As `Prefilter.skip`, for a single search of a short text. It does not disturb a pass. */
  skipShort(text: string, from: number): number {
    if (this.wait <= 0 && !this.isPlanned) this.plan(text, from);
    const finder = this.prefilter?.forShortTexts;
    if (this.wait > 0 || finder === undefined) {
      this.passed(text.length - from);
      return from;
    }
    const { walkUnit, candidate } = this.costs;
    const start = this.prefilter!.skip(text, from, finder);
    const skipped = (start === NOT_FOUND ? text.length : start) - from;
    this.book(skipped * (walkUnit - finder.cost) - (start === NOT_FOUND ? 0 : candidate / 2));
    return start;
  }

  /** Notes that `units` were searched without a prefilter. */
  passed(units: number): void {
    if (this.wait > 0) this.wait -= units;
  }

  /** Notes that `prefilter` skipped some units after the DFA had walked others. Returns whether it is still in use. */
  pays({ finder: { cost } }: Prefilter, skipped: number, walked: number, hasLanes: boolean): boolean {
    const { walkUnit, lanesUnit, candidate } = this.costs;
    const usual = hasLanes ? lanesUnit : walkUnit;
    return this.book(skipped * (usual - cost) - walked * (walkUnit + cost - usual) - candidate);
  }

  private book(saved: number): boolean {
    const { prefilterLoss, prefilterSavings, lanesUnit, replanInstruction } = this.costs;
    this.savings = Math.min(prefilterSavings, this.savings + saved);
    if (this.savings >= 0 || prefilterLoss === Infinity) return true;
    this.wait = this.pause;
    this.isPlanned = this.pause * lanesUnit < replanInstruction * this.pattern.size;
    this.pause = Math.min(2 * this.pause, LAST_PAUSE);
    this.savings = prefilterLoss;
    return false;
  }

  private plan(text: string, from: number): void {
    this.prefilter = Prefilter.plan(this.pattern, text, from, this.costs);
    this.isPlanned = true;
    this.hasFairSample = text.length - from >= FAIR_SAMPLE;
    this.wait = this.prefilter === undefined ? LAST_PAUSE : 0;
  }
}
