/** A changeable trie with an object for each node, for questions about prefixes and near words. */
import { checkInteger, checkList, checkString, wrongArgument } from '../core/arguments.ts';
import { countAtMost } from '../core/sorted.ts';
import { type NearWord, nearWords } from './levenshtein.ts';
import type { TrieEdge } from './view.ts';

/** A state of a trie. */
export interface TrieState {
  /** The text that leads here from the root. */
  readonly prefix: string;
  readonly edges: readonly TrieEdge[];
  /** Whether `prefix` is one of the words. */
  readonly isWord: boolean;
}

/** A trie as plain data. States are numbered breadth first, from the root at 0. */
export interface TrieView {
  readonly states: readonly TrieState[];
}

class TrieNode<Value> {
  /** The units on the edges, ascending, and the child by each. */
  units: number[] = [];
  children: TrieNode<Value>[] = [];
  /** A bit, modulo 32, for each unit that has had an edge. It saves `near` a look at most lists of edges. */
  unitBits: number = 0;
  isWord: boolean = false;
  value: Value | undefined = undefined;

  child(unit: number): TrieNode<Value> | undefined {
    const place = countAtMost(this.units, unit) - 1;
    return place >= 0 && this.units[place] === unit ? this.children[place] : undefined;
  }

  addChild(unit: number): TrieNode<Value> {
    const place = countAtMost(this.units, unit);
    const child = new TrieNode<Value>();
    this.unitBits |= 1 << unit;
    // Unlike `splice`, this leaves no spare capacity, and most nodes have one child.
    this.units = this.units.toSpliced(place, 0, unit);
    this.children = this.children.toSpliced(place, 0, child);
    return child;
  }

  removeChild(unit: number): void {
    const place = this.units.indexOf(unit);
    this.units.splice(place, 1);
    this.children.splice(place, 1);
  }
}

/**
 * A changeable set of words, each with an optional value, that answers questions about prefixes.
 * Words are ordered by their UTF-16 units, as `Array.prototype.sort` orders strings. The empty word is allowed.
 */
export class Trie<Value = unknown> {
  readonly #root = new TrieNode<Value>();
  #size = 0;

  /** @param words Words, or pairs of a word and its value. */
  constructor(words: Iterable<string | readonly [string, Value]> = []) {
    for (const entry of checkList('words', words)) {
      if (typeof entry === 'string') this.add(entry);
      else if (Array.isArray(entry)) this.add(entry[0], entry[1]);
      else throw wrongArgument('a word', 'a string or a [word, value] pair', entry);
    }
  }

  /** The number of words. */
  get size(): number {
    return this.#size;
  }

  /** Adds a word. A value replaces the one that it had; without one, an earlier value stays. */
  add(word: string, ...value: [value?: Value]): this {
    checkString('the word', word);
    let node = this.#root;
    for (let at = 0; at < word.length; at++) {
      const unit = word.charCodeAt(at);
      node = node.child(unit) ?? node.addChild(unit);
    }
    if (!node.isWord) this.#size++;
    node.isWord = true;
    if (value.length > 0) node.value = value[0];
    return this;
  }

  /** Whether this is one of the words. */
  has(word: string): boolean {
    return this.#nodeOf(checkString('the word', word))?.isWord ?? false;
  }

  /** The value of a word, or `undefined`. */
  get(word: string): Value | undefined {
    return this.#nodeOf(checkString('the word', word))?.value;
  }

  /** Removes a word and the branch that only it used. Returns whether it was there. */
  delete(word: string): boolean {
    if (!this.has(word)) return false;
    let node = this.#root;
    let fork = node;
    let forkDepth = 0;
    for (let at = 0; at < word.length; at++) {
      if (node.isWord || node.children.length > 1) [fork, forkDepth] = [node, at];
      node = node.child(word.charCodeAt(at))!;
    }
    node.isWord = false;
    node.value = undefined;
    if (node.children.length === 0 && word !== '') fork.removeChild(word.charCodeAt(forkDepth));
    this.#size--;
    return true;
  }

  /** The words that start with `prefix`, in order, found as they are asked for. */
  *words(prefix: string = ''): Generator<string, undefined, unknown> {
    for (const [word] of this.entries(prefix)) yield word;
  }

  /** The words that start with `prefix` and their values, in order. Words may be deleted along the way. */
  *entries(prefix: string = ''): Generator<[string, Value | undefined], undefined, unknown> {
    const start = this.#nodeOf(checkString('the prefix', prefix));
    const pending: [string, TrieNode<Value>][] = start ? [[prefix, start]] : [];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const [word, node] = next;
      if (node.isWord) yield [word, node.value];
      for (let i = node.units.length - 1; i >= 0; i--) {
        pending.push([word + String.fromCharCode(node.units[i]), node.children[i]]);
      }
    }
  }

  /** All words, in order. */
  [Symbol.iterator](): Generator<string, undefined, unknown> {
    return this.words();
  }

  /** The longest word that `text` has at offset `start`, or `undefined`. */
  longestPrefixOf(text: string, start: number = 0): string | undefined {
    checkString('the text', text);
    let end = -1;
    let node: TrieNode<Value> | undefined = this.#root;
    for (let at = checkInteger('start', start); node !== undefined; at++) {
      if (node.isWord) end = at;
      node = at < text.length ? node.child(text.charCodeAt(at)) : undefined;
    }
    return end < 0 ? undefined : text.slice(start, end);
  }

  /**
   * The words that at most `maxEdits` edits turn into `word`, by their number of edits and then in order. An edit
   * inserts, deletes or replaces one character; a surrogate pair is one character.
   */
  near(word: string, maxEdits: number): NearWord[] {
    return nearWords(this.#root, checkString('the word', word), checkInteger('maxEdits', maxEdits));
  }

  /** The states and edges as they are now. */
  view(): TrieView {
    const queue: [string, TrieNode<Value>][] = [['', this.#root]];
    const states: TrieState[] = [];
    for (const [prefix, { units, children, isWord }] of queue) {
      const edges = children.map((child, i) => {
        const label = String.fromCharCode(units[i]);
        return { label, to: queue.push([prefix + label, child]) - 1 };
      });
      states.push({ prefix, edges, isWord });
    }
    return { states };
  }

  #nodeOf(word: string): TrieNode<Value> | undefined {
    let node: TrieNode<Value> | undefined = this.#root;
    for (let at = 0; at < word.length && node !== undefined; at++) node = node.child(word.charCodeAt(at));
    return node;
  }
}
