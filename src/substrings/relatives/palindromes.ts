/**
 * Rubinchik and Shur's construction: each letter adds at most one palindrome, the longest that ends there,
 * and it is found by following suffix links from the one before.
 */
import { splitsPair } from '../../core/utf16.ts';

export const EVEN_ROOT = 0;
/** The palindrome of length -1, which becomes a single letter when that is put on both sides. */
export const ODD_ROOT = 1;
export const ROOT_COUNT = 2;
export const NO_CHILD = 0;

/** The arrays are indexed by node, and a node comes after its parent and its link. */
export class Palindromes {
  count: number = ROOT_COUNT;
  readonly parents: Int32Array;
  /** The code point on both sides of the parent. */
  readonly letters: Int32Array;
  readonly links: Int32Array;
  readonly firstEnds: Int32Array;
  readonly counts: Int32Array;
  private readonly text: string;
  /** In UTF-16 units. */
  private readonly lengths: Int32Array;
  /** For each offset, the longest palindrome that ends there; inside a surrogate pair, the odd root. */
  private readonly longestAt: Int32Array;
  /** A hash table of all nodes by parent and letter, chained through `nextInBucket`. */
  private readonly buckets: Int32Array;
  private readonly nextInBucket: Int32Array;

  constructor(text: string) {
    const capacity = text.length + ROOT_COUNT;
    this.text = text;
    this.parents = new Int32Array(capacity);
    this.letters = new Int32Array(capacity);
    this.links = new Int32Array(capacity);
    this.firstEnds = new Int32Array(capacity);
    this.counts = new Int32Array(capacity);
    this.lengths = new Int32Array(capacity);
    this.nextInBucket = new Int32Array(capacity);
    this.buckets = new Int32Array(2 ** (32 - Math.clz32(capacity)));
    this.longestAt = new Int32Array(text.length + 1).fill(ODD_ROOT, 1);
    this.links[EVEN_ROOT] = ODD_ROOT;
    this.counts[EVEN_ROOT] = 1;
    for (let at = 0; at < text.length;) at = this.addLetter(at);
    for (let node = this.count - 1; node >= ROOT_COUNT; node--)
      this.counts[this.links[node]] += this.counts[node];
  }

  childOf(parent: number, letter: number): number {
    let node = this.buckets[this.bucketOf(parent, letter)];
    while (node !== NO_CHILD && (this.parents[node] !== parent || this.letters[node] !== letter)) {
      node = this.nextInBucket[node];
    }
    return node;
  }

  wordOf(node: number): string {
    return this.text.slice(this.firstEnds[node] - this.lengths[node], this.firstEnds[node]);
  }

  /** The ascending end positions of a palindrome. */
  endsOf(node: number): number[] {
    if (node === ODD_ROOT) return [];
    const endsWithIt = new Uint8Array(this.count);
    endsWithIt[node] = 1;
    for (let later = Math.max(node + 1, ROOT_COUNT); later < this.count; later++) {
      endsWithIt[later] = endsWithIt[this.links[later]];
    }
    const ends: number[] = [];
    this.longestAt.forEach((longest, end) => endsWithIt[longest] && ends.push(end));
    return ends;
  }

  /** 1 for each palindrome that the text ends with. */
  suffixesOfText(): Uint8Array {
    const isSuffix = new Uint8Array(this.count);
    for (let node = this.longestAt[this.text.length]; node !== ODD_ROOT; node = this.links[node])
      isSuffix[node] = 1;
    return isSuffix;
  }

  /** Reads the letter at `at`, and returns where it ends. */
  private addLetter(at: number): number {
    const letter = this.text.codePointAt(at)!;
    const width = letter > 0xffff ? 2 : 1;
    const parent = this.surroundedBy(letter, at, this.longestAt[at]);
    let node = this.childOf(parent, letter);
    if (node === NO_CHILD) {
      node = this.count++;
      const isSingle = parent === ODD_ROOT;
      this.links[node] = isSingle
        ? EVEN_ROOT
        : this.childOf(this.surroundedBy(letter, at, this.links[parent]), letter);
      this.lengths[node] = isSingle ? width : this.lengths[parent] + 2 * width;
      this.parents[node] = parent;
      this.letters[node] = letter;
      this.firstEnds[node] = at + width;
      const bucket = this.bucketOf(parent, letter);
      this.nextInBucket[node] = this.buckets[bucket];
      this.buckets[bucket] = node;
    }
    this.counts[node]++;
    this.longestAt[at + width] = node;
    return at + width;
  }

  /** The longest palindrome ending at `at`, from `node` up the links, that has `letter` before it too. */
  private surroundedBy(letter: number, at: number, node: number): number {
    for (; node !== ODD_ROOT; node = this.links[node]) {
      const before = at - this.lengths[node] - 1;
      if (this.text.codePointAt(splitsPair(this.text, before) ? before - 1 : before) === letter) break;
    }
    return node;
  }

  private bucketOf(parent: number, letter: number): number {
    const hash = Math.imul(Math.imul(parent, 0x85ebca77) ^ letter, 0x9e3779b1);
    return hash >>> (Math.clz32(this.buckets.length) + 1);
  }
}
