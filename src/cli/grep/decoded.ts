import { isAscii } from 'node:buffer';
import { utf8Cut } from '../../core/utf8.ts';
import { UNITS, WINDOW_LENGTH } from '../../scan/layout.ts';
import { heap } from '../../scan/memory.ts';
import { loadUtf8 } from '../../scan/window.ts';

/** Bytes as a string, with the way back to their offsets. The kernel decodes several times faster than Node does. */
export class Decoded {
  readonly text: string;
  private readonly offsets: Uint16Array | Int32Array | undefined;

  constructor(bytes: Buffer) {
    if (isAscii(bytes)) {
      this.text = bytes.toString('latin1');
      return;
    }
    const isShort = bytes.length <= WINDOW_LENGTH;
    const offsets = isShort ? undefined : new Int32Array(bytes.length + 1);
    let text = '';
    for (let start = 0; start < bytes.length;) {
      const end =
        start + WINDOW_LENGTH < bytes.length ? utf8Cut(bytes, start, start + WINDOW_LENGTH) : bytes.length;
      const length = loadUtf8(bytes, start, end);
      const windowOffsets = heap().offsets;
      if (offsets) for (let i = 0; i <= length; i++) offsets[text.length + i] = start + windowOffsets[i];
      text += (heap().buffer as Buffer).toString('utf16le', UNITS, UNITS + 2 * length);
      start = end;
    }
    this.text = text;
    this.offsets = offsets ?? heap().offsets.slice(0, text.length + 1);
  }

  byteOffset(unit: number): number {
    return this.offsets === undefined ? unit : this.offsets[unit];
  }
}
