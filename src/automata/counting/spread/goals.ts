/**
 * What spread samples should cover: every edge of a DFA, and stopping in every accepting state. A counted repeat has
 * thousands of edges that look alike, and a keyword beside it has a few. So goals are grouped by their labels, and
 * each group gets the same attention.
 */
import type { CharSet } from '../../../core/char-set.ts';
import { groupBy } from '../../../core/group-by.ts';
import { seekEdge } from '../../model/automaton.ts';
import type { Table } from '../../model/table.ts';
import { reverse } from '../../operations/reverse.ts';
import type { Random } from '../random.ts';
import { Paths } from './paths.ts';
import { palettesOf } from './readable.ts';

/** A goal is the number of an edge, or the number of edges plus that of an accepting state. */
export class GoalGraph {
  readonly table: Table;
  readonly palettes: readonly CharSet[];
  readonly forwards: Paths;
  readonly backwards: Paths;
  readonly groups: readonly (readonly number[])[];
  /** For each edge, its part of the characters that lead from its source to its target. */
  readonly shares: Float32Array;
  private readonly sources: Int32Array;

  /** @param table Trim and deterministic. */
  constructor(table: Table) {
    const { stateCount, offsets, symbols, targets } = table;
    this.table = table;
    this.palettes = palettesOf(table);
    this.sources = new Int32Array(targets.length);
    this.shares = new Float32Array(targets.length);
    const sizes = this.palettes.map((palette) => palette.size);
    const groups = new Map<string, number[]>();
    const addGoal = (label: string, goal: number): unknown =>
      groups.get(label)?.push(goal) ?? groups.set(label, [goal]);
    for (let state = 0; state < stateCount; state++) {
      const edges = Array.from({ length: offsets[state + 1] - offsets[state] }, (_, i) => offsets[state] + i);
      for (const parallel of groupBy(edges, (edge) => targets[edge])) {
        const label = parallel.map((edge) => symbols[edge]).join();
        const size = parallel.reduce((sum, edge) => sum + sizes[symbols[edge]], 0);
        for (const edge of parallel) {
          this.sources[edge] = state;
          this.shares[edge] = sizes[symbols[edge]] / size;
          addGoal(label, edge);
        }
      }
      if (table.isAccepting(state)) addGoal('stop', targets.length + state);
    }
    this.groups = [...groups.values()];
    const reversed = reverse(table);
    const originals = reversed.targets.map((source, edge) => seekEdge(table, source, reversed.symbols[edge]));
    this.forwards = new Paths(
      table,
      targets.map((_, edge) => edge),
    );
    this.backwards = new Paths(reversed, originals);
  }

  /** The state before a goal, and the one after it unless the goal is to stop. */
  endsOf(goal: number): [from: number, to: number | undefined] {
    const { targets } = this.table;
    return goal < targets.length ? [this.sources[goal], targets[goal]] : [goal - targets.length, undefined];
  }
}

/** The goals that a series of samples has still to reach. Once all are reached, it starts on them again. */
export class Agenda {
  private readonly groups: readonly (readonly number[])[];
  private readonly reached = new Set<number>();
  private pending: number[][] = [];

  constructor(groups: readonly (readonly number[])[]) {
    this.groups = groups;
  }

  isReached(goal: number): boolean {
    return this.reached.has(goal);
  }

  reach(goal: number): void {
    this.reached.add(goal);
  }

  /** Takes a random goal of a random group off the agenda. */
  next(random: Random): number {
    for (;;) {
      if (this.pending.length === 0) {
        this.pending = this.groups.map((group) => [...group]);
        this.reached.clear();
      }
      const place = random.index(this.pending.length);
      const goal = takeAt(this.pending[place], random.index(this.pending[place].length));
      if (this.pending[place].length === 0) takeAt(this.pending, place);
      if (!this.reached.has(goal)) return goal;
    }
  }
}

function takeAt<T>(list: T[], place: number): T {
  const item = list[place];
  list[place] = list.at(-1)!;
  list.pop();
  return item;
}
