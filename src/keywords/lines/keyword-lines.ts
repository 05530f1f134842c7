/**
 * Aho-Corasick for the one question whether a line has a keyword. A node gets its link when a text first reaches it.
 * The links mean what those of an overlapping `Automaton` do.
 */
import { isWordChar } from '../../core/word-chars.ts';
import { IN_WORD, ROOT } from '../../scan/keywords/machine.ts';
import { HIT, MISS } from '../../scan/lines/layout.ts';
import type { LineMachine } from '../../scan/lines/machine.ts';
import type { Labels } from './labels.ts';
import { LazyTrie } from './lazy-trie.ts';

/** What a keyword must fill to be a hit. */
export type Extent = 'any' | 'word' | 'line';

const UNLINKED = -1;

export class KeywordLines implements LineMachine {
  readonly start: number = ROOT;
  readonly readsReturn: boolean = false;
  readonly runStarts: readonly number[] | undefined;
  private readonly labels: Labels;
  private readonly extent: Extent;
  private readonly trie: LazyTrie;
  private readonly link = [ROOT, IN_WORD];
  /** Whether a keyword ends at a linked node, or at one that its links lead to. */
  private readonly hasHit = [false, false];

  /** `list` is the one that `labels` has read. No keyword may be empty. */
  constructor(list: string, labels: Labels, extent: Extent) {
    this.labels = labels;
    this.extent = extent;
    this.trie = new LazyTrie(list, labels);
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
    if (this.hasHit[node] && !continuesWord) return HIT;
    const target = this.follow(node, label, continuesWord ? IN_WORD : ROOT);
    return this.hasHit[target] && this.extent === 'any' ? HIT : target;
  }

  verdictAtEnd(node: number): number {
    return (this.extent === 'line' ? this.trie.isKeyword(node) : this.hasHit[node]) ? HIT : MISS;
  }

  private continuesWord(char: number): boolean {
    return this.extent === 'word' && isWordChar(char);
  }

  /** The first child by `label` along the links is the target, and each further one is the link of the one before. */
  private follow(node: number, label: number, root: number): number {
    const { trie, link, hasHit } = this;
    const unlinked: number[] = [];
    let target = root;
    for (let from = node; ; from = link[from]) {
      const child = trie.childOf(from, label);
      while (link.length <= child) {
        link.push(UNLINKED);
        hasHit.push(false);
      }
      if (child !== ROOT && link[child] !== UNLINKED) {
        target = child;
        break;
      }
      if (child !== ROOT) unlinked.push(child);
      if (from <= IN_WORD) break;
    }
    for (let i = unlinked.length - 1; i >= 0; target = unlinked[i--]) {
      link[unlinked[i]] = target;
      hasHit[unlinked[i]] = hasHit[target] || trie.isKeyword(unlinked[i]);
    }
    return target;
  }
}
