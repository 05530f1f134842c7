/**
 * Searches a text that arrives in pieces, with the pattern's ordinary engine. A match in what has arrived is
 * certain if no attempt before it, and no path preferred to it, is waiting at the end. Everything from the first
 * such attempt on is held, and searched again when there is more.
 */
import { LimitError } from '../../core/errors.ts';
import { isHighSurrogate, splitsPair } from '../../core/utf16.ts';
import { MatchCursor } from '../api/match-cursor.ts';
import { Searcher } from '../meta/searcher.ts';
import type { Strategy } from '../meta/strategy.ts';
import { resumeAfter } from '../program/characters.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { PartialMatcher } from './partial-match.ts';

/**
 * Searching a long held text again for each tiny chunk would take quadratic time. So each unit that arrives pays
 * for reading this many, and a search that cannot be paid for is put off.
 */
const REREADS_PER_UNIT = 16;
const FIRST_REREADS = 1 << 20;
/** Judging a match is slower than searching. */
const JUDGING_COST = 4;

/** What the streams of one pattern share. */
export interface StreamParts {
  readonly strategy: Strategy;
  readonly partial: PartialMatcher;
}

export interface MatchSink {
  readonly needsGroups: boolean;
  /** Takes the cursor's match, and says whether it wants more. */
  accept(cursor: MatchCursor): boolean;
  /** No further match starts before `settled`, and `text` is about to lose its first `dropped` units. */
  release(text: string, settled: number, dropped: number): void;
}

export class ChunkSearch {
  private readonly pattern: CompiledPattern;
  private readonly searcher: Searcher;
  private readonly partial: PartialMatcher;
  private readonly sink: MatchSink;
  /** The text that is held: what lookbehinds may need, then what is still to be searched. */
  private text = '';
  /** A high surrogate that may turn out to be half of a character. */
  private half = '';
  /** The next attempt. It is past the end after an empty match there, and `Infinity` if there is none. */
  private from = 0;
  /** How many more units may be read. */
  private rereads = FIRST_REREADS;

  constructor({ strategy, partial }: StreamParts, sink: MatchSink) {
    this.pattern = strategy.pattern;
    this.searcher = new Searcher(strategy);
    this.partial = partial;
    this.sink = sink;
  }

  write(piece: string): void {
    const { unicode, settings } = this.pattern;
    const whole = this.half + piece;
    this.half = unicode && isHighSurrogate(whole.charCodeAt(whole.length - 1)) ? whole.slice(-1) : '';
    this.text += this.half === '' ? whole : whole.slice(0, -1);
    this.rereads += REREADS_PER_UNIT * piece.length;
    if (this.rereads < this.text.length && this.text.length <= settings.maxPending) return;

    const { text, partial } = this;
    if (this.from <= text.length) this.search(partial.openStarts(text));
    this.rereads -= text.length;
    const settled = Math.min(this.from, text.length);
    const dropped = this.from === Infinity ? settled : partial.contextStart(text, settled);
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
    const { pattern, searcher, text, sink } = this;
    if (pattern.unicode && splitsPair(text, this.from)) this.from++;
    if (this.from > text.length) return;
    const cursor = new MatchCursor(searcher, text, this.from, sink.needsGroups);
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
      else if (!sink.accept(cursor)) this.from = Infinity;
      else this.from = resumeAfter(text, cursor.start, cursor.end, pattern.unicode);
    }
  }

  private isFinal(start: number): boolean {
    const { partial, pattern } = this;
    // Without automata only a superset of the paths is known, and their order is not.
    if (!pattern.isRegular) return false;
    if (this.rereads < 0 && this.text.length - start <= pattern.settings.maxPending) return false;
    const { isFinal, read } = partial.judge(this.text, start);
    this.rereads -= JUDGING_COST * read;
    return isFinal;
  }
}
