/** How grep's results look. This is what text-style.ts and json-style.ts share. */
import { ByteBuffer, LF } from '../../../internal.ts';
import { print } from '../../io/output.ts';
import type { Span, VisitMatch } from '../matchers/matcher.ts';
import { swapZerosAndLineFeeds } from '../zero-bytes.ts';

const FLUSH_BYTES = 1 << 16;

/** `block[start, end)`, without the line feed. A view for each line would cost more than printing it. */
export interface Line extends Span {
  readonly block: Buffer;
  readonly number: number;
  readonly offset: number;
}

export interface Matches {
  /** Visits the matches in a line, as offsets in its block. */
  forEach(line: Line, visit: VisitMatch): void;
}

export abstract class Style {
  /** Whether `line` would print a line's bytes and nothing else, as `bare` does. */
  abstract readonly printsLinesBare: boolean;
  protected readonly output: ByteBuffer = new ByteBuffer();
  /** Under `-z`, zeros and line feeds have changed places in every block. */
  protected readonly nullData: boolean;

  constructor(nullData: boolean) {
    this.nullData = nullData;
  }

  /** `matches` is given for a line that has some. */
  abstract line(file: string, line: Line, isSelected: boolean, matches: Matches | undefined): void;
  /** Lines were left out between two groups with context. */
  abstract gap(): void;
  abstract count(file: string, count: number): void;
  abstract file(file: string): void;

  get hasOutput(): boolean {
    return this.output.length > 0;
  }

  bare(block: Buffer, start: number, end: number): void {
    this.copy(block, start, end);
    this.endWith(this.nullData ? 0 : LF);
  }

  flush(): void {
    print(this.output.view());
    this.output.length = 0;
  }

  protected copy(block: Buffer, start: number, end: number): void {
    const { output } = this;
    output.append(block, start, end);
    if (this.nullData) swapZerosAndLineFeeds(output.bytes, output.length - (end - start), output.length);
  }

  protected endWith(byte: number): void {
    this.output.reserve(1);
    this.output.bytes[this.output.length++] = byte;
    this.flushIfFull();
  }

  protected flushIfFull(): void {
    if (this.output.length >= FLUSH_BYTES) this.flush();
  }
}
