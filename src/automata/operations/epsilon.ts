/** Epsilon closures, and the lazy removal of epsilon moves. */
import { type Automaton, EPSILON, LazyAutomaton, type Rule } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { IntList, Marks } from '../../core/containers/int-list.ts';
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

/**
 * Removing epsilon moves can square the number of edges, as in `(a?b?){1000}`. An algorithm that follows sets of
 * states avoids that by going back to the source.
 */
class EpsilonFree extends LazyAutomaton {
  readonly source: Automaton;

  constructor(source: Automaton, rule: Rule, budget: Budget) {
    super(rule, budget);
    this.source = source;
  }
}

/** The automaton that `withoutEpsilon` made this one from, or else this one. */
export function withEpsilonRestored(automaton: Automaton): Automaton {
  return automaton instanceof EpsilonFree ? automaton.source : automaton;
}

/** The same states, each with the edges and the acceptance of its whole closure. */
export function withoutEpsilon(automaton: Automaton, budget: Budget): Automaton {
  if (automaton.isDeterministic || (automaton instanceof Table && !automaton.hasEpsilon)) return automaton;
  const closure = new IntList();
  const marks = new Marks();
  /** For each state, the end of its row plus one. */
  const rowEnds = new IntList();
  let closed = -1;

  /** Where a row of states that only pass on to the next ends. Each is walked once, however long the row. */
  function endOfRow(start: number): number {
    const row: number[] = [];
    let state = start;
    while (rowEnds.get(state) === 0) {
      rowEnds.set(state, state + 1);
      const edge = automaton.firstEdge(state);
      const passesOn = automaton.endEdge(state) === edge + 1 && automaton.symbols[edge] === EPSILON;
      if (!passesOn || automaton.isAccepting(state)) break;
      row.push(state);
      state = automaton.targets[edge];
    }
    for (const passed of row) rowEnds.values[passed] = rowEnds.values[state];
    return rowEnds.values[state] - 1;
  }

  function close(start: number): void {
    const state = endOfRow(start);
    if (closed === state) return;
    closure.length = 0;
    marks.clear();
    marks.add(state);
    closure.push(state);
    closeUnderEpsilon(automaton, closure, 0, marks);
    budget.spend(4 * closure.length);
    closed = state;
  }

  return new EpsilonFree(
    automaton,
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
