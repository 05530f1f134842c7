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

const REJECTS = 1;
const ACCEPTS = 2;

/** The same states, each with the edges and the acceptance of its whole closure. */
export function withoutEpsilon(automaton: Automaton, budget: Budget): Automaton {
  if (automaton.isDeterministic || (automaton instanceof Table && !automaton.hasEpsilon)) return automaton;
  const closure = new IntList();
  const marks = new Marks();
  const verdicts = new IntList();
  let closed = -1;

  function close(state: number): void {
    if (closed === state) return;
    closure.length = 0;
    marks.clear();
    marks.add(state);
    closure.push(state);
    closeUnderEpsilon(automaton, closure, 0, marks);
    budget.spend(4 * closure.length);
    let verdict = REJECTS;
    for (let i = 0; i < closure.length; i++) if (automaton.isAccepting(closure.values[i])) verdict = ACCEPTS;
    verdicts.set(state, verdict);
    closed = state;
  }

  return new LazyAutomaton(
    {
      classes: automaton.classes,
      starts: automaton.starts,
      isDeterministic: false,
      isAccepting(state) {
        if (verdicts.get(state) === 0) close(state);
        return verdicts.get(state) === ACCEPTS;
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
