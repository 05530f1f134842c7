/** Moore's minimization. After round k, two states share a block if no word of up to k letters tells them apart. */
import { PairIndex } from '../../core/containers/pair-index.ts';
import type { CompleteTable } from './complete-table.ts';

const STEPS_PER_LOOKUP = 4;

function refined(machine: CompleteTable, blockOf: Int32Array): Int32Array {
  const { states, letterCount, budget } = machine;
  const next = blockOf.slice();
  for (let letter = 0; letter < letterCount; letter++) {
    budget.spend(STEPS_PER_LOOKUP * states.length);
    const signatures = new PairIndex();
    const leaders: number[] = [];
    for (const state of states) {
      next[state] = leaders[signatures.idOf(next[state], blockOf[machine.next(state, letter)])] ??= state;
    }
  }
  return next;
}

/** @param observe Is shown the first partition, and then each round that changes it. */
export function mooreBlocks(machine: CompleteTable, observe?: (blockOf: Int32Array) => void): Int32Array {
  for (let blockOf = machine.firstBlocks(); ;) {
    observe?.(blockOf);
    const next = refined(machine, blockOf);
    if (next.every((block, state) => block === blockOf[state])) return blockOf;
    blockOf = next;
  }
}
