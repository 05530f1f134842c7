/**
 * The fallback for a DFA that has too many states. Wide counted repeats do that to a DFA, and are easy for the
 * backtracker. If that gives up too, a bit-parallel simulation can still show that no match is left.
 */
import { splitsPair } from '../../core/utf16.ts';
import { BitParallel } from '../engines/bit-parallel/bit-parallel.ts';
import type { MatchQueue } from '../engines/dfa/match-queue.ts';
import { BIT_PARALLEL, type Strategy } from './strategy.ts';

/** The backtracker earns its steps as it goes, for this many starts at a time. */
export const STRETCH = 2048;

/** Carries on a pass that is not anchored, and in which no match is empty. */
export class BacktrackingPass {
  /** Every match that starts before this position has been found. It passes the end of the text at last. */
  at: number;
  private readonly strategy: Strategy;
  private steps: number;

  constructor(strategy: Strategy, text: string, from: number) {
    this.strategy = strategy;
    this.at = from;
    this.steps = strategy.stepsFor((text.length - from) / 8 + 2 * STRETCH);
  }

  /** Tries the starts from `first` to `last`. Returns false if the DFA must go on from `at` after all. */
  advance(text: string, first: number, last: number, queue: MatchQueue): boolean {
    const { strategy, at } = this;
    const { slots, pattern, costs } = strategy;
    const found = strategy.backtrack(text, first, last, this.steps);
    if (found === undefined) {
      if (this.mayHaveMore(text)) return false;
      this.at = text.length + 1;
    } else if (found) {
      queue.add(slots[0], (this.at = slots[1]));
    } else {
      this.at = pattern.unicode && splitsPair(text, last + 1) ? last + 2 : last + 1;
    }
    this.steps += 2 * costs.backtrackingPerUnit * (this.at - at) - strategy.backtracker.steps;
    return true;
  }

  /** False only if no match at all ends after `at`. It reads the whole text, so most of that must still be ahead. */
  private mayHaveMore(text: string): boolean {
    const { strategy, at } = this;
    if (text.length - at < Math.max(at, strategy.costs.firstWindow)) return true;
    const { forward, lookarounds } = strategy.automata;
    const { program, budget } = forward.dfa;
    const maxBytes = strategy.pattern.settings.maxCacheBytes / 4;
    strategy.ran |= BIT_PARALLEL;
    const ends = new BitParallel(program, lookarounds.conditionsOf(program), false, maxBytes, budget).ends(
      text,
      false,
    );
    return ends === undefined || (ends.at(-1) ?? 0) > at;
  }
}
