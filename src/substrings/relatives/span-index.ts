/** The base class of the suffix tree, the suffix trie and the compact DAWG. */
import { checkString } from '../../core/arguments.ts';
import {
  checkViewSize,
  type IndexState,
  type IndexView,
  type IndexViewOptions,
  viewStates,
} from '../view.ts';
import { ABSENT, type SpanGraph } from './span-graph.ts';

/** @internal What a structure supplies in order to get the common queries and the view. */
export interface SpanParts {
  readonly kind: IndexView['kind'];
  readonly graph: SpanGraph;
  /** How often the words of a state other than the root occur. */
  countOf(state: number): number;
  describe(state: number): Omit<IndexState, 'endPositions'>;
  endPositionsOf(state: number): number[];
}

/** What the suffix tree, the suffix trie and the compact DAWG have in common. All three read UTF-16 units. */
export abstract class SpanIndex {
  readonly #parts: SpanParts;

  /** @internal */
  constructor(parts: SpanParts) {
    this.#parts = parts;
  }

  /** The number of states, the root included. */
  get stateCount(): number {
    return this.#parts.graph.stateCount;
  }

  /** The number of transitions. */
  get transitionCount(): number {
    return this.#parts.graph.edgeCount;
  }

  /** Whether `query` occurs in the text. The empty string does, at every offset. */
  has(query: string): boolean {
    return this.count(query) > 0;
  }

  /** How often `query` occurs, overlaps included. */
  count(query: string): number {
    const { graph } = this.#parts;
    if (checkString('query', query) === '') return graph.text.length + 1;
    const state = graph.walk(query);
    return state === ABSENT ? 0 : this.#parts.countOf(state);
  }

  /** The states, transitions and suffix links. */
  view(options: IndexViewOptions = {}): IndexView {
    checkViewSize(this.stateCount + this.transitionCount, options);
    const { kind, graph, describe, endPositionsOf } = this.#parts;
    const states = viewStates(graph.stateCount, describe, endPositionsOf);
    return { kind, roots: [0], states, transitions: graph.transitions() };
  }
}
