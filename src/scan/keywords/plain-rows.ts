/**
 * The plain table's dense rows, for the nodes nearest the root, where a scan spends its time.
 *
 * A row is the node, its first hit, and the next state for each class. A state is the place of its row's first
 * class, so a step is one load. Rows with hits come last and nodes without rows after them, so one compare finds
 * all that needs a look.
 */
import { int32s } from '../../core/small-arrays.ts';
import { IN_WORD, type Machine, NO_HIT, ROOT } from './machine.ts';

export const NODE_CELL = -2;
export const HIT_CELL = -1;
const HEADER_CELLS = 2;

export interface Rows {
  readonly cells: Int32Array;
  /** The state of each node that has a row. */
  readonly stateOfNode: Int32Array;
  readonly firstHitState: number;
  /** A node without a row has this state plus its number. */
  readonly firstCompactState: number;
}

export function rowBytes(machine: Machine): number {
  return 4 * (HEADER_CELLS + machine.classes.count);
}

/** How many nodes get a row from `budget` bytes. The roots always do. */
export function rowsWithin(machine: Machine, budget: number): number {
  return Math.max(IN_WORD + 1, Math.min(machine.nodeCount, Math.floor(budget / rowBytes(machine))));
}

export function buildRows(machine: Machine, rowCount: number): Rows {
  const { firstChild, label, link, linkBeforeNonWord, firstHit } = machine;
  const { count, firstWordClass } = machine.classes;
  const stride = HEADER_CELLS + count;
  const cells = int32s(rowCount * stride);
  const stateOfNode = int32s(rowCount);
  let next = HEADER_CELLS;
  const number = (hasHit: boolean): number => {
    for (let node = 0; node < rowCount; node++) {
      if ((firstHit[node] !== NO_HIT) !== hasHit) continue;
      stateOfNode[node] = next;
      next += stride;
    }
    return next;
  };
  const firstHitState = number(false);
  const firstCompactState = number(true);

  // The root without children is the fallback of both roots. Any other failure link leads to a row already written.
  const inWord = stateOfNode[IN_WORD];
  cells.fill(stateOfNode[ROOT], inWord, inWord + firstWordClass);
  cells.fill(stateOfNode[IN_WORD], inWord + firstWordClass, inWord + count);
  for (let node = 0; node < rowCount; node++) {
    const row = stateOfNode[node];
    const fallback = node <= IN_WORD ? inWord : stateOfNode[link[node]];
    cells.copyWithin(row, fallback, fallback + count);
    if (linkBeforeNonWord[node] !== link[node]) {
      const other = stateOfNode[linkBeforeNonWord[node]];
      cells.copyWithin(row, other, other + firstWordClass);
    }
    cells[row + NODE_CELL] = node;
    cells[row + HIT_CELL] = firstHit[node];
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
      cells[row + label[child]] = child < rowCount ? stateOfNode[child] : firstCompactState + child;
    }
  }
  return { cells, stateOfNode, firstHitState, firstCompactState };
}
