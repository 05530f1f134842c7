/** The limits on states, memory and time that make an exploding construction end in a `LimitError`. */
import { checkLimit, checkOptions } from '../../core/arguments.ts';
import { LimitError } from '../../core/errors.ts';

/** The options of every operation whose result can explode. */
export interface LimitOptions {
  /**
   * The most states that any one automaton may reach on the way: 2,000,000 by default. Above that, the
   * allowances of memory and time grow in proportion.
   */
  readonly maxStates?: number;
}

export const DEFAULT_MAX_STATES = 2_000_000;

/** States alone bound nothing, since one state can have thousands of edges or stand for thousands of others. */
const CELLS_PER_STATE = 32;
const STEPS_PER_STATE = 200;

/** What one operation may use. All the automata that serve it draw on the same budget. */
export class Budget {
  readonly maxStates: number;
  private cellsLeft: number;
  private stepsLeft: number;

  constructor(maxStates: number = DEFAULT_MAX_STATES) {
    this.maxStates = checkLimit('maxStates', maxStates);
    this.cellsLeft = this.scale * CELLS_PER_STATE;
    this.stepsLeft = this.scale * STEPS_PER_STATE;
  }

  /** The budget for a caller's options, which may hold nothing else. */
  static of(options: LimitOptions = {}, fallback?: number): Budget {
    return new Budget(checkOptions(options, ['maxStates']).maxStates ?? fallback);
  }

  /** How many edges the memory allows, at two cells each. */
  get maxEdges(): number {
    return (this.scale * CELLS_PER_STATE) / 2;
  }

  checkStates(count: number): void {
    if (count > this.maxStates) {
      throw new LimitError('the automaton has too many states', this.maxStates, 'maxStates');
    }
  }

  /** Accounts for memory, in cells of four bytes. */
  hold(cells: number): void {
    if ((this.cellsLeft -= cells) < 0) throw this.exhausted('memory');
  }

  /** Accounts for time, in steps that each cost about as much as following an edge. */
  spend(steps: number): void {
    if ((this.stepsLeft -= steps) < 0) throw this.exhausted('time');
  }

  private get scale(): number {
    return Math.max(this.maxStates, DEFAULT_MAX_STATES);
  }

  private exhausted(resource: string): LimitError {
    const problem = `the automaton needs more ${resource} than its limit on states allows`;
    return new LimitError(problem, this.scale, 'maxStates');
  }
}
