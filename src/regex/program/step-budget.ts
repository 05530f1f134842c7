/**
 * Counts the work of one call, for the option `maxSteps`. A step is one unit of text read by a table, or one
 * move of a backtracker. Engines count in local variables and report here often, at places where they can be
 * left by an exception.
 */
import { LimitError } from '../../core/errors.ts';

/** A simulation that visits an instruction misses the processor's cache, if the program is large. */
export const STEPS_PER_VISIT = 2;

export class StepBudget {
  readonly maxSteps: number;
  /** The steps since the call began. */
  spent: number = 0;
  /** How many patterns draw on this budget. Those of a set share one. */
  patternCount: number = 0;
  /** Told of the memory that searches add to the pattern, by which the cache of patterns stays bounded. */
  onGrowth: ((bytes: number) => void) | undefined;

  constructor(maxSteps: number = Infinity) {
    this.maxSteps = maxSteps;
  }

  /** Begins a call. */
  reset(): void {
    this.spent = 0;
  }

  spend(steps: number): void {
    if ((this.spent += steps) > this.maxSteps) {
      throw new LimitError('the search takes too many steps', this.maxSteps, 'maxSteps');
    }
  }
}
