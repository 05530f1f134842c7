/**
 * Aho-Corasick for the one question whether a line has a keyword. A node gets its failure link when a text first
 * reaches it. The links mean what those of an overlapping `Automaton` do.
 */
import { isWordChar } from '../../core/word-chars.ts';
import { IN_WORD, ROOT } from '../../scan/keywords/machine.ts';
import { HIT, MISS } from '../../scan/lines/layout.ts';
import type { LineMachine } from '../../scan/lines/line-machine.ts';
import type { Labels } from './labels.ts';
import { LazyTrie } from './lazy-trie.ts';

/** What a keyword must fill to be a hit. */
export type Extent = 'any' | 'word' | 'line';

/** What is known of a node. It has a hit if a keyword ends there, or at a node that its links lead to. */
const UNLINKED = 0;
const WITHOUT_HIT = 1;
const WITH_HIT = 2;

export class KeywordLines implements LineMachine {
  readonly start: number = ROOT;
  readonly readsReturn: boolean = false;
  readonly runStarts: readonly number[] | undefined;
  private readonly labels: Labels;
  private readonly extent: Extent;
  private readonly trie: LazyTrie;
  private readonly link: Int32Array;
  private readonly status: Uint8Array;
  private readonly unlinked: number[] = [];

  /** `list` is the one that `labels` has read. No keyword may be empty. */
  constructor(list: string, labels: Labels, extent: Extent) {
    this.labels = labels;
    this.extent = extent;
    this.trie = new LazyTrie(list, labels);
    this.link = new Int32Array(this.trie.capacity);
    this.status = new Uint8Array(this.trie.capacity).fill(WITHOUT_HIT, ROOT, IN_WORD + 1);
    // Listing where words start and stop in Unicode would cost more than most searches.
    this.runStarts = extent === 'word' ? undefined : labels.chars.flatMap((char) => [char, char + 1]);
  }

  classOf(char: number): number {
    return 2 * this.labels.of(char) + Number(this.continuesWord(char));
  }

  next(node: number, char: number): number {
    const label = this.labels.of(char);
    if (this.extent === 'line') return this.trie.childOf(node, label) || MISS;
    const continuesWord = this.continuesWord(char);
    if (this.hasHit(node) && !continuesWord) return HIT;
    const target = this.follow(node, label, continuesWord ? IN_WORD : ROOT);
    return this.hasHit(target) && this.extent === 'any' ? HIT : target;
  }

  verdictAtEnd(node: number): number {
    return (this.extent === 'line' ? this.trie.isKeyword(node) : this.hasHit(node)) ? HIT : MISS;
  }

  private hasHit(node: number): boolean {
    return this.status[node] === WITH_HIT;
  }

  private continuesWord(char: number): boolean {
    return this.extent === 'word' && isWordChar(char);
  }

  /** The first child by `label` along the links is the target, and each further one is the link of the one before. */
  private follow(node: number, label: number, root: number): number {
    const { trie, link, status, unlinked } = this;
    let count = 0;
    let target = root;
    for (let from = node; ; from = link[from]) {
      const child = trie.childOf(from, label);
      if (status[child] === UNLINKED) unlinked[count++] = child;
      else if (child !== ROOT) target = child;
      if (target !== root || from <= IN_WORD) break;
    }
    while (count > 0) {
      const child = unlinked[--count];
      link[child] = target;
      status[child] = this.hasHit(target) || trie.isKeyword(child) ? WITH_HIT : WITHOUT_HIT;
      target = child;
    }
    return target;
  }
}
