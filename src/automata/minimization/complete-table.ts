/** What Moore's algorithm and table filling share: both look at a complete machine, with its trap state. */
import type { CharSet } from '../../core/char-set.ts';
import type { Budget } from '../model/budget.ts';
import { charsOf } from '../model/labelled-edges.ts';
import type { Table } from '../model/table.ts';
import { complete, isComplete } from '../operations/complete.ts';
import { mergeBlocks, type Quotient } from './hopcroft.ts';
import { liveStates, reachableStates } from '../operations/trim.ts';

/** A deterministic table in which every state has the same symbols, and so its edges in the same order. */
export class CompleteTable {
  readonly table: Table;
  /** The reachable states, ascending. */
  readonly states: readonly number[];
  readonly letterCount: number;
  readonly budget: Budget;
  private readonly original: Table;
  private readonly outputs: readonly unknown[] | undefined;

  /** A trap state is added where one of the table's own letters is missing. */
  constructor(original: Table, outputs: readonly unknown[] | undefined, budget: Budget) {
    const letters = charsOf(original.classes, original.usedSymbols());
    this.table = isComplete(original, letters)
      ? original
      : complete(original, letters, original.stateCount, budget);
    const reachable = reachableStates(this.table);
    this.states = [...reachable.keys()].filter((state) => reachable[state] === 1);
    this.letterCount = this.table.offsets[1];
    this.budget = budget;
    this.original = original;
    this.outputs = outputs;
  }

  next(state: number, letter: number): number {
    return this.table.targets[state * this.letterCount + letter];
  }

  charsOf(letter: number): CharSet {
    return this.table.classes.setOf(this.table.symbols[letter]);
  }

  /** The blocks that the empty word tells apart. A block is named by its least state, and -1 is none. */
  firstBlocks(): Int32Array {
    const blockOf = new Int32Array(this.table.stateCount).fill(-1);
    const blocksByAcceptance = [new Map<unknown, number>(), new Map<unknown, number>()];
    for (const state of this.states) {
      const blocks = blocksByAcceptance[this.table.accepting[state]];
      if (!blocks.has(this.outputs?.[state])) blocks.set(this.outputs?.[state], state);
      blockOf[state] = blocks.get(this.outputs?.[state])!;
    }
    return blockOf;
  }

  /** The original table with each block as one state, and without the dead block. */
  quotient(blockOf: Int32Array): Quotient {
    const live = liveStates(this.original, this.outputs);
    return mergeBlocks(
      this.original,
      Int32Array.from(live, (flag, state) => (flag === 1 ? blockOf[state] : -1)),
    );
  }
}

/** The members of each block, in order of their least ones. */
export function listBlocks(blockOf: Int32Array): number[][] {
  const blocks = new Map<number, number[]>();
  blockOf.forEach((block, state) => {
    if (block >= 0 && !blocks.get(block)?.push(state)) blocks.set(block, [state]);
  });
  return [...blocks.values()];
}
