/** Checks attacks by counting steps. Nothing is called unsafe on the word of the automata alone. */
import { type Attack, lengthOf, simplified, textOf } from './attack.ts';
import type { CostLimit } from './cost-limit.ts';
import type { StepCounter } from './step-counter.ts';
import type { WorkLimit } from './work-limit.ts';

/** A backtracker takes about this many steps in the time of one unit of work. */
const STEPS_PER_UNIT = 6;
/** Growth is judged between counts of at least this many steps, and at most that many. */
const ENOUGH_STEPS = 5_000;
const MOST_STEPS = 2_000_000;
const LONGEST_ATTACK = 20_000;
/** Where the model says exponential, steps that grow faster than this power of the length confirm it. */
const STEEP_DEGREE = 7;

export class AttackChecker {
  private readonly counter: StepCounter;
  private readonly limit: CostLimit;
  private readonly work: WorkLimit;

  constructor(counter: StepCounter, limit: CostLimit, work: WorkLimit) {
    this.counter = counter;
    this.limit = limit;
    this.work = work;
  }

  /**
   * Whether the steps grow with the degree, which may be infinite. A counted repeat looks like a loop until it is
   * full, so pumps shorter than `leastLength` count only if longer ones take too many steps.
   */
  grows(attack: Attack, degree: number, leastLength: number): boolean {
    const shortest = Math.min(...attack.pumps.map((pump) => pump.length));
    const [ratio, wanted] = degree === Infinity ? [1.2, STEEP_DEGREE] : [2, degree - 0.5];
    let [lastN, lastSteps, wasSteep, flat] = [0, Infinity, false, 0];
    for (let n = 1; lengthOf(attack, n) < LONGEST_ATTACK && flat < 2; n = Math.ceil(n * ratio)) {
      const steps = this.count(attack, n, MOST_STEPS);
      if (steps === Infinity) return wasSteep || (degree === Infinity && lastSteps * 2 ** STEEP_DEGREE < MOST_STEPS) || n === 1;
      const slope = n === 1 ? 0 : Math.log(steps / lastSteps) / Math.log(n / lastN);
      const isLong = lastN * shortest >= Math.max(leastLength, 8);
      if (slope > wanted && wasSteep && isLong && steps >= ENOUGH_STEPS) return true;
      if (slope <= wanted && isLong && (slope < 1.1 ? n * shortest > 1000 : degree < Infinity && steps > 50 * ENOUGH_STEPS)) flat++;
      [lastN, lastSteps, wasSteep] = [n, steps, slope > wanted];
    }
    return false;
  }

  /**
   * Whether an attack of about this length costs more than the limit. Its text repeats, so the starts in one period
   * show what each character costs, and the others need not be counted.
   */
  isCostly(attack: Attack, length: number): boolean {
    const period = attack.pumps[0].length;
    const n = 2 + Math.ceil(Math.min(length, LONGEST_ATTACK) / (lengthOf(attack, 1) - lengthOf(attack, 0)));
    const first = attack.fixed[0].length + period;
    const before = this.count(attack, n, this.limit.once, first - 1);
    const most = Math.min(before + this.limit.perChar * period, this.limit.once);
    return before === Infinity || this.count(attack, n, most, first + period - 1) === Infinity;
  }

  /** The attack in its simplest form that costs about as much for its length. */
  simplest(attack: Attack): Attack {
    const simple = simplified(attack);
    const pumpLength = (of: Attack): number => lengthOf(of, 1) - lengthOf(of, 0);
    if (lengthOf(simple, 1) === lengthOf(attack, 1) && simple.fixed[0] === attack.fixed[0]) return attack;
    let n = 2;
    while (this.count(attack, n, ENOUGH_STEPS) < Infinity && lengthOf(attack, n) < LONGEST_ATTACK) n *= 2;
    const like = Math.ceil((lengthOf(attack, n) - lengthOf(simple, 0)) / pumpLength(simple));
    // A pump that was cut to its root may work only for some remainders of n.
    const tries = Math.min(6, Math.ceil(pumpLength(attack) / pumpLength(simple)));
    for (let i = 0; i < tries; i++) {
      if (this.count(simple, like + i, ENOUGH_STEPS) < Infinity) return attack;
    }
    return simple;
  }

  private count(attack: Attack, n: number, maxSteps: number, lastStart?: number): number {
    const steps = this.counter.count(textOf(attack, n), maxSteps, lastStart);
    this.work.spend(Math.min(steps, maxSteps) / STEPS_PER_UNIT);
    return steps;
  }
}
