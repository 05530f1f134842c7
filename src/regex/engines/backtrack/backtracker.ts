/**
 * Backtracking is the quickest way to the groups of most matches, and exponential for a few. Here it runs on
 * credit, which is proportional to the text, and gives up when that is spent. So trying it first costs linear time.
 */
import type { Expression } from '../../../syntax/expression.ts';
import { charAfter } from '../../program/characters.ts';
import type { Lookarounds } from '../../meta/lookarounds.ts';
import type { Condition } from '../pike/pike-vm.ts';
import type { Program } from '../../program/program.ts';
import type { Tuning } from '../../meta/costs.ts';
import { CompiledBacktracker } from './wasm/compiled-backtracker.ts';
import { skipsByVectors } from './wasm/leading-columns.ts';
import { type Account, type Attempter, FAILED, type Outcome } from './attempt.ts';
import { Interpreter } from './interpreter.ts';
import { Plan } from './plan.ts';

/** Credit stays a small integer on every engine. */
const MOST_CREDIT = 0x3fffffff;
/** The cost of an attempt in steps of the interpreter, before it takes any. */
const ATTEMPT_WORK = 8;

export class Backtracker implements Account, Attempter {
  credit: number = 0;
  /** Whether compiled code passes by vectors over the starts at which no match can begin. */
  readonly skipsByVectors: boolean;
  private readonly plan: Plan;
  private readonly conditions: readonly Condition[];
  private readonly tuning: Tuning;
  private readonly interpreter: Interpreter;
  private generated: CompiledBacktracker | undefined;
  private mayGenerate: boolean;

  constructor(program: Program, expression: Expression, lookarounds: Lookarounds, tuning: Tuning) {
    this.plan = new Plan(program, expression);
    this.conditions = lookarounds.conditionsOf(program);
    this.tuning = tuning;
    this.skipsByVectors = skipsByVectors(this.plan);
    this.mayGenerate = tuning.usesKernels;
    this.interpreter = new Interpreter(this.plan, this.conditions, this);
  }

  get isGenerated(): boolean {
    return this.generated !== undefined;
  }

  /** False once it is known to stay with the interpreter. */
  get mayBeCompiled(): boolean {
    return this.mayGenerate || this.generated !== undefined;
  }

  /** The credit for a search of `units` units, on top of what is left from others. */
  creditFor(units: number, left: number = this.tuning.creditPerText): number {
    return Math.min(MOST_CREDIT, this.tuning.creditPerUnit * units + left) | 0;
  }

  /** The caller sets `credit` first. Groups inside lookarounds are left to it. */
  attempt(text: string, from: number, last: number, limit: number, slots: Int32Array): Outcome {
    const { guard } = this.plan;
    // Most anchored attempts fail at once, and then the text need not be copied.
    if (from === last && guard?.has(charAfter(text, from, this.plan.program.unicode)) === false)
      return FAILED;
    if (this.mayGenerate && (this.interpreter.work += ATTEMPT_WORK) > this.tuning.generateAfter)
      this.generate();
    return (this.generated ?? this.interpreter).attempt(text, from, last, limit, slots);
  }

  /** See `CompiledBacktracker.record`. */
  record(text: string, from: number, reach: number, most: number, records: Int32Array): number {
    return this.generated?.record(text, from, reach, most, records) ?? 0;
  }

  private generate(): void {
    const { plan, conditions, interpreter, tuning } = this;
    this.mayGenerate = false;
    this.generated = CompiledBacktracker.of({
      plan,
      conditions,
      account: this,
      fallback: interpreter,
      firstCopy: tuning.firstCopy,
    });
  }
}
