import { isAscii } from 'node:buffer';
import { utf8Cut } from '../../core/utf8.ts';
import { UNITS, WINDOW_LENGTH } from '../../scan/layout.ts';
import { heap } from '../../scan/memory.ts';
import { loadUtf8 } from '../../scan/window.ts';

/** Turns bytes into a string, and knows the way back to their offsets. The kernel is several times faster than Node. */
export class Decoder {
  /** Used again for each text that fits, since a fresh array costs more than the decoding. */
  private readonly shortOffsets = new Uint16Array(WINDOW_LENGTH + 1);
  private offsets: Uint16Array | Int32Array | undefined;

  decode(bytes: Buffer): string {
    if (isAscii(bytes)) {
      this.offsets = undefined;
      return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    }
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

  /** The offset in the bytes of a place in the last text. */
  byteOffset(unit: number): number {
    return this.offsets === undefined ? unit : this.offsets[unit];
  }
}
