/**
 * The Aho-Corasick automaton. Following failure links from a node visits the places where a hit may yet turn out to
 * start, earliest first. The options only change which places those are, so one scan serves them all, and it
 * never steps back in the text.
 *
 * - Overlapping: every suffix that is in the trie.
 * - Leftmost: a completed keyword covers the places after its start, so its link is the root. It is only
 *   provisional: a later hit that starts no later takes its place (see selection.ts).
 * - Whole words: only places after a unit that is not part of a word, which the second root tracks. A keyword
 *   is completed by the unit after it, so a leftmost link then depends on that unit.
 */
import { int32s } from '../core/small-arrays.ts';
import { countAtMost } from '../core/sorted.ts';
import {
  childOf,
  classInString,
  IN_WORD,
  linksBefore,
  type Machine,
  NO_HIT,
  ROOT,
  rootAfter,
} from '../scan/keywords/machine.ts';
import { KeywordWalker } from '../scan/keywords/walker.ts';
import { Alphabet } from './alphabet.ts';
import { buildTree } from './keyword-tree.ts';
import type { Rules } from './options.ts';
import { spell } from './spelling.ts';

export class Automaton implements Machine {
  readonly rules: Rules;
  readonly classes: Alphabet;
  readonly nodeCount: number;
  readonly firstChild: Int32Array;
  readonly label: Uint16Array;
  readonly link: Int32Array;
  readonly linkBeforeNonWord: Int32Array;
  readonly firstHit: Int32Array;
  /** For each keyword, the next one that ends wherever it ends: an equal one, or else its longest suffix. */
  readonly nextHit: Int32Array;
  /** For each keyword that comes first at a node, the length of its chain of hits. */
  readonly chainLength: Int32Array;
  /** The most hits that can end at one place. */
  readonly longestChain: number;
  readonly walker: KeywordWalker;
  private readonly starts: Int32Array;
  private readonly levelStarts: readonly number[];

  /** Keywords that `admits` refuses keep their index, but never match. */
  constructor(keywords: readonly string[], rules: Rules, admits?: (keyword: string) => boolean) {
    const spelling = spell(keywords);
    let included = int32s(keywords.length);
    for (let k = 0; k < included.length; k++) included[k] = k;
    if (admits) included = included.filter((k) => admits(keywords[k]));

    this.rules = rules;
    this.starts = spelling.starts;
    this.classes = new Alphabet(spelling, rules);
    const tree = buildTree(this.classes.translate(spelling), spelling.starts, included, this.classes, rules);
    this.nodeCount = tree.nodeCount;
    this.firstChild = tree.firstChild;
    this.label = tree.label;
    this.levelStarts = tree.levelStarts;
    this.firstHit = tree.keywordAt;
    this.nextHit = tree.nextEqual;
    this.chainLength = int32s(keywords.length);
    this.link = int32s(tree.nodeCount);
    this.linkBeforeNonWord = this.isLeftmost && rules.wholeWord ? int32s(tree.nodeCount) : this.link;
    this.longestChain = this.linkNodes();
    this.walker = new KeywordWalker(this);
  }

  get isLeftmost(): boolean {
    return this.rules.match !== 'overlapping';
  }

  get greatestDepth(): number {
    return this.levelStarts.length - 1;
  }

  lengthOf(keyword: number): number {
    return this.starts[keyword + 1] - this.starts[keyword];
  }

  depthOf(node: number): number {
    return countAtMost(this.levelStarts, node) - 1;
  }

  /** How many of the units before `node` may belong to a hit that is not certain yet. */
  undecidedAt(node: number): number {
    const isLeaf = this.firstChild[node] === this.firstChild[node + 1];
    return isLeaf && this.isLeftmost && !this.rules.wholeWord ? 0 : this.depthOf(node);
  }

  /** Adds to `found` the keywords that `text` has at `start`, and some that lie inside them. It follows no links. */
  addKeywordsAt(text: string, start: number, found: Set<number>): void {
    for (let at = start, node = ROOT; at < text.length; at++) {
      const classId = classInString(this.classes, text, at);
      if ((node = childOf(this, node, classId)) === ROOT) return;
      for (let k = this.firstHit[node]; k !== NO_HIT && !found.has(k); k = this.nextHit[k]) found.add(k);
    }
  }

  /** The node after `node` on a class, by the edges and failure links alone. */
  step(node: number, classId: number): number {
    const links = linksBefore(this, classId);
    for (let from = node; ; from = links[from]) {
      const child = childOf(this, from, classId);
      if (child !== ROOT) return child;
      if (from <= IN_WORD) return rootAfter(this.classes, classId);
    }
  }

  /** Sets the failure links and the hits of every node from those of shallower ones. Returns the longest chain. */
  private linkNodes(): number {
    const { firstChild, label, link, linkBeforeNonWord, firstHit, classes, isLeftmost } = this;
    let longestChain = 1;
    for (let parent = ROOT; parent < this.nodeCount; parent++) {
      for (let node = firstChild[parent]; node < firstChild[parent + 1]; node++) {
        const classId = label[node];
        const root = rootAfter(classes, classId);
        const suffix = parent === ROOT ? root : this.step(linksBefore(this, classId)[parent], classId);
        link[node] = linkBeforeNonWord[node] = suffix;
        if (firstHit[node] === NO_HIT) firstHit[node] = firstHit[suffix];
        else if (isLeftmost) linkBeforeNonWord[node] = root;
        else longestChain = Math.max(longestChain, this.chain(firstHit[node], firstHit[suffix]));
      }
    }
    return longestChain;
  }

  /** Continues the run of keywords equal to `keyword` with the chain of `suffixHit`. Returns the whole length. */
  private chain(keyword: number, suffixHit: number): number {
    let length = suffixHit === NO_HIT ? 1 : 1 + this.chainLength[suffixHit];
    let last = keyword;
    for (; this.nextHit[last] !== NO_HIT; last = this.nextHit[last]) length++;
    this.nextHit[last] = suffixHit;
    return (this.chainLength[keyword] = length);
  }
}
