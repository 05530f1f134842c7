/** The public class `PalindromicTree`, also known as the eertree. */
import { checkString } from '../../core/arguments.ts';
import { checkText, type TextLimitOptions } from '../limits.ts';
import {
  checkViewSize,
  type IndexTransition,
  type IndexView,
  type IndexViewOptions,
  viewStates,
} from '../view.ts';
import { EVEN_ROOT, NO_CHILD, ODD_ROOT, Palindromes, ROOT_COUNT } from './palindromes.ts';

/** A palindrome that occurs in a text. */
export interface Palindrome {
  /** The palindrome itself. */
  readonly text: string;
  /** Where it first starts. */
  readonly start: number;
  /** Where that occurrence ends. */
  readonly end: number;
  /** How often it occurs, overlaps included. */
  readonly count: number;
}

const BYTES_PER_UNIT = 40;

/** A state for each different palindrome in a text. It reads code points, so an emoji is one letter. */
export class PalindromicTree {
  readonly #tree: Palindromes;

  /** Builds the tree in linear time. */
  constructor(text: string, options: TextLimitOptions = {}) {
    this.#tree = new Palindromes(checkText(text, options, BYTES_PER_UNIT));
  }

  /** The number of states, both roots included. */
  get stateCount(): number {
    return this.#tree.count;
  }

  /** The number of transitions: one into each palindrome. */
  get transitionCount(): number {
    return this.#tree.count - ROOT_COUNT;
  }

  /** Whether `query` is a palindrome and occurs in the text. The empty string is and does. */
  has(query: string): boolean {
    return this.count(query) > 0;
  }

  /** How often `query` occurs, or 0 if it is not a palindrome. */
  count(query: string): number {
    const letters = Array.from(checkString('query', query), (letter) => letter.codePointAt(0)!);
    let node = letters.length % 2 === 0 ? EVEN_ROOT : ODD_ROOT;
    for (let at = letters.length >> 1; at < letters.length; at++) {
      node = this.#tree.childOf(node, letters[at]);
      if (node === NO_CHILD || letters[at] !== letters[letters.length - 1 - at]) return 0;
    }
    return this.#tree.counts[node];
  }

  /** The number of different palindromes, without the empty one. */
  distinctPalindromes(): number {
    return this.transitionCount;
  }

  /** The different palindromes, without the empty one, in the order in which they first end. */
  *palindromes(): IterableIterator<Palindrome> {
    for (let node = ROOT_COUNT; node < this.stateCount; node++) {
      const text = this.#tree.wordOf(node);
      const end = this.#tree.firstEnds[node];
      yield { text, start: end - text.length, end, count: this.#tree.counts[node] };
    }
  }

  /** The palindrome of the most characters, and the first among equals. It is `''` only for an empty text. */
  longest(): string {
    const { parents } = this.#tree;
    const letters = new Int32Array(this.stateCount);
    letters[ODD_ROOT] = -1;
    let best = EVEN_ROOT;
    for (let node = ROOT_COUNT; node < letters.length; node++) {
      letters[node] = letters[parents[node]] + 2;
      if (letters[node] > letters[best]) best = node;
    }
    return this.#tree.wordOf(best);
  }

  /**
   * State 0 is the empty palindrome and state 1 the root of length -1. A transition puts its label on both
   * sides, and a link leads to the longest proper suffix that is a palindrome.
   */
  view(options: IndexViewOptions = {}): IndexView {
    checkViewSize(this.stateCount + this.transitionCount, options);
    const tree = this.#tree;
    const isFinal = tree.suffixesOfText();
    const states = viewStates(
      tree.count,
      (id) => {
        const word = tree.wordOf(id);
        const link = id === ODD_ROOT ? undefined : tree.links[id];
        return { id, isFinal: isFinal[id] === 1, isClone: false, link, shortest: word, longest: word };
      },
      (id) => tree.endsOf(id),
    );
    const transitions: IndexTransition[] = [];
    for (let to = ROOT_COUNT; to < tree.count; to++) {
      transitions.push({ from: tree.parents[to], label: String.fromCodePoint(tree.letters[to]), to });
    }
    transitions.sort((a, b) => a.from - b.from || (a.label < b.label ? -1 : 1));
    return { kind: 'palindromic-tree', roots: [EVEN_ROOT, ODD_ROOT], states, transitions };
  }
}
