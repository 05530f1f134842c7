/** Checks attacks by counting steps. Nothing is called unsafe on the word of the automata alone. */
import type { CostLimit } from './ambiguity/finite.ts';
import { type Attack, lengthOf, simplified, textOf } from './attack.ts';
import type { StepCounter } from './step-counter.ts';
import type { WorkLimit } from './work-limit.ts';

/** A backtracker takes about this many steps in the time of one unit of work. */
const STEPS_PER_UNIT = 4;
/** Growth is judged between counts of at least this many steps, and at most that many. */
const ENOUGH_STEPS = 10_000;
const MOST_STEPS = 2_000_000;
const LONGEST_ATTACK = 20_000;
/** Steps that multiply by this when the pumps double are taken to grow exponentially. */
const EXPLOSION = 200;
/** An attack on a pattern with linear growth must cost this share of the limit. */
const COSTLY_SHARE = 0.1;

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
   * Whether the steps grow with the degree, which may be infinite, as the pumps double. A counted repeat looks like
   * a loop until it is full, so pumps shorter than `leastLength` do not count unless they are already too costly.
   */
  grows(attack: Attack, degree: number, leastLength: number): boolean {
    const shortest = Math.min(...attack.pumps.map((pump) => pump.length));
    let [previous, misses] = [Infinity, 0];
    for (let n = 1; lengthOf(attack, n) < LONGEST_ATTACK && misses < 3; n *= 2) {
      const isLong = n * shortest >= 2 * leastLength;
      const most = Math.min(MOST_STEPS, isLong ? Math.max(EXPLOSION * previous, ENOUGH_STEPS) : Infinity);
      const steps = this.count(attack, n, most);
      if (steps === Infinity)
        return most < MOST_STEPS || degree < Infinity || previous < MOST_STEPS / 50 || n === 1;
      if (isLong && n >= 8 && steps >= ENOUGH_STEPS) {
        if (Math.log2(steps / previous) > degree - 0.6) return true;
        if (steps > 10 * ENOUGH_STEPS) misses++;
      }
      previous = steps;
    }
    return false;
  }

  /** Whether the attack passes a tenth of the limit, and stays there as it gets longer. */
  isCostly(attack: Attack): boolean {
    let passes = 0;
    let previous = 0;
    for (let n = 1; passes < 2; n *= 4) {
      const most = COSTLY_SHARE * (this.limit.once + this.limit.perChar * lengthOf(attack, n));
      if (most > 3 * MOST_STEPS) break;
      const steps = this.count(attack, n, most);
      if (steps === Infinity) return true;
      if (n > 256 && steps < 1.1 * previous) passes++;
      previous = steps;
    }
    return false;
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

  private count(attack: Attack, n: number, maxSteps: number): number {
    const steps = this.counter.count(textOf(attack, n), maxSteps);
    this.work.spend(Math.min(steps, maxSteps) / STEPS_PER_UNIT);
    return steps;
  }
}
