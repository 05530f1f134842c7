/** Completion: sends every missing edge to a trap state. */
import type { CharSet } from '../../core/char-set.ts';
import { EPSILON, forEachEdge } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { type Table, TableWriter } from '../model/table.ts';
import { align } from './align.ts';

/** Whether every state has an edge for every character of `alphabet`, which holds all that are on edges. */
export function isComplete(table: Table, alphabet: CharSet): boolean {
  const { classes, offsets, symbols } = table;
  const sizes = Array.from({ length: classes.count }, (_, symbol) => classes.setOf(symbol).size);
  const { size } = alphabet;
  for (let state = 0; state < table.stateCount; state++) {
    let covered = 0;
    for (
      let edge = offsets[state], previous = EPSILON;
      edge < offsets[state + 1];
      previous = symbols[edge++]
    ) {
      if (symbols[edge] !== previous) covered += sizes[symbols[edge]];
    }
    if (covered < size) return false;
  }
  return true;
}

/** The table with every missing edge sent to `trap`: a state of the table, or the next number for a new one. */
export function complete(table: Table, alphabet: CharSet, trap: number, budget: Budget): Table {
  const [aligned] = align([table], budget, [alphabet]);
  const letters = aligned.classes.classesOf(alphabet);
  const lastSeenIn = new Int32Array(aligned.classes.count).fill(-1);
  const stateCount = Math.max(table.stateCount, trap + 1);
  budget.checkStates(stateCount);
  budget.hold(2 * stateCount * letters.length);
  const writer = new TableWriter();
  for (let state = 0; state < stateCount; state++) {
    if (state < table.stateCount) {
      forEachEdge(aligned, state, (symbol, target) => {
        writer.add(symbol, target);
        if (symbol !== EPSILON) lastSeenIn[symbol] = state;
      });
    }
    for (const symbol of letters) if (lastSeenIn[symbol] !== state) writer.add(symbol, trap);
    writer.endState(state < table.stateCount && table.isAccepting(state));
  }
  return writer.finish(aligned.classes, table.starts.length > 0 ? table.starts : [trap]);
}
