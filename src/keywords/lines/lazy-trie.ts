/**
 * A trie that is built as far as a text leads into it, which for a long list is a small part. A node starts as the
 * group of keywords that pass through it, and gets its children by sorting that group when it is first asked.
 */
import { int32s, uint16s } from '../../core/small-arrays.ts';
import { codePointAt } from '../../core/string-access.ts';
import { widthOf } from '../../core/utf16.ts';
import { IN_WORD, ROOT } from '../../scan/keywords/machine.ts';
import { TrieFrontier } from '../frontier.ts';
import { type Labels, NO_LABEL } from './labels.ts';

export class LazyTrie {
  /** The most nodes that there can be. An array of this length takes memory only where it is written. */
  readonly capacity: number;
  private readonly list: string;
  private readonly labels: Labels;
  /** A keyword is its place in the list, which moves on as its nodes are opened. */
  private readonly frontier: TrieFrontier;
  private readonly groupStart: Int32Array;
  private readonly groupEnd: Int32Array;
  private readonly label: Uint16Array;
  /** It is `ROOT` until the node is opened. */
  private readonly firstChild: Int32Array;
  private readonly childCount: Uint16Array;
  private nodeCount = IN_WORD + 1;

  /** There must be fewer than 65,536 labels. */
  constructor(list: string, labels: Labels) {
    const capacity = (this.capacity = list.length + this.nodeCount);
    this.list = list;
    this.labels = labels;
    this.frontier = new TrieFrontier(labels.starts, labels.count);
    this.groupStart = int32s(capacity);
    this.groupEnd = int32s(capacity);
    this.label = uint16s(capacity);
    this.firstChild = int32s(capacity);
    this.childCount = uint16s(capacity);
    this.groupEnd[ROOT] = labels.starts.length;
  }

  /** The child of `node` by `label`, or `ROOT` if there is none. */
  childOf(node: number, label: number): number {
    const first = this.firstChild[node] || this.open(node);
    const end = first + this.childCount[node];
    for (let child = first; child < end; child++) if (this.label[child] === label) return child;
    return ROOT;
  }

  /** The keywords that end at a node sort first in its group, and no child has them. */
  isKeyword(node: number): boolean {
    const first = this.firstChild[node] || this.open(node);
    return this.groupStart[node] < (this.childCount[node] > 0 ? this.groupStart[first] : this.groupEnd[node]);
  }

  /** Returns the first child. Its loops stand alone for the reason that `TrieFrontier`'s do. */
  private open(node: number): number {
    const start = this.groupStart[node];
    const end = this.groupEnd[node];
    const first = this.nodeCount;
    this.advance(start, end);
    this.frontier.sort(start, end);
    this.addChildren(start, end);
    this.childCount[node] = this.nodeCount - first;
    return (this.firstChild[node] = first);
  }

  private addChildren(start: number, end: number): void {
    const { groupStart, groupEnd, label } = this;
    const nextLabels = this.frontier.classes;
    for (let i = start, last = NO_LABEL; i < end; i++) {
      if (nextLabels[i] !== last) {
        label[this.nodeCount] = last = nextLabels[i];
        groupStart[this.nodeCount++] = i;
      }
      if (last !== NO_LABEL) groupEnd[this.nodeCount - 1] = i + 1;
    }
  }

  /** Reads the next character of each keyword in a group. */
  private advance(start: number, end: number): void {
    const { list, labels } = this;
    const { keywords: places, classes: nextLabels } = this.frontier;
    for (let i = start; i < end; i++) {
      const char = codePointAt(list, places[i]);
      nextLabels[i] = labels.of(char);
      places[i] += widthOf(char);
    }
  }
}
