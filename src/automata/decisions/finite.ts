/** Decides whether a language is finite. */
import type { Table } from '../model/table.ts';
import { trim } from '../operations/trim.ts';

/** Whether a table without epsilon moves accepts finitely many words: its useful states can be sorted topologically. */
export function isFinite(automaton: Table): boolean {
  const { stateCount, offsets, targets } = trim(automaton).table;
  const inDegrees = new Int32Array(stateCount);
  for (const target of targets) inDegrees[target]++;
  const sorted: number[] = [];
  inDegrees.forEach((degree, state) => degree === 0 && sorted.push(state));
  for (const state of sorted) {
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      if (--inDegrees[targets[edge]] === 0) sorted.push(targets[edge]);
    }
  }
  return sorted.length === stateCount;
}
