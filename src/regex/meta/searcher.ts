/**
 * The meta engine: it runs each search on the engine that the strategy picks. The strategy is shared, and a searcher
 * holds the state of one loop over one text, so that a search which goes on from the last one reads nothing twice.
 *
 * A search finds the preferred match among those that start leftmost at or after `from`, or exactly at `from` if
 * the pattern is sticky. Callers see to it that `0 <= from <= text.length`, and under `u` and `v` that `from` does
 * not split a surrogate pair. Engines call no user code, so they need not be re-entrant.
 */
import { lengthOf } from '../../core/string-access.ts';
import { NO_MATCH } from '../engines/dfa/walker.ts';
import type { NativeEngine } from '../engines/native/native-engine.ts';
import { NOT_FOUND } from '../prefilter/finder.ts';
import { resumeAfter } from '../program/characters.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import { DfaPass } from './dfa-pass.ts';
import { EndFinder } from './end-finder.ts';
import type { LookaroundMemos } from './lookarounds.ts';
import { matchArray } from './match-array.ts';
import { ANY, END, type Goal, GROUPS, type ProofMemo, SPAN, type Strategy } from './strategy.ts';
import { BACKTRACKER, FORWARD_DFA, NATIVE, PIKE, PREFILTER, REVERSE_DFA } from './strategy.ts';

export class Searcher implements ProofMemo {
  readonly strategy: Strategy;
  readonly pattern: CompiledPattern;
  /** The engines that have run since `begin`. */
  ran: number = 0;
  checkedText: string = '';
  isCovered: boolean = false;
  /** A text for which `RegExp` has been picked in the middle of a loop. That holds for the rest of the loop. */
  private nativeText: string | undefined;
  private pass: DfaPass | undefined;
  private endFinder: EndFinder | undefined;
  private memos: LookaroundMemos | undefined;

  constructor(strategy: Strategy) {
    this.strategy = strategy;
    this.pattern = strategy.pattern;
  }

  /** Begins a call, with a new budget of steps. */
  begin(): this {
    this.ran = 0;
    this.pattern.budget.reset();
    return this;
  }

  test(text: string, from: number): boolean {
    const found = this.natively(ANY, text, from, (native) => native.test(text, from));
    return found ?? this.search(ANY, text, from);
  }

  /** Where the match ends, or -1. */
  findEnd(text: string, from: number): number {
    const end = this.natively(ANY, text, from, (native) => native.findEnd(text, from));
    return end ?? (this.search(END, text, from) ? this.strategy.slots[1] : NO_MATCH);
  }

  /** Whether a loop over `text` may go on with the strategy's `regexp`. */
  goesOnNatively(text: string): boolean {
    if (text !== this.nativeText) return false;
    // Also when they are equal: comparing a string with itself is free, and with its copy is not.
    this.nativeText = text;
    return true;
  }

  exec(text: string, from: number): RegExpExecArray | null {
    const native = this.strategy.nativeFor(GROUPS, text, from, from > 0, this);
    this.nativeText = native !== undefined && from > 0 ? text : undefined;
    if (native !== undefined) {
      try {
        this.ran |= NATIVE;
        return native.exec(text, from);
      } catch {
        this.nativeFailed(text);
      }
    }
    if (!this.search(GROUPS, text, from)) return null;
    this.pattern.budget.spend(this.strategy.costs.stepsPerMatch + this.pattern.groupCount);
    return matchArray(this.pattern, text, this.strategy.slots);
  }

  /** The result of `use`, unless `RegExp` is not picked for the search, or fails. It must call no user code. */
  natively<T>(
    goal: Goal,
    text: string,
    from: number,
    use: (native: NativeEngine) => T,
    isLoop: boolean = from > 0,
  ): T | undefined {
    const native = this.strategy.nativeFor(goal, text, from, isLoop, this);
    if (native === undefined) return undefined;
    try {
      this.ran |= NATIVE;
      return use(native);
    } catch {
      this.nativeFailed(text);
      return undefined;
    }
  }

  /** One search by our own engines. It leaves what the goal asks for in the strategy's `slots`. */
  search(goal: Goal, text: string, from: number): boolean {
    this.strategy.ran = this.ran;
    try {
      return this.find(goal, text, from);
    } finally {
      this.leave();
    }
  }

  /** The number of successive matches. */
  count(text: string, from: number): number {
    const { unicode } = this.pattern;
    if (this.strategy.nativeFor(END, text, from, true, this) === undefined)
      return this.many(END, text, from, undefined);
    let count = 0;
    for (let at = from, match; at <= text.length && (match = this.exec(text, at)); count++) {
      at = resumeAfter(text, match.index, match.index + match[0].length, unicode);
    }
    return count;
  }

  /** Writes the starts and ends of successive matches until `spans` is full or they run out. Returns how many. */
  findMany(text: string, from: number, spans: Int32Array): number {
    const count = this.many(SPAN, text, from, spans);
    this.pattern.budget.spend(count * this.strategy.costs.stepsPerMatch);
    return count;
  }

  /** As `findMany`, but writes only the ends, which can save a pass over each match. */
  findEnds(text: string, from: number, ends: Int32Array): number {
    return this.many(END, text, from, ends);
  }

  /** Every position at which some match ends. */
  ends(text: string): number[] {
    const { strategy } = this;
    const { budget, sticky, isRegular } = this.pattern;
    strategy.ran = isRegular ? 0 : BACKTRACKER;
    try {
      if (isRegular) return (this.endFinder ??= new EndFinder(strategy)).ends(text);
      strategy.backtracker.steps = 0;
      return strategy.backtracker.ends(text, sticky ? 0 : lengthOf(text), budget.maxSteps);
    } finally {
      this.ran = strategy.ran;
    }
  }

  private nativeFailed(text: string): void {
    this.isCovered = false;
    this.nativeText = undefined;
    this.strategy.nativeFailed(lengthOf(text));
  }

  /** The lookarounds are shared, and what they know about the text belongs to this loop. */
  private lendMemos(): void {
    const { hasLookarounds, lookarounds } = this.strategy.automata;
    if (hasLookarounds) lookarounds.memos = this.memos ??= new Map();
  }

  private leave(): void {
    const { strategy } = this;
    this.ran = strategy.ran;
    if (this.memos !== undefined) strategy.automata.lookarounds.memos = undefined;
  }

  /** Without `out`, the matches are only counted. */
  private many(goal: Goal, text: string, from: number, out: Int32Array | undefined): number {
    const { strategy } = this;
    const { slots } = strategy;
    const width = goal === SPAN ? 2 : 1;
    const room = out === undefined ? Infinity : out.length / width;
    this.strategy.ran = this.ran;
    try {
      if (!strategy.isShort(lengthOf(text)) && strategy.ownEngineFor(text) === FORWARD_DFA) {
        this.lendMemos();
        const pass = (this.pass ??= new DfaPass(strategy));
        return out === undefined ? pass.count(text, from) : pass.take(text, from, out, width, room);
      }
      let count = 0;
      for (let at = from; count < room && at <= text.length && this.find(SPAN, text, at); count++) {
        if (out !== undefined) {
          out[width * count] = slots[0];
          out[width * count + width - 1] = slots[1];
        }
        at = resumeAfter(text, slots[0], slots[1], this.pattern.unicode);
      }
      return count;
    } finally {
      this.leave();
    }
  }

  protected find(goal: Goal, text: string, from: number): boolean {
    const { strategy } = this;
    // A pass knows what it has read in vain, so a loop that is on one stays there.
    const tried = this.pass?.continuesAt(text, from) ? undefined : strategy.backtrackFirst(goal, text, from);
    if (tried !== undefined) return tried;
    if (lengthOf(text) - from < strategy.automata.lengths.min) return false;
    this.lendMemos();
    const found =
      strategy.dfaToUse() === REVERSE_DFA
        ? this.findBackward(goal, text, from)
        : this.findForward(goal, text, from);
    if (found && goal === GROUPS && this.pattern.groupCount > 0) this.findGroups(text);
    return found;
  }

  private findBackward(goal: Goal, text: string, from: number): boolean {
    const { automata, slots } = this.strategy;
    this.strategy.ran |= REVERSE_DFA;
    if (goal === ANY && from === 0) return automata.reverse.test(text, lengthOf(text), true);
    slots[1] = lengthOf(text);
    return (slots[0] = automata.reverse.furthest(text, lengthOf(text), from)) !== NO_MATCH;
  }

  private findForward(goal: Goal, text: string, from: number): boolean {
    const { strategy } = this;
    const { slots } = strategy;
    if (strategy.isShort(goal === ANY ? lengthOf(text) - from : lengthOf(text))) {
      if ((slots[1] = this.endInShortText(text, from, goal === ANY)) === NO_MATCH) return false;
      if (goal >= SPAN) slots[0] = strategy.startOf(text, slots[1], from);
      return true;
    }
    const pass = (this.pass ??= new DfaPass(strategy));
    if (goal === ANY) return pass.test(text, from);
    const found = pass.take(text, from, slots, goal === END ? 1 : 2, 1) > 0;
    if (goal === END) slots[1] = slots[0];
    // A first search without these flags is seldom followed by another, so the text is let go.
    if (from === 0 && !this.pattern.sticky && !this.pattern.global) pass.release();
    return found;
  }

  private endInShortText(text: string, from: number, isTest: boolean): number {
    const { strategy } = this;
    const { isAnchored } = strategy;
    const { prefilters, forward } = strategy.automata;
    const start = isAnchored ? from : prefilters.skipShort(text, from);
    if (start !== from) strategy.ran |= PREFILTER;
    if (start === NOT_FOUND) return NO_MATCH;
    strategy.ran |= FORWARD_DFA;
    const last = isAnchored ? start : lengthOf(text);
    const found = forward.dfa.isThrashing
      ? strategy.backtrack(text, start, last, strategy.stepsFor(lengthOf(text)))
      : undefined;
    if (found === undefined) return forward.findEnd(text, start, isAnchored, isTest);
    return found ? strategy.slots[1] : NO_MATCH;
  }

  /** Works out the groups of the match whose span is in the slots, in time that depends only on the span. */
  private findGroups(text: string): void {
    const { strategy } = this;
    const { automata, slots } = strategy;
    const start = slots[0];
    const end = slots[1];
    if (strategy.backtrack(text, start, start, strategy.stepsFor(end - start))) return;
    strategy.ran |= PIKE;
    automata.pike.capture(text, start, true, slots, end);
    automata.lookarounds.fillCaptures(automata.pike.program, text, slots);
  }
}
