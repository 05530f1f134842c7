/**
 * A trie that is built as far as a text leads into it, which for a long list is a small part. A node starts as the
 * group of keywords that pass through it, and gets its children by sorting that group when it is first asked.
 */
import { MAX_UNIT } from '../../core/char-set.ts';
import { codePointAt } from '../../core/string-access.ts';
import { ROOT } from '../../scan/keywords/machine.ts';
import { Frontier } from '../frontier.ts';
import { type Labels, NO_LABEL } from './labels.ts';

const UNOPENED = -1;

export class LazyTrie {
  private readonly list: string;
  private readonly labels: Labels;
  /** A keyword is its place in the list, which moves on as its nodes are opened. */
  private readonly frontier: Frontier;
  /** By node. Both roots are there from the start. */
  private readonly groupStart = [0, 0];
  private readonly groupEnd: number[];
  private readonly label = [NO_LABEL, NO_LABEL];
  private readonly firstChild = [UNOPENED, UNOPENED];
  private readonly childrenEnd = [0, 0];

  constructor(list: string, labels: Labels) {
    this.list = list;
    this.labels = labels;
    this.frontier = new Frontier(labels.starts, labels.count);
    this.groupEnd = [labels.starts.length, 0];
  }

  get nodeCount(): number {
    return this.label.length;
  }

  /** The child of `node` by `label`, or `ROOT` if there is none. */
  childOf(node: number, label: number): number {
    this.open(node);
    for (let child = this.firstChild[node]; child < this.childrenEnd[node]; child++) {
      if (this.label[child] === label) return child;
    }
    return ROOT;
  }

  /** The keywords that end at a node sort first in its group, and no child has them. */
  isKeyword(node: number): boolean {
    this.open(node);
    const first = this.firstChild[node];
    return (
      this.groupStart[node] < (first < this.childrenEnd[node] ? this.groupStart[first] : this.groupEnd[node])
    );
  }

  private open(node: number): void {
    if (this.firstChild[node] !== UNOPENED) return;
    const { list, labels, frontier } = this;
    const { keywords: places, classes: nextLabels } = frontier;
    const start = this.groupStart[node];
    const end = this.groupEnd[node];
    for (let i = start; i < end; i++) {
      const char = codePointAt(list, places[i]);
      nextLabels[i] = labels.of(char);
      places[i] += char > MAX_UNIT ? 2 : 1;
    }
    frontier.sort(start, end);
    this.firstChild[node] = this.nodeCount;
    for (let from = start, to = start; from < end; from = to) {
      while (to < end && nextLabels[to] === nextLabels[from]) to++;
      if (nextLabels[from] !== NO_LABEL) this.addNode(nextLabels[from], from, to);
    }
    this.childrenEnd[node] = this.nodeCount;
  }

  private addNode(label: number, groupStart: number, groupEnd: number): void {
    this.label.push(label);
    this.groupStart.push(groupStart);
    this.groupEnd.push(groupEnd);
    this.firstChild.push(UNOPENED);
    this.childrenEnd.push(0);
  }
}
