/**
 * Compiles a backtracker's plan to WebAssembly. Each step stands at the end of a block of its own, in an order in
 * which nearly every jump goes forward. Loops and frames of the stack come back in through one table of cases.
 * Nothing but numbers is ever written into the code.
 */
import { FAILED, FOUND, GAVE_UP } from '../attempt.ts';
import { GREEDY_RUN, LAZY_RUN, type Plan, type Step } from '../plan.ts';
import { ASSERT, CHAR, CLEAR, FAIL, LOOK, MATCH, SAVE, SPLIT } from '../../../program/program.ts';
import * as W from './assembler.ts';
import { type Code, get, int, type Label, set } from './assembler.ts';
import * as Frame from './frame.ts';
import { AT, CASE, CREDIT, EDGE, LAST, LIMIT, OWN, REACH, RECORD, START, TOP, WANTED } from './frame.ts';
import { leadingColumns } from './leading-columns.ts';
import { SetCode } from './set-code.ts';
import {
  change,
  charge,
  finish,
  isPairAt,
  least,
  positionOf,
  push,
  skipTo,
  StepCode,
  write,
} from './step-code.ts';

/** Beyond this, compiling takes longer than most programs would gain. */
const MOST_STEPS = 1500;

export interface Generated {
  readonly binary: Uint8Array<ArrayBuffer>;
  /** What the code expects at the address `TABLES`. */
  readonly tables: Int32Array;
}

function successorsOf({ op, arg, next }: Step): number[] {
  return op === MATCH || op === FAIL ? [] : op === SPLIT ? [next, arg] : [next];
}

/** The instructions in reverse postorder, or `undefined` if they are too many. */
function orderOf(plan: Plan): number[] | undefined {
  const { start } = plan.program;
  const seen = new Set([start]);
  const path = [{ pc: start, left: successorsOf(plan.stepAt(start)) }];
  const order: number[] = [];
  while (path.length > 0 && seen.size <= MOST_STEPS) {
    const pc = path.at(-1)!.left.pop();
    if (pc === undefined) order.push(path.pop()!.pc);
    else if (seen.size < seen.add(pc).size) path.push({ pc, left: successorsOf(plan.stepAt(pc)) });
  }
  return path.length === 0 ? order.reverse() : undefined;
}

class Generator {
  readonly sets: SetCode;
  private readonly plan: Plan;
  private readonly fail: Label = Symbol();
  private readonly match: Label = Symbol();
  private readonly steps: StepCode;
  /** A place is an instruction, or the complement of a run for the code that resumes it. */
  private readonly places = new Map<number, { label: Label; rank: number }>();
  private readonly cases = new Map<number, number>();

  constructor(plan: Plan, order: readonly number[]) {
    this.plan = plan;
    this.sets = new SetCode(plan.program.unicode);
    this.steps = new StepCode(this.sets, this.fail);
    const runs = order.filter((pc) => plan.stepAt(pc).isAmbiguous && plan.stepAt(pc).op !== SPLIT);
    [...runs.map((pc) => ~pc), ...order].forEach((place, rank) =>
      this.places.set(place, { label: Symbol(), rank }),
    );
  }

  body(): Code {
    const { plan } = this;
    const width = plan.program.unicode ? W.select(int(4), int(2), isPairAt(get(START))) : int(2);
    const columns = leadingColumns(plan);
    const mismatches = columns.map((units, i) => [
      set(Frame.VECTOR, W.loadUnits(get(AT), 2 * i)),
      this.sets.outsiders(units)!,
    ]);
    const mayStart = W.xor(
      mismatches.reduce<Code>((left, right) => W.or(left, right), int(0)),
      int(0xffff),
    );
    const skip =
      columns.length === 0
        ? []
        : [set(AT, get(START)), skipTo(mayStart, least(get(LAST), get(EDGE))), set(START, get(AT))];
    const eachStart = W.loop((again) => [
      set(AT, get(START)),
      this.stopAtEdge(),
      W.when(this.steps.peek(plan.guard), this.attempt(again)),
      change(START, width),
      W.when(W.atMost(get(START), get(LAST)), skip, W.jump(again)),
    ]);
    return [set(REACH, W.subtract(get(LAST), get(START))), eachStart, finish(FAILED)];
  }

  /** `nextSearch` is where the search for a further match begins. */
  private attempt(nextSearch: Label): Code {
    const { plan, fail } = this;
    const stopIfBroke = W.when(W.less(get(CREDIT), int(0)), finish(GAVE_UP));
    const resumedAt = W.load(get(TOP), 8);
    return [
      plan.uncertainSlots.map((slot) => write(slot, int(-1), true)),
      set(TOP, int(Frame.STACK)),
      set(CASE, int(this.caseOf(plan.program.start))),
      W.block((exhausted) =>
        W.loop((dispatch) => [
          [W.openBlock(fail), W.openBlock(this.match), this.allPlaces(dispatch), W.close(this.match)],
          [this.report(nextSearch), W.close(fail)],
          this.stopAtEdge(),
          this.popFrame(exhausted),
          [charge(resumedAt, get(AT)), set(AT, resumedAt), stopIfBroke, W.jump(dispatch)],
        ]),
      ),
      [charge(get(START), get(AT)), stopIfBroke],
    ];
  }

  private report(nextSearch: Label): Code {
    return [
      this.stopAtEdge(),
      [START, AT].map((local, slot) => write(slot, positionOf(get(local)), true)),
      change(RECORD, int(4 * this.plan.slotCount)),
      W.store(int(0), Frame.RECORD_REACHED, get(RECORD)),
      W.when(W.or(W.not(get(WANTED)), W.equal(get(AT), get(START))), finish(FOUND)),
      change(WANTED, int(-1)),
      set(START, get(AT)),
      set(LAST, least(W.add(get(AT), get(REACH)), get(LIMIT))),
      W.jump(nextSearch),
    ];
  }

  /** Restores slots until it comes to a frame with a case. */
  private popFrame(exhausted: Label): Code {
    return W.loop((again) => [
      W.jumpIf(W.equal(get(TOP), int(Frame.STACK)), exhausted),
      change(TOP, int(-Frame.FRAME_BYTES)),
      set(OWN, W.load(get(TOP), 4)),
      W.when(
        W.less(W.tee(CASE, W.load(get(TOP))), int(0)),
        W.store(W.add(get(RECORD), W.xor(get(CASE), int(-1))), 0, get(OWN)),
        W.jump(again),
      ),
    ]);
  }

  /** No way reads past the position at which it fails or matches, so those are the only places to check. */
  private stopAtEdge(): Code {
    const report = W.store(int(0), Frame.START_REACHED, positionOf(get(START)));
    return W.when(W.atLeast(get(AT), get(EDGE)), report, finish(Frame.NEEDS_TEXT));
  }

  private allPlaces(dispatch: Label): Code {
    const places = [...this.places];
    const code = places.map(([place, { label, rank }]) => [
      W.close(label),
      this.codeAt(place, rank, dispatch),
    ]);
    const targets = [...this.cases.keys()].map((place) => this.places.get(place)!.label);
    return [
      places.map(([, { label }]) => W.openBlock(label)).reverse(),
      W.jumpByTable(get(CASE), targets),
      code,
    ];
  }

  private caseOf(place: number): number {
    if (!this.cases.has(place)) this.cases.set(place, this.cases.size);
    return this.cases.get(place)!;
  }

  private codeAt(place: number, rank: number, dispatch: Label): Code {
    const goTo = (pc: number): Code => {
      const target = this.places.get(pc)!;
      return target.rank > rank ? W.jump(target.label) : [set(CASE, int(this.caseOf(pc))), W.jump(dispatch)];
    };
    const { steps } = this;
    const step = this.plan.stepAt(place < 0 ? ~place : place);
    const { op, arg, next } = step;
    if (place < 0) {
      const own = this.caseOf(place);
      return [op === LAZY_RUN ? steps.readOneMore(step, own) : steps.giveBack(step, own), goTo(next)];
    }
    if (op === FAIL) return W.jump(this.fail);
    if (op === MATCH) return W.jump(this.match);
    if (op !== SPLIT) return [this.straightCode(step, place), goTo(next)];
    const remember = step.isAmbiguous ? push(this.caseOf(arg), int(0)) : [];
    return [W.when(W.not(steps.peek(step.guard)), goTo(arg)), remember, goTo(next)];
  }

  private straightCode(step: Step, pc: number): Code {
    const { steps, plan } = this;
    const { clears, assertions, looks } = plan.program;
    const { arg } = step;
    switch (step.op) {
      case CHAR:
        return steps.read(step.members!.set);
      case SAVE:
        return write(arg, positionOf(get(AT)), plan.isCertain(arg));
      case CLEAR:
        return plan.uncertainSlots
          .filter((slot) => slot >= clears[arg].start && slot < clears[arg].end)
          .map((slot) => write(slot, int(-1), false));
      case ASSERT:
        return steps.assert(assertions[arg]);
      case LOOK:
        return steps.look(looks[arg], arg);
      case GREEDY_RUN:
        return steps.readMost(step, step.isAmbiguous ? this.caseOf(~pc) : 0);
      default:
        return [set(OWN, int(arg)), steps.readFewest(step, this.caseOf(~pc))];
    }
  }
}

/** Gives `undefined` if the plan is too large. */
export function generate(plan: Plan): Generated | undefined {
  const order = plan.slotCount <= Frame.MOST_RECORDED ? orderOf(plan) : undefined;
  if (order === undefined) return undefined;
  const generator = new Generator(plan, order);
  const binary = W.assemble(Frame.SHAPE, generator.body());
  return { binary, tables: Int32Array.from(generator.sets.tables) };
}
