/**
 * Beautiful Automata (XIX Open Cup, Grand Prix of Baltic Sea, G). For each acyclic graph, given as n, m and then
 * m edges between the nodes 1 to n, prints the least lowercase string whose suffix automaton has that shape, or -1.
 */
import { CharSet, Dfa } from 'nerode/automata';
import { SuffixAutomaton } from 'nerode/substrings';
import { readInput } from './input.ts';

type Arc = readonly [from: number, to: number];

/** For each node, the length of the longest path that ends there. */
function depthsOf(nodeCount: number, arcs: readonly Arc[]): number[] {
  const parents = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [from, to] of arcs) parents[to].push(from);
  const depths: number[] = [];
  const depthOf = (node: number): number =>
    (depths[node] ??= 1 + Math.max(-1, ...parents[node].map(depthOf)));
  return parents.map((_, node) => depthOf(node));
}

/** In a suffix automaton, the longest paths into and out of a node tell which substring it is, and so name it. */
function shapeOf(nodeCount: number, arcs: readonly Arc[]): string {
  const depths = depthsOf(nodeCount, arcs);
  const heights = depthsOf(
    nodeCount,
    arcs.map(([from, to]) => [to, from]),
  );
  return arcs
    .map((arc) => arc.map((node) => `${depths[node]}/${heights[node]}`).join())
    .sort()
    .join(' ');
}

function solve(nodeCount: number, arcs: readonly Arc[]): string | undefined {
  const depths = depthsOf(nodeCount, arcs);
  const length = Math.max(...depths);
  // All the edges into a node have one letter, so the node's own number can stand for it.
  const paths = Dfa.from({
    states: depths.keys(),
    start: depths.indexOf(0),
    accept: depths.indexOf(length),
    transitions: arcs.map(([from, to]) => [from, CharSet.of(to), to]),
  });
  // The paths to the sink spell the longest suffixes, one of each length, and so begin with the leading letters.
  const counts = paths.countsUpTo(length).join(' ');
  if (!/^0( 0)*( 1)+$/.test(counts)) return undefined;
  const firsts = Array.from(paths.words(), (path) => path[0]).reverse();
  const letters = [...new Set(firsts)];
  if (letters.length > 26) return undefined;
  const leading = firsts.map((first) => String.fromCharCode(0x61 + letters.indexOf(first))).join('');

  // The rest is the sink's suffix link. It also occurs earlier, so the string goes on with some period.
  const shape = shapeOf(nodeCount, arcs);
  const candidates = new Set(firsts.map((_, from) => leading.padEnd(length, leading.slice(from))));
  return [...candidates].sort().find((candidate) => {
    const index = new SuffixAutomaton(candidate);
    if (index.stateCount !== nodeCount || index.transitionCount !== arcs.length) return false;
    const edges = Dfa.fromSuffixAutomaton(index).edges();
    return (
      shapeOf(
        nodeCount,
        edges.map(({ from, to }) => [from, to]),
      ) === shape
    );
  });
}

const input = await readInput();
while (input.hasMore()) {
  const [nodeCount, arcCount] = [Number(input.next()), Number(input.next())];
  const arcs = Array.from({ length: arcCount }, (): Arc => [
    Number(input.next()) - 1,
    Number(input.next()) - 1,
  ]);
  console.log(solve(nodeCount, arcs) ?? '-1');
}
