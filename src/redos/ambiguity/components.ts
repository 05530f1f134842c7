/** Strongly connected components, which are the loops of an automaton, and shortest paths. */
import type { LetterSet } from '../model/letters.ts';
import type { PathAutomaton, PathEdge, PathState } from '../model/path-automaton.ts';

/** Tarjan's algorithm without recursion. Each component comes before those that it leads to. */
export function stronglyConnected(successors: readonly (readonly number[])[]): number[][] {
  const components: number[][] = [];
  const order = new Array<number>(successors.length).fill(0);
  const lowest = order.slice();
  const tried = order.slice();
  const open: number[] = [];
  let count = 0;
  for (let root = 0; root < successors.length; root++) {
    if (order[root] > 0) continue;
    for (const path = [root]; path.length > 0;) {
      const vertex = path[path.length - 1];
      if (order[vertex] === 0) {
        order[vertex] = lowest[vertex] = ++count;
        open.push(vertex);
      }
      if (tried[vertex] < successors[vertex].length) {
        const next = successors[vertex][tried[vertex]];
        if (order[next] === 0) path.push(next);
        else lowest[vertex] = Math.min(lowest[vertex], lowest[successors[vertex][tried[vertex]++]]);
        continue;
      }
      path.pop();
      if (lowest[vertex] < order[vertex]) continue;
      const component = open.splice(open.lastIndexOf(vertex));
      for (const member of component) lowest[member] = Infinity;
      components.push(component);
    }
  }
  return components.reverse();
}

export interface Component {
  /** Edges never lead to a lower index. */
  readonly index: number;
  readonly states: readonly PathState[];
  /** The letters of the edges inside it. */
  readonly letters: LetterSet;
  /** Whether a text can keep a path in it for ever. The loop of a counted repeat cannot. */
  readonly isLoop: boolean;
}

export class ComponentIndex {
  readonly automaton: PathAutomaton;
  readonly all: readonly Component[];
  private readonly indexes: number[];
  private readonly innerEdges: PathEdge[][];

  constructor(automaton: PathAutomaton) {
    const { states } = automaton;
    const groups = stronglyConnected(states.map((state) => state.edges.map((edge) => edge.to.id)));
    const indexes = new Array<number>(states.length).fill(0);
    groups.forEach((ids, index) => ids.forEach((id) => (indexes[id] = index)));
    this.automaton = automaton;
    this.indexes = indexes;
    this.innerEdges = states.map(({ id, edges }) =>
      edges.filter((edge) => indexes[edge.to.id] === indexes[id]),
    );
    this.all = groups.map((ids, index) => {
      let letters = 0n;
      for (const id of ids) for (const edge of this.innerEdges[id]) letters |= edge.letters;
      const members = ids.sort((a, b) => a - b).map((id) => states[id]);
      const isCounted = members.every((state) => state.node?.counter?.isInLoop === false);
      return { index, states: members, letters, isLoop: letters !== 0n && !isCounted };
    });
  }

  of(state: PathState): Component {
    return this.all[this.indexes[state.id]];
  }

  /** The edges of a state that stay in its component. */
  inner(state: PathState): readonly PathEdge[] {
    return this.innerEdges[state.id];
  }
}

/** The edges of a shortest path from `from` to a state that `isGoal`. There must be one. */
export function shortestPath(from: PathState, isGoal: (state: PathState) => boolean): PathEdge[] {
  const entries = new Map<PathState, PathEdge | undefined>([[from, undefined]]);
  const path: PathEdge[] = [];
  for (const state of entries.keys()) {
    if (isGoal(state)) {
      for (let edge = entries.get(state); edge; edge = entries.get(edge.from)) path.push(edge);
      break;
    }
    for (const edge of state.edges) if (!entries.has(edge.to)) entries.set(edge.to, edge);
  }
  return path.reverse();
}
