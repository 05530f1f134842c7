/** Reads a file of any size as UTF-8, into the caller's buffers. A file that is UTF-8 already is not copied. */
import { SNIFF_BYTES } from '../../internal.ts';
import type { EncodingChoice } from './encodings.ts';
import type { Input } from './input.ts';
import { Transcoder } from './transcoder.ts';

const RAW_BYTES = 1 << 16;
const NOTHING = new Uint8Array(0);

export class TextStream {
  private readonly input: Input;
  private readonly transcoder: Transcoder;
  private pending: Uint8Array = NOTHING;
  private hasEnded = false;
  /** Where the next read starts, after a `seek`. */
  private position: number | null = null;

  /** Where zero bytes are expected, they are no sign of UTF-16. */
  constructor(input: Input, encoding: EncodingChoice, expectsZeros: boolean) {
    this.input = input;
    this.transcoder = new Transcoder(input, { ...encoding, expectsZeros });
    while (!this.transcoder.hasStarted) this.refill(SNIFF_BYTES);
  }

  /** The length of the UTF-8 byte-order mark that was dropped, or 0. */
  get markBytes(): number {
    return this.transcoder.markBytes;
  }

  /** Whether offsets in the text are offsets in a regular file. Standard input may have been opened anywhere. */
  get isSeekable(): boolean {
    return !this.input.isStandard && this.input.size !== undefined && this.transcoder.isPassing;
  }

  /** Reads into `buffer` from `at` on, and returns how much: 0 at the end. The buffer must have room. */
  read(buffer: Uint8Array, at: number): number {
    while (this.pending.length === 0 && !this.hasEnded && !this.transcoder.isPassing) this.refill(RAW_BYTES);
    const ready = Math.min(this.pending.length, buffer.length - at);
    if (ready === 0) return this.readInto(buffer, at);
    buffer.set(this.pending.subarray(0, ready), at);
    this.pending = this.pending.subarray(ready);
    return ready;
  }

  /** Goes on from `offset`. The stream must be seekable. */
  seek(offset: number): void {
    this.position = offset;
    this.pending = NOTHING;
  }

  private readInto(buffer: Uint8Array, at: number): number {
    const length = this.hasEnded ? 0 : this.input.read(buffer, at, this.position);
    this.hasEnded = length === 0;
    if (this.position !== null) this.position += length;
    return length;
  }

  private refill(most: number): void {
    const buffer = Buffer.allocUnsafe(most);
    this.pending = this.transcoder.write(buffer.subarray(0, this.readInto(buffer, 0)));
  }
}
