/** Union, concatenation and star, on automata without epsilon moves and giving the same. */
import { type Automaton, type EdgeSink, EPSILON, forEachEdge, LazyAutomaton } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { align } from './align.ts';
import { withoutEpsilon } from './epsilon.ts';

/** Several automata as one, whose states are pairs of a part's place and a state of that part. */
class Parts {
  readonly automata: readonly Automaton[];
  readonly states: PairIndex;

  constructor(automata: readonly Automaton[], budget: Budget, states: PairIndex = new PairIndex()) {
    this.automata = align(automata, budget);
    this.states = states;
  }

  startsOf(part: number): number[] {
    return this.automata[part].starts.map((start) => this.states.idOf(part, start));
  }

  isAccepting(state: number): boolean {
    return this.automata[this.states.left(state)].isAccepting(this.states.right(state));
  }

  copyEdges(state: number, edges: EdgeSink): void {
    const part = this.states.left(state);
    forEachEdge(this.automata[part], this.states.right(state), (symbol, target) =>
      edges.add(symbol, this.states.idOf(part, target)),
    );
  }
}

/** The states are numbered by `states`, as pairs of a place in `automata` and a state there. */
export function union(automata: readonly Automaton[], budget: Budget, states?: PairIndex): Automaton {
  const parts = new Parts(automata, budget, states);
  return new LazyAutomaton(
    {
      classes: parts.automata[0].classes,
      starts: automata.flatMap((_, part) => parts.startsOf(part)),
      isDeterministic: false,
      isAccepting: (state) => parts.isAccepting(state),
      expand: (state, edges) => parts.copyEdges(state, edges),
    },
    budget,
  );
}

export function concatenation(automata: readonly Automaton[], budget: Budget): Automaton {
  const parts = new Parts(automata, budget);
  const last = automata.length - 1;
  const joined = new LazyAutomaton(
    {
      classes: parts.automata[0].classes,
      starts: parts.startsOf(0),
      isDeterministic: false,
      isAccepting: (state) => parts.states.left(state) === last && parts.isAccepting(state),
      expand(state, edges) {
        const part = parts.states.left(state);
        if (part < last && parts.isAccepting(state)) {
          for (const start of parts.startsOf(part + 1)) edges.add(EPSILON, start);
        }
        parts.copyEdges(state, edges);
      },
    },
    budget,
  );
  return withoutEpsilon(joined, budget);
}

/** State 0 is a new start, which accepts, and the others are those of `automaton` plus one. */
export function star(automaton: Automaton, budget: Budget): Automaton {
  const looped = new LazyAutomaton(
    {
      classes: automaton.classes,
      starts: [0],
      isDeterministic: false,
      isAccepting: (state) => state === 0,
      expand(state, edges) {
        if (state === 0) return automaton.starts.forEach((start) => edges.add(EPSILON, start + 1));
        if (automaton.isAccepting(state - 1)) edges.add(EPSILON, 0);
        forEachEdge(automaton, state - 1, (symbol, target) => edges.add(symbol, target + 1));
      },
    },
    budget,
  );
  return withoutEpsilon(looped, budget);
}
