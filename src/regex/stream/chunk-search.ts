/**
 * Searches a text that arrives in pieces, with the pattern's ordinary engine. A match in what has arrived is
 * certain if no attempt before it, and no path preferred to it, is waiting at the end. Everything from the first
 * such attempt on is held, and searched again when there is more.
 */
import { LimitError } from '../../core/errors.ts';
import { isHighSurrogate, splitsPair } from '../../core/utf16.ts';
import { MatchCursor } from '../api/match-cursor.ts';
import { resumeAfter } from '../program/characters.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { Engine } from '../engine.ts';
import type { Horizon } from './partial-match.ts';

/**
 * Searching a long held text again for each tiny chunk would take quadratic time. So each unit that arrives pays
 * for reading this many, and a search that cannot be paid for is put off.
 */
const CREDIT_PER_UNIT = 16;
const FIRST_CREDIT = 1 << 20;
/** Judging a match is slower than searching. */
const JUDGING_COST = 4;

/** What the streams of one pattern share. */
export interface StreamParts {
  readonly pattern: CompiledPattern;
  readonly engine: Engine;
  readonly horizon: Horizon;
}

export interface MatchSink {
  readonly needsGroups: boolean;
  /** Takes the match in `slots`, and says whether it wants more. */
  accept(text: string, slots: Int32Array): boolean;
  /** No further match starts before `settled`, and `text` is about to lose its first `dropped` units. */
  release(text: string, settled: number, dropped: number): void;
}

export class ChunkSearch {
  private readonly parts: StreamParts;
  private readonly sink: MatchSink;
  /** The text that is held: what lookbehinds may need, then what is still to be searched. */
  private text = '';
  /** A high surrogate that may turn out to be half of a character. */
  private half = '';
  /** The next attempt. It is past the end after an empty match there, and `Infinity` if there is none. */
  private from = 0;
  private credit = FIRST_CREDIT;

  constructor(parts: StreamParts, sink: MatchSink) {
    this.parts = parts;
    this.sink = sink;
  }

  write(piece: string): void {
    const { unicode, settings } = this.parts.pattern;
    const whole = this.half + piece;
    this.half = unicode && isHighSurrogate(whole.charCodeAt(whole.length - 1)) ? whole.slice(-1) : '';
    this.text += this.half === '' ? whole : whole.slice(0, -1);
    this.credit += CREDIT_PER_UNIT * piece.length;
    if (this.credit < this.text.length && this.text.length <= settings.maxPending) return;

    const { text } = this;
    const { horizon } = this.parts;
    if (this.from <= text.length) this.search(horizon.openStarts(text));
    this.credit -= text.length;
    const settled = Math.min(this.from, text.length);
    const dropped = this.from === Infinity ? settled : horizon.contextStart(text, settled);
    this.sink.release(text, settled, dropped);
    this.text = text.slice(dropped);
    this.from -= dropped;
    if (this.text.length > settings.maxPending) {
      throw new LimitError(
        'a match in the stream depends on too much text',
        settings.maxPending,
        'maxPending',
      );
    }
  }

  end(piece: string): void {
    const text = (this.text += this.half + piece);
    this.search([]);
    this.sink.release(text, text.length, text.length);
    this.text = '';
  }

  /** Reports matches until it meets an attempt that must wait. `openStarts` is descending. */
  private search(openStarts: number[]): void {
    const { pattern, engine } = this.parts;
    const { text, sink } = this;
    if (pattern.unicode && splitsPair(text, this.from)) this.from++;
    if (this.from > text.length) return;
    const cursor = new MatchCursor(pattern, engine, text, this.from, sink.needsGroups);
    while (this.from <= text.length) {
      while (openStarts.length > 0 && openStarts[openStarts.length - 1] < this.from) openStarts.pop();
      const open = openStarts.at(-1) ?? Infinity;
      const found = cursor.advance();
      const lastAttempt = found ? cursor.start : pattern.sticky ? this.from : text.length;
      if (open <= lastAttempt && !(found && open === lastAttempt && this.isFinal(open))) {
        this.from = open;
        return;
      }
      if (!found) this.from = pattern.sticky ? Infinity : text.length + 1;
      else if (!sink.accept(text, pattern.slots)) this.from = Infinity;
      else this.from = resumeAfter(text, cursor.start, cursor.end, pattern.unicode);
    }
  }

  private isFinal(start: number): boolean {
    const { horizon, pattern } = this.parts;
    if (this.credit < 0 && this.text.length - start <= pattern.settings.maxPending) return false;
    const { isFinal, read } = horizon.judge(this.text, start);
    this.credit -= JUDGING_COST * read;
    return isFinal;
  }
}
