/**
 * Polynomial ambiguity. Two loops are linked if one word leads from p to p, from p to q, and from q to q (Weber and
 * Seidl's criterion IDA). Without exponential ambiguity, a longest chain of k links gives about n^k paths at each of
 * n positions.
 */
import { PairIndex } from '../../core/containers/pair-index.ts';
import type { PathEdge, PathState } from '../model/path-automaton.ts';
import type { WorkLimit } from '../work-limit.ts';
import { type Component, type ComponentIndex, stronglyConnected } from './components.ts';
import { type Pump, pumpOf, type Stride } from './pump.ts';

export interface PumpChain {
  /** The degree of the total number of steps. */
  readonly degree: number;
  readonly pumps: readonly Pump[];
}

/** No link of the chain ends in one of the `avoided` loops. */
export function findLongestChain(
  components: ComponentIndex,
  work: WorkLimit,
  avoided: readonly Component[] = [],
): PumpChain {
  let longest: PumpChain = { degree: 1, pumps: [] };
  const chains = components.all.map((): readonly Pump[] => []);
  /** Gives a chain to a component and to all that it leads to. */
  const passOn = (first: Component, chain: readonly Pump[]): void => {
    const queue = new Set([first]);
    for (const { index, states } of queue) {
      if (chains[index].length >= chain.length) continue;
      chains[index] = chain;
      for (const { edges } of states) {
        work.spend(1 + edges.length);
        for (const edge of edges) queue.add(components.of(edge.to));
      }
    }
  };

  // A link's target is known before its turn as a source comes.
  for (const source of components.all) {
    if (!source.isLoop) continue;
    const chain = chains[source.index];
    for (const target of loopsAfter(components, source, work)) {
      if (avoided.includes(target)) continue;
      // The paths of a lookbehind count only when they are finished, which is not at every position.
      const { node, behind } = target.states[0];
      const degree = chain.length + (node !== undefined && behind === undefined ? 2 : 1);
      if (chains[target.index].length > chain.length && degree <= longest.degree) continue;
      const pump = findLink(components, source, target, work);
      if (pump === undefined) continue;
      work.spend(chain.length);
      const pumps = [...chain, pump];
      passOn(target, pumps);
      if (degree > longest.degree) longest = { degree, pumps };
    }
  }
  return longest;
}

/** The loops that can be reached from `source` on its own letters, nearest first. */
function loopsAfter(components: ComponentIndex, source: Component, work: WorkLimit): Component[] {
  const reached = new Set(source.states);
  const loops = new Set<Component>();
  for (const state of reached) {
    work.spend(2 + state.edges.length);
    const component = components.of(state);
    if (component.isLoop && component !== source && (component.letters & source.letters) !== 0n)
      loops.add(component);
    for (const edge of state.edges) if ((edge.letters & source.letters) !== 0n) reached.add(edge.to);
  }
  return [...loops].sort((a, b) => a.index - b.index);
}

interface PairEdge {
  readonly letters: bigint;
  readonly left: PathEdge;
  readonly right: PathEdge;
  readonly to: number;
}

/** The part of the product of two components that holds all cycles on which they can be linked. */
interface PairGraph {
  readonly pairs: readonly (readonly [PathState, PathState])[];
  readonly edges: readonly (readonly PairEdge[])[];
}

function findLink(
  components: ComponentIndex,
  source: Component,
  target: Component,
  work: WorkLimit,
): Pump | undefined {
  const graph = pairGraphOf(components, source, target, work);
  for (const cycle of stronglyConnected(graph.edges.map((edges) => edges.map((edge) => edge.to)))) {
    if (cycle.length === 1 && graph.edges[cycle[0]].every((edge) => edge.to !== cycle[0])) continue;
    const pump = findCrossing(components, graph, cycle, work);
    if (pump !== undefined) return pump;
  }
  return undefined;
}

function pairGraphOf(
  components: ComponentIndex,
  source: Component,
  target: Component,
  work: WorkLimit,
): PairGraph {
  const index = new PairIndex();
  const pairs: [PathState, PathState][] = [];
  const idOf = (first: PathState, second: PathState): number => {
    const id = index.idOf(first.id, second.id);
    if (id === pairs.length) pairs.push([first, second]);
    return id;
  };
  // Every cycle has an edge to a state with a number that is no higher, and linked states have the same context.
  const shared = source.letters & target.letters;
  const heads = new Set<PathState>();
  for (const state of source.states) {
    work.spend(1 + components.inner(state).length);
    for (const { to, letters } of components.inner(state))
      if (to.id <= state.id && (letters & shared) !== 0n) heads.add(to);
  }
  work.spend(20 + heads.size * target.states.length);
  for (const head of heads)
    for (const state of target.states) if (state.context === head.context) idOf(head, state);

  const edges: PairEdge[][] = [];
  for (const [first, second] of pairs) {
    const [lefts, rights] = [components.inner(first), components.inner(second)];
    const found: PairEdge[] = [];
    for (const left of lefts) {
      if ((left.letters & shared) === 0n) continue;
      for (const right of rights) {
        const letters = left.letters & right.letters;
        if (letters !== 0n) found.push({ letters, left, right, to: idOf(left.to, right.to) });
      }
    }
    work.spend(6 + (lefts.length * rights.length) / 2 + 3 * found.length);
    edges.push(found);
  }
  return { pairs, edges };
}

/**
 * Walks a component of the pair graph with a third path that starts beside the left one and must join the right
 * one. If that can be done from one pair of the component it can be done from all, so one search decides.
 */
function findCrossing(
  components: ComponentIndex,
  graph: PairGraph,
  cycle: number[],
  work: WorkLimit,
): Pump | undefined {
  const members = new Set(cycle);
  const root = cycle.reduce((least, id) => Math.min(least, id));
  const [entry, exit] = graph.pairs[root];
  const last = components.of(exit).index;
  const seen = new PairIndex();
  const queue: [pair: number, crossing: PathState, previous?: Stride][] = [[root, entry]];
  for (const [pair, crossing, previous] of queue) {
    work.spend(3 + (graph.edges[pair].length * crossing.edges.length) / 2);
    for (const { letters: both, left, right, to } of graph.edges[pair]) {
      if (!members.has(to)) continue;
      for (const edge of crossing.edges) {
        const letters = both & edge.letters;
        if (letters === 0n || components.of(edge.to).index > last) continue;
        const { size } = seen;
        if (seen.idOf(to, edge.to.id) < size) continue;
        const stride = { letters, left, right, previous };
        if (to === root && edge.to === exit) return pumpOf(stride);
        work.spend(4);
        queue.push([to, edge.to, stride]);
      }
    }
  }
  return undefined;
}
