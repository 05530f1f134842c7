/**
 * Backtracking is the quickest way to the groups of most matches, and exponential for a few. Here it runs on
 * credit, which is proportional to the text, and gives up when that is spent. So trying it first costs linear time.
 */
import type { CompiledPattern } from '../compiled-pattern.ts';
import type { Lookarounds } from '../pike/lookarounds.ts';
import type { Condition } from '../pike/pike-vm.ts';
import type { Tuning } from '../search/tuning.ts';
import type { Account, Attempt, Outcome } from './attempt.ts';
import { generate } from './generate.ts';
import { Interpreter } from './interpreter.ts';
import { Plan } from './plan.ts';

/** Credit stays a small integer on every engine. */
const MOST_CREDIT = 2 ** 30 - 1;
/** The cost of an attempt in steps of the interpreter, before it takes any. */
const ATTEMPT_WORK = 8;

export class Backtracker implements Account {
  credit: number = 0;
  private readonly plan: Plan;
  private readonly conditions: readonly Condition[];
  private readonly tuning: Tuning;
  private readonly interpreter: Interpreter;
  private generated: Attempt | undefined;
  private mayGenerate = true;

  constructor({ program, expression }: CompiledPattern, lookarounds: Lookarounds, tuning: Tuning) {
    this.plan = new Plan(program, expression);
    this.conditions = lookarounds.conditionsOf(program);
    this.tuning = tuning;
    this.interpreter = new Interpreter(this.plan, this.conditions, this);
  }

  get isGenerated(): boolean {
    return this.generated !== undefined;
  }

  /** The credit for a search of `units` units. */
  creditFor(units: number): number {
    return Math.min(MOST_CREDIT, this.tuning.creditPerUnit * units + this.tuning.creditPerText);
  }

  /** See `Attempt`. The caller sets `credit` first. Groups inside lookarounds are left to it. */
  attempt(text: string, from: number, last: number, limit: number, slots: Int32Array): Outcome {
    if (this.generated !== undefined) return this.generated(text, from, last, limit, slots);
    const { interpreter } = this;
    if (this.mayGenerate && (interpreter.work += ATTEMPT_WORK) > this.tuning.generateAfter) {
      this.mayGenerate = false;
      this.generated = generate(this.plan, this.conditions, this);
      return this.attempt(text, from, last, limit, slots);
    }
    return interpreter.attempt(text, from, last, limit, slots);
  }
}
