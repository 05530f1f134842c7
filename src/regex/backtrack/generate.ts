/**
 * Compiles a plan to a JavaScript function, which the host then compiles to machine code. The function is one
 * `switch`, with a case wherever two ways meet or a frame resumes. Everything between cases runs straight on.
 */
import type { Condition } from '../pike/pike-vm.ts';
import { ASSERT, CHAR, CLEAR, FAIL, LOOK, MATCH, SAVE, SPLIT } from '../program/program.ts';
import { type Account, type Attempt, FAILED, FOUND, FRAME, sharedStack } from './attempt.ts';
import { GREEDY_RUN, LAZY_RUN, type Plan, type Step } from './plan.ts';
import { SetTests } from './set-tests.ts';
import { GIVE_UP, push, StepSource } from './step-source.ts';

/** V8 does not optimize a function of more steps than about this, and unoptimized it loses to the interpreter. */
const MOST_STEPS = 400;

/** The instructions that more than one way leads to, or `undefined` if the plan is too large. */
function meetingPoints(plan: Plan): Set<number> | undefined {
  const reached = new Set([plan.program.start]);
  const meetings = new Set(reached);
  const reach = (pc: number, isResumed: boolean): void => {
    if (isResumed || reached.has(pc)) meetings.add(pc);
    reached.add(pc);
  };
  for (const pc of reached) {
    if (reached.size > MOST_STEPS) return undefined;
    const { op, arg, next, isAmbiguous } = plan.stepAt(pc);
    if (op === SPLIT) reach(arg, isAmbiguous);
    if (op !== MATCH && op !== FAIL) reach(next, op !== SPLIT && isAmbiguous);
  }
  return meetings;
}

class Generator {
  private readonly plan: Plan;
  private readonly meetings: ReadonlySet<number>;
  private readonly source: StepSource;
  /** The labels of the cases are numbered as they come up, so that the `switch` is dense. */
  private readonly labels = new Map<number, number>();
  private readonly written = new Set<number>();
  private readonly lines: string[] = [];

  constructor(plan: Plan, meetings: ReadonlySet<number>, source: StepSource) {
    this.plan = plan;
    this.meetings = meetings;
    this.source = source;
  }

  /** The first case has the label 0. */
  cases(): string {
    this.labelOf(this.plan.program.start);
    for (const [place, label] of this.labels) {
      if (place < 0) this.writeResumption(~place, label);
      else if (!this.written.has(place)) this.writeWay(place, true);
    }
    return this.lines.join('\n');
  }

  /** A place is an instruction, or the complement of a run for the code that resumes it. */
  private labelOf(place: number): number {
    if (!this.labels.has(place)) this.labels.set(place, this.labels.size);
    return this.labels.get(place)!;
  }

  private writeResumption(pc: number, label: number): void {
    const step = this.plan.stepAt(pc);
    const code =
      step.op === LAZY_RUN ? this.source.readOneMore(step, label) : this.source.giveBack(step, label);
    this.lines.push(`case ${label}: ${code}`);
    this.writeWay(step.next, false);
  }

  /** Writes steps until the way ends or must jump. Only at the level of the `switch` can it run on into a case. */
  private writeWay(entry: number, mayOpenCase: boolean): void {
    for (let pc = entry; ;) {
      const step = this.plan.stepAt(pc);
      if (step.op === MATCH || step.op === FAIL) {
        if (mayOpenCase && this.labels.has(pc) && !this.written.has(pc)) this.openCase(pc);
        const found = `slots[0] = start; slots[1] = at; account.credit = credit; return ${FOUND};`;
        return void this.lines.push(step.op === MATCH ? found : 'break fail;');
      }
      if (this.meetings.has(pc)) {
        if (!mayOpenCase || this.written.has(pc))
          return void this.lines.push(`label = ${this.labelOf(pc)}; continue;`);
        this.openCase(pc);
      }
      if (step.op === SPLIT) {
        this.lines.push(`if (${this.source.peek(step.guard)}) {`);
        if (step.isAmbiguous) this.lines.push(push(this.labelOf(step.arg), '0', 'at'));
        this.writeWay(step.next, false);
        this.lines.push('}');
        pc = step.arg;
      } else {
        this.lines.push(this.sourceOf(step, pc));
        pc = step.next;
      }
    }
  }

  private openCase(pc: number): void {
    this.written.add(pc);
    this.lines.push(`case ${this.labelOf(pc)}:`);
  }

  private sourceOf(step: Step, pc: number): string {
    const { source, plan } = this;
    const { clears, assertions, looks } = plan.program;
    const { arg } = step;
    switch (step.op) {
      case CHAR:
        return source.char(step.members!.set);
      case SAVE:
        return source.write(arg, 'at', plan.isCertain(arg));
      case CLEAR: {
        const cleared = plan.uncertainSlots.filter(
          (slot) => slot >= clears[arg].start && slot < clears[arg].end,
        );
        return cleared.map((slot) => source.write(slot, '-1', false)).join('\n');
      }
      case ASSERT:
        return source.assertion(assertions[arg]);
      case LOOK:
        return source.look(looks[arg], arg);
      case GREEDY_RUN:
        return source.readMost(step, step.isAmbiguous ? this.labelOf(~pc) : 0);
      default:
        return `own = ${arg}; ${source.readFewest(step, this.labelOf(~pc))}`;
    }
  }
}

function functionSource(plan: Plan, meetings: ReadonlySet<number>, tests: SetTests): string {
  const source = new StepSource(tests);
  const width = plan.program.unicode ? 'start < limit && text.codePointAt(start) > 65535 ? 2 : 1' : '1';
  const attempt = `function attempt(text, from, last, limit, slots) {
    let credit = account.credit;
    for (let start = from; start <= last; start += ${width}) {
      let at = start, c = 0, own = 0, stop = 0, top = 0, label = 0;
      if (!${source.peek(plan.guard)}) continue;
      ${plan.uncertainSlots.map((slot) => `slots[${slot}] = -1;`).join(' ')}
      for (;;) {
        fail: switch (label) {
          ${new Generator(plan, meetings, source).cases()}
        }
        for (; top > 0 && stack[top - ${FRAME}] < 0; top -= ${FRAME}) slots[~stack[top - ${FRAME}]] = stack[top - 2];
        if (top === 0) break;
        top -= ${FRAME};
        label = stack[top];
        own = stack[top + 1];
        credit -= at - stack[top + 2] + 1;
        at = stack[top + 2];
        if (credit < 0) ${GIVE_UP}
      }
      if ((credit -= at - start + 1) < 0) ${GIVE_UP}
    }
    account.credit = credit;
    return ${FAILED};
  }`;
  return `'use strict'; ${tests.declarations}\nreturn ${attempt}`;
}

let isForbidden = false;

/** Gives `undefined` if the plan is too large, or if the host forbids code generation. It is asked only once. */
export function generate(
  plan: Plan,
  conditions: readonly Condition[],
  account: Account,
): Attempt | undefined {
  const meetings = isForbidden ? undefined : meetingPoints(plan);
  if (meetings === undefined) return undefined;
  const tests = new SetTests(plan.program.unicode);
  const source = functionSource(plan, meetings, tests);
  try {
    const create = new Function('members', 'conditions', 'account', 'stack', source);
    return create(tests.members, conditions, account, sharedStack()) as Attempt;
  } catch (error) {
    // Hosts refuse with an EvalError or a TypeError. A SyntaxError would be a fault of ours.
    if (error instanceof SyntaxError) throw error;
    isForbidden = true;
    return undefined;
  }
}
