/**
 * A line machine that reads UTF-8 and CRLF as they are. Its state is that of the machine, and what it has read of
 * an unfinished character. Bytes that are not UTF-8 make a line `UNSURE`.
 */
import { CR, LF } from '../../core/line-ends.ts';
import { countAtMost } from '../../core/sorted.ts';
import { FIRST_SURROGATE, isSurrogate, SURROGATES_END } from '../../core/utf16.ts';
import { isContinuation, LEAST_OF_LENGTH, utf8Of } from '../../core/utf8.ts';
import { UNSURE } from './layout.ts';
import type { LineMachine } from './line-machine.ts';

const ASCII_END = 0x80;
const UNICODE_END = 0x110000;
/** Within a run, all characters must have one length, and all or none must be valid. */
const UTF8_EDGES = [ASCII_END, 0x800, FIRST_SURROGATE, SURROGATES_END, 0x10000, UNICODE_END];

/** A state is the machine's plus this times its `pending` part, so between characters it stays a small integer. */
const PENDING_SCALE = 2 ** 31;
/**
 * The pending part of an unfinished character is `bits << 5 | length << 2 | missing`. A `length` of 0 says that the
 * machine has moved already, since all the characters that the bytes can still become are alike.
 */
const MISSING_BITS = 2;
const LENGTH_BITS = 3;
const AFTER_RETURN = 1 << MISSING_BITS;

export class ByteMachine {
  readonly start: number;
  /** Bytes of one column are alike in every state. Those of ASCII come first, and so share lines of the cache. */
  readonly columns: Uint8Array = new Uint8Array(256);
  readonly columnCount: number;
  private readonly machine: LineMachine;
  private readonly edges: Int32Array;

  constructor(machine: LineMachine) {
    this.machine = machine;
    this.start = machine.start;
    const wide = [...(machine.runStarts ?? [])].filter((char) => char > ASCII_END);
    this.edges = Int32Array.from(new Set([...UTF8_EDGES, ...wide])).sort();

    const asciiColumns = new Map<number, number>();
    for (let byte = 0; byte < ASCII_END; byte++) {
      const key = byte === LF || byte === CR ? -byte : machine.classOf(byte);
      if (!asciiColumns.has(key)) asciiColumns.set(key, asciiColumns.size);
      this.columns[byte] = asciiColumns.get(key)!;
    }
    const cuts = this.cuts();
    let count = asciiColumns.size;
    for (let byte = ASCII_END; byte < 256; byte++) this.columns[byte] = (count += Number(cuts.has(byte))) - 1;
    this.columnCount = count;
  }

  /** A state or a verdict. After a line feed it is always a verdict. */
  next(from: number, byte: number): number {
    const pending = Math.round(from / PENDING_SCALE);
    const state = (from - pending * PENDING_SCALE) | 0;
    if (pending === 0) return this.afterCharacter(state, byte);
    if (pending === AFTER_RETURN) {
      const resumed = byte === LF ? state : this.machine.next(state, CR);
      return resumed < 0 ? resumed : this.afterCharacter(resumed, byte);
    }
    if (!isContinuation(byte)) return UNSURE;
    const missing = (pending & ((1 << MISSING_BITS) - 1)) - 1;
    const length = (pending >> MISSING_BITS) & ((1 << LENGTH_BITS) - 1);
    if (length === 0) return missing === 0 ? state : state + missing * PENDING_SCALE;
    const bits = pending >> (MISSING_BITS + LENGTH_BITS);
    return this.withinCharacter(state, (bits << 6) | (byte & 0x3f), length, missing);
  }

  private afterCharacter(state: number, byte: number): number {
    const { machine } = this;
    if (byte === LF) return machine.verdictAtEnd(state);
    if (byte === CR && !machine.readsReturn) return state + AFTER_RETURN * PENDING_SCALE;
    if (byte < ASCII_END) return machine.next(state, byte);
    if (isContinuation(byte)) return UNSURE;
    const length = byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    return this.withinCharacter(state, byte & (0xff >> length), length, length - 1);
  }

  /** `bits` are the leading bits of a character of `length` bytes, of which `missing` are still to come. */
  private withinCharacter(state: number, bits: number, length: number, missing: number): number {
    const first = bits << (6 * missing);
    const last = first + (1 << (6 * missing)) - 1;
    if (missing > 0 && !this.areAlike(first, last)) {
      return state + ((((bits << LENGTH_BITS) | length) << MISSING_BITS) | missing) * PENDING_SCALE;
    }
    if (first < LEAST_OF_LENGTH[length] || first >= UNICODE_END || isSurrogate(first)) return UNSURE;
    const target = this.machine.next(state, first);
    return missing === 0 ? target : target + missing * PENDING_SCALE;
  }

  private areAlike(first: number, last: number): boolean {
    const { machine, edges } = this;
    return machine.runStarts !== undefined && countAtMost(edges, first) === countAtMost(edges, last);
  }

  /** The bytes outside ASCII that may act differently from the byte before. */
  private cuts(): Set<number> {
    if (this.machine.runStarts === undefined) return new Set(this.columns.keys());
    const cuts = new Set([ASCII_END, 0xc0]);
    for (const edge of this.edges) {
      const bytes = utf8Of(edge);
      bytes.forEach((byte, i) => {
        cuts.add(byte);
        if (i + 1 < bytes.length && bytes.slice(i + 1).some((later) => later !== ASCII_END))
          cuts.add(byte + 1);
      });
    }
    return cuts;
  }
}
