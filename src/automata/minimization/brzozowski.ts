/**
 * Brzozowski's minimization. The subset construction on the reverse of a reachable DFA gives a minimal one, so
 * doing that twice minimizes. The machine in between can be exponentially large.
 */
import { forEachEdge, NO_STATE, successor } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import type { Table } from '../model/table.ts';
import type { Quotient } from './hopcroft.ts';
import { reverse } from '../operations/reverse.ts';
import { determinize } from '../operations/subsets.ts';

export function minimizeByDoubleReversal(table: Table, budget: Budget): Quotient {
  const backwards = determinize(reverse(table), budget).table;
  const minimal = determinize(reverse(backwards), budget).table;

  const stateOf = new Int32Array(table.stateCount).fill(NO_STATE);
  const queue = [...table.starts];
  stateOf[table.starts[0]] = minimal.starts[0];
  for (const state of queue) {
    forEachEdge(table, state, (symbol, target) => {
      if (stateOf[target] !== NO_STATE) return;
      stateOf[target] = successor(minimal, stateOf[state], symbol);
      if (stateOf[target] !== NO_STATE) queue.push(target);
    });
  }
  return { table: minimal, stateOf };
}
