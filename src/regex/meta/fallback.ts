/**
 * The fallback for a DFA that has too many states. Wide counted repeats do that to a DFA, and are easy for the
 * backtracker. If that gives up too, a bit-parallel simulation can still show that no match is left.
 */
import { splitsPair } from '../../core/utf16.ts';
import { FAILED, FOUND, GAVE_UP, type Outcome } from '../engines/backtrack/backtracker.ts';
import { BitParallel } from '../engines/bit-parallel/bit-parallel.ts';
import type { MatchQueue } from '../engines/dfa/match-queue.ts';
import { BACKTRACKER, BIT_PARALLEL, type Strategy } from './strategy.ts';

/** A thrashing DFA is so slow that the backtracker gets this many times its usual retries. */
const PATIENCE = 16;
/** It earns them as it goes, for this many starts at a time. */
export const STRETCH = 2048;

/** One search of a short text. A match is left in the strategy's slots. */
export function backtrackShort(strategy: Strategy, text: string, from: number): Outcome {
  const { backtracker, isAnchored } = strategy.automata;
  strategy.ran |= BACKTRACKER;
  backtracker.retries = strategy.retriesFor(PATIENCE * (text.length - from));
  return backtracker.attempt(text, from, isAnchored ? from : text.length, text.length, strategy.slots);
}

/** Carries on a pass that is not anchored, and in which no match is empty. */
export class BacktrackingPass {
  /** Every match that starts before this position has been found. It passes the end of the text at last. */
  at: number;
  private readonly strategy: Strategy;
  private retries: number;

  constructor(strategy: Strategy, text: string, from: number) {
    this.strategy = strategy;
    this.at = from;
    this.retries = strategy.retriesFor(text.length - from + PATIENCE * STRETCH);
  }

  /** Tries the starts from `first` to `last`. Returns false if the DFA must go on from `at` after all. */
  advance(text: string, first: number, last: number, queue: MatchQueue): boolean {
    const { strategy, at } = this;
    const { slots, pattern } = strategy;
    const { backtracker } = strategy.automata;
    strategy.ran |= BACKTRACKER;
    backtracker.retries = this.retries;
    const outcome = backtracker.attempt(text, first, last, text.length, slots);
    if (outcome === GAVE_UP) {
      if (this.mayHaveMore(text)) return false;
      this.at = text.length + 1;
    }
    if (outcome === FOUND) queue.add(slots[0], (this.at = slots[1]));
    if (outcome === FAILED) this.at = pattern.unicode && splitsPair(text, last + 1) ? last + 2 : last + 1;
    this.retries = strategy.retriesFor(PATIENCE * (this.at - at), backtracker.retries);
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
