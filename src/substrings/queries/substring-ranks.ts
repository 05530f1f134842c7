/** Finds the k-th substring in dictionary order. */
import { countAtMost } from '../../core/sorted.ts';
import { isHighSurrogate, isLowSurrogate } from '../../core/utf16.ts';
import { ROOT } from '../graph/nodes.ts';
import { damaged, type WordGraph } from '../graph/word-graph.ts';

/** The whole substrings in dictionary order. They are paths, so it is enough to count those out of each state. */
export class SubstringRanks {
  private readonly graph: WordGraph;
  /** For each node, how many paths out of it end on a whole character. */
  private readonly paths: Float64Array;
  /** The ascending offsets of the high surrogates, on which no path may end. */
  private readonly highs: number[] = [];

  constructor(graph: WordGraph) {
    this.graph = graph;
    const { documents, nodes } = graph;
    for (let at = 0; at < documents.length; at++)
      if (isHighSurrogate(documents.units[at])) this.highs.push(at);
    this.paths = new Float64Array(nodes.count);
    for (const node of graph.nodesByLength().reverse()) {
      nodes.forEachEdge(node, (unit, target) => {
        if (target > 0 && nodes.lengthOf(target) <= nodes.lengthOf(node))
          throw damaged('a transition leads back');
        this.paths[node] += this.pathsThrough(node, unit, target);
      });
    }
    if (this.count > documents.length ** 2) throw damaged('it has more paths than its text has substrings');
  }

  get count(): number {
    return this.paths[ROOT];
  }

  /** The substring that has `rank` others before it, where `rank` is below `count`. */
  at(rank: number): string {
    let word = '';
    let state = ROOT;
    while (state >= 0) {
      const edge = this.graph.edgesOf(state).find(({ unit, target }) => {
        const paths = this.pathsThrough(state, unit, target);
        if (rank < paths) return true;
        rank -= paths;
        return false;
      });
      if (!edge) throw damaged('its paths do not add up');
      word += String.fromCharCode(edge.unit);
      if (!isHighSurrogate(edge.unit) && rank-- === 0) return word;
      state = edge.target;
    }
    // From a leaf, the only way on is the text itself.
    const { documents } = this.graph;
    let end = -state;
    while (rank >= 0) if (!isHighSurrogate(documents.units[end++])) rank--;
    return word + documents.slice(-state, end);
  }

  /** How many of the paths out of `node` take this edge. */
  private pathsThrough(node: number, unit: number, target: number): number {
    if (node === ROOT && isLowSurrogate(unit)) return 0;
    return (isHighSurrogate(unit) ? 0 : 1) + (target > 0 ? this.paths[target] : this.pathsFromLeaf(-target));
  }

  private pathsFromLeaf(start: number): number {
    const { documents } = this.graph;
    const end = documents.endOf(documents.documentAt(start - 1));
    return end - start - (countAtMost(this.highs, end - 1) - countAtMost(this.highs, start - 1));
  }
}
