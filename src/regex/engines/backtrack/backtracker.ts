/**
 * A bounded backtracker. Backtracking is the quickest way to the groups of most matches, and exponential for a few.
 * So the caller allows a number of retries that is proportional to the text, and past that the backtracker gives up.
 */
import { codePointAt, unitAt } from '../../../core/string-access.ts';
import { widthOf } from '../../../core/utf16.ts';
import { charAfter, charBefore, holdsBetween, NO_CHAR } from '../../program/characters.ts';
import { ASSERT, CHAR, CLEAR, type Condition, LOOK, MATCH, SAVE, SPLIT } from '../../program/program.ts';
import type { StepBudget } from '../../program/step-budget.ts';
import { GREEDY_RUN, LAZY_RUN, type Plan, type Step } from './plan.ts';

export const FAILED = 0;
export const FOUND = 1;
/** The retries or the stack ran out, and nothing is known. */
export const GAVE_UP = 2;

export type Outcome = typeof FAILED | typeof FOUND | typeof GAVE_UP;

/** In place of an instruction: this way has failed. */
const BACK = -1;
/**
 * A frame of the stack is three numbers: the instruction to go back to, a number of its own, and the position.
 * To restore a slot, it is the slot's complement and the old value.
 */
const FRAME = 3;
const STACK_SIZE = FRAME << 16;
const STEPS_PER_REPORT = 1024;

/** An attempt never starts another, so one stack serves all. */
let sharedStack: Int32Array | undefined;

export class Backtracker {
  /** What is left, which the caller sets. Each step back takes one, and so does each unit that must be read again. */
  retries: number = 0;
  private readonly plan: Plan;
  private readonly conditions: readonly Condition[];
  private readonly budget: StepBudget;
  private readonly unicode: boolean;
  private readonly stack = (sharedStack ??= new Int32Array(STACK_SIZE));
  private steps = 0;
  private top = 0;
  private at = 0;
  private limit = 0;

  constructor(plan: Plan, conditions: readonly Condition[], budget: StepBudget) {
    this.plan = plan;
    this.conditions = conditions;
    this.budget = budget;
    this.unicode = plan.program.unicode;
  }

  /**
   * Tries each start from `from` to `last`, and reads nothing from `limit` on. A match is left in `slots`, but for
   * the groups inside lookarounds.
   */
  attempt(text: string, from: number, last: number, limit: number, slots: Int32Array): Outcome {
    const { guard, uncertainSlots } = this.plan;
    let outcome: Outcome = FAILED;
    let start = from;
    this.limit = limit;
    this.steps = 0;
    while (start <= last && outcome === FAILED) {
      const char = this.charAt(text, start);
      if (guard === undefined || guard.has(char)) {
        for (let i = 0; i < uncertainSlots.length; i++) slots[uncertainSlots[i]] = -1;
        this.steps += uncertainSlots.length >> 3;
        outcome = this.matchAt(text, start, slots);
      }
      start += widthOf(char);
    }
    this.budget.spend(this.steps + start - from);
    return outcome;
  }

  private matchAt(text: string, start: number, slots: Int32Array): Outcome {
    const { plan } = this;
    this.at = start;
    this.top = 0;
    for (let pc = plan.program.start; ;) {
      const step = plan.stepAt(pc);
      if (step.op === MATCH) break;
      if (++this.steps > STEPS_PER_REPORT) {
        this.budget.spend(this.steps);
        this.steps = 0;
      }
      pc = this.take(step, pc, text, slots);
      if (this.top > STACK_SIZE) return GAVE_UP;
      while (pc === BACK) {
        if (this.top === 0) return (this.retries -= this.at - start + 1) < 0 ? GAVE_UP : FAILED;
        pc = this.resume(text, slots);
        if (this.retries < 0) return GAVE_UP;
      }
    }
    slots[0] = start;
    slots[1] = this.at;
    return FOUND;
  }

  /** Returns the next instruction. */
  private take(step: Step, pc: number, text: string, slots: Int32Array): number {
    const { arg, next } = step;
    const { at } = this;
    switch (step.op) {
      case CHAR: {
        const char = this.charAt(text, at);
        if (!step.members!.has(char)) return BACK;
        this.at += widthOf(char);
        return next;
      }
      case SPLIT:
        if (step.guard !== undefined && !step.guard.has(this.charAt(text, at))) return arg;
        if (step.isAmbiguous) this.push(pc, 0, at);
        return next;
      case GREEDY_RUN:
        this.readMost(step, text);
        if (step.isAmbiguous && this.at > at) this.push(pc, at, this.at);
        return next;
      case LAZY_RUN:
        return this.readFewest(step, pc, text, arg, false);
      case SAVE:
        this.write(slots, arg, at);
        return next;
      case CLEAR: {
        const { start, end } = this.plan.program.clears[arg];
        this.steps += (end - start) >> 2;
        for (let slot = start; slot < end; slot += 2) this.write(slots, slot, -1);
        return next;
      }
      case ASSERT: {
        const assertion = this.plan.program.assertions[arg];
        return holdsBetween(assertion, charBefore(text, at, false), charAfter(text, at, false)) ? next : BACK;
      }
      case LOOK:
        return this.conditions[arg].holds(text, at) ? next : BACK;
      default:
        return BACK;
    }
  }

  /** Pops a frame, and returns the instruction at which its next way begins. */
  private resume(text: string, slots: Int32Array): number {
    const { stack } = this;
    const top = (this.top -= FRAME);
    const pc = stack[top];
    const own = stack[top + 1];
    if (pc < 0) {
      slots[~pc] = own;
      return BACK;
    }
    const failedAt = this.at;
    const step = this.plan.stepAt(pc);
    this.at = stack[top + 2];
    if (step.op === GREEDY_RUN) this.giveBack(step, pc, text, own);
    this.retries -= failedAt - this.at + 1;
    if (step.op === LAZY_RUN) return this.readFewest(step, pc, text, own, true);
    return step.op === SPLIT ? step.arg : step.next;
  }

  private readMost({ members, arg }: Step, text: string): void {
    let { at } = this;
    for (let left = arg; left > 0; left--) {
      const char = this.charAt(text, at);
      if (!members!.has(char)) break;
      at += widthOf(char);
    }
    this.steps += at - this.at;
    this.at = at;
  }

  private giveBack({ guard }: Step, pc: number, text: string, floor: number): void {
    let { at } = this;
    let char: number;
    do {
      char = charBefore(text, at, this.unicode);
      at -= widthOf(char);
    } while (at > floor && guard !== undefined && !guard.has(char));
    if (at > floor) this.push(pc, floor, at);
    this.at = at;
  }

  /** Reads until what follows the run can begin, but one character at least if `mustRead`. */
  private readFewest(
    { members, guard, next }: Step,
    pc: number,
    text: string,
    most: number,
    mustRead: boolean,
  ): number {
    for (let left = most; ; left--, this.steps++) {
      const char = this.charAt(text, this.at);
      if ((left < most || !mustRead) && (guard === undefined || guard.has(char))) {
        if (left > 0) this.push(pc, left, this.at);
        return next;
      }
      if (left === 0 || !members!.has(char)) return BACK;
      this.at += widthOf(char);
    }
  }

  private charAt(text: string, at: number): number {
    if (at >= this.limit) return NO_CHAR;
    return this.unicode ? codePointAt(text, at) : unitAt(text, at);
  }

  private write(slots: Int32Array, slot: number, value: number): void {
    if (this.top > 0 && !this.plan.isCertain(slot)) this.push(~slot, slots[slot], 0);
    slots[slot] = value;
  }

  /** A typed array ignores a write past its end, and `matchAt` then gives up. */
  private push(pc: number, own: number, at: number): void {
    const { stack, top } = this;
    stack[top] = pc;
    stack[top + 1] = own;
    stack[top + 2] = at;
    this.top += FRAME;
  }
}
