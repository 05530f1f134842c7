/** Copies a chunked text to an output while parts are cut out and others put in. Offsets count from the text's start. */
import { ByteBuffer } from './byte-buffer.ts';
import { appendOutput, outputTooLong } from './long-output.ts';
import type { Text } from './streams.ts';

export interface Splicer<Chunk extends Text> {
  push(chunk: Chunk): void;
  /** Copies the input up to `offset` to the output, if it is not already past it. */
  keep(offset: number): void;
  /** Passes over the input up to `offset`. */
  skip(offset: number): void;
  /** Passes over the input up to `offset`, and returns it. */
  cut(offset: number): string;
  insert(text: string): void;
  /** The output since the last call. */
  take(): Chunk;
}

/** Chunks are queued, not joined, so that holding much text back does not make each small write slow. */
class StringSplicer implements Splicer<string> {
  private chunks: string[] = [];
  private first = 0;
  private firstOffset = 0;
  private offset = 0;
  private output = '';

  push(chunk: string): void {
    if (2 * this.first > this.chunks.length) {
      this.chunks = this.chunks.slice(this.first);
      this.first = 0;
    }
    this.chunks.push(chunk);
  }

  keep(offset: number): void {
    this.insert(this.cut(offset));
  }

  skip(offset: number): void {
    this.cut(offset);
  }

  cut(offset: number): string {
    let text = '';
    while (this.offset < offset) {
      const chunk = this.chunks[this.first];
      text += chunk.slice(this.offset - this.firstOffset, offset - this.firstOffset);
      const chunkEnd = this.firstOffset + chunk.length;
      this.offset = Math.min(offset, chunkEnd);
      if (this.offset < chunkEnd) break;
      this.first++;
      this.firstOffset = chunkEnd;
    }
    return text;
  }

  insert(text: string): void {
    this.output = appendOutput(this.output, text);
  }

  take(): string {
    const { output } = this;
    this.output = '';
    return output;
  }
}

class ByteSplicer implements Splicer<Uint8Array> {
  private readonly input = new ByteBuffer();
  private readonly output = new ByteBuffer();
  private decoder: TextDecoder | undefined;
  private inputOffset = 0;
  private offset = 0;

  push(chunk: Uint8Array): void {
    const passed = this.offset - this.inputOffset;
    if (2 * passed > this.input.length) {
      this.input.shift(passed);
      this.inputOffset = this.offset;
    }
    this.input.append(chunk);
  }

  keep(offset: number): void {
    if (offset <= this.offset) return;
    this.output.append(this.input.bytes, this.offset - this.inputOffset, offset - this.inputOffset);
    this.offset = offset;
  }

  skip(offset: number): void {
    this.offset = offset;
  }

  cut(offset: number): string {
    const bytes = this.input.bytes.subarray(this.offset - this.inputOffset, offset - this.inputOffset);
    this.offset = offset;
    return (this.decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes);
  }

  insert(text: string): void {
    try {
      this.output.appendText(text);
    } catch (error) {
      throw error instanceof RangeError ? outputTooLong('array', this.output.bytes.length) : error;
    }
  }

  take(): Uint8Array {
    return this.output.take();
  }
}

/** A splicer for chunks of the same type as `sample`. */
export function splicerFor<Chunk extends Text>(sample: Chunk): Splicer<Chunk> {
  return (typeof sample === 'string'
    ? new StringSplicer()
    : new ByteSplicer()) as Splicer<Text> as Splicer<Chunk>;
}
