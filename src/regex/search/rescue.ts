import { splitsPair } from '../../core/utf16.ts';
import { FAILED, FOUND, type Outcome } from '../backtrack/attempt.ts';
import type { MatchQueue } from '../dfa/match-queue.ts';
import type { Filter } from '../filter/filter.ts';
import { NOT_FOUND } from '../filter/finder.ts';
import type { Machines } from './machines.ts';

/** A thrashing DFA is so slow that the backtracker gets this many times its usual credit. */
export const RESCUE_PATIENCE = 16;

/**
 * Carries on a pass by backtracking, where the DFA has too many states. Wide counted repeats do that to a DFA, and
 * are easy for a backtracker. No match may be empty.
 */
export class Rescue {
  /** Every match that starts before this position has been found. It passes the end of the text at last. */
  at: number;
  private readonly machines: Machines;
  private readonly filter: Filter | undefined;
  private credit: number;

  constructor(machines: Machines, text: string, from: number) {
    this.machines = machines;
    this.at = from;
    this.credit = machines.backtracker.creditFor(RESCUE_PATIENCE * (text.length - from));
    this.filter = machines.filters.filter;
    this.filter?.reset(text.length - from);
  }

  /** Finds the next match, or rules out the starts up to the filter's next candidate. */
  advance(text: string, queue: MatchQueue): Outcome {
    const { filter } = this;
    const { backtracker, pattern } = this.machines;
    const start = filter === undefined ? this.at : filter.skip(text, this.at);
    const last = filter === undefined || start === NOT_FOUND ? text.length : filter.candidate;
    backtracker.credit = this.credit;
    const outcome =
      start === NOT_FOUND ? FAILED : backtracker.attempt(text, start, last, text.length, pattern.slots);
    this.credit = backtracker.credit;
    if (outcome === FOUND) queue.add(pattern.slots[0], (this.at = pattern.slots[1]));
    if (outcome === FAILED) this.at = pattern.unicode && splitsPair(text, last + 1) ? last + 2 : last + 1;
    return outcome;
  }
}
