/** Reads a file of any size as UTF-8, whatever it was saved as. */
import { fstatSync } from 'node:fs';
import { ArgumentError, FormatError } from '../../index.ts';
import { markedEncoding, SNIFF_BYTES, strictDecoder, unmarkedUtf16 } from '../../internal.ts';
import { Input } from './input.ts';
import { STDOUT } from './output.ts';

const UTF8_MARK_BYTES = 3;
const LONGEST_MARK = 4;
const RAW_BYTES = 1 << 16;
const NOTHING = new Uint8Array(0);

export const MISENCODED =
  'not valid UTF-8, so matches may be missed: name its encoding, as in --encoding windows-1252';

/** ASCII reads the same in UTF-8 and in the common code pages, so a wrong guess cannot hide it. */
export function isAsciiOnly(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

/** Whether more bytes could turn `head` into a byte-order mark. Waiting for any other would stall a pipe. */
function mayStartMark(head: Uint8Array): boolean {
  return head.length < LONGEST_MARK && [0xef, 0xfe, 0xff].includes(head[0]);
}

/** Binary data has stray zeros too, so unmarked UTF-16 must be mostly ASCII and have no control codes. */
function evidentUtf16(head: Uint8Array): string | undefined {
  if (!head.includes(0)) return undefined;
  const isPrintable = head.every((byte) => byte === 0 || byte >= 0x20 || (byte >= 0x09 && byte <= 0x0d));
  return isPrintable ? unmarkedUtf16(head, Math.max(2, 0.4 * head.length)) : undefined;
}

export class TextStream {
  /** The size of a regular file. Anything else may keep a read waiting. */
  readonly size: number | undefined;
  /** The length of the UTF-8 byte-order mark that was dropped, or 0. */
  readonly markBytes: number = 0;
  /** How much of the file has been read. */
  bytesRead: number = 0;
  readonly input: Input;
  /** Whether offsets in the text are offsets in a regular file. Standard input may have been opened anywhere. */
  readonly isSeekable: boolean;
  private readonly decoder: TextDecoder | undefined;
  private pending: Uint8Array = NOTHING;
  private hasEnded = false;
  private hasSought = false;

  /** A byte-order mark overrules `encoding`. Bytes of a UTF-8 file are passed on as they are, valid or not. */
  constructor(path: string, encoding?: string) {
    this.input = new Input(path);
    try {
      const stats = fstatSync(this.input.descriptor);
      this.size = stats.isFile() ? stats.size : undefined;
      let head = this.readRaw(SNIFF_BYTES);
      while (!this.hasEnded && mayStartMark(head)) head = Buffer.concat([head, this.readRaw(SNIFF_BYTES)]);
      const marked = markedEncoding(head);
      const chosen = marked ?? encoding ?? evidentUtf16(head);
      const decoder = chosen === undefined ? undefined : strictDecoder(chosen);
      this.decoder = decoder?.encoding === 'utf-8' ? undefined : decoder;
      this.isSeekable = path !== '-' && this.size !== undefined && this.decoder === undefined;
      this.markBytes = marked === 'utf-8' ? UTF8_MARK_BYTES : 0;
      this.pending = this.decoder ? this.transcode(head) : head.subarray(this.markBytes);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Reads into `buffer` from `at` on, and returns how much: 0 at the end. The buffer must have room. */
  read(buffer: Uint8Array, at: number): number {
    while (this.decoder && this.pending.length === 0 && !this.hasEnded) {
      this.pending = this.transcode(this.readRaw(RAW_BYTES));
    }
    const ready = Math.min(this.pending.length, buffer.length - at);
    if (ready === 0) return this.readInto(buffer, at);
    buffer.set(this.pending.subarray(0, ready), at);
    this.pending = this.pending.subarray(ready);
    return ready;
  }

  /** Goes on from `offset`. The stream must be seekable. */
  seek(offset: number): void {
    this.hasSought = true;
    this.bytesRead = offset;
    this.pending = NOTHING;
  }

  /** For a command that prints as it reads: it would read its own output, without end. */
  refuseIfOutput(): void {
    if (this.size === undefined) return;
    const [input, output] = [this.input.descriptor, STDOUT].map((descriptor) =>
      fstatSync(descriptor, { bigint: true }),
    );
    if (input.ino === output.ino && input.dev === output.dev)
      throw new ArgumentError('the input file is also the output');
  }

  close(): void {
    this.input.close();
  }

  private readInto(buffer: Uint8Array, at: number): number {
    const length = this.hasEnded ? 0 : this.input.read(buffer, at, this.hasSought ? this.bytesRead : null);
    this.hasEnded = length === 0;
    this.bytesRead += length;
    return length;
  }

  private readRaw(most: number): Uint8Array {
    const buffer = Buffer.allocUnsafe(most);
    return buffer.subarray(0, this.readInto(buffer, 0));
  }

  private transcode(bytes: Uint8Array): Uint8Array {
    const decoder = this.decoder!;
    try {
      return Buffer.from(decoder.decode(bytes, { stream: true }) + (this.hasEnded ? decoder.decode() : ''));
    } catch {
      throw new FormatError(`not valid ${decoder.encoding} before byte ${this.bytesRead}: check --encoding`);
    }
  }
}
