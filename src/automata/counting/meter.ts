import { checkLimit } from '../../core/arguments.ts';
import { LimitError } from '../../core/errors.ts';

const DEFAULT_MAX_STEPS = 1_000_000_000;
/** The default allows tables of 250 MB. */
const STEPS_PER_HELD_WORD = 32;

/** What one answer may cost. A step is about one multiplication and addition of small numbers. */
export class Meter {
  readonly maxSteps: number;
  private spent = 0;

  constructor(maxSteps: number = DEFAULT_MAX_STEPS) {
    this.maxSteps = checkLimit('maxSteps', maxSteps);
  }

  spend(steps: number): void {
    this.foresee(steps);
    this.spent += steps;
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
    this.spent = 0;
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
