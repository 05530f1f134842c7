/** Limits on the analysis are counted in units of work, never in time, so a pattern always gets the same answer. */
import { LimitError } from '../core/errors.ts';

/** One unit is about one look-up in a hash table. */
export class WorkLimit {
  private left: number;
  private price: number;
  private readonly whole: WorkLimit | undefined;
  private readonly maxWork: number;

  constructor(maxWork: number, whole?: WorkLimit) {
    this.left = maxWork;
    this.whole = whole;
    this.price = whole?.price ?? 1;
    this.maxWork = whole?.maxWork ?? maxWork;
  }

  /** A limit for one attempt, so that a hopeless one leaves work for the others. */
  share(fraction: number): WorkLimit {
    return new WorkLimit(this.maxWork * fraction, this);
  }

  /** Makes all further work dearer by this factor. */
  raisePrice(factor: number): void {
    this.price *= factor;
  }

  spend(units: number): void {
    this.left -= units * this.price;
    this.whole?.spend(units);
    if (this.left < 0) throw this.exceeded();
  }

  exceeded(): LimitError {
    return new LimitError('deciding this pattern takes too much work', this.maxWork, 'maxWork');
  }
}
