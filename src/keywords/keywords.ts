/** The public class. It checks arguments, and hands each question to queries.ts, a scanner or a replacer. */
import { checkList, checkString } from '../core/arguments.ts';
import { ArgumentError, FormatError, UnsupportedError } from '../core/errors.ts';
import {
  checkText,
  type Replacer,
  replacerStream,
  type Scanner,
  scannerStream,
  type Text,
} from '../core/streams.ts';
import { keywordKernels } from '../scan/keywords/kernels.ts';
import { Alternation } from './alternation.ts';
import { Folding } from './folding/folding.ts';
import { type Finder, KeywordList } from './keyword-list.ts';
import type { KeywordMatch } from './match.ts';
import {
  foldingOptionOf,
  type KeywordSettings,
  type KeywordsOptions,
  type MatchKind,
  readKeywords,
  readMaxPending,
  readSettings,
} from './options.ts';
import * as queries from './queries.ts';
import { checkReplacement, type KeywordReplacement, KeywordReplacer, replaceInString } from './replacer.ts';
import { loadKeywords, saveKeywords } from './saved.ts';
import { KeywordScanner } from './scanner.ts';
import { automatonOf } from './segment.ts';
import { type KeywordsView, viewOf } from './view.ts';

/** Compiling a `RegExp` takes about as long as this many calls on short strings do without it. */
const CALLS_BEFORE_COMPILING = 100;

/**
 * Finds many keywords at once, in strings or in UTF-8 bytes, by the Aho-Corasick algorithm.
 * A search takes time linear in the text plus the hits reported, whatever the keywords are.
 *
 * @example
 * const names = new Keywords(['he', 'she']);
 * names.findAll('ushers'); // [{ start: 1, end: 4, index: 1 }, { start: 2, end: 4, index: 0 }]
 */
export class Keywords {
  #list: KeywordList;
  readonly #maxSize: number | undefined;
  readonly #maxPending: number;
  #alternation: Alternation | undefined;
  #calls = 0;

  /**
   * @param keywords Strings that are not empty. Duplicates are kept, and an empty list matches nothing.
   * @throws {@link ArgumentError} for a bad keyword or option, {@link LimitError} for a list past `maxSize`.
   */
  constructor(keywords: Iterable<string>, options: KeywordsOptions = {}) {
    const folding = new Folding(readSettings(options));
    this.#maxSize = options.maxSize;
    this.#maxPending = readMaxPending(options);
    this.#list = KeywordList.of(readKeywords(keywords, options.maxSize), folding);
  }

  /**
   * Loads what {@link Keywords.toBytes} saved, in this or any earlier release.
   * @throws {@link FormatError} if the bytes are cut short, altered, or from a newer release.
   */
  static fromBytes(bytes: Uint8Array): Keywords {
    const { keywords, rules } = loadKeywords(bytes);
    try {
      const matcher = new Keywords([], { ...rules, maxSize: Infinity });
      matcher.#list = KeywordList.of(keywords, matcher.#list.folding);
      return matcher;
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      throw new FormatError(`the saved keyword matcher is damaged: ${error.message}`);
    }
  }

  /** Whether long texts are scanned by the WebAssembly kernels here. The results are the same either way. */
  static get usesWebAssembly(): boolean {
    return keywordKernels() !== undefined;
  }

  /** The keywords as given. The `index` of a hit is a place in this list. A removed keyword leaves `''`. */
  get keywords(): readonly string[] {
    return Object.freeze(this.#list.words);
  }

  /** Which hits are reported. */
  get match(): MatchKind {
    return this.#list.folding.settings.match;
  }

  /** Whether case is ignored. */
  get ignoreCase(): boolean {
    return this.#list.folding.settings.ignoreCase;
  }

  /** Whether only whole words are hits. It is `true` for `'auto'` too, which `options` tells apart. */
  get wholeWord(): boolean {
    return this.#list.folding.settings.wholeWord !== false;
  }

  /** Every option that decides what matches, with its default filled in. The constructor takes this object. */
  get options(): KeywordSettings {
    return Object.freeze(this.#list.folding.settings);
  }

  /**
   * A matcher with these keywords added at the end of the list. This one is unchanged. The time depends on the
   * number of changes, not on the length of the list.
   */
  with(keywords: Iterable<string>): Keywords {
    return this.#changedTo(this.#list.with(readKeywords(keywords, this.#maxSize, this.#list.size)));
  }

  /** A matcher without the keywords that are spelt exactly like one of these. The others keep their index. */
  without(keywords: Iterable<string>): Keywords {
    const words = Array.from(checkList('keywords', keywords), (word) => checkString('a keyword', word));
    return this.#changedTo(this.#list.without(words));
  }

  /** Whether there is any hit. It stops soon after the first. */
  test(text: Text): boolean {
    const answer = typeof text === 'string' ? this.#alternation?.test(text) : undefined;
    if (answer !== undefined) return answer;
    this.#countCall();
    return queries.test(this.#finderFor(text), text);
  }

  /** How many hits {@link Keywords.findAll} would give. */
  count(text: Text): number {
    return queries.count(this.#finderFor(text), text);
  }

  /** The number of hits of each keyword, by index. */
  countEach(text: Text): number[] {
    return queries.countEach(this.#finderFor(text), text, this.#list.length);
  }

  /** The first hit that {@link Keywords.findAll} would give, or `undefined`. */
  find(text: Text): KeywordMatch | undefined {
    return queries.find(this.#finderFor(text), text);
  }

  /**
   * All hits, in the order of their ends. Of those that end together, the longest comes first.
   * @throws {@link LimitError} past 30,000,000 hits.
   */
  findAll(text: Text): KeywordMatch[] {
    return queries.findAll(this.#finderFor(text), text);
  }

  /** The hits of {@link Keywords.findAll}, found as they are asked for. */
  matches(text: Text): Generator<KeywordMatch, undefined, unknown> {
    return queries.matches(this.#finderFor(text), text);
  }

  /** The text with each hit replaced. An overlapping matcher replaces the leftmost-longest hits. */
  replace(text: string, by: KeywordReplacement): string;
  replace(text: Uint8Array, by: KeywordReplacement): Uint8Array;
  replace(text: Text, by: KeywordReplacement): Text;
  replace(text: Text, by: KeywordReplacement): Text {
    if (typeof text === 'string') {
      const replaced = typeof by === 'string' ? this.#alternation?.replace(text, by) : undefined;
      if (replaced !== undefined) return replaced;
      this.#countCall();
      const match = this.#leftmost;
      return replaceInString(
        this.#finderFor(text, match),
        match,
        text,
        checkReplacement(by, this.#list.length),
      );
    }
    const replacer = this.#replacer(by);
    replacer.feed(checkText('the text', text));
    return replacer.end();
  }

  /** Searches a text that arrives in chunks, all strings or all bytes. Offsets count from its start. */
  scanner(): Scanner<KeywordMatch> {
    return this.#scanner(this.match);
  }

  /** Does {@link Keywords.replace} on a text that arrives in chunks. It holds back what may yet be part of a hit. */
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
    return saveKeywords(this.#list.words, this.#list.folding.settings);
  }

  /**
   * The trie with its failure and output links, as plain data. `match` and `wholeWord` do not change it.
   * @throws {@link UnsupportedError} under the options that fold text, or `allow`.
   */
  view(): KeywordsView {
    const { words, folding } = this.#list;
    const option = foldingOptionOf(folding.settings);
    if (option !== undefined)
      throw new UnsupportedError(`option ${option}`, undefined, 'the textbook machine cannot show it');
    return viewOf(
      automatonOf(words, { match: 'overlapping', wholeWord: false, ignoreCase: this.ignoreCase }),
      words,
    );
  }

  #finderFor(text: Text, match: MatchKind = this.match): Finder {
    return this.#list.finderFor(checkText('the text', text), match, true);
  }

  /** For a call that did without the alternation. */
  #countCall(): void {
    if (++this.#calls === CALLS_BEFORE_COMPILING) this.#alternation = Alternation.of(this.#list);
  }

  #changedTo(list: KeywordList): Keywords {
    const matcher = new Keywords([], { maxSize: this.#maxSize, maxPending: this.#maxPending });
    matcher.#list = list;
    return matcher;
  }

  /** The kind of the hits that are replaced, which must not overlap. */
  get #leftmost(): MatchKind {
    return this.match === 'overlapping' ? 'leftmost-longest' : this.match;
  }

  #scanner(match: MatchKind): KeywordScanner {
    return new KeywordScanner((text) =>
      queries.searchWith(this.#list.finderFor(text, match, false), text, match),
    );
  }

  #replacer<Chunk extends Text>(by: KeywordReplacement): KeywordReplacer<Chunk> {
    const { folding, length } = this.#list;
    // Without folding, no more than the longest keyword is ever held back.
    const maxPending = folding.normalizes || folding.squeezes ? this.#maxPending : Infinity;
    return new KeywordReplacer(this.#scanner(this.#leftmost), checkReplacement(by, length), maxPending);
  }
}
