/** The storage of the indexes whose edges read words. */
import type { IndexTransition } from '../view.ts';

export const ABSENT = -1;

/**
 * A graph whose edges read spans of one text, which is the form of the suffix tree, the suffix trie and the
 * compact DAWG. Edges are added state by state, and within a state in ascending order of their first unit.
 */
export class SpanGraph {
  readonly text: string;
  stateCount = 0;
  edgeCount = 0;
  private readonly firstEdges: Int32Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly targets: Int32Array;

  constructor(text: string, stateCount: number, edgeCount: number) {
    this.text = text;
    this.firstEdges = new Int32Array(stateCount + 1);
    this.starts = new Int32Array(edgeCount);
    this.ends = new Int32Array(edgeCount);
    this.targets = new Int32Array(edgeCount);
  }

  /** Adds an edge to the first state that is not yet closed. */
  addEdge(start: number, end: number, target: number): void {
    this.starts[this.edgeCount] = start;
    this.ends[this.edgeCount] = end;
    this.targets[this.edgeCount++] = target;
  }

  closeState(): void {
    this.firstEdges[++this.stateCount] = this.edgeCount;
  }

  /** In the order of their labels. */
  targetsOf(state: number): Int32Array {
    return this.targets.subarray(this.firstEdges[state], this.firstEdges[state + 1]);
  }

  /** The state at which `word` ends, or the next one if it ends inside an edge; or `ABSENT`. */
  walk(word: string, from: number = 0): number {
    let state = from;
    for (let at = 0; at < word.length;) {
      const edge = this.findEdge(state, word.charCodeAt(at));
      if (edge === ABSENT) return ABSENT;
      for (let read = this.starts[edge]; read < this.ends[edge] && at < word.length; read++, at++) {
        if (this.text.charCodeAt(read) !== word.charCodeAt(at)) return ABSENT;
      }
      state = this.targets[edge];
    }
    return state;
  }

  transitions(): IndexTransition[] {
    const transitions: IndexTransition[] = [];
    for (let from = 0; from < this.stateCount; from++) {
      for (let edge = this.firstEdges[from]; edge < this.firstEdges[from + 1]; edge++) {
        transitions.push({
          from,
          label: this.text.slice(this.starts[edge], this.ends[edge]),
          to: this.targets[edge],
        });
      }
    }
    return transitions;
  }

  private findEdge(state: number, unit: number): number {
    let low = this.firstEdges[state];
    let high = this.firstEdges[state + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const first = this.text.charCodeAt(this.starts[middle]);
      if (first === unit) return middle;
      if (first < unit) low = middle + 1;
      else high = middle;
    }
    return ABSENT;
  }
}
