/** Decides whether two DFAs are isomorphic. */
import { Budget } from '../model/budget.ts';
import type { Table } from '../model/table.ts';
import { align } from '../operations/align.ts';

/**
 * Whether the reachable parts of two deterministic tables differ only in the numbers of their states. The start
 * states must correspond, and the edges then force all the rest.
 */
export function areIsomorphic(
  tables: readonly [Table, Table],
  haveSameOutput: (left: number, right: number) => boolean,
): boolean {
  const [left, right] = align(tables, new Budget(Infinity));
  const partners = new Int32Array(tables[0].stateCount).fill(-1);
  const isTaken = new Uint8Array(tables[1].stateCount);
  const queue: number[] = [];

  function match(p: number, q: number): boolean {
    if (partners[p] >= 0 || isTaken[q] === 1) return partners[p] === q;
    partners[p] = q;
    isTaken[q] = 1;
    queue.push(p);
    return left.isAccepting(p) === right.isAccepting(q) && haveSameOutput(p, q);
  }

  if (!match(left.starts[0], right.starts[0])) return false;
  for (const p of queue) {
    let i = left.firstEdge(p);
    let j = right.firstEdge(partners[p]);
    if (left.endEdge(p) - i !== right.endEdge(partners[p]) - j) return false;
    for (; i < left.endEdge(p); i++, j++) {
      if (left.symbols[i] !== right.symbols[j] || !match(left.targets[i], right.targets[j])) return false;
    }
  }
  return true;
}
