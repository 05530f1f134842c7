/** The step budget of counting, and what arithmetic on long numbers costs. */
import { checkLimit } from '../../core/arguments.ts';
import { LimitError } from '../../core/errors.ts';

const DEFAULT_MAX_STEPS = 1_000_000_000;
/** The default allows tables of 250 MB. */
const STEPS_PER_HELD_WORD = 32;

const STEPS_PER_REPORT = 1_000_000;

/** The option by which the command line follows the steps. As a symbol, it is not among the public ones. */
export const ON_PROGRESS: unique symbol = /* @__PURE__ */ Symbol('onProgress');

interface MeterOptions {
  readonly maxSteps?: number;
  readonly [ON_PROGRESS]?: (steps: number) => void;
}

/** What one answer may cost. A step is about one multiplication and addition of small numbers. */
export class Meter {
  readonly maxSteps: number;
  private readonly onProgress: ((steps: number) => void) | undefined;
  private spent = 0;
  private reported = 0;

  constructor(options: MeterOptions = {}) {
    const { maxSteps = DEFAULT_MAX_STEPS } = options;
    this.onProgress = options[ON_PROGRESS];
    this.maxSteps = checkLimit('maxSteps', maxSteps);
  }

  spend(steps: number): void {
    this.foresee(steps);
    this.spent += steps;
    if (this.spent - this.reported >= STEPS_PER_REPORT) this.onProgress?.((this.reported = this.spent));
  }

  /** Refuses now the work that would be refused part of the way through. */
  foresee(steps: number): void {
    if (!this.affords(steps))
      throw new LimitError('counting takes too many steps', this.maxSteps, 'maxSteps');
  }

  affords(steps: number): boolean {
    return this.spent + steps <= this.maxSteps;
  }

  /** @param words All that a table holds, in 64-bit words. */
  checkMemory(words: number): void {
    const scale = Math.max(this.maxSteps, DEFAULT_MAX_STEPS);
    if (words * STEPS_PER_HELD_WORD > scale) {
      throw new LimitError('counting needs more memory than its limit on steps allows', scale, 'maxSteps');
    }
  }

  /** Starts on the next answer of a series. */
  restart(): void {
    this.spent = this.reported = 0;
  }
}

const STEPS_PER_ALLOCATION = 8;

/** The steps to add a small multiple of one value to another. `words` is 0 for values that are not allocated. */
export function costOfSum(words: number): number {
  return words === 0 ? 1 : STEPS_PER_ALLOCATION + words / 2;
}

/** The steps to multiply two values of this size. Engines use Karatsuba's method or better. */
export function costOfProduct(words: number): number {
  return costOfSum(words ** 1.5);
}

/** The memory of one value in a list, in 64-bit words. */
export function spaceOf(words: number): number {
  return words === 0 ? 2 : 4 + words;
}
