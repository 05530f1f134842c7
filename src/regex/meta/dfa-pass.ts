/**
 * A pass of the forward DFA over a long text. It finds successive matches a stretch at a time, and can pause between
 * stretches. A prefilter skips what it can, plain code walks short stretches, and the lanes walk long ones.
 *
 * A search may read far past the match that it then reports, and the next one would read all that again: that is how
 * `/a.*b|a/g` becomes quadratic. Here the threads that were followed in vain are passed on as doomed. Each long
 * rereading of a position dooms one more instruction there, so the whole pass is linear.
 */
import { widthOf } from '../../core/utf16.ts';
import { DEAD, EMIT, EMPTY, IDLE, MATCH } from '../../scan/regex/entry.ts';
import type { RegexKernels } from '../../scan/regex/kernels.ts';
import { Lanes, LONGEST_WINDOW } from '../engines/dfa/lanes.ts';
import { MatchQueue, UNKNOWN_START } from '../engines/dfa/match-queue.ts';
import { isIdle } from '../engines/dfa/state.ts';
import { DfaWalker, NO_MATCH } from '../engines/dfa/walker.ts';
import { NOT_FOUND } from '../prefilter/finder.ts';
import type { Prefilter } from '../prefilter/prefilter.ts';
import { charAfter, resumeAfter } from '../program/characters.ts';
import type { Automata } from './automata.ts';
import { BacktrackingPass, STRETCH } from './fallback.ts';
import { FORWARD_DFA, LANES, PREFILTER, type Strategy } from './strategy.ts';

const NOWHERE = -1;
/** A window of the lanes is this many times what has been read since the start or the last skip. */
const WINDOW_GROWTH = 3;

export class DfaPass {
  private readonly strategy: Strategy;
  private readonly automata: Automata;
  private readonly walker: DfaWalker;
  private readonly queue = new MatchQueue();
  /** The units that plain code walks in the time that it takes to start the lanes. */
  private readonly near: number;
  private text = '';
  /** The start of the search that would continue the pass. */
  private resumesAt = NOWHERE;
  private isDone = true;
  private kernels: RegexKernels | undefined;
  private lanes: Lanes | undefined;
  private prefilter: Prefilter | undefined;
  /** The number that the prefilter gave this pass. */
  private number = NOWHERE;
  private fallback: BacktrackingPass | undefined;
  private mayFallBack = false;
  private hasDoomed = false;
  /** Where the pass began or last skipped to. */
  private origin = 0;
  private readsAheadAt = 0;
  /** The prefilter is asked again once the walker is idle and past this position. */
  private candidate = -1;
  private isIdle = false;
  /** Plain code also stops at an entry with one of these flags. */
  private flags = 0;

  constructor(strategy: Strategy) {
    this.strategy = strategy;
    this.automata = strategy.automata;
    this.walker = new DfaWalker(this.automata.forward.dfa);
    this.near = Math.ceil(strategy.costs.lanesStart / strategy.costs.walkUnit);
  }

  test(text: string, from: number): boolean {
    const { queue, walker } = this;
    this.begin(text, from, false);
    this.flags = MATCH;
    while (!this.isDone && queue.added === 0 && walker.matchAt === NO_MATCH) this.advance();
    this.release();
    return queue.added > 0 || walker.matchAt !== NO_MATCH;
  }

  count(text: string, from: number): number {
    this.begin(text, from, false);
    while (!this.isDone) this.advance();
    this.release();
    return this.queue.added;
  }

  continuesAt(text: string, from: number): boolean {
    return from === this.resumesAt && text === this.text;
  }

  /** Writes up to `most` matches to `out`, as spans if `width` is 2 and as ends if it is 1. Returns how many. */
  take(text: string, from: number, out: Int32Array, width: number, most: number): number {
    const { queue, strategy } = this;
    // The text is stored also when it is equal: comparing a string with itself is free, and with its copy is not.
    if (this.continuesAt(text, from)) this.text = text;
    else this.begin(text, from, true);
    // If the budget runs out below, the pass is left half done, and the next search must begin anew.
    this.resumesAt = NOWHERE;
    strategy.ran |= FORWARD_DFA;
    // Where the next search starts depends on whether a match is empty, which only its start can tell.
    const needsStarts = width === 2 || this.automata.lengths.min === 0;
    let at = from;
    for (let count = 0; count < most; count++) {
      if (queue.taken === queue.added && !this.refill()) return count;
      let start = queue.starts[queue.taken];
      const end = queue.ends[queue.taken++];
      if (start === UNKNOWN_START && needsStarts) start = strategy.startOf(text, end, at);
      out[width * count] = start;
      out[width * count + width - 1] = end;
      at = resumeAfter(text, start, end, strategy.pattern.unicode);
    }
    this.resumesAt = at;
    return most;
  }

  /** Lets go of the text. */
  release(): void {
    this.text = '';
    this.resumesAt = NOWHERE;
    this.queue.shrink();
  }

  private begin(text: string, from: number, keepsMatches: boolean): void {
    const { automata, queue, walker } = this;
    queue.clear();
    queue.keepsMatches = keepsMatches;
    queue.lastEnd = this.origin = from;
    this.text = text;
    this.resumesAt = this.number = NOWHERE;
    this.isDone = this.hasDoomed = false;
    this.kernels = this.strategy.kernelsFor(text.length - from);
    this.prefilter = this.strategy.isAnchored ? undefined : automata.prefilters.prefilterFor(text, from);
    this.candidate = from - 1;
    this.readsAheadAt = from + (this.strategy.costs.firstWindow >> 2);
    this.isIdle = true;
    this.flags = 0;
    this.fallback = undefined;
    // After an empty match, the end alone does not say where to go on.
    this.mayFallBack = automata.lengths.min > 0 && !this.strategy.isAnchored;
    walker.begin(text, from, this.strategy.isAnchored);
    walker.suspend();
  }

  /** Reads on until the queue has a match to take, and says whether it has. */
  private refill(): boolean {
    const { queue, walker } = this;
    queue.clear();
    walker.resume();
    while (queue.added === 0 && !this.isDone) this.advance();
    walker.suspend();
    if (queue.added === 0) this.release();
    return queue.added > 0;
  }

  /** Reads one more stretch. */
  private advance(): void {
    const { walker, prefilter } = this;
    if (this.fallback !== undefined || (this.mayFallBack && walker.dfa.isThrashing)) return this.backtrack();
    if (prefilter !== undefined && this.isIdle && walker.at > this.candidate && !this.skipAhead(prefilter))
      return;
    this.strategy.ran |= FORWARD_DFA;
    const { at } = walker;
    const near = this.candidate + this.near;
    if (this.prefilter === undefined || at > near || this.candidate > at + STRETCH) this.walkFar();
    else if (at < this.candidate) this.walk(this.candidate, 0);
    else this.walk(near + 1, IDLE);
  }

  /** Where the next match from `at` on can begin. If there is none, the pass is done. */
  private skip(prefilter: Prefilter, at: number): number {
    const { text } = this;
    if (this.number !== prefilter.pass) this.number = prefilter.reset(text.length - at);
    const start = prefilter.skip(text, at);
    this.strategy.ran |= PREFILTER;
    this.isDone = start === NOT_FOUND;
    this.walker.dfa.budget.spend((this.isDone ? text.length : prefilter.candidate) - at);
    return start;
  }

  /** Moves the walker to where the next match can begin. Returns false if there is none. */
  private skipAhead(prefilter: Prefilter): boolean {
    const { walker, text } = this;
    const { at } = walker;
    const start = this.skip(prefilter, at);
    const skipped = (this.isDone ? text.length : start) - at;
    if (!this.automata.prefilters.pays(prefilter, skipped, at - this.origin, this.kernels !== undefined)) {
      this.prefilter = undefined;
    }
    if (start > at) walker.begin(text, start, false);
    this.candidate = prefilter.candidate;
    this.origin = start;
    return !this.isDone;
  }

  private walk(stop: number, flags: number): void {
    this.settle(this.walker.forward(this.text, Math.min(stop, this.text.length + 1), flags | this.flags));
  }

  private walkFar(): void {
    const { walker, text, near } = this;
    const { prefilters } = this.automata;
    const { at } = walker;
    // Most searches end within a few characters, and the next may start elsewhere, so at first nothing is read ahead.
    if (at < this.readsAheadAt) this.walk(this.readsAheadAt, 0);
    else if (text.length - at <= near || !this.runLanes()) this.walk(at + STRETCH, 0);
    this.candidate = Math.max(this.candidate, walker.at - 1);
    if (this.prefilter !== undefined || this.strategy.isAnchored) return;
    prefilters.passed(Math.max(0, walker.at - at));
    if (!this.isDone) this.prefilter = prefilters.prefilterFor(text, walker.at);
    this.number = NOWHERE;
  }

  /** Returns false if there are no kernels, or the memory cannot hold the DFA. */
  private runLanes(): boolean {
    const { walker, text, strategy, kernels } = this;
    if (kernels === undefined) return false;
    const lanes = (this.lanes ??= new Lanes(kernels, this.automata.wasmTable, walker));
    const length = Math.max(strategy.costs.firstWindow, WINDOW_GROWTH * (walker.at - this.origin));
    if (!lanes.open(text, Math.min(text.length, walker.at + Math.min(length, LONGEST_WINDOW)))) {
      this.kernels = undefined;
      return false;
    }
    strategy.ran |= LANES;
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
    const { walker, text, strategy } = this;
    const { dfa, matchEntry } = walker;
    const isEmpty = (matchEntry & EMPTY) !== 0;
    const from = isEmpty ? end + widthOf(charAfter(text, end, strategy.pattern.unicode)) : end;
    this.isDone = from > text.length;
    if (this.isDone) return;
    // Without going round a loop, a thread reads less than the program is long.
    const isLong = walker.at - end > strategy.costs.shortOvershoot + dfa.program.ops.length;
    walker.begin(text, from, this.strategy.isAnchored);
    this.isIdle = true;
    if (!(this.hasDoomed ||= isLong)) return;
    const { threads, doomed } = dfa.cache.stateAt(matchEntry);
    const known = isLong ? [...doomed, ...threads].sort((a, b) => a - b) : doomed;
    if (known.length === 0) return;
    dfa.budget.spend(known.length);
    const state = { ...dfa.cache.stateAt(walker.row), doomed: known, doomedAreAhead: !isEmpty };
    walker.row = dfa.enter(state, walker);
    this.isIdle = false;
  }

  private backtrack(): void {
    const { text, queue, walker } = this;
    if (this.fallback === undefined) {
      this.fallback = new BacktrackingPass(this.strategy, text, queue.lastEnd);
      this.prefilter = this.automata.prefilters.prefilter;
      this.number = NOWHERE;
      walker.matchAt = NO_MATCH;
    }
    const { fallback, prefilter } = this;
    const first = prefilter === undefined ? fallback.at : this.skip(prefilter, fallback.at);
    if (this.isDone) return;
    if (
      !fallback.advance(text, first, prefilter?.candidate ?? Math.min(text.length, first + STRETCH), queue)
    ) {
      this.mayFallBack = false;
      this.fallback = this.prefilter = undefined;
      walker.begin(text, fallback.at, false);
    }
    this.isDone = fallback.at > text.length;
  }
}
