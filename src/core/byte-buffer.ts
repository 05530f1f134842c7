/** Below this length, a loop copies faster than a view can be made. */
const SHORT = 96;

/** A growing run of bytes. */
export class ByteBuffer {
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array(0);
  length: number = 0;

  /** Makes room for `extra` more bytes. */
  reserve(extra: number): void {
    if (this.length + extra <= this.bytes.length) return;
    const larger = new Uint8Array(Math.max(this.length + extra, 2 * this.bytes.length));
    larger.set(this.view());
    this.bytes = larger;
  }

  append(source: Uint8Array, start: number = 0, end: number = source.length): void {
    this.reserve(end - start);
    const { bytes, length } = this;
    if (end - start >= SHORT) bytes.set(source.subarray(start, end), length);
    else for (let at = start; at < end; at++) bytes[length + at - start] = source[at];
    this.length += end - start;
  }

  /** Appends a string as UTF-8. */
  appendText(text: string): void {
    this.reserve(text.length);
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit >= 0x80) return this.append(new TextEncoder().encode(text.slice(at)));
      this.bytes[this.length++] = unit;
    }
  }

  /** Appends a whole number in decimal, without making a string of it. */
  appendDigits(value: number): void {
    let count = 1;
    for (let power = 10; power <= value; power *= 10) count++;
    this.reserve(count);
    const { bytes, length } = this;
    for (let at = length + count - 1, left = value; at >= length; at--) {
      const tens = Math.floor(left / 10);
      bytes[at] = 0x30 + (left - 10 * tens);
      left = tens;
    }
    this.length += count;
  }

  /** Drops the first `count` bytes. */
  shift(count: number): void {
    this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
  }

  /** The content, valid until the next change. */
  view(): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(0, this.length);
  }

  /** Returns a copy of the content and empties the buffer. */
  take(): Uint8Array<ArrayBuffer> {
    const content = this.bytes.slice(0, this.length);
    this.length = 0;
    return content;
  }
}
