/** The suffix automaton in plain arrays, for the view and for building its relatives. */
import { NO_LINK, ROOT } from './nodes.ts';
import type { WordGraph } from './word-graph.ts';

const UNNUMBERED = -1;

/**
 * The automaton as textbooks number it: at each letter the state of the new prefix, then the clone if there is
 * one. So a state keeps its id as the text grows. The arrays are indexed by id.
 */
export class StateTable {
  count = 1;
  /** The state in the graph. */
  readonly states: Int32Array;
  /** The length of the longest word. */
  readonly lengths: Int32Array;
  readonly firstEnds: Int32Array;
  /** 1 where the longest word is a prefix of a document. */
  readonly prefixes: Uint8Array;
  /** 1 where the words are suffixes of a document. */
  readonly finals: Uint8Array;
  private readonly graph: WordGraph;
  private readonly ids: Int32Array;

  constructor(graph: WordGraph) {
    this.graph = graph;
    this.ids = new Int32Array(graph.slotCount).fill(UNNUMBERED);
    this.states = new Int32Array(graph.slotCount);
    this.lengths = new Int32Array(graph.slotCount);
    this.firstEnds = new Int32Array(graph.slotCount);
    this.prefixes = new Uint8Array(graph.slotCount);
    this.finals = new Uint8Array(graph.slotCount);
    this.ids[ROOT] = 0;
    this.prefixes[0] = 1;
    this.replayText();
    this.markFinals();
  }

  idOf(state: number): number {
    return this.ids[this.graph.slotOf(state)];
  }

  /** The id that the suffix link leads to. The root has none. */
  linkOf(id: number): number | undefined {
    return id === 0 ? undefined : this.idOf(this.graph.linkOf(this.states[id]));
  }

  /** The edges in ascending order of unit, with ids for targets. */
  edgesOf(id: number): { unit: number; target: number }[] {
    const edges = this.graph.edgesOf(this.states[id]);
    for (const edge of edges) edge.target = this.idOf(edge.target);
    return edges;
  }

  /** The shortest and the longest word of a state. */
  wordsOf(id: number, text: string): { shortest: string; longest: string } {
    const end = this.firstEnds[id];
    const shortestLength = id === 0 ? 0 : this.lengths[this.linkOf(id)!] + 1;
    return {
      shortest: text.slice(end - shortestLength, end),
      longest: text.slice(end - this.lengths[id], end),
    };
  }

  /** A node became a state when it was first a prefix, or else when a second branch of its tree got a leaf. */
  private replayText(): void {
    const { documents, nodes, leafLinks } = this.graph;
    const firstEndOfNode = new Int32Array(nodes.count);
    for (let end = 1, start = 0; end <= documents.length; end++) {
      if (documents.isStart(end - 1)) start = end - 1;
      let node = leafLinks[end];
      const prefix = nodes.lengthOf(node) === end - start ? node : -end;
      for (; node !== ROOT && firstEndOfNode[node] === 0; node = nodes.linkOf(node))
        firstEndOfNode[node] = end;
      this.prefixes[this.number(prefix, end - start, prefix < 0 ? end : firstEndOfNode[prefix])] = 1;
      this.number(node, nodes.lengthOf(node), firstEndOfNode[node]);
    }
  }

  private number(state: number, length: number, firstEnd: number): number {
    const slot = this.graph.slotOf(state);
    if (this.ids[slot] !== UNNUMBERED) return this.ids[slot];
    this.states[this.count] = state;
    this.lengths[this.count] = length;
    this.firstEnds[this.count] = firstEnd;
    return (this.ids[slot] = this.count++);
  }

  private markFinals(): void {
    const { documents, nodes, leafLinks } = this.graph;
    const isReached = new Uint8Array(nodes.count);
    documents.starts.forEach((start, document) => {
      const end = documents.endOf(document);
      const isEmpty = end === start;
      if (!isEmpty && this.idOf(-end) !== UNNUMBERED) this.finals[this.idOf(-end)] = 1;
      for (let node = isEmpty ? ROOT : leafLinks[end]; node !== NO_LINK && !isReached[node];) {
        isReached[node] = this.finals[this.idOf(node)] = 1;
        node = nodes.linkOf(node);
      }
    });
  }
}
