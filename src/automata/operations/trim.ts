/** Finds the reachable and the live states, and removes the others. */
import { type Renumbered, type Table, TableWriter } from '../model/table.ts';
import { type IncomingEdges, incomingEdges } from './reverse.ts';

/** Sets the flag of every state that the edges lead to from a flagged one. */
function spread(flags: Uint8Array, offsets: Int32Array, neighbours: Int32Array): Uint8Array {
  const queue = new Int32Array(flags.length);
  let length = 0;
  for (let state = 0; state < flags.length; state++) if (flags[state] === 1) queue[length++] = state;
  for (let i = 0; i < length; i++) {
    for (let edge = offsets[queue[i]]; edge < offsets[queue[i] + 1]; edge++) {
      if (flags[neighbours[edge]] === 1) continue;
      flags[neighbours[edge]] = 1;
      queue[length++] = neighbours[edge];
    }
  }
  return flags;
}

/** 1 for each state that some word leads to. */
export function reachableStates(table: Table): Uint8Array {
  const flags = new Uint8Array(table.stateCount);
  for (const start of table.starts) flags[start] = 1;
  return spread(flags, table.offsets, table.targets);
}

/** 1 for each state from which some word leads to an accepting state, or to one with an output. */
export function liveStates(
  table: Table,
  outputs?: readonly unknown[],
  incoming: IncomingEdges = incomingEdges(table),
): Uint8Array {
  const flags = table.accepting.slice();
  outputs?.forEach((output, state) => (flags[state] |= output === undefined ? 0 : 1));
  return spread(flags, incoming.offsets, incoming.sources);
}

/** 1 for each state that lies on an accepting path. */
export function usefulStates(table: Table): Uint8Array {
  const live = liveStates(table);
  return reachableStates(table).map((flag, state) => flag & live[state]);
}

/** The states that are both reachable and live, in their old order. If there are none, a bare start state. */
export function trim(table: Table, outputs?: readonly unknown[]): Renumbered {
  const reachable = reachableStates(table);
  const live = liveStates(table, outputs);
  const numbers = new Int32Array(table.stateCount).fill(-1);
  const sources: number[] = [];
  for (let state = 0; state < table.stateCount; state++) {
    if (reachable[state] & live[state]) numbers[state] = sources.push(state) - 1;
  }
  if (sources.length === 0 && table.starts.length > 0)
    numbers[table.starts[0]] = sources.push(table.starts[0]) - 1;

  const { offsets, symbols, targets } = table;
  const writer = new TableWriter();
  for (const state of sources) {
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      if (live[targets[edge]] === 1) writer.add(symbols[edge], numbers[targets[edge]]);
    }
    writer.endState(table.isAccepting(state));
  }
  const starts = table.starts.map((start) => numbers[start]).filter((start) => start >= 0);
  return { table: writer.finish(table.classes, starts), sources: Int32Array.from(sources) };
}
