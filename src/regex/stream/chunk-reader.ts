/** The input side of scanners and replacers: it checks and decodes chunks, and keeps count of offsets. */
import { ArgumentError } from '../../core/errors.ts';
import { checkText, type Text } from '../../core/streams.ts';
import type { MatchCursor } from '../api/match-cursor.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import { ChunkSearch, type MatchSink, type StreamParts } from './chunk-search.ts';
import { byteLength, Utf8Text } from './utf8-text.ts';

/** A long chunk is searched in slices, so that it is never held twice. */
const SLICE_LENGTH = 1 << 18;
/** `RegExp` may use up `maxSteps` in each search, so under that option a write is cut only where a string must be. */
const BUDGETED_SLICE_LENGTH = 1 << 27;

export abstract class ChunkReader implements MatchSink {
  abstract readonly needsGroups: boolean;
  /** Set if the chunks are bytes. */
  protected utf8: Utf8Text | undefined;
  protected readonly pattern: CompiledPattern;
  private readonly search: ChunkSearch;
  private hasBegun = false;
  /** Cleared for good by the end of the text, and by an error, after which matches may be missing. */
  private isOpen = true;
  /** A place in the held text, and its offset in the whole. */
  private mark = 0;
  private markOffset = 0;

  constructor(parts: StreamParts) {
    this.pattern = parts.strategy.pattern;
    this.search = new ChunkSearch(parts, this);
  }

  abstract accept(cursor: MatchCursor): boolean;

  release(text: string, settled: number, dropped: number): void {
    this.offsetOf(text, settled);
    this.mark -= dropped;
  }

  /** The offset in the whole text of a place in the held one. Places must be asked for in order. */
  protected offsetOf(text: string, at: number): number {
    const isWide = this.utf8 !== undefined && !this.utf8.isNarrow;
    this.markOffset += isWide ? byteLength(text, this.mark, at) : at - this.mark;
    this.mark = at;
    return this.markOffset;
  }

  protected read(chunk: Text): void {
    const isString = typeof checkText('a chunk', chunk) === 'string';
    if (!this.hasBegun && !isString) this.utf8 = new Utf8Text();
    if (isString !== (this.utf8 === undefined)) {
      throw new ArgumentError('the chunks of one text must be all strings or all bytes');
    }
    this.hasBegun = true;
    this.close();
    const sliceLength = this.pattern.budget.maxSteps === Infinity ? SLICE_LENGTH : BUDGETED_SLICE_LENGTH;
    for (let start = 0; start < chunk.length; start += sliceLength) {
      const end = start + sliceLength;
      this.search.write(
        typeof chunk === 'string'
          ? chunk.slice(start, end)
          : this.utf8!.decode(chunk.subarray(start, end), false),
      );
    }
    this.isOpen = true;
  }

  protected finish(): void {
    this.close();
    this.search.end(this.utf8?.decode(new Uint8Array(0), true) ?? '');
  }

  private close(): void {
    if (!this.isOpen)
      throw new ArgumentError('the text has ended or failed: make a new scanner for the next one');
    this.isOpen = false;
    this.pattern.budget.reset();
  }
}
