/**
 * The suffix automaton as it is stored. Two states in three have a single end position. Such a *leaf* (of the
 * suffix-link tree) needs no record: it is named by that position, negated, and its only edge reads the next
 * unit of the text and enters the next leaf. The other states are *nodes*, numbered from 0.
 *
 * Every end position has a leaf. Where the prefix that ends there also occurs elsewhere, its state is the
 * leaf's parent, and the leaf is *hollow*: no edge enters it, and it is not a state of the automaton.
 */
import { FormatError } from '../../core/errors.ts';
import { orderByKey } from './arrays.ts';
import { Documents } from './documents.ts';
import { NO_EDGE, Nodes, ROOT } from './nodes.ts';

/** For a fault that only shows when loaded tables are used. A graph that was built here has none. */
export function damaged(problem: string): FormatError {
  return new FormatError(`the saved substring index is damaged: ${problem}`);
}

export class WordGraph {
  readonly documents: Documents;
  readonly nodes: Nodes;
  /** The suffix link of the leaf at each end position. Entry 0 is not used. */
  leafLinks: Int32Array;
  stateCount = 1;
  transitionCount = 0;
  substringCount = 0;
  /** Whether the tables came from saved bytes, and so may be well formed but wrong. */
  isLoaded = false;

  constructor(
    documents: Documents = new Documents(),
    nodes: Nodes = new Nodes(),
    leafLinks: Int32Array = new Int32Array(1),
  ) {
    this.documents = documents;
    this.nodes = nodes;
    this.leafLinks = leafLinks;
  }

  /** One more than the largest result of `slotOf`. */
  get slotCount(): number {
    return this.nodes.count + this.documents.length;
  }

  /** A place for each state in an array: the nodes, then the leaves. */
  slotOf(state: number): number {
    return state >= 0 ? state : this.nodes.count - 1 - state;
  }

  linkOf(state: number): number {
    return state >= 0 ? this.nodes.linkOf(state) : this.leafLinks[-state];
  }

  /** Where `unit` leads, or `NO_EDGE`. */
  next(state: number, unit: number): number {
    if (state >= 0) return this.nodes.next(state, unit);
    return !this.documents.isEnd(-state) && this.documents.units[-state] === unit ? state - 1 : NO_EDGE;
  }

  /** Where a word that is not empty leads, or `NO_EDGE`. */
  walk(word: string, from: number = ROOT): number {
    let state = from;
    for (let i = 0; i < word.length; i++) {
      state = this.next(state, word.charCodeAt(i));
      if (state === NO_EDGE) break;
    }
    return state;
  }

  /** The edges of a state, in ascending order of unit. */
  edgesOf(state: number): { unit: number; target: number }[] {
    if (state < 0) {
      return this.documents.isEnd(-state) ? [] : [{ unit: this.documents.units[-state], target: state - 1 }];
    }
    const edges: { unit: number; target: number }[] = [];
    this.nodes.forEachEdge(state, (unit, target) => edges.push({ unit, target }));
    return edges.sort((a, b) => a.unit - b.unit);
  }

  /** The nodes by the length of their longest word: each comes after its link and before its targets. */
  nodesByLength(): Int32Array {
    const lengths = new Int32Array(this.nodes.count);
    for (let node = 0; node < lengths.length; node++) lengths[node] = this.nodes.lengthOf(node);
    return orderByKey(lengths);
  }
}
