/**
 * The hot loop of the lazy DFA. A walker is a place in a text and a row of a DFA, which move together.
 * A match is seen by the transition that reads the character after it, so there is one more transition at the end
 * of the text, which takes `at` past it.
 */
import { lengthOf, unitAt } from '../../../core/string-access.ts';
import { widthOf } from '../../../core/utf16.ts';
import { DEAD, EMIT, MATCH, PENDING, ROW } from '../../../scan/regex/entry.ts';
import { charAfter, charBefore } from '../../program/characters.ts';
import type { LazyDfa, LiveRows } from './dfa.ts';
import type { State } from './state.ts';

export const NO_MATCH = -1;

export class DfaWalker implements LiveRows {
  readonly dfa: LazyDfa;
  at: number = 0;
  row: number = 0;
  /** Where the last match ended, and the entry that saw it. */
  matchAt: number = NO_MATCH;
  matchEntry: number = 0;
  /** Where the last call of `test` stopped reading. */
  stoppedAt: number = 0;
  private readonly isBackward: boolean;
  private readonly unicode: boolean;
  private suspendedIn = 0;
  private state: State | undefined;
  private matchState: State | undefined;

  constructor(dfa: LazyDfa) {
    this.dfa = dfa;
    this.isBackward = dfa.program.backward;
    this.unicode = dfa.program.unicode;
  }

  begin(text: string, at: number, anchored: boolean): void {
    this.row = this.dfa.startRow(text, at, anchored);
    this.at = at;
    this.matchAt = NO_MATCH;
    this.matchEntry = 0;
  }

  /** Other walkers may use the DFA, and empty its cache, between this and `resume`. */
  suspend(): void {
    const { cache, epoch } = this.dfa;
    this.suspendedIn = epoch;
    this.state = cache.stateAt(this.row);
    this.matchState = cache.stateAt(this.matchEntry);
  }

  resume(): void {
    if (this.suspendedIn !== this.dfa.epoch) this.dfa.restore(this, this.state!, this.matchState!);
  }

  /** Whether any match begins at `from` or, unless `anchored`, further on. Stops at the first sign of one. */
  test(text: string, from: number, anchored: boolean): boolean {
    this.begin(text, from, anchored);
    this.walk(text, MATCH);
    this.stoppedAt = this.at;
    return this.matchAt !== NO_MATCH;
  }

  /** For a forward DFA that is ordered: where the preferred match ends, or with `isTest` any match. */
  findEnd(text: string, from: number, anchored: boolean, isTest: boolean): number {
    this.begin(text, from, anchored);
    this.forward(text, text.length + 1, isTest ? MATCH : 0);
    return this.matchAt;
  }

  /** For a backward DFA: the least position from `floor` on at which a match that ends at `from` starts, if any. */
  furthest(text: string, from: number, floor: number): number {
    this.begin(text, from, true);
    this.backward(text, floor - 1, 0);
    return this.matchAt;
  }

  /** For a DFA that is not ordered: reports each position at which any match finishes, with the `MATCH` it reached. */
  sweep(text: string, anchored: boolean, listener: (at: number, id: number) => void): void {
    this.begin(text, this.isBackward ? text.length : 0, anchored);
    for (;;) {
      const entry = this.walk(text, MATCH);
      if ((entry & MATCH) === 0) return;
      const { matches } = this.dfa.cache.stateAt(entry);
      if (matches.length === 0) listener(this.matchAt, 0);
      for (const id of matches) listener(this.matchAt, id);
      if (entry & DEAD) return;
    }
  }

  /**
   * Takes the transitions at the positions before `stop`. Returns early, with the entry, once
   * it has taken one that is dead, final or has one of the `flags`. Returns 0 otherwise.
   */
  forward(text: string, stop: number, flags: number): number {
    const { dfa } = this;
    const { alphabet, cache } = dfa;
    const ending = flags | DEAD | EMIT;
    const notable = ending | MATCH | PENDING;
    const length = lengthOf(text);
    const end = Math.min(stop, length);
    const { pages } = alphabet;
    let { table } = cache;
    let { at, row } = this;
    let entry = 0;
    while (at < stop) {
      for (; at < end; at++) {
        const unit = unitAt(text, at);
        entry = table[(row >> 2) + (unit < 256 ? pages[unit] : alphabet.columnOfUnit(unit))];
        if (entry & notable) break;
        row = entry & ROW;
      }
      if (at >= stop) break;
      if (at === length) entry = table[(row >> 2) + alphabet.end];
      let width = 1;
      if (entry & PENDING) {
        const char = charAfter(text, at, this.unicode);
        entry = this.resolve(row, char, text, at);
        table = cache.table;
        width = widthOf(char);
      }
      if (entry & MATCH) {
        this.matchAt = at;
        this.matchEntry = entry;
      }
      row = entry & ROW;
      at += width;
      if (entry & ending) return this.pause(row, at, entry);
    }
    return this.pause(row, at, 0);
  }

  /** As `forward`, for the positions after `stop`, from right to left. */
  backward(text: string, stop: number, flags: number): number {
    const { alphabet, cache } = this.dfa;
    const ending = flags | DEAD;
    const end = Math.max(stop, 0);
    const { pages } = alphabet;
    let { at, row } = this;
    let entry = 0;
    while (at > stop) {
      const { table } = cache;
      let { matchAt } = this;
      for (; at > end; at--) {
        const unit = unitAt(text, at - 1);
        entry = table[(row >> 2) + (unit < 256 ? pages[unit] : alphabet.columnOfUnit(unit))];
        if (entry & (ending | PENDING)) break;
        if (entry & MATCH) matchAt = at;
        row = entry & ROW;
      }
      this.matchAt = matchAt;
      if (at <= stop) break;
      if (at === 0) entry = table[(row >> 2) + alphabet.end];
      let width = 1;
      if (entry & PENDING) {
        const char = charBefore(text, at, this.unicode);
        entry = this.resolve(row, char, text, at);
        width = widthOf(char);
      }
      if (entry & MATCH) this.matchAt = at;
      row = entry & ROW;
      at -= width;
      if (entry & ending) return this.pause(row, at, entry);
    }
    return this.pause(row, at, 0);
  }

  private walk(text: string, flags: number): number {
    return this.isBackward ? this.backward(text, -1, flags) : this.forward(text, text.length + 1, flags);
  }

  private resolve(row: number, char: number, text: string, at: number): number {
    this.pause(row, at, 0);
    return this.dfa.resolve(this, this.dfa.alphabet.columnOf(char), text, at);
  }

  private pause(row: number, at: number, entry: number): number {
    this.dfa.noteReads(Math.abs(at - this.at));
    this.row = row;
    this.at = at;
    return entry;
  }
}
