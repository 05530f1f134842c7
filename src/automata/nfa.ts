/** The public class `Nfa`. Its algorithms are in the folders beside this file. */
import { checkList } from '../core/arguments.ts';
import { Dfa } from './dfa.ts';
import { mergeBisimilar } from './minimization/bisimulation.ts';
import { Machine } from './machine.ts';
import { type Annotations, standingFor } from './model/annotations.ts';
import { forEachEdge } from './model/automaton.ts';
import { Budget, type LimitOptions } from './model/budget.ts';
import { type MachineDescription, readDescription } from './model/description.ts';
import { mergedAnnotations } from './model/merged-states.ts';
import { type Table, TableWriter } from './model/table.ts';
import { epsilonClosure, withoutEpsilon } from './operations/epsilon.ts';
import { reverse } from './operations/reverse.ts';
import { determinize } from './operations/subsets.ts';

/** A nondeterministic finite automaton, which may have epsilon moves and several start states. */
export class Nfa extends Machine<never> {
  /** The machine that a description gives. Throws `ArgumentError`, naming the place, if it is malformed. */
  static from(description: MachineDescription): Nfa {
    const { table, notes } = readDescription(description);
    return new Nfa(table, notes);
  }

  /** Whether any move reads nothing. */
  get hasEpsilon(): boolean {
    return this.table.hasEpsilon;
  }

  /** The given states and all that epsilon moves reach from them, ascending. */
  epsilonClosure(states: Iterable<number>): number[] {
    return epsilonClosure(
      this.table,
      Array.from(checkList('states', states), (state) => this.checkState(state)),
    );
  }

  /** The same states without epsilon moves. Some may no longer be reachable, and `trim` drops those. */
  removeEpsilon(options?: LimitOptions): Nfa {
    const free = withoutEpsilon(this.table, Budget.of(options));
    const writer = new TableWriter();
    for (let state = 0; state < this.stateCount; state++) {
      forEachEdge(free, state, (symbol, target) => writer.add(symbol, target));
      writer.endState(free.isAccepting(state));
    }
    return new Nfa(writer.finish(free.classes, free.starts), this.notes);
  }

  /** The same states with every edge turned round, which accept the words read backwards. */
  reverse(): Nfa {
    return new Nfa(reverse(this.table), this.notes);
  }

  /** The subset construction, on the sets that can be reached. A state's origin is its set, and its name `{p,q}`. */
  determinize(options?: LimitOptions): Dfa<never> {
    const { table, sets } = determinize(this.table, Budget.of(options));
    return new Dfa(
      table,
      standingFor(this.notes, (state) => sets.membersOf(state)),
    );
  }

  /** The quotient by bisimilarity. It has the same language, and a state's origin is its class. */
  mergeBisimilar(options?: LimitOptions): Nfa {
    const { table, stateOf } = mergeBisimilar(this.table, Budget.of(options));
    return new Nfa(table, mergedAnnotations(this.notes, stateOf, table.stateCount));
  }

  /** @internal */
  protected override derive(table: Table, notes: Annotations<never>): this {
    return new Nfa(table, notes) as this;
  }
}
