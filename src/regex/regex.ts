import { wrongArgument } from '../core/arguments.ts';
import { LimitError, UnsupportedError } from '../core/errors.ts';
import { type Replacer, replacerStream, type Scanner, scannerStream, type Text } from '../core/streams.ts';
import { splitsPair } from '../core/utf16.ts';
import { normalizeFlags } from '../syntax/flags.ts';
import { matchTexts, replaceAll, split } from './api/all-matches.ts';
import { indicesArray, matchArray } from './meta/match-array.ts';
import { MatchCursor } from './api/match-cursor.ts';
import { RegExpBase } from './api/regexp-base.ts';
import { escapeSource, isRegExp } from './api/source-text.ts';
import { type ReplaceFunction, substitutionOf } from './api/substitution.ts';
import { chooseEngine, type ChosenEngine } from './meta/strategy.ts';
import { CompiledPattern } from './program/compiled-pattern.ts';
import { EndFinder } from './meta/end-finder.ts';
import { type RegexOptions, type Settings, settingsOf } from './options.ts';
import type { StreamParts } from './stream/chunk-search.ts';
import { Horizon } from './stream/partial-match.ts';
import { RegexReplacer } from './stream/replacer.ts';
import { type RegexMatch, RegexScanner } from './stream/scanner.ts';

/**
 * A regular expression with the syntax, the interface and the answers of `RegExp`, whose searches take time
 * proportional to the text. It works with `match`, `matchAll`, `replace`, `replaceAll`, `search` and `split`.
 */
export class Regex extends RegExpBase {
  /** Where the next search starts under the flags `g` and `y`. */
  override lastIndex: number = 0;

  #pattern!: CompiledPattern;
  #chosen: ChosenEngine | undefined;
  /** The same pattern without `y`, which `split` ignores. */
  #unanchored: Regex | undefined;
  #horizon: Horizon | undefined;
  #endFinder: EndFinder | undefined;
  #usesLastIndex = false;
  #hasIndices = false;

  /**
   * Throws `SyntaxError` for a malformed pattern or flag, `UnsupportedError` for a backreference, and `LimitError`
   * for a pattern that is too large or nests too deeply.
   * @param pattern The text of a pattern, or a `RegExp` or `Regex` to copy.
   * @param flags Any of `dgimsuvy`. They replace those of a copied pattern.
   */
  constructor(pattern: string | RegExp = '', flags?: string, options?: RegexOptions) {
    super();
    const isCopy = options === undefined && pattern instanceof Regex;
    this.#load(pattern, flags, isCopy ? pattern.#pattern.settings : settingsOf(options));
  }

  /** Whether the constructor would accept this pattern: it is well formed, in limits, and has no backreference. */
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

  /** The text of the pattern, with slashes and line breaks escaped. */
  override get source(): string {
    return escapeSource(this.#pattern.source);
  }

  /** The flags, in alphabetical order. */
  override get flags(): string {
    return this.#pattern.flags;
  }

  /** The flag `d`: a match has the `indices` of its groups. */
  override get hasIndices(): boolean {
    return this.#hasIndices;
  }

  /** The flag `g`: searches go on from `lastIndex`, and string methods take every match. */
  override get global(): boolean {
    return this.flags.includes('g');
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
    return this.#pattern.sticky;
  }

  /** The next match with its groups, or `null`. */
  override exec(text: string): RegExpExecArray | null {
    const input = `${text}`;
    return this.#next(input, true) ? this.#matchIn(input) : null;
  }

  /** Whether there is a match. Under `g` and `y` it moves `lastIndex`, as `exec` does. */
  override test(text: string): boolean {
    const input = `${text}`;
    if (!this.#usesLastIndex) return this.#engine().test(input, 0);
    const from = this.#startIn(input);
    const end = from > input.length ? -1 : this.#engine().findEnd(input, from);
    this.lastIndex = Math.max(0, end);
    return end >= 0;
  }

  /**
   * The number of matches that `matchAll` would give, without building them. Like `matchAll`, it starts at
   * `lastIndex` and leaves it alone. It does not need the flag `g`.
   */
  count(text: string): number {
    const input = `${text}`;
    const from = this.#startIn(input);
    return from > input.length ? 0 : this.#engine().count(input, from);
  }

  /**
   * Every offset at which some match ends, ascending. Overlapping matches count, and so do those that a search
   * would not prefer. It ignores `lastIndex`, so under `y` the matches are those that start at 0.
   */
  ends(text: string): number[] {
    return (this.#endFinder ??= new EndFinder(this.#pattern)).ends(`${text}`);
  }

  /**
   * Searches a text that arrives in chunks, all strings or all UTF-8 bytes. Any chunking gives the matches that
   * `matchAll` finds in the whole text. It does not need the flag `g`, and ignores `lastIndex`.
   */
  scanner(): Scanner<RegexMatch> {
    return new RegexScanner(this.#streamParts());
  }

  /**
   * Does `replace` on a text that arrives in chunks: the first match, or under `g` all of them. The whole text is
   * never at hand, so a function gets `undefined` in its place, and a template may not use `` $` `` or `$'`.
   */
  replacer<Chunk extends Text = Text>(by: string | ReplaceFunction): Replacer<Chunk> {
    return new RegexReplacer<Chunk>(this.#streamParts(), by);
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
   * Says which engines do each part of a search, a line for each part. The choice adapts to the texts that the
   * pattern has seen. The wording is for people, and may change.
   */
  explain(): string {
    return this.#engine().explain();
  }

  /** The pattern as a literal, such as `/a+/g`. */
  override toString(): string {
    return `/${this.source}/${this.flags}`;
  }

  /**
   * Replaces the pattern in place.
   * @deprecated As on `RegExp`. Construct a new `Regex`.
   */
  override compile(pattern: string | RegExp = '', flags?: string): this {
    this.#load(pattern, flags, this.#pattern.settings);
    return this;
  }

  // The members below are left out of the declarations, so that each user's `lib` supplies its own types for them.

  /** @internal */
  override [Symbol.match](text: string): RegExpMatchArray | null {
    if (!this.global) return this.exec(text);
    this.lastIndex = 0;
    const matches = matchTexts(this.#pattern, this.#engine(), `${text}`);
    return matches.length === 0 ? null : (matches as RegExpMatchArray);
  }

  /** @internal */
  override [Symbol.matchAll](text: string): RegExpStringIterator<RegExpExecArray> {
    const input = `${text}`;
    return this.#matches(
      input,
      new MatchCursor(this.#pattern, this.#engine(), input, this.#startIn(input), true),
    );
  }

  /** @internal */
  override [Symbol.replace](text: string, by: string | ReplaceFunction): string {
    const input = `${text}`;
    const substitution = substitutionOf(by, this.#pattern);
    if (this.global) {
      this.lastIndex = 0;
      return replaceAll(this.#pattern, this.#engine(), input, substitution);
    }
    if (!this.#next(input, substitution.needsGroups)) return input;
    const { slots } = this.#pattern;
    const after = input.substring(slots[1]);
    return input.substring(0, slots[0]) + substitution.apply(input, slots) + after;
  }

  /** @internal */
  override [Symbol.search](text: string): number {
    const { slots } = this.#pattern;
    return this.#engine().find(`${text}`, 0, slots) ? slots[0] : -1;
  }

  /** @internal */
  override [Symbol.split](text: string, limit: number = -1): string[] {
    const regex = this.sticky ? (this.#unanchored ??= new Regex(this, this.flags.replace('y', ''))) : this;
    return split(regex.#pattern, regex.#engine(), `${text}`, limit >>> 0);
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

  /** Not a getter: V8 reaches a private getter through its runtime, which costs as much as a short search. */
  #engine(): ChosenEngine {
    return (this.#chosen ??= chooseEngine(this.#pattern));
  }

  #streamParts(): StreamParts {
    const pattern = this.#pattern;
    return { pattern, engine: this.#engine(), horizon: (this.#horizon ??= new Horizon(pattern)) };
  }

  #load(pattern: string | RegExp, flags: string | undefined, settings: Settings): void {
    const isCopy = isRegExp(pattern);
    const ownFlags = flags === undefined ? (isCopy ? pattern.flags : '') : flags;
    if (typeof ownFlags === 'object' && ownFlags !== null && !Array.isArray(ownFlags)) {
      throw wrongArgument('flags', 'a string (options come third)', flags);
    }
    this.#pattern = new CompiledPattern(
      isCopy ? pattern.source : `${pattern}`,
      normalizeFlags(`${ownFlags}`),
      settings,
    );
    this.#chosen = this.#unanchored = this.#horizon = this.#endFinder = undefined;
    this.#usesLastIndex = this.global || this.sticky;
    this.#hasIndices = this.flags.includes('d');
    this.lastIndex = 0;
  }

  /** Where a search starts. That may be past the end of the text, but is never inside a character. */
  #startIn(text: string): number {
    if (!this.#usesLastIndex || this.lastIndex === 0) return 0;
    const from = this.lastIndex > 0 ? Math.min(this.lastIndex, text.length + 1) | 0 : 0;
    return this.#pattern.unicode && from > 0 && from < text.length && splitsPair(text, from)
      ? from - 1
      : from;
  }

  /** Finds the next match, leaves it in the pattern's slots, and moves `lastIndex`. */
  #next(text: string, withGroups: boolean): boolean {
    const { slots, groupCount } = this.#pattern;
    const engine = this.#engine();
    const from = this.#startIn(text);
    const found =
      from <= text.length &&
      (withGroups && groupCount > 0 ? engine.capture(text, from, slots) : engine.find(text, from, slots));
    if (this.#usesLastIndex) this.lastIndex = found ? slots[1] : 0;
    return found;
  }

  #matchIn(text: string): RegExpExecArray {
    const pattern = this.#pattern;
    const match = matchArray(pattern, text, pattern.slots);
    if (this.#hasIndices) match.indices = indicesArray(pattern, pattern.slots);
    return match;
  }

  *#matches(text: string, cursor: MatchCursor): Generator<RegExpExecArray, undefined> {
    const { global } = this;
    while (cursor.advance()) {
      yield this.#matchIn(text);
      if (!global) return;
    }
  }
}
