/** Turns lines of UTF-8 into a string for the engines of `Regex`, and knows the way back to their offsets. */
import type { IntList } from '../../core/containers/int-list.ts';
import { CR, LF } from '../../core/line-ends.ts';
import { utf8Cut } from '../../core/utf8.ts';
import { UNITS, WINDOW_LENGTH } from '../../scan/layout.ts';
import { heap } from '../../scan/memory.ts';
import { loadUtf8 } from '../../scan/window.ts';

/** The runtime's own quick way to read bytes that are all ASCII. It gives `undefined` for others. */
export type ReadAscii = (bytes: Uint8Array) => string | undefined;

export class LineDecoder {
  private readonly readAscii: ReadAscii;
  private readonly keepsReturns: boolean;
  /** Used again for each text that fits, since a fresh array costs more than the decoding. */
  private readonly shortOffsets = new Uint16Array(WINDOW_LENGTH + 1);
  private offsets: Uint16Array | Int32Array | undefined;
  /** The last text, with its carriage returns. */
  private original = '';

  constructor(readAscii: ReadAscii, keepsReturns: boolean) {
    this.readAscii = readAscii;
    this.keepsReturns = keepsReturns;
  }

  /**
   * Unless returns are kept, each CRLF becomes two line feeds, which keeps the offsets. A carriage return that ends
   * the file is a CRLF cut short.
   */
  decode(bytes: Uint8Array): string {
    this.offsets = undefined;
    const original = (this.original = this.readAscii(bytes) ?? this.readUtf8(bytes));
    if (this.keepsReturns || !original.includes('\r')) return original;
    const text = original.replaceAll('\r\n', '\n\n');
    return text.endsWith('\r') ? `${text.slice(0, -1)}\n` : text;
  }

  /** The offset in the bytes of a place in the last text. */
  byteOffset(unit: number): number {
    return this.offsets === undefined ? unit : this.offsets[unit];
  }

  /**
   * Adds `base` plus the byte offset of the end of the line in which a match ends at `place`, unless that is the
   * empty line inside a CRLF or after the last line feed. Returns where the next line starts.
   */
  addLine(place: number, base: number, ends: IntList): number {
    const { original } = this;
    const found = original.charCodeAt(place) === LF ? place : original.indexOf('\n', place);
    const end = found < 0 ? original.length : found;
    const before = end === place && place > 0 ? original.charCodeAt(place - 1) : -1;
    const isNoLine = before === CR ? !this.keepsReturns : before === LF && found < 0;
    if (!isNoLine) ends.push(base + this.byteOffset(end));
    return end + 1;
  }

  /** The kernel is several times faster than Node. */
  private readUtf8(bytes: Uint8Array): string {
    const offsets = (this.offsets =
      bytes.length <= WINDOW_LENGTH ? this.shortOffsets : new Int32Array(bytes.length + 1));
    let text = '';
    for (let start = 0; start < bytes.length;) {
      const end =
        start + WINDOW_LENGTH < bytes.length ? utf8Cut(bytes, start, start + WINDOW_LENGTH) : bytes.length;
      const length = loadUtf8(bytes, start, end);
      offsets.set(heap().offsets.subarray(0, length + 1), text.length);
      if (start > 0) for (let i = 0; i <= length; i++) offsets[text.length + i] += start;
      text += heap().buffer!.toString('utf16le', UNITS, UNITS + 2 * length);
      start = end;
    }
    return text;
  }
}
