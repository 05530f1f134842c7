/** Turns the pieces of a file into UTF-8, whatever it was saved as. It never waits for more than one character. */
import { isAscii, isUtf8 } from 'node:buffer';
import { FormatError } from '../../index.ts';
import { markedEncoding, SNIFF_BYTES, strictDecoder, utf8Cut } from '../../internal.ts';
import {
  encodingByHead,
  type EncodingChoice,
  encodingOfValidUtf8,
  evidentUtf16,
  isNeutral,
  UTF8,
} from './encodings.ts';
import type { Input } from './input.ts';

const UTF8_MARK_BYTES = 3;
const LONGEST_MARK = 4;
const SCAN_BYTES = 1 << 18;
const NOTHING: Uint8Array = new Uint8Array(0);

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

/** Reads all of a regular file, without moving its position. */
function isUtf8Throughout(file: Input): boolean {
  const buffer = Buffer.allocUnsafe(SCAN_BYTES);
  for (let position = 0; ;) {
    const length = file.read(buffer, 0, position);
    const end = length < buffer.length ? length : utf8Cut(buffer, 0, length);
    if (!isUtf8(buffer.subarray(0, end))) return false;
    if (length < buffer.length) return true;
    position += end;
  }
}

export class Transcoder {
  /** The length of the UTF-8 byte-order mark that was dropped, or 0. */
  markBytes: number = 0;
  /** The encoding of the file, once the output has come to differ from it. */
  convertedFrom: string | undefined;
  /**
   * `neutral`: so far, UTF-8 and the fallback encoding agree. `checking`: a pipe began as UTF-8, and must stay so.
   * `passing`: the bytes are passed on as they are, valid or not.
   */
  private state: 'starting' | 'neutral' | 'checking' | 'passing' | 'decoding' = 'starting';
  private readonly input: Input;
  private readonly choice: EncodingChoice;
  private decoder: TextDecoder | undefined;
  private held = NOTHING;
  private bytesSeen = 0;

  constructor(input: Input, choice: EncodingChoice) {
    this.input = input;
    this.choice = choice;
  }

  get hasStarted(): boolean {
    return this.state !== 'starting';
  }

  /** Whether the rest of the file need not come through here. */
  get isPassing(): boolean {
    return this.state === 'passing';
  }

  /** An empty piece ends the file. The result may be a view of the piece. */
  write(piece: Uint8Array): Uint8Array {
    const isLast = piece.length === 0;
    const bytes = this.held.length === 0 ? piece : Buffer.concat([this.held, piece]);
    this.held = NOTHING;
    this.bytesSeen += piece.length;
    if (this.state === 'starting') {
      if (!isLast && mayStartMark(bytes)) return this.holdFrom(bytes, 0);
      this.start(bytes.subarray(0, SNIFF_BYTES));
      if (this.markBytes > 0) return bytes.subarray(this.markBytes);
    }
    if (this.state === 'neutral' || this.state === 'checking') {
      const cut = isLast ? bytes.length : utf8Cut(bytes, 0, bytes.length);
      this.weigh(bytes.subarray(0, cut));
      if (this.state === 'neutral' || this.state === 'checking') return this.holdFrom(bytes, cut);
    }
    return this.decoder ? this.decode(this.decoder, bytes, isLast) : bytes;
  }

  private holdFrom(bytes: Uint8Array, cut: number): Uint8Array {
    this.held = Uint8Array.from(bytes.subarray(cut));
    return bytes.subarray(0, cut);
  }

  private start(head: Uint8Array): void {
    const settled = encodingByHead(head, this.choice);
    if (settled === undefined && this.choice.fallback !== undefined) this.state = 'neutral';
    else this.use(settled ?? evidentUtf16(head, this.choice) ?? UTF8);
    if (markedEncoding(head) === UTF8) this.markBytes = UTF8_MARK_BYTES;
  }

  private use(encoding: string): void {
    this.state = encoding === UTF8 ? 'passing' : 'decoding';
    if (encoding !== UTF8) this.decoder = strictDecoder(encoding);
  }

  /** Weighs UTF-8 against the fallback. A regular file can be judged as a whole, and a pipe only by what has come. */
  private weigh(sample: Uint8Array): void {
    const fallback = this.choice.fallback!;
    const isRegular = this.input.size !== undefined;
    if (this.state === 'checking') {
      if (isUtf8(sample)) return;
      throw new FormatError(
        `it began as UTF-8, but does not go on so: if it is ${fallback}, use --text-encoding`,
      );
    }
    if (isNeutral(sample, fallback)) return;
    const isValid = isUtf8(sample) && (!isRegular || isUtf8Throughout(this.input));
    this.use(isValid ? encodingOfValidUtf8(sample, fallback, this.input.name) : fallback);
    if (this.isPassing && !isRegular) this.state = 'checking';
  }

  private decode(decoder: TextDecoder, bytes: Uint8Array, isLast: boolean): Uint8Array {
    let converted: Buffer;
    try {
      converted = Buffer.from(decoder.decode(bytes, { stream: !isLast }));
    } catch {
      throw new FormatError(`not valid ${decoder.encoding} before byte ${this.bytesSeen}: check --encoding`);
    }
    if (!isAscii(bytes) || converted.length !== bytes.length) this.convertedFrom = decoder.encoding;
    return converted;
  }
}
