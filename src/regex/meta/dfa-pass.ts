/**
 * A pass on the forward DFA. It changes gear as it goes: a filter skips what it can, plain code walks short
 * stretches, lanes walk long ones, and the backtracker takes over if the DFA thrashes.
 *
 * A search may read far past the match that it then reports, and the next one would read all that again: that is how
 * `/a.*b|a/g` becomes quadratic. Here the threads that were followed in vain are passed on as doomed. Each long
 * rereading of a position dooms one more instruction there, so the whole pass is linear.
 */
import { widthOf } from '../../core/utf16.ts';
import { DEAD, EMIT, EMPTY, IDLE, MATCH } from '../../scan/regex/entry.ts';
import type { RegexKernels } from '../../scan/regex/kernels.ts';
import { FOUND, GAVE_UP } from '../engines/backtrack/attempt.ts';
import { charAfter } from '../program/characters.ts';
import { Lanes, LONGEST_WINDOW } from '../engines/dfa/lanes.ts';
import { UNKNOWN_START } from '../engines/dfa/match-queue.ts';
import { shortWalk, UNDECIDED } from '../engines/dfa/short-walk.ts';
import { isIdle } from '../engines/dfa/state.ts';
import { NO_MATCH, DfaWalker } from '../engines/dfa/walker.ts';
import { LANES_COST, WALK_COST } from './prefilter-policy.ts';
import type { Filter } from '../prefilter/filter.ts';
import { NOT_FOUND } from '../prefilter/finder.ts';
import type { Machines } from './automata.ts';
import { Pass } from './pass.ts';
import { Rescue, rescueShort } from './fallback.ts';

/** The units that plain code walks before the gear is chosen again. */
const PLAIN_STRETCH = 2048;
/** A window of the lanes is this many times what has been read since the start or the last skip. */
const WINDOW_GROWTH = 3;

export class DfaPass extends Pass {
  private readonly machines: Machines;
  private readonly walker: DfaWalker;
  /** Serves `firstEnd`, which may be called while a pass is paused. */
  private readonly sideWalker: DfaWalker;
  private kernels: RegexKernels | undefined;
  private lanes: Lanes | undefined;
  private filter: Filter | undefined;
  private rescue: Rescue | undefined;
  private mayRescue = false;
  private hasDoomed = false;
  /** Where the pass began or last skipped to. */
  private origin = 0;
  /** The filter is asked again once the walker is idle and past this position. */
  private candidate = -1;
  private isIdle = false;
  /** Plain code also stops at an entry with one of these flags. */
  private flags = 0;

  constructor(machines: Machines) {
    super();
    this.machines = machines;
    this.walker = new DfaWalker(machines.forward);
    this.sideWalker = new DfaWalker(machines.forward);
  }

  override test(): boolean {
    const { queue, walker } = this;
    this.flags = MATCH;
    while (!this.isDone && queue.added === 0 && walker.matchAt === NO_MATCH) this.advance();
    return queue.added > 0 || walker.matchAt !== NO_MATCH;
  }

  firstEnd(text: string, from: number, isTest: boolean): number {
    const { sideWalker, machines } = this;
    const start = machines.isAnchored ? from : machines.filters.skipShort(text, from);
    if (start === NOT_FOUND) return NO_MATCH;
    const { dfa } = sideWalker;
    const end = shortWalk(dfa, dfa.startRow(text, start, machines.isAnchored), text, start, isTest);
    dfa.reads += text.length - start;
    if (end !== UNDECIDED) return end;
    const outcome = dfa.isThrashing ? rescueShort(machines, text, start) : GAVE_UP;
    if (outcome !== GAVE_UP) return outcome === FOUND ? machines.pattern.slots[1] : NO_MATCH;
    sideWalker.begin(text, start, machines.isAnchored);
    sideWalker.forward(text, text.length + 1, isTest ? MATCH : 0);
    return sideWalker.matchAt;
  }

  protected startAt(from: number): void {
    const { machines, text } = this;
    this.kernels = machines.kernelsFor(text.length - from);
    this.filter = machines.isAnchored ? undefined : machines.filters.filterFor(text, from);
    this.origin = from;
    this.candidate = from - 1;
    this.isIdle = true;
    this.flags = 0;
    this.hasDoomed = false;
    this.rescue = undefined;
    // After an empty match, the end alone does not say where to go on.
    this.mayRescue = machines.lengths.min > 0 && !machines.isAnchored;
    this.walker.begin(text, from, machines.isAnchored);
  }

  protected advance(): void {
    const { walker } = this;
    if (this.rescue !== undefined || (this.mayRescue && walker.dfa.isThrashing)) return this.backtrack();
    if (this.filter !== undefined && this.isIdle && walker.at > this.candidate && !this.skip(this.filter))
      return;
    const { at } = walker;
    const near = this.candidate + this.machines.tuning.kernelLength;
    if (this.filter === undefined || at > near || this.candidate > at + PLAIN_STRETCH) this.walkFar();
    else if (at < this.candidate) this.walk(this.candidate, 0);
    else this.walk(near + 1, IDLE);
  }

  /** Moves the walker to where the next match can begin. Returns false if there is none. */
  private skip(filter: Filter): boolean {
    const { walker, text } = this;
    const { at } = walker;
    const start = filter.skip(text, at);
    const skipped = (start === NOT_FOUND ? text.length : start) - at;
    const usual = this.kernels === undefined ? WALK_COST : LANES_COST;
    if (!this.machines.filters.pays(filter, skipped, at - this.origin, usual)) this.filter = undefined;
    this.isDone = start === NOT_FOUND;
    if (start > at) walker.begin(text, start, false);
    this.candidate = filter.candidate;
    this.origin = start;
    return !this.isDone;
  }

  private walk(stop: number, flags: number): void {
    this.settle(this.walker.forward(this.text, Math.min(stop, this.text.length + 1), flags | this.flags));
  }

  private walkFar(): void {
    const { walker, text } = this;
    const { isAnchored, filters, tuning } = this.machines;
    const { at } = walker;
    // Most anchored searches end within a few characters.
    if (isAnchored && at < this.origin + tuning.kernelLength) return this.walk(at + tuning.kernelLength, 0);
    if (text.length - at < tuning.kernelLength || !this.runLanes()) this.walk(at + PLAIN_STRETCH, 0);
    this.candidate = Math.max(this.candidate, walker.at - 1);
    if (this.filter !== undefined || isAnchored) return;
    filters.passed(Math.max(0, walker.at - at));
    if (!this.isDone) this.filter = filters.filterFor(text, walker.at);
  }

  /** Returns false if there are no kernels, or the memory cannot hold the DFA. */
  private runLanes(): boolean {
    const { walker, text, machines, kernels } = this;
    if (kernels === undefined) return false;
    const lanes = (this.lanes ??= new Lanes(kernels, machines.image, walker));
    const length = Math.max(machines.tuning.firstWindow, WINDOW_GROWTH * (walker.at - this.origin));
    if (!lanes.open(text, Math.min(text.length, walker.at + Math.min(length, LONGEST_WINDOW)))) {
      this.kernels = undefined;
      return false;
    }
    while (!this.isDone && lanes.holdsWalker) {
      lanes.run(this.queue);
      if (lanes.holdsWalker) this.settle(lanes.step(text));
    }
    this.isIdle = isIdle(walker.dfa.cache.stateAt(walker.row));
    return true;
  }

  /** Acts on the entry that the walker stopped at. */
  private settle(entry: number): void {
    const { walker } = this;
    this.isIdle = (entry & IDLE) !== 0;
    if ((entry & (EMIT | DEAD)) === 0) return;
    const end = walker.matchAt;
    this.isDone = end === NO_MATCH;
    if (this.isDone) return;
    this.queue.add(UNKNOWN_START, end);
    walker.matchAt = NO_MATCH;
    if (entry & DEAD) this.restart(end);
  }

  /** Goes back to the end of the last match for the next search. */
  private restart(end: number): void {
    const { walker, text, machines } = this;
    const { dfa, matchEntry } = walker;
    const isEmpty = (matchEntry & EMPTY) !== 0;
    const from = isEmpty ? end + widthOf(charAfter(text, end, machines.pattern.unicode)) : end;
    this.isDone = from > text.length;
    if (this.isDone) return;
    // Without going round a loop, a thread reads less than the program is long.
    const isLong = walker.at - end > machines.tuning.shortOvershoot + dfa.program.ops.length;
    if (isLong) machines.overshoot += walker.at - end;
    walker.begin(text, from, machines.isAnchored);
    this.isIdle = true;
    if (!(this.hasDoomed ||= isLong)) return;
    const { threads, doomed } = dfa.cache.stateAt(matchEntry);
    const known = isLong ? [...doomed, ...threads].sort((a, b) => a - b) : doomed;
    if (known.length === 0) return;
    walker.row = dfa.enter({ ...dfa.cache.stateAt(walker.row), doomed: known, doomedAreAhead: !isEmpty });
    this.isIdle = false;
  }

  private backtrack(): void {
    const { text, queue } = this;
    const rescue = (this.rescue ??= new Rescue(this.machines, text, queue.lastEnd));
    this.walker.matchAt = NO_MATCH;
    if (!rescue.advance(text, queue)) {
      this.mayRescue = false;
      this.rescue = this.filter = undefined;
      this.walker.begin(text, rescue.at, false);
    }
    this.isDone = rescue.at > text.length;
  }
}
