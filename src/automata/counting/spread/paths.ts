/** Random paths of an exact length, from a state forwards to acceptance or backwards to the start. */
import type { Table } from '../../model/table.ts';
import { Completions } from '../completions.ts';
import { CountingDfa } from '../counting-dfa.ts';
import type { Meter } from '../meter.ts';
import type { Random } from '../random.ts';
import { EXISTENCE } from '../semiring.ts';

/** The edges that leave each state in one direction. Every path ends in an accepting state of `table`. */
export class Paths {
  /** For each state, the length of its shortest path. */
  readonly distances: Int32Array;
  private readonly table: Table;
  private readonly edgeIds: Int32Array;
  private readonly completions: Completions<boolean>;

  /** @param edgeIds For each edge of `table`, the number by which the caller knows it. */
  constructor(table: Table, edgeIds: Int32Array) {
    const dfa = new CountingDfa(table);
    this.table = table;
    this.edgeIds = edgeIds;
    this.completions = new Completions(dfa, { semiring: EXISTENCE, ofSymbols: dfa.sizes.map(() => true) });
    this.distances = distancesFromStarts(dfa.reversed);
  }

  exists(state: number, length: number, meter: Meter): boolean {
    meter.spend(1);
    return this.completions.row(length, meter).get(state) !== undefined;
  }

  /** Whether no state has a path of this length or more. */
  endsBefore(length: number, meter: Meter): boolean {
    return this.completions.row(length, meter).isEmpty;
  }

  /** The edges of a path that `exists`. Each is drawn by its weight from those that can still arrive in time. */
  draw(
    from: number,
    length: number,
    weightOf: (edge: number) => number,
    random: Random,
    meter: Meter,
  ): number[] {
    const { offsets, targets } = this.table;
    const path: number[] = [];
    for (let left = length, state = from; left > 0; left--) {
      const row = this.completions.row(left - 1, meter);
      let chosen = 0;
      let total = 0;
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        if (row.get(targets[edge]) === undefined) continue;
        const weight = weightOf(this.edgeIds[edge]);
        total += weight;
        if (total === weight || random.fraction() * total < weight) chosen = edge;
      }
      meter.spend(offsets[state + 1] - offsets[state]);
      path.push(this.edgeIds[chosen]);
      state = targets[chosen];
    }
    return path;
  }
}

function distancesFromStarts({ stateCount, starts, offsets, targets }: Table): Int32Array {
  const distances = new Int32Array(stateCount).fill(-1);
  const queue = [...starts];
  for (const start of starts) distances[start] = 0;
  for (const state of queue) {
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      if (distances[targets[edge]] >= 0) continue;
      distances[targets[edge]] = distances[state] + 1;
      queue.push(targets[edge]);
    }
  }
  return distances;
}
