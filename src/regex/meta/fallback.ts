/**
 * Searches by backtracking where the DFA has too many states. Wide counted repeats do that to a DFA, and are easy
 * for a backtracker. If it gives up too, a bit-parallel simulation can still show that no match is left.
 */
import { splitsPair } from '../../core/utf16.ts';
import { FAILED, FOUND, GAVE_UP, type Outcome } from '../engines/backtrack/attempt.ts';
import type { MatchQueue } from '../engines/dfa/match-queue.ts';
import type { Filter } from '../prefilter/filter.ts';
import { NOT_FOUND } from '../prefilter/finder.ts';
import type { Machines } from './automata.ts';

/** A thrashing DFA is so slow that the backtracker gets this many times its usual credit. */
const PATIENCE = 16;
/** It earns that credit as it goes, for this many starts at a time. */
const STRETCH = 2048;

/** One search of a short text. A match is left in the pattern's slots. */
export function rescueShort(
  { backtracker, pattern, isAnchored }: Machines,
  text: string,
  from: number,
): Outcome {
  backtracker.credit = backtracker.creditFor(PATIENCE * (text.length - from));
  return backtracker.attempt(text, from, isAnchored ? from : text.length, text.length, pattern.slots);
}

/** Carries on a pass that is not anchored, and in which no match is empty. */
export class Rescue {
  /** Every match that starts before this position has been found. It passes the end of the text at last. */
  at: number;
  private readonly machines: Machines;
  private readonly filter: Filter | undefined;
  private credit: number;

  constructor(machines: Machines, text: string, from: number) {
    this.machines = machines;
    this.at = from;
    this.credit = machines.backtracker.creditFor(text.length - from + PATIENCE * STRETCH);
    this.filter = machines.filters.filter;
    this.filter?.reset(text.length - from);
  }

  /** Finds the next match or rules out some starts. Returns false if the DFA must go on from `at` after all. */
  advance(text: string, queue: MatchQueue): boolean {
    const { filter, machines, at } = this;
    const { backtracker, pattern } = machines;
    const start = filter === undefined ? at : filter.skip(text, at);
    if (start === NOT_FOUND) return this.finish(text);
    const last = filter === undefined ? Math.min(text.length, at + STRETCH) : filter.candidate;
    backtracker.credit = this.credit;
    const outcome = backtracker.attempt(text, start, last, text.length, pattern.slots);
    if (outcome === GAVE_UP) return !machines.mayEndAfter(text, at) && this.finish(text);
    if (outcome === FOUND) queue.add(pattern.slots[0], (this.at = pattern.slots[1]));
    if (outcome === FAILED) this.at = pattern.unicode && splitsPair(text, last + 1) ? last + 2 : last + 1;
    this.credit = backtracker.creditFor(PATIENCE * (this.at - at), backtracker.credit);
    return true;
  }

  private finish(text: string): true {
    this.at = text.length + 1;
    return true;
  }
}
