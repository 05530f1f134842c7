/**
 * Which positions of a pattern may follow which, as operations on bit vectors. A position is an instruction that
 * reads or accepts, and they are numbered as written, so most are followed by the next one: a shift does those.
 * For the rest, the method of the Four Russians: each group of eight positions has a table that gives, for all
 * 256 subsets, the union of their followers.
 */
import { ASSERT, CHAR, FAIL, LOOK, MATCH, type Program, SPLIT } from '../../program/program.ts';
import type { StepBudget } from '../../program/step-budget.ts';

/** Adding to a `Set` takes as long as this many steps. */
const SET_STEPS = 8;
const GROUP_BITS = 8;
const GROUP_SUBSETS = 1 << GROUP_BITS;

/** A group's entry in `groups`: its first position, and where its rows lie in a vector and in `rows`. */
export const GROUP_POSITION = 0;
export const GROUP_FIRST_WORD = 1;
export const GROUP_WIDTH = 2;
export const GROUP_ROWS = 3;
export const GROUP_FIELDS = 4;

export interface FollowTable {
  /** The positions at which a match can begin. */
  readonly first: Int32Array;
  /** The positions that are followed by the next one. */
  readonly shifted: Int32Array;
  readonly groups: Int32Array;
  /** A group's rows cover only the words in which it has followers. */
  readonly rows: Int32Array;
}

export function setBit(vector: Int32Array, bit: number, offset: number = 0): void {
  vector[offset + (bit >>> 5)] |= 1 << bit;
}

export class GlushkovPositions {
  readonly program: Program;
  /** The instruction of each position. The last one accepts. */
  readonly pcs: readonly number[];
  /** The length of a vector with a bit for each position. */
  readonly words: number;
  private readonly positionOf: Int32Array;
  private readonly budget: StepBudget;

  /** `program` has one `MATCH` and no groups. */
  constructor(program: Program, budget: StepBudget) {
    this.budget = budget;
    this.program = program;
    this.pcs = program.ops.flatMap((op, pc) => (op === CHAR || op === MATCH ? pc : [])).reverse();
    this.words = Math.ceil(this.pcs.length / 32);
    this.positionOf = new Int32Array(program.ops.length);
    this.pcs.forEach((pc, position) => (this.positionOf[pc] = position));
  }

  /** The table for the places where `holds` is true of an `ASSERT` or a `LOOK`, if it fits in `maxBytes`. */
  followTable(holds: (pc: number) => boolean, maxBytes: number): FollowTable | undefined {
    const { pcs, program } = this;
    const first = new Int32Array(this.words);
    const shifted = new Int32Array(this.words);
    const groups: number[] = [];
    const rows: number[] = [];
    for (const position of this.reachedFrom(program.start, holds)) setBit(first, position);

    for (let base = 0; base < pcs.length; base += GROUP_BITS) {
      const jumps = pcs.slice(base, base + GROUP_BITS).map((pc, i) => {
        const followers = this.reachedFrom(program.nexts[pc], holds);
        if (followers.delete(base + i + 1)) setBit(shifted, base + i);
        return [...followers];
      });
      const words = jumps.flat().map((position) => position >>> 5);
      if (words.length === 0) continue;
      const firstWord = words.reduce((a, b) => Math.min(a, b));
      const width = words.reduce((a, b) => Math.max(a, b)) + 1 - firstWord;
      if (4 * (rows.length + GROUP_SUBSETS * width) > maxBytes) return undefined;
      groups.push(base, firstWord, width, rows.length);
      for (const word of subsetUnions(jumps, firstWord, width)) rows.push(word);
    }
    return { first, shifted, groups: Int32Array.from(groups), rows: Int32Array.from(rows) };
  }

  private reachedFrom(entry: number, holds: (pc: number) => boolean): Set<number> {
    const { ops, args, nexts } = this.program;
    const positions = new Set<number>();
    const reached = new Set([entry]);
    for (const pc of reached) {
      const op = ops[pc];
      if (op === CHAR || op === MATCH) positions.add(this.positionOf[pc]);
      else if (op === SPLIT) reached.add(nexts[pc]).add(args[pc]);
      else if (op === ASSERT || op === LOOK ? holds(pc) : op !== FAIL) reached.add(nexts[pc]);
    }
    this.budget.spend(SET_STEPS * reached.size);
    return positions;
  }
}

/** Row `s` is the union of the `sets` whose bits are in `s`. Each row is one set more than an earlier row. */
function subsetUnions(sets: readonly number[][], firstWord: number, width: number): Int32Array {
  const rows = new Int32Array(GROUP_SUBSETS * width);
  sets.forEach((set, i) => set.forEach((position) => setBit(rows, position, (width << i) - firstWord)));
  for (let subset = 1; subset < GROUP_SUBSETS; subset++) {
    const lowest = subset & -subset;
    for (let word = 0; word < width; word++) {
      rows[subset * width + word] = rows[lowest * width + word] | rows[(subset ^ lowest) * width + word];
    }
  }
  return rows;
}
