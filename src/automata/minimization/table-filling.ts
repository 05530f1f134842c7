/**
 * Minimization by marking the pairs of states that some word tells apart. A marked pair marks the pairs that lead
 * to it, first in and first out, so each is found by a shortest word and no pass over the table is repeated.
 */
import { groupByKey } from '../../core/containers/grouping.ts';
import { IntList } from '../../core/containers/int-list.ts';
import type { CompleteTable } from './complete-table.ts';

export type Pair = readonly [number, number];

/** Told of each pair as it is marked. Without a cause, the empty word tells the two apart. */
export type MarkObserver = (pair: Pair, cause?: { readonly letter: number; readonly pair: Pair }) => void;

/** A pair has a byte in the table, and may be in the queue. */
const CELLS_PER_PAIR = 2.25;

export function tableFillingBlocks(machine: CompleteTable, observe?: MarkObserver): Int32Array {
  const { states, letterCount, budget, table } = machine;
  const pairCount = (table.stateCount * (table.stateCount - 1)) / 2;
  budget.hold(CELLS_PER_PAIR * pairCount);
  budget.spend(2 * letterCount * pairCount);
  const isMarked = new Uint8Array(pairCount);
  const cellOf = (p: number, q: number): number => (q * (q - 1)) / 2 + p;
  const queue = new IntList();
  const blockOf = machine.firstBlocks();

  function mark(p: number, q: number, cause?: Parameters<MarkObserver>[1]): void {
    if (isMarked[cellOf(p, q)] === 1) return;
    isMarked[cellOf(p, q)] = 1;
    queue.push(p);
    queue.push(q);
    observe?.([p, q], cause);
  }

  states.forEach((p, i) => {
    for (let j = i + 1; j < states.length; j++) if (blockOf[p] !== blockOf[states[j]]) mark(p, states[j]);
  });
  const predecessors = Array.from({ length: letterCount }, (_, letter) =>
    groupByKey(
      blockOf.map((block, state) => (block < 0 ? -1 : machine.next(state, letter))),
      table.stateCount,
    ),
  );
  for (let at = 0; at < queue.length; at += 2) {
    const p = queue.values[at];
    const q = queue.values[at + 1];
    for (let letter = 0; letter < letterCount; letter++) {
      const { offsets, members } = predecessors[letter];
      const cause = observe && { letter, pair: [p, q] as const };
      for (let i = offsets[p]; i < offsets[p + 1]; i++) {
        for (let j = offsets[q]; j < offsets[q + 1]; j++) {
          mark(Math.min(members[i], members[j]), Math.max(members[i], members[j]), cause);
        }
      }
    }
  }
  for (const q of states) blockOf[q] = states.find((p) => p === q || isMarked[cellOf(p, q)] === 0)!;
  return blockOf;
}
