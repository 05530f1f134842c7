/**
 * One pass over a text that finds where its successive matches end. It changes gear as it goes: a filter skips what
 * it can, plain code walks the DFA over short stretches, lanes walk it over long ones, and the backtracker takes over
 * if the DFA thrashes.
 *
 * A search may read far past the match that it then reports, and the next one would read all that again: that is how
 * `/a.*b|a/g` becomes quadratic. Here the threads that were followed in vain are passed on as doomed. Each long
 * rereading of a position dooms one more instruction there, so the whole pass is linear.
 */
import { splitsPair } from '../../core/utf16.ts';
import { DEAD, EMIT, EMPTY, IDLE, MATCH } from '../../scan/regex/entry.ts';
import type { RegexKernels } from '../../scan/regex/kernels.ts';
import { FAILED, FOUND } from '../backtrack/attempt.ts';
import { charAfter, widthOf } from '../characters.ts';
import { Lanes, LONGEST_WINDOW } from '../dfa/lanes.ts';
import { MatchQueue, UNKNOWN_START } from '../dfa/match-queue.ts';
import { isIdle } from '../dfa/state.ts';
import { NO_MATCH, Walker } from '../dfa/walker.ts';
import { LANES_COST, WALK_COST } from '../filter/filter-policy.ts';
import type { Filter } from '../filter/filter.ts';
import { NOT_FOUND } from '../filter/finder.ts';
import type { Machines } from './machines.ts';

/** The units that plain code walks before the gear is chosen again. */
const PLAIN_STRETCH = 2048;
/** A window of the lanes is this many times what has been read since the start or the last skip. */
const WINDOW_GROWTH = 3;
/** A thrashing DFA is so slow that the backtracker gets this many times its usual credit. */
const RESCUE_CREDIT = 16;

export class Scan {
  readonly queue: MatchQueue = new MatchQueue();
  text: string = '';
  private isDone = true;
  private readonly machines: Machines;
  private readonly walker: Walker;
  private kernels: RegexKernels | undefined;
  private lanes: Lanes | undefined;
  private filter: Filter | undefined;
  /** Where the pass began or last skipped to. */
  private origin = 0;
  /** The filter is asked again once the walker is idle and past this position. */
  private candidate = -1;
  private isIdle = false;
  private mayBacktrack = false;
  private isBacktracking = false;
  private credit = 0;

  constructor(machines: Machines) {
    this.machines = machines;
    this.walker = new Walker(machines.forward);
  }

  begin(text: string, from: number, keepsMatches: boolean): void {
    const { machines, queue } = this;
    queue.clear();
    queue.keepsMatches = keepsMatches;
    queue.lastEnd = this.origin = from;
    this.text = text;
    this.isDone = this.isBacktracking = false;
    this.kernels = machines.kernelsFor(text.length - from);
    this.filter = machines.isAnchored ? undefined : machines.filters.filterFor(text, from);
    this.candidate = from - 1;
    this.isIdle = true;
    // After an empty match, the end alone does not say where to go on.
    this.mayBacktrack = machines.lengths.min > 0 && !machines.isAnchored;
    this.walker.begin(text, from, machines.isAnchored);
  }

  /** Lets go of the text. */
  end(): void {
    this.text = '';
    this.isDone = true;
    this.queue.shrink();
  }

  /** Reads on until the queue has a match to take, and says whether it has. */
  fill(): boolean {
    const { queue } = this;
    if (queue.taken < queue.added) return true;
    queue.clear();
    while (queue.added === 0 && !this.isDone) this.advance(0);
    return queue.added > 0;
  }

  /** Reads to the end, and returns the number of matches. */
  count(): number {
    while (!this.isDone) this.advance(0);
    return this.queue.added;
  }

  /** Reads on until there is a first sign of a match, and says whether there was. */
  test(): boolean {
    const { queue, walker } = this;
    while (!this.isDone && queue.added === 0 && walker.matchAt === NO_MATCH) this.advance(MATCH);
    return queue.added > 0 || walker.matchAt !== NO_MATCH;
  }

  /** Takes one stretch in one gear. Plain code also stops at an entry with one of the `flags`. */
  private advance(flags: number): void {
    const { walker, text } = this;
    if (this.mayBacktrack && walker.dfa.isThrashing) return this.backtrack();
    if (this.filter !== undefined && this.isIdle && walker.at > this.candidate && !this.skip(this.filter))
      return;
    const { kernelLength } = this.machines.tuning;
    const { at } = walker;
    if (
      this.filter !== undefined &&
      at <= this.candidate + kernelLength &&
      this.candidate < at + PLAIN_STRETCH
    ) {
      if (at <= this.candidate) this.walk(this.candidate + 1, flags);
      else this.walk(this.candidate + kernelLength + 1, flags | IDLE);
      return;
    }
    // Most anchored searches end within a few characters.
    const isEarly = this.machines.isAnchored && at < this.origin + kernelLength;
    if (
      this.kernels === undefined ||
      isEarly ||
      text.length - at < kernelLength ||
      !this.runLanes(this.kernels)
    ) {
      this.walk(at + (isEarly ? kernelLength : PLAIN_STRETCH), flags);
    }
    this.candidate = Math.max(this.candidate, walker.at - 1);
    if (this.filter === undefined && !this.isDone && !this.machines.isAnchored) {
      this.machines.filters.passed(Math.max(0, walker.at - at));
      this.filter = this.machines.filters.filterFor(text, Math.min(walker.at, text.length));
    }
  }

  /** Moves the walker to where the next match can begin. Returns false if there is none. */
  private skip(filter: Filter): boolean {
    const { walker, text } = this;
    const { at } = walker;
    const start = filter.skip(text, at);
    const skipped = (start === NOT_FOUND ? text.length : start) - at;
    const usual = this.kernels === undefined ? WALK_COST : LANES_COST;
    if (!this.machines.filters.pays(skipped, at - this.origin, usual)) this.filter = undefined;
    if (start === NOT_FOUND) return !(this.isDone = true);
    if (start > at) walker.begin(text, start, false);
    walker.dfa.reads += skipped >> 5;
    this.candidate = filter.candidate;
    this.origin = start;
    return true;
  }

  private walk(stop: number, flags: number): void {
    this.settle(this.walker.forward(this.text, Math.min(stop, this.text.length + 1), flags));
  }

  /** Returns false if the memory cannot hold the DFA. */
  private runLanes(kernels: RegexKernels): boolean {
    const { walker, text, machines } = this;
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
    if (end === NO_MATCH) {
      this.isDone = true;
      return;
    }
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
    if (from > text.length) {
      this.isDone = true;
      return;
    }
    // Without going round a loop, a thread reads less than the program is long.
    const isLong = walker.at - end > machines.tuning.shortOvershoot + dfa.program.ops.length;
    walker.begin(text, from, machines.isAnchored);
    this.isIdle = true;
    if (!(machines.hasOvershot ||= isLong)) return;
    const { threads, doomed } = dfa.cache.stateAt(matchEntry);
    const known = isLong ? [...doomed, ...threads].sort((a, b) => a - b) : doomed;
    if (known.length === 0) return;
    walker.row = dfa.enter({ ...dfa.cache.stateAt(walker.row), doomed: known, doomedAreAhead: !isEmpty });
    this.isIdle = false;
  }

  /** Finds the next match, or tries the starts up to the next candidate. The walker only keeps the place. */
  private backtrack(): void {
    const { walker, text, machines, queue } = this;
    const { backtracker, pattern } = machines;
    if (!this.isBacktracking) {
      this.isBacktracking = true;
      this.credit = backtracker.creditFor(RESCUE_CREDIT * (text.length - queue.lastEnd));
      walker.begin(text, queue.lastEnd, false);
      this.filter = machines.filters.filter;
      this.filter?.reset(text.length - walker.at);
    }
    const { filter } = this;
    const start = filter === undefined ? walker.at : filter.skip(text, walker.at);
    const last = filter === undefined ? text.length : filter.candidate;
    backtracker.credit = this.credit;
    const outcome =
      start === NOT_FOUND ? FAILED : backtracker.attempt(text, start, last, text.length, pattern.slots);
    this.credit = backtracker.credit;
    if (outcome === FOUND) {
      queue.add(pattern.slots[0], (walker.at = pattern.slots[1]));
    } else if (outcome === FAILED) {
      this.isDone = start === NOT_FOUND || last >= text.length;
      walker.at = pattern.unicode && splitsPair(text, last + 1) ? last + 2 : last + 1;
    } else {
      this.mayBacktrack = false;
      this.filter = undefined;
      walker.begin(text, start, false);
    }
  }
}
