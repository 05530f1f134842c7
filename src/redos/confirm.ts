/** Checks attacks by counting steps. Nothing is called unsafe on the word of the automata alone. */
import { type Attack, lengthOf, simplified, textOf } from './attack.ts';
import type { CostLimit } from './cost-limit.ts';
import type { StepCounter } from './step-counter.ts';
import type { WorkLimit } from './work-limit.ts';

/** A backtracker takes about this many steps in the time of one unit of work. */
const STEPS_PER_UNIT = 6;
/** Growth is judged between counts of at least this many steps, and at most that many. */
const ENOUGH_STEPS = 3_000;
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
   * Whether the steps grow with the degree, which may be infinite. Counted repeats look like loops until they are
   * full, so the steps must still be growing when each pump has twice the length `reach`.
   */
  grows(attack: Attack, degree: number, reach: number): boolean {
    const steep = this.findSteepGrowth(attack, degree);
    if (steep === undefined) return false;
    const shortest = Math.min(...attack.pumps.map((pump) => pump.length));
    const long = Math.ceil(Math.min(2 * reach, LONGEST_ATTACK) / shortest);
    if (long <= steep.n) return true;
    const least = Math.min(MOST_STEPS, steep.steps * (long / steep.n) ** (degree - 0.5));
    return this.count(attack, long, least) === Infinity;
  }

  /** A place where the steps have twice in a row grown faster than the next lower degree allows. */
  private findSteepGrowth(attack: Attack, degree: number): { n: number; steps: number } | undefined {
    const [ratio, wanted] = degree === Infinity ? [1.2, STEEP_DEGREE] : [2, degree - 0.5];
    let last = { n: 0, steps: Infinity, isSteep: false };
    for (let n = 1, misses = 0; misses < 2; n = Math.ceil(n * ratio)) {
      // After one steep rise, the count may stop as soon as it shows a second.
      const isLong = lengthOf(attack, n) - lengthOf(attack, 0) >= 8;
      const enough = Math.max(ENOUGH_STEPS, last.steps * (n / last.n) ** wanted);
      const most = last.isSteep && isLong ? Math.min(enough, MOST_STEPS) : MOST_STEPS;
      const steps = this.count(attack, n, most);
      if (steps === Infinity) {
        const hasExploded = n === 1 || last.steps * 2 ** Math.min(wanted, STEEP_DEGREE) < MOST_STEPS;
        return last.isSteep || hasExploded ? { n, steps: most } : undefined;
      }
      const slope = n === 1 ? 0 : Math.log(steps / last.steps) / Math.log(n / last.n);
      const isSteep = slope > wanted;
      // A lower term can hide the degree for a while, but not for ever.
      if (!isSteep && (slope < 1.1 ? n >= 256 : n >= 64 && steps > 20 * ENOUGH_STEPS)) misses++;
      if (lengthOf(attack, n) > LONGEST_ATTACK) break;
      last = { n, steps, isSteep };
    }
    return undefined;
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
