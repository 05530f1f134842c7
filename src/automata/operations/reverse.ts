/** Reversal, and the index of incoming edges that it shares with other backward passes. */
import { type Table, TableWriter } from '../model/table.ts';

/** The edges into a state are `[offsets[state], offsets[state + 1])` of `symbols` and `sources`. */
export interface IncomingEdges {
  readonly offsets: Int32Array;
  readonly symbols: Int32Array;
  readonly sources: Int32Array;
}

export function incomingEdges(table: Table): IncomingEdges {
  const { stateCount, targets } = table;
  const offsets = new Int32Array(stateCount + 1);
  for (let edge = 0; edge < targets.length; edge++) offsets[targets[edge]]++;
  for (let state = 0; state < stateCount; state++) offsets[state + 1] += offsets[state];
  const symbols = new Int32Array(targets.length);
  const sources = new Int32Array(targets.length);
  for (let state = stateCount - 1; state >= 0; state--) {
    for (let edge = table.offsets[state + 1] - 1; edge >= table.offsets[state]; edge--) {
      const at = --offsets[targets[edge]];
      symbols[at] = table.symbols[edge];
      sources[at] = state;
    }
  }
  return { offsets, symbols, sources };
}

/** The same states with every edge turned round, and the start and accepting states swapped. */
export function reverse(table: Table): Table {
  const { offsets, symbols, sources } = incomingEdges(table);
  const oldStarts = new Set(table.starts);
  const starts: number[] = [];
  const writer = new TableWriter();
  for (let state = 0; state < table.stateCount; state++) {
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++)
      writer.add(symbols[edge], sources[edge]);
    writer.endState(oldStarts.has(state));
    if (table.isAccepting(state)) starts.push(state);
  }
  return writer.finish(table.classes, starts);
}
