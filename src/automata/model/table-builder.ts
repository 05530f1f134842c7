/** Builds a `Table` from edges that are labelled by characters. */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { CharSet, MAX_CODE_POINT } from '../../core/char-set.ts';
import { EPSILON } from './automaton.ts';
import type { Budget } from './budget.ts';
import { groupByKey } from '../../core/containers/grouping.ts';
import { IntList } from '../../core/containers/int-list.ts';
import { type Table, TableWriter } from './table.ts';

/** A set of characters, one character, or `null` for epsilon. */
export type Label = CharSet | number | null;

/** Collects states and edges labelled by characters, in any order, and works out the alphabet classes. */
export class TableBuilder {
  private readonly budget: Budget;
  private readonly accepting = new IntList();
  private readonly sources = new IntList();
  private readonly labels = new IntList();
  private readonly targets = new IntList();
  private readonly labelIds = new Map<Label, number>();

  constructor(budget: Budget) {
    this.budget = budget;
  }

  get stateCount(): number {
    return this.accepting.length;
  }

  get edgeCount(): number {
    return this.sources.length;
  }

  addState(isAccepting: boolean = false): number {
    this.budget.checkStates(this.stateCount + 1);
    this.accepting.push(isAccepting ? 1 : 0);
    return this.stateCount - 1;
  }

  accept(state: number): void {
    this.accepting.values[state] = 1;
  }

  addEdge(from: number, label: Label, to: number): void {
    let id = this.labelIds.get(label);
    if (id === undefined) this.labelIds.set(label, (id = this.labelIds.size));
    this.budget.hold(1);
    this.sources.push(from);
    this.labels.push(id);
    this.targets.push(to);
  }

  /** @param last The greatest character: `MAX_UNIT` for a table that reads UTF-16 units. */
  build(starts: readonly number[], last: number = MAX_CODE_POINT, budget: Budget = this.budget): Table {
    const sets = [...this.labelIds.keys()].map((label) =>
      typeof label === 'number' ? CharSet.of(label) : label,
    );
    const classes = new AlphabetClasses(
      sets.filter((set) => set !== null),
      last,
    );
    const symbolsOf = sets.map((set) => {
      const symbols = set === null ? [EPSILON] : classes.classesOf(set);
      budget.hold(2 * symbols.length);
      return symbols;
    });
    for (let edge = 0; edge < this.edgeCount; edge++)
      budget.hold(2 * symbolsOf[this.labels.values[edge]].length);
    const { offsets, members } = groupByKey(
      this.sources.values.subarray(0, this.sources.length),
      this.stateCount,
    );
    const writer = new TableWriter();
    for (let state = 0; state < this.stateCount; state++) {
      for (let i = offsets[state]; i < offsets[state + 1]; i++) {
        const target = this.targets.values[members[i]];
        for (const symbol of symbolsOf[this.labels.values[members[i]]]) writer.add(symbol, target);
      }
      writer.endState(this.accepting.values[state] === 1);
    }
    return writer.finish(classes, starts.length === 1 ? starts : [...new Set(starts)]);
  }
}
