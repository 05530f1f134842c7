/**
 * `RegExp`'s interface over the meta engine. On a short text the call is the cost, so each method begins with a length
 * check, and goes straight to the native `RegExp` where the strategy has already settled on that.
 */
import { checkString, wrongArgument } from '../core/arguments.ts';
import { LimitError, UnsupportedError } from '../core/errors.ts';
import { appendOutput } from '../core/long-output.ts';
import { type Replacer, replacerStream, type Scanner, scannerStream, type Text } from '../core/streams.ts';
import { splitsPair } from '../core/utf16.ts';
import { matchTexts, replaceAll, replaceShort, split } from './api/all-matches.ts';
import { MatchIterator } from './api/match-iterator.ts';
import { RegExpBase } from './api/regexp-base.ts';
import { escapeText, isRegExp } from './api/source-text.ts';
import { type ReplaceFunction, substitutionOf } from './api/substitution.ts';
import { strategyFor } from './meta/cache.ts';
import { explain } from './meta/explain.ts';
import { Searcher } from './meta/searcher.ts';
import { NATIVE, type Strategy } from './meta/strategy.ts';
import { type RegexOptions, type Settings, settingsOf } from './options.ts';
import type { StreamParts } from './stream/chunk-search.ts';
import { PartialMatcher } from './stream/partial-match.ts';
import { RegexReplacer } from './stream/replacer.ts';
import { type RegexMatch, RegexScanner } from './stream/scanner.ts';

/** Tests of deep equality compare properties with these keys, and `JSON.stringify` and `Object.keys` leave them out. */
const LITERAL = /* @__PURE__ */ Symbol('literal');
const LAST_INDEX = /* @__PURE__ */ Symbol('lastIndex');

/** On a text this short, the bound allows too few steps to overflow the stack of `RegExp`. */
const NEVER_OVERFLOWS = 1000;

/**
 * A regular expression with the syntax, the interface and the answers of `RegExp`, whose searches take time
 * proportional to the text. It works with `match`, `matchAll`, `replace`, `replaceAll`, `search` and `split`.
 */
export class Regex extends RegExpBase {
  /** @internal */
  [LITERAL]: string = '';
  /** @internal */
  [LAST_INDEX]: number = 0;
  #strategy!: Strategy;
  #usesLastIndex = false;
  /** The searcher of the last call, which knows what ran, or `null` if that went straight to `RegExp`. */
  #lastCall: Searcher | null | undefined;
  #searcher: Searcher | undefined;
  #streamParts: StreamParts | undefined;

  /**
   * Throws `SyntaxError` for a malformed pattern or flag, and `LimitError` for a pattern that is too large or nests
   * too deeply. Without the option `maxSteps`, it throws `UnsupportedError` for a backreference.
   * @param pattern The text of a pattern, or a `RegExp` or `Regex` to copy.
   * @param flags Any of `dgimsuvy`. They replace those of a copied pattern.
   */
  constructor(pattern: string | RegExp = '', flags?: string, options?: RegexOptions) {
    super();
    const isCopy = options === undefined && typeof pattern === 'object' && pattern instanceof Regex;
    this.#load(pattern, flags, isCopy ? pattern.#strategy.pattern.settings : settingsOf(options));
  }

  /** As `RegExp.escape`: a pattern that matches just `text`, wherever in another pattern it is put. */
  static escape(text: string): string {
    return escapeText(checkString('the text', text));
  }

  /** Whether the constructor would accept this pattern: see there for the reasons not to. */
  static supports(pattern: string | RegExp, flags?: string, options?: RegexOptions): boolean {
    try {
      new Regex(pattern, flags, options);
      return true;
    } catch (error) {
      if ([SyntaxError, UnsupportedError, LimitError].some((refusal) => error instanceof refusal))
        return false;
      throw error;
    }
  }

  /** Where the next search starts under the flags `g` and `y`. */
  override get lastIndex(): number {
    return this[LAST_INDEX];
  }

  override set lastIndex(value: number) {
    this[LAST_INDEX] = value;
  }

  /** The text of the pattern, with slashes and line breaks escaped. */
  override get source(): string {
    return this.#strategy.pattern.escapedSource;
  }

  /** The flags, in alphabetical order. */
  override get flags(): string {
    return this.#strategy.pattern.flags;
  }

  /** The flag `d`: a match has the `indices` of its groups. */
  override get hasIndices(): boolean {
    return this.#strategy.pattern.hasIndices;
  }

  /** The flag `g`: searches go on from `lastIndex`, and string methods take every match. */
  override get global(): boolean {
    return this.#strategy.pattern.global;
  }

  /** The flag `i`: case is ignored. */
  override get ignoreCase(): boolean {
    return this.flags.includes('i');
  }

  /** The flag `m`: `^` and `$` also match at line breaks. */
  override get multiline(): boolean {
    return this.flags.includes('m');
  }

  /** The flag `s`: `.` also matches line breaks. */
  override get dotAll(): boolean {
    return this.flags.includes('s');
  }

  /** The flag `u`: characters are code points. */
  override get unicode(): boolean {
    return this.flags.includes('u');
  }

  /** The flag `v`: as `u`, with set operations and strings in classes. */
  override get unicodeSets(): boolean {
    return this.flags.includes('v');
  }

  /** The flag `y`: a match must start at `lastIndex`. */
  override get sticky(): boolean {
    return this.#strategy.pattern.sticky;
  }

  /** The next match with its groups, or `null`. */
  override exec(text: string): RegExpExecArray | null {
    return this.#exec(text);
  }

  /** Whether there is a match. Under `g` and `y` it moves `lastIndex`, as `exec` does. */
  override test(text: string): boolean {
    const input = `${text}`;
    const strategy = this.#strategy;
    const from = this.#usesLastIndex ? this.#startIn(input) : 0;
    if (input.length <= strategy.directSearch) {
      const regexp = strategy.regexp!;
      this.#lastCall = null;
      try {
        if (!this.#usesLastIndex) return regexp.test(input);
        regexp.lastIndex = from;
        const found = regexp.test(input);
        this[LAST_INDEX] = regexp.lastIndex;
        return found;
      } catch {
        strategy.nativeFailed(input.length);
      }
    }
    if (!this.#usesLastIndex) return this.#begin().test(input, 0);
    const end = from > input.length ? -1 : this.#begin().findEnd(input, from);
    this[LAST_INDEX] = Math.max(0, end);
    return end >= 0;
  }

  /**
   * The number of matches that `matchAll` would give, without building them. Like `matchAll`, it starts at
   * `lastIndex` and leaves it alone. It does not need the flag `g`.
   */
  count(text: string): number {
    const input = `${text}`;
    const from = this.#startIn(input);
    return from > input.length ? 0 : this.#begin().count(input, from);
  }

  /**
   * Every offset at which some match ends, ascending. Overlapping matches count, and so do those that a search
   * would not prefer. It ignores `lastIndex`, so under `y` the matches are those that start at 0.
   */
  ends(text: string): number[] {
    return this.#begin().ends(`${text}`);
  }

  /**
   * Searches a text that arrives in chunks, all strings or all UTF-8 bytes. Any chunking gives the matches that
   * `matchAll` finds in the whole text. It does not need the flag `g`, and ignores `lastIndex`.
   */
  scanner(): Scanner<RegexMatch> {
    return new RegexScanner(this.#forStreams());
  }

  /**
   * Does `replace` on a text that arrives in chunks: the first match, or under `g` all of them. The whole text is
   * never at hand, so a function gets `undefined` in its place, and a template may not use `` $` `` or `$'`.
   */
  replacer<Chunk extends Text = Text>(by: string | ReplaceFunction): Replacer<Chunk> {
    return new RegexReplacer<Chunk>(this.#forStreams(), by);
  }

  /** A Web stream from chunks of text to the matches of {@link Regex.scanner}. */
  findStream(): TransformStream<Text, RegexMatch> {
    return scannerStream(this.scanner());
  }

  /** A Web stream from chunks of text to chunks of the same type, rewritten by {@link Regex.replacer}. */
  replaceStream<Chunk extends Text = Text>(by: string | ReplaceFunction): TransformStream<Chunk, Chunk> {
    return replacerStream(this.replacer<Chunk>(by));
  }

  /**
   * Says which engines the last call on this object used, a line for each. The choice depends on the text, and on
   * the texts that the pattern has seen. The wording is for people, and may change.
   */
  explain(): string {
    return explain(this.#strategy, this.#lastCall === null ? NATIVE : (this.#lastCall?.ran ?? 0));
  }

  /** The pattern as a literal, such as `/a+/g`. */
  override toString(): string {
    return this[LITERAL];
  }

  /**
   * Replaces the pattern in place.
   * @deprecated As on `RegExp`. Construct a new `Regex`.
   */
  override compile(pattern: string | RegExp = '', flags?: string): this {
    this.#load(pattern, flags, this.#strategy.pattern.settings);
    this.#searcher = this.#lastCall = this.#streamParts = undefined;
    this[LAST_INDEX] = 0;
    return this;
  }

  // The members below are left out of the declarations, so that each user's `lib` supplies its own types for them.

  /** @internal */
  override [Symbol.match](text: string): RegExpMatchArray | null {
    const strategy = this.#strategy;
    if (!strategy.pattern.global) return this.#exec(text);
    const input = `${text}`;
    this[LAST_INDEX] = 0;
    if (input.length <= strategy.directLoop) {
      this.#lastCall = null;
      try {
        return input.match(strategy.regexp!);
      } catch {
        strategy.nativeFailed(input.length);
      }
    }
    return matchTexts(this.#begin(), input);
  }

  /** @internal */
  override [Symbol.matchAll](text: string): RegExpStringIterator<RegExpExecArray> {
    const input = `${text}`;
    // With a searcher of its own, the loop is not disturbed by later calls.
    const searcher = (this.#lastCall = new Searcher(this.#strategy));
    return new MatchIterator(searcher, input, this.#startIn(input), this.#strategy.pattern.global);
  }

  /** @internal */
  override [Symbol.replace](text: string, by: string | ReplaceFunction): string {
    const input = `${text}`;
    const replacement = typeof by === 'function' ? by : `${by}`;
    const strategy = this.#strategy;
    const { global, sticky } = strategy.pattern;
    if (global) this[LAST_INDEX] = 0;
    if (typeof replacement === 'string' && input.length <= strategy.directSearch && (global || !sticky)) {
      this.#lastCall = null;
      try {
        return input.replace(strategy.regexp!, replacement);
      } catch {
        strategy.nativeFailed(input.length);
      }
    }
    if (
      global &&
      typeof replacement === 'function' &&
      input.length <= strategy.directLoop &&
      input.length < NEVER_OVERFLOWS
    ) {
      this.#lastCall = null;
      return replaceShort(strategy.regexp!, strategy.pattern.unicode, input, replacement);
    }
    if (global) return replaceAll(this.#begin(), input, replacement);
    const match = this.#exec(input);
    if (match === null) return input;
    const [start, end] = [match.index, match.index + match[0].length];
    const found = { text: input, start, end, match, matched: match[0] };
    const middle = substitutionOf(replacement, strategy.pattern).apply(found);
    return appendOutput(appendOutput(input.substring(0, start), middle), input.substring(end));
  }

  /** @internal */
  override [Symbol.search](text: string): number {
    const input = `${text}`;
    const strategy = this.#strategy;
    if (input.length <= strategy.directSearch) {
      this.#lastCall = null;
      try {
        return input.search(strategy.regexp!);
      } catch {
        strategy.nativeFailed(input.length);
      }
    }
    return this.#begin().exec(input, 0)?.index ?? -1;
  }

  /** @internal */
  override [Symbol.split](text: string, limit?: number): string[] {
    const input = `${text}`;
    const strategy = this.#strategy;
    if (strategy.pattern.sticky)
      return new Regex(this, this.flags.replace('y', ''))[Symbol.split](input, limit);
    const most = limit === undefined ? undefined : limit >>> 0;
    if (input.length <= strategy.directLoop) {
      this.#lastCall = null;
      try {
        return input.split(strategy.regexp!, most);
      } catch {
        strategy.nativeFailed(input.length);
      }
    }
    return split(this.#begin(), input, most);
  }

  /**
   * Libraries that compare, clone or proxy objects go by this tag.
   * @internal
   */
  get [Symbol.toStringTag](): string {
    return 'RegExp';
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Regex ${this}`;
  }

  /** The searcher, ready for a new call. */
  #begin(): Searcher {
    return (this.#lastCall = this.#searcher ??= new Searcher(this.#strategy)).begin();
  }

  #forStreams(): StreamParts {
    const strategy = this.#strategy;
    return (this.#streamParts ??= { strategy, partial: new PartialMatcher(strategy.pattern) });
  }

  #load(pattern: string | RegExp, flags: string | undefined, settings: Settings): void {
    if (typeof flags === 'object' && flags !== null && !Array.isArray(flags)) {
      throw wrongArgument('flags', 'a string (options come third)', flags);
    }
    const strategy = isRegExp(pattern)
      ? strategyFor(pattern.source, flags === undefined ? pattern.flags : `${flags}`, false, settings)
      : strategyFor(`${pattern}`, flags === undefined ? '' : `${flags}`, settings.syntax === 're2', settings);
    this.#strategy = strategy;
    this.#usesLastIndex = strategy.pattern.global || strategy.pattern.sticky;
    this[LITERAL] = strategy.pattern.literal;
  }

  /** Where a search starts. That may be past the end of the text, but is never inside a character. */
  #startIn(text: string): number {
    const lastIndex = this[LAST_INDEX];
    if (!this.#usesLastIndex || lastIndex === 0) return 0;
    const from = lastIndex > 0 ? Math.min(lastIndex, text.length + 1) | 0 : 0;
    return this.#strategy.pattern.unicode && from > 0 && from < text.length && splitsPair(text, from)
      ? from - 1
      : from;
  }

  #exec(argument: string): RegExpExecArray | null {
    const text = `${argument}`;
    const strategy = this.#strategy;
    const from = this.#usesLastIndex ? this.#startIn(text) : 0;
    if (text.length <= strategy.directSearch || (from > 0 && this.#searcher?.goesOnNatively(text))) {
      const regexp = strategy.regexp!;
      this.#lastCall = null;
      try {
        if (!this.#usesLastIndex) return regexp.exec(text);
        regexp.lastIndex = from;
        const match = regexp.exec(text);
        this[LAST_INDEX] = regexp.lastIndex;
        return match;
      } catch {
        strategy.nativeFailed(text.length);
        this.#searcher = undefined;
      }
    }
    const match = from > text.length ? null : this.#begin().exec(text, from);
    if (this.#usesLastIndex) this[LAST_INDEX] = match === null ? 0 : match.index + match[0].length;
    return match;
  }
}
