/** `replace` on a text that arrives in chunks. */
import { wrongArgument } from '../../core/arguments.ts';
import { UnsupportedError } from '../../core/errors.ts';
import { appendOutput } from '../../core/long-output.ts';
import type { Replacer, Text } from '../../core/streams.ts';
import { isHighSurrogate } from '../../core/utf16.ts';
import type { MatchCursor } from '../api/match-cursor.ts';
import { Callback, type ReplaceFunction, Template } from '../api/substitution.ts';
import { ChunkReader } from './chunk-reader.ts';
import type { StreamParts } from './chunk-search.ts';

export class RegexReplacer<Chunk extends Text> extends ChunkReader implements Replacer<Chunk> {
  readonly needsGroups: boolean;
  private readonly by: Template | Callback;
  private readonly isGlobal: boolean;
  private output = '';
  /** The held text is in the output up to here. */
  private copied = 0;

  constructor(parts: StreamParts, by: string | ReplaceFunction) {
    super(parts);
    if (typeof by !== 'string' && typeof by !== 'function') {
      throw wrongArgument('the replacement', 'a string or a function', by);
    }
    this.by = typeof by === 'string' ? new Template(by, this.pattern) : new Callback(by, this.pattern);
    if (this.by instanceof Template && this.by.needsWholeText) {
      throw new UnsupportedError(
        "$` or $' in a replacement",
        undefined,
        'a stream never holds the whole text',
      );
    }
    this.needsGroups = this.by.needsGroups;
    this.isGlobal = this.pattern.global;
  }

  write(chunk: Chunk): Chunk {
    this.read(chunk);
    // Half a pair cannot be encoded, so it waits to see what follows it.
    const { output } = this;
    return this.take(this.utf8 && isHighSurrogate(output.charCodeAt(output.length - 1)) ? -1 : output.length);
  }

  end(): Chunk {
    this.finish();
    return this.take(this.output.length);
  }

  accept(cursor: MatchCursor): boolean {
    const { by } = this;
    const { text, start } = cursor;
    const replacement =
      by instanceof Template ? by.apply(cursor) : by.call(cursor, this.offsetOf(text, start), undefined);
    this.output = appendOutput(appendOutput(this.output, text.substring(this.copied, start)), replacement);
    this.copied = cursor.end;
    return this.isGlobal;
  }

  override release(text: string, settled: number, dropped: number): void {
    super.release(text, settled, dropped);
    this.output = appendOutput(this.output, text.substring(this.copied, settled));
    this.copied = settled - dropped;
  }

  private take(end: number): Chunk {
    const piece = this.output.slice(0, end);
    this.output = this.output.slice(end);
    return (this.utf8?.encode(piece) ?? piece) as Chunk;
  }
}
