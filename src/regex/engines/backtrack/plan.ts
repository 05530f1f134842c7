/**
 * A program as a backtracker wants it. A repeat of one set becomes a single step, and each choice knows which
 * characters can follow it. Where those settle the choice nothing is kept to come back to, so an unambiguous
 * pattern runs in one pass.
 */
import { CharSet, MAX_CODE_POINT } from '../../../core/char-set.ts';
import type { Expression } from '../../../syntax/expression.ts';
import { LINE_TERMINATORS } from '../../../syntax/standard-sets.ts';
import { NO_CHAR } from '../../program/characters.ts';
import { CharTable } from '../../program/char-table.ts';
import { ASSERT, CHAR, FAIL, MATCH, type Program, SPLIT } from '../../program/program.ts';

/** Operations besides those of a program. Each reads up to `arg` characters of a set, as many or as few as it can. */
export const GREEDY_RUN = 8;
export const LAZY_RUN = 9;

/** The bound of a run that has none. No string is this long. */
const ENDLESS = 0x3fffffff;
/** How many instructions are searched for the characters that can come next. */
const FORESIGHT = 400;

export interface Step {
  readonly op: number;
  readonly arg: number;
  readonly next: number;
  /** What a `CHAR` or a run reads. */
  readonly members: CharTable | undefined;
  /** For a `SPLIT` or a run, what the way through `next` can begin with, `NO_CHAR` included. `undefined` is anything. */
  readonly guard: CharTable | undefined;
  /** Whether the other ways of a `SPLIT` or a run might succeed where the one it takes has failed. */
  readonly isAmbiguous: boolean;
}

/** The groups that take part in every match, exactly once. */
function certainGroups(expression: Expression): number[] {
  if (expression.kind === 'group') return [expression.index, ...certainGroups(expression.body)];
  return expression.kind === 'concat' ? expression.items.flatMap(certainGroups) : [];
}

export class Plan {
  readonly program: Program;
  /** What a match can begin with. */
  readonly guard: CharTable | undefined;
  /** The first slots of the groups that must be unset for each attempt, and restored on the way back. */
  readonly uncertainSlots: readonly number[];
  private readonly certain: ReadonlySet<number>;
  private readonly steps: (Step | undefined)[];

  constructor(program: Program, expression: Expression) {
    this.program = program;
    this.steps = new Array<Step | undefined>(program.ops.length).fill(undefined);
    this.guard = this.guardOf(program.start);
    this.certain = new Set(certainGroups(expression));
    const { start, end } = program.slots;
    const slots = Array.from({ length: (end - start) / 2 }, (_, i) => start + 2 * i);
    this.uncertainSlots = slots.filter((slot) => !this.isCertain(slot));
  }

  isCertain(slot: number): boolean {
    return this.certain.has(slot >> 1);
  }

  stepAt(pc: number): Step {
    return (this.steps[pc] ??= this.planStep(pc));
  }

  private planStep(pc: number): Step {
    const { ops, args, nexts, sets } = this.program;
    const [op, arg, next] = [ops[pc], args[pc], nexts[pc]];
    if (op !== SPLIT) {
      const members = op === CHAR ? CharTable.of(sets[arg]) : undefined;
      return { op, arg, next, members, guard: undefined, isAmbiguous: false };
    }
    const run = this.runAt(pc, nexts, args) ?? this.runAt(pc, args, nexts);
    if (run !== undefined) return run;
    const guard = this.guardOf(next);
    const other = guard && this.firstChars(arg);
    return { op, arg, next, members: undefined, guard, isAmbiguous: other?.intersects(guard!.set) ?? true };
  }

  /** Recognises a loop, or a chain of splits, whose ways `onward` read one set and whose ways `out` all meet. */
  private runAt(pc: number, onward: readonly number[], out: readonly number[]): Step | undefined {
    const { ops, args, nexts, sets } = this.program;
    const set = args[onward[pc]];
    const exit = out[pc];
    let max = 0;
    for (let link = pc; link !== exit && max < ENDLESS;) {
      const read = onward[link];
      if (ops[link] !== SPLIT || out[link] !== exit || ops[read] !== CHAR || args[read] !== set)
        return undefined;
      max = nexts[read] === link ? ENDLESS : max + 1;
      link = nexts[read];
    }
    const guard = this.guardOf(exit);
    const isAmbiguous = guard?.set.intersects(sets[set]) ?? true;
    // A lazy run that cannot stop before a character of its own set is no different from a greedy one.
    const op = onward === nexts || !isAmbiguous ? GREEDY_RUN : LAZY_RUN;
    return { op, arg: max, next: exit, members: CharTable.of(sets[set]), guard, isAmbiguous };
  }

  private guardOf(pc: number): CharTable | undefined {
    const chars = this.firstChars(pc);
    return chars === undefined || chars.size > MAX_CODE_POINT + 1 ? undefined : CharTable.of(chars);
  }

  /** At least the characters with which the way from `entry` can succeed, or `undefined` for all. */
  private firstChars(entry: number): CharSet | undefined {
    const { ops, args, nexts, sets, assertions } = this.program;
    const found = new Set<CharSet>();
    const reached = new Set([entry]);
    for (const pc of reached) {
      const op = ops[pc];
      if (op === MATCH || reached.size > FORESIGHT) return undefined;
      const assertion = op === ASSERT ? assertions[args[pc]] : undefined;
      if (op === CHAR) {
        found.add(sets[args[pc]]);
      } else if (assertion?.kind === 'anchor' && assertion.at.endsWith('end')) {
        found.add(CharSet.of(NO_CHAR));
        if (assertion.at === 'line-end') found.add(LINE_TERMINATORS);
      } else if (op !== FAIL) {
        reached.add(nexts[pc]);
        if (op === SPLIT) reached.add(args[pc]);
      }
    }
    return found.size === 1 ? [...found][0] : CharSet.unionOf(found);
  }
}
