import {
  checkText,
  type Replacer,
  replacerStream,
  type Scanner,
  scannerStream,
  type Text,
} from '../core/streams.ts';
import { keywordKernels } from '../scan/keywords/kernels.ts';
import { Automaton } from './automaton.ts';
import type { KeywordMatch } from './match.ts';
import { type KeywordsOptions, type MatchKind, readKeywords, readRules, type Rules } from './options.ts';
import * as queries from './queries.ts';
import { type KeywordReplacement, KeywordReplacer } from './replacer.ts';
import { loadKeywords, saveKeywords } from './saved.ts';
import { KeywordScanner } from './scanner.ts';
import { type KeywordsView, viewOf } from './view.ts';

/**
 * Finds many keywords at once, in strings or in UTF-8 bytes, by the Aho-Corasick algorithm.
 * A search takes time linear in the text plus the hits reported, whatever the keywords are.
 *
 * @example
 * const names = new Keywords(['he', 'she']);
 * names.findAll('ushers'); // [{ start: 1, end: 4, index: 1 }, { start: 2, end: 4, index: 0 }]
 */
export class Keywords {
  readonly #keywords: readonly string[];
  readonly #rules: Rules;
  readonly #automaton: Automaton;
  #automatonForBytes: Automaton | undefined;
  #leftmost: Keywords | undefined;

  /**
   * @param keywords Strings that are not empty. Duplicates are kept, and an empty list matches nothing.
   * @throws {@link ArgumentError} for a bad keyword or option, {@link LimitError} for a list past `maxSize`.
   */
  constructor(keywords: Iterable<string>, options: KeywordsOptions = {}) {
    this.#rules = readRules(options);
    this.#keywords = readKeywords(keywords, options.maxSize);
    this.#automaton = new Automaton(this.#keywords, this.#rules);
  }

  /**
   * Loads what {@link Keywords.toBytes} saved, in this or any earlier release.
   * @throws {@link FormatError} if the bytes are cut short, altered, or from a newer release.
   */
  static fromBytes(bytes: Uint8Array): Keywords {
    const { keywords, rules } = loadKeywords(bytes);
    return new Keywords(keywords, { ...rules, maxSize: Infinity });
  }

  /** Whether long texts are scanned by the WebAssembly kernels here. The results are the same either way. */
  static get usesWebAssembly(): boolean {
    return keywordKernels() !== undefined;
  }

  /** The keywords as given. The `index` of a hit is a place in this list. */
  get keywords(): readonly string[] {
    return Object.freeze(this.#keywords);
  }

  /** Which hits are reported. */
  get match(): MatchKind {
    return this.#rules.match;
  }

  /** Whether case is ignored. */
  get ignoreCase(): boolean {
    return this.#rules.ignoreCase;
  }

  /** Whether only whole words are hits. */
  get wholeWord(): boolean {
    return this.#rules.wholeWord;
  }

  /** Whether there is any hit. It stops soon after the first. */
  test(text: Text): boolean {
    return queries.test(this.#automatonFor(text), text);
  }

  /** How many hits {@link Keywords.findAll} would give. */
  count(text: Text): number {
    return queries.count(this.#automatonFor(text), text);
  }

  /** The number of hits of each keyword, by index. */
  countEach(text: Text): number[] {
    return queries.countEach(this.#automatonFor(text), text);
  }

  /** The first hit that {@link Keywords.findAll} would give, or `undefined`. */
  find(text: Text): KeywordMatch | undefined {
    return queries.find(this.#automatonFor(text), text);
  }

  /** All hits, in the order of their ends. Of those that end together, the longest comes first. */
  findAll(text: Text): KeywordMatch[] {
    return queries.findAll(this.#automatonFor(text), text);
  }

  /** The hits of {@link Keywords.findAll}, found as they are asked for. */
  matches(text: Text): Generator<KeywordMatch, undefined, unknown> {
    return queries.matches(this.#automatonFor(text), text);
  }

  /** The text with each hit replaced. An overlapping matcher replaces the leftmost-longest hits. */
  replace(text: string, by: KeywordReplacement): string;
  replace(text: Uint8Array, by: KeywordReplacement): Uint8Array;
  replace(text: Text, by: KeywordReplacement): Text;
  replace(text: Text, by: KeywordReplacement): Text {
    const replacer = this.#replacer(by);
    replacer.feed(checkText('the text', text));
    return replacer.end();
  }

  /** Searches a text that arrives in chunks, all strings or all bytes. Offsets count from its start. */
  scanner(): Scanner<KeywordMatch> {
    return this.#scanner();
  }

  /** Does {@link Keywords.replace} on a text that arrives in chunks. It holds back no more than the longest keyword. */
  replacer<Chunk extends Text = Text>(by: KeywordReplacement): Replacer<Chunk> {
    return this.#replacer(by);
  }

  /** A Web stream from chunks of text to hits. */
  findStream(): TransformStream<Text, KeywordMatch> {
    return scannerStream(this.scanner());
  }

  /** A Web stream from chunks of text to chunks of the same type, with the hits replaced. */
  replaceStream<Chunk extends Text = Text>(by: KeywordReplacement): TransformStream<Chunk, Chunk> {
    return replacerStream(this.replacer<Chunk>(by));
  }

  /** The keywords and options, for {@link Keywords.fromBytes}. */
  toBytes(): Uint8Array {
    return saveKeywords(this.#keywords, this.#rules);
  }

  /** The trie with its suffix and output links, as plain data. `match` and `wholeWord` do not change it. */
  view(): KeywordsView {
    const textbook: Rules = { match: 'overlapping', wholeWord: false, ignoreCase: this.ignoreCase };
    return viewOf(new Automaton(this.#keywords, textbook), this.#keywords);
  }

  #automatonFor(text: Text): Automaton {
    if (typeof text === 'string') return this.#automaton;
    checkText('the text', text);
    // A keyword with a lone surrogate has no UTF-8 form, but could match half of a decoded character.
    const hasUtf8 = (keyword: string): boolean => keyword.isWellFormed();
    return (this.#automatonForBytes ??= this.#keywords.every(hasUtf8)
      ? this.#automaton
      : new Automaton(this.#keywords, this.#rules, hasUtf8));
  }

  #scanner(): KeywordScanner {
    return new KeywordScanner((text) => this.#automatonFor(text));
  }

  #replacer<Chunk extends Text>(by: KeywordReplacement): KeywordReplacer<Chunk> {
    this.#leftmost ??=
      this.match === 'overlapping'
        ? new Keywords(this.#keywords, { ...this.#rules, match: 'leftmost-longest', maxSize: Infinity })
        : this;
    return new KeywordReplacer(this.#leftmost.#scanner(), by, this.#keywords.length);
  }
}
