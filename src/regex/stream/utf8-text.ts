/** UTF-8 chunks as strings and back, without loss. A stray byte is a lone low surrogate, as in `core/utf8.ts`. */
import { ByteBuffer } from '../../core/byte-buffer.ts';
import { isHighSurrogate, isLowSurrogate, stringOfUnits } from '../../core/utf16.ts';
import { decodeUtf8, utf8Cut } from '../../core/utf8.ts';

function isStrayAt(text: string, at: number): boolean {
  return (text.charCodeAt(at) & 0xff80) === 0xdc80 && !isHighSurrogate(text.charCodeAt(at - 1));
}

/** The bytes from which `text[start, end)` was decoded. Those of a pair count for its second half. */
export function byteLength(text: string, start: number, end: number): number {
  let length = end - start;
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    if (unit < 0x80) continue;
    if (isHighSurrogate(unit)) length--;
    else if (isLowSurrogate(unit)) length += isStrayAt(text, at) ? 0 : 3;
    else length += unit < 0x800 ? 1 : 2;
  }
  return length;
}

export class Utf8Text {
  /** Whether each byte so far has become one unit. */
  isNarrow = true;
  private hasStrays = false;
  private readonly strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  /** The start of a character whose rest has not arrived. */
  private readonly partial = new ByteBuffer();

  decode(chunk: Uint8Array, isLast: boolean): string {
    const { partial } = this;
    let bytes = chunk;
    if (partial.length > 0) {
      partial.append(chunk);
      bytes = partial.take();
    }
    const cut = isLast ? bytes.length : utf8Cut(bytes, 0, bytes.length);
    partial.append(bytes, cut);
    const text = this.decodeWhole(bytes.subarray(0, cut));
    this.isNarrow &&= text.length === cut;
    return text;
  }

  encode(text: string): Uint8Array {
    if (!this.hasStrays) return new TextEncoder().encode(text);
    const bytes = new ByteBuffer();
    let copied = 0;
    for (let at = 0; at < text.length; at++) {
      if (!isStrayAt(text, at)) continue;
      bytes.appendText(text.slice(copied, at));
      bytes.append(Uint8Array.of(text.charCodeAt(at)));
      copied = at + 1;
    }
    bytes.appendText(text.slice(copied));
    return bytes.take();
  }

  private decodeWhole(bytes: Uint8Array): string {
    try {
      return this.strict.decode(bytes);
    } catch {
      this.hasStrays = true;
      const units = new Uint16Array(bytes.length);
      const count = decodeUtf8(bytes, 0, bytes.length, units, new Int32Array(bytes.length + 1));
      return stringOfUnits(units.subarray(0, count));
    }
  }
}
