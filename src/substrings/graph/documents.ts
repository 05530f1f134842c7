/** The store of the indexed texts. */
import { countAtMost } from '../../core/sorted.ts';
import { stringOfUnits } from '../../core/utf16.ts';
import { withRoom } from './arrays.ts';

/** The indexed texts, end to end. No unit is given up as a separator: borders are kept beside the text. */
export class Documents {
  units: Uint16Array = new Uint16Array(0);
  length = 0;
  /** Where each document starts. */
  readonly starts: number[] = [];
  /** The names of the documents that have one. */
  readonly names: Map<number, string> = new Map();
  /** `starts` as a bit set. */
  private borders = new Uint8Array(1);

  static of(units: Uint16Array, starts: Iterable<number>): Documents {
    const documents = new Documents();
    documents.units = units;
    documents.length = units.length;
    documents.reserve(0);
    for (const start of starts) documents.open(start);
    return documents;
  }

  get count(): number {
    return this.starts.length;
  }

  reserve(more: number): void {
    this.units = withRoom(this.units, this.length + more);
    this.borders = withRoom(this.borders, ((this.length + more) >> 3) + 1);
  }

  /** Begins a new document. */
  open(start: number = this.length): void {
    this.starts.push(start);
    this.borders[start >> 3] |= 1 << (start & 7);
  }

  /** Continues the last document. */
  write(text: string): void {
    this.reserve(text.length);
    const { units, length } = this;
    for (let i = 0; i < text.length; i++) units[length + i] = text.charCodeAt(i);
    this.length += text.length;
  }

  /** Whether a document starts at `offset`. */
  isStart(offset: number): boolean {
    return (this.borders[offset >> 3] & (1 << (offset & 7))) !== 0;
  }

  /** Whether the unit before `offset` is the last of its document. */
  isEnd(offset: number): boolean {
    return offset === this.length || this.isStart(offset);
  }

  /** The document that holds the unit at `offset`. */
  documentAt(offset: number): number {
    return countAtMost(this.starts, offset) - 1;
  }

  endOf(document: number): number {
    return document + 1 < this.count ? this.starts[document + 1] : this.length;
  }

  textOf(document: number): string {
    return this.slice(this.starts[document], this.endOf(document));
  }

  endsWith(document: number, pattern: string): boolean {
    const start = this.endOf(document) - pattern.length;
    if (start < this.starts[document]) return false;
    for (let i = 0; i < pattern.length; i++) {
      if (this.units[start + i] !== pattern.charCodeAt(i)) return false;
    }
    return true;
  }

  slice(start: number, end: number): string {
    return stringOfUnits(this.units.subarray(start, end));
  }
}
