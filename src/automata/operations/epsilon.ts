import { type Automaton, EPSILON, LazyAutomaton } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { IntList, Marks } from '../model/int-list.ts';
import { Table } from '../model/table.ts';

/** Extends `list`, from index `from` on, by what epsilon moves reach. `marks` holds those states, before and after. */
export function closeUnderEpsilon(automaton: Automaton, list: IntList, from: number, marks: Marks): void {
  for (let i = from; i < list.length; i++) {
    const state = list.values[i];
    let edge = automaton.firstEdge(state);
    const end = automaton.endEdge(state);
    const { symbols, targets } = automaton;
    for (; edge < end && symbols[edge] === EPSILON; edge++) {
      if (marks.add(targets[edge])) list.push(targets[edge]);
    }
  }
}

/** The given states and all that epsilon moves reach from them, ascending. */
export function epsilonClosure(automaton: Automaton, states: Iterable<number>): number[] {
  const list = new IntList();
  const marks = new Marks();
  for (const state of states) if (marks.add(state)) list.push(state);
  closeUnderEpsilon(automaton, list, 0, marks);
  return Array.from(list.toArray().sort());
}

/** The same states, each with the edges and the acceptance of its whole closure. */
export function withoutEpsilon(automaton: Automaton, budget: Budget): Automaton {
  if (automaton.isDeterministic || (automaton instanceof Table && !automaton.hasEpsilon)) return automaton;
  const closure = new IntList();
  const marks = new Marks();
  let closed = -1;

  function close(state: number): void {
    if (closed === state) return;
    closure.length = 0;
    marks.clear();
    marks.add(state);
    closure.push(state);
    closeUnderEpsilon(automaton, closure, 0, marks);
    budget.spend(4 * closure.length);
    closed = state;
  }

  return new LazyAutomaton(
    {
      classes: automaton.classes,
      starts: automaton.starts,
      isDeterministic: false,
      isAccepting(state) {
        close(state);
        for (let i = 0; i < closure.length; i++) if (automaton.isAccepting(closure.values[i])) return true;
        return false;
      },
      expand(state, edges) {
        close(state);
        for (let i = 0; i < closure.length; i++) {
          const first = automaton.firstEdge(closure.values[i]);
          const end = automaton.endEdge(closure.values[i]);
          const { symbols, targets } = automaton;
          for (let edge = first; edge < end; edge++) {
            if (symbols[edge] !== EPSILON) edges.add(symbols[edge], targets[edge]);
          }
        }
      },
    },
    budget,
  );
}
