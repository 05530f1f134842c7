/**
 * The groups of a program's preferred match from every position at once. The way on from an instruction and a
 * position does not depend on how it was reached. So one sweep against the direction of reading can work out, for
 * each instruction, what its preferred way writes, from what its successors write.
 */
import { widthOf } from '../../../core/utf16.ts';
import { charAfter, charBefore, holdsBetween } from '../../program/characters.ts';
import {
  ASSERT,
  CHAR,
  CLEAR,
  type Condition,
  LOOK,
  MATCH,
  type Program,
  SAVE,
  SPLIT,
} from '../../program/program.ts';
import type { StepBudget } from '../../program/step-budget.ts';
import { Trail, type TrailSlots } from './trail.ts';

/** What a way writes, from its end back, or `undefined` if it fails. */
type Way = Trail | undefined;

/** The steps for one instruction at one position, most of which allocate. */
const VISIT_STEPS = 3;

/** The instructions, each after those that it leads to without reading. There is no cycle of such steps. */
function successorsFirst({ ops, args, nexts }: Program): number[] {
  const order: number[] = [];
  const isSeen = new Uint8Array(ops.length);
  const pending = ops.map((_, pc) => pc);
  while (pending.length > 0) {
    const pc = pending.pop()!;
    if (pc < 0) order.push(~pc);
    if (pc < 0 || isSeen[pc]) continue;
    isSeen[pc] = 1;
    pending.push(~pc);
    if (ops[pc] !== CHAR) pending.push(nexts[pc]);
    if (ops[pc] === SPLIT) pending.push(args[pc]);
  }
  return order;
}

/** For each position, the program's slots after its preferred match from there. Unset ones are negative. */
export function sweepGroups(
  program: Program,
  conditions: readonly Condition[],
  text: string,
  budget: StepBudget,
): Int32Array {
  const { ops, args, nexts, sets, clears, assertions, backward, unicode } = program;
  const all: TrailSlots = { ...program.slots, keepsOldest: true };
  const width = all.end - all.start;
  budget.spend(VISIT_STEPS * ops.length * (text.length + 1));
  const table = new Int32Array(width * (text.length + 1));
  const order = successorsFirst(program);
  const matched = new Trail(undefined, all.start, all.start, -1, all);
  let here = new Array<Way>(ops.length).fill(undefined);
  let onward = here.slice();

  const wayFrom = (pc: number, at: number, char: number): Way => {
    const arg = args[pc];
    const next = here[nexts[pc]];
    switch (ops[pc]) {
      case CHAR:
        return sets[arg].has(char) ? onward[nexts[pc]] : undefined;
      case SPLIT:
        return next ?? here[arg];
      case SAVE:
        return next && new Trail(next, arg, arg + 1, at, all);
      case CLEAR:
        return next && new Trail(next, clears[arg].start, clears[arg].end, -1, all);
      case ASSERT:
        return holdsBetween(assertions[arg], charBefore(text, at, false), charAfter(text, at, false))
          ? next
          : undefined;
      case LOOK:
        return next !== undefined && conditions[arg].holds(text, at) ? next : undefined;
      default:
        return ops[pc] === MATCH ? matched : undefined;
    }
  };

  for (let at = backward ? 0 : text.length; at >= 0 && at <= text.length;) {
    const char = (backward ? charBefore : charAfter)(text, at, unicode);
    for (const pc of order) here[pc] = wayFrom(pc, at, char);
    if (here[program.start]) Trail.replay(here[program.start], all, table, all.start - width * at);
    [here, onward] = [onward, here];
    at += backward ? widthOf(charAfter(text, at, unicode)) : -widthOf(charBefore(text, at, unicode));
  }
  return table;
}
