/** The tree of words from which the antichain search spells its counterexample. */
import { IntList } from '../../core/containers/int-list.ts';

export const NO_WORD = -1;

/** The words that a search found worth trying, numbered as found. Each has the pairs that it was the first to reach. */
export class WordTree {
  /** Word `w` has `pairs[ends[w] .. ends[w + 1])`. */
  readonly pairs: IntList = new IntList();
  readonly ends: IntList = new IntList();
  /** The set that each word leads to, which all its pairs share. */
  readonly sets: IntList = new IntList();
  private readonly parents = new IntList();
  private readonly letters = new IntList();

  constructor() {
    this.ends.push(0);
  }

  get size(): number {
    return this.parents.length;
  }

  /** Makes a word of the pairs that were pushed since the last one, if there are any. */
  close(parent: number, letter: number, set: number): void {
    if (this.pairs.length === this.ends.values[this.size]) return;
    this.parents.push(parent);
    this.letters.push(letter);
    this.sets.push(set);
    this.ends.push(this.pairs.length);
  }

  lettersOf(word: number): number[] {
    const letters: number[] = [];
    for (let at = word; at > 0; at = this.parents.values[at]) letters.push(this.letters.values[at]);
    return letters.reverse();
  }
}
