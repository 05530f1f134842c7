/** How grep's results look: as GNU grep prints them, or as a line of JSON each. */
import { ByteBuffer, LF } from '../../internal.ts';
import { print } from '../io/output.ts';
import type { Span } from './matcher.ts';

const FLUSH_BYTES = 1 << 16;

/** `block[start, end)`, without the line feed. A view for each line would cost more than printing it. */
export interface Line extends Span {
  readonly block: Buffer;
  readonly number: number;
  readonly offset: number;
}

export function bytesOf({ block, start, end }: Line): Buffer {
  return block.subarray(start, end);
}

export interface StyleOptions {
  readonly withFilename: boolean;
  readonly lineNumber: boolean;
  readonly byteOffset: boolean;
  readonly onlyMatching: boolean;
  readonly color: boolean;
}

export abstract class Style {
  /** Whether `line` needs the spans of the matches, which count from the start of the line. */
  abstract readonly showsMatches: boolean;
  /** Whether `line` would print a line's bytes and nothing else, as `bare` does. */
  abstract readonly printsLinesBare: boolean;
  protected readonly output: ByteBuffer = new ByteBuffer();

  abstract line(file: string, line: Line, isSelected: boolean, spans: readonly Span[]): void;
  /** Lines were left out between two groups with context. */
  abstract gap(): void;
  abstract count(file: string, count: number): void;
  abstract file(file: string): void;

  get hasOutput(): boolean {
    return this.output.length > 0;
  }

  bare(block: Buffer, start: number, end: number): void {
    this.output.append(block, start, end);
    this.endLine();
  }

  flush(): void {
    print(this.output.view());
    this.output.length = 0;
  }

  protected endLine(): void {
    this.output.reserve(1);
    this.output.bytes[this.output.length++] = LF;
    if (this.output.length >= FLUSH_BYTES) this.flush();
  }
}

/** GNU grep's default colors, as SGR parameters. */
const MATCH = '01;31';
const FILE = '35';
const NUMBER = '32';
const SEPARATOR = '36';
const RESET = '\x1b[m\x1b[K';

export class TextStyle extends Style {
  readonly showsMatches: boolean;
  readonly printsLinesBare: boolean;
  private readonly options: StyleOptions;

  constructor(options: StyleOptions) {
    super();
    this.options = options;
    this.showsMatches = options.color || options.onlyMatching;
    this.printsLinesBare = !(
      this.showsMatches ||
      options.withFilename ||
      options.lineNumber ||
      options.byteOffset
    );
  }

  line(
    file: string,
    { block, start, end, number, offset }: Line,
    isSelected: boolean,
    spans: readonly Span[],
  ): void {
    const separator = isSelected ? ':' : '-';
    if (this.options.onlyMatching) {
      for (const span of spans) {
        this.prefix(file, number, offset + span.start, separator);
        this.match(block, start + span.start, start + span.end);
        this.endLine();
      }
      return;
    }
    this.prefix(file, number, offset, separator);
    let at = start;
    for (const span of spans) {
      this.output.append(block, at, start + span.start);
      this.match(block, start + span.start, (at = start + span.end));
    }
    this.bare(block, at, end);
  }

  gap(): void {
    this.paint(SEPARATOR, '--');
    this.endLine();
  }

  count(file: string, count: number): void {
    if (this.options.withFilename) this.field(FILE, file, ':');
    this.output.appendText(String(count));
    this.endLine();
  }

  file(file: string): void {
    this.paint(FILE, file);
    this.endLine();
  }

  private prefix(file: string, number: number, offset: number, separator: string): void {
    if (this.options.withFilename) this.field(FILE, file, separator);
    if (this.options.lineNumber) this.numberField(number, separator);
    if (this.options.byteOffset) this.numberField(offset, separator);
  }

  private field(color: string, text: string, separator: string): void {
    this.paint(color, text);
    this.paint(SEPARATOR, separator);
  }

  private numberField(value: number, separator: string): void {
    if (this.options.color) return this.field(NUMBER, String(value), separator);
    this.output.appendDigits(value);
    this.output.appendText(separator);
  }

  private paint(color: string, text: string): void {
    this.output.appendText(this.options.color ? `\x1b[${color}m\x1b[K${text}${RESET}` : text);
  }

  private match(bytes: Buffer, start: number, end: number): void {
    if (this.options.color) this.paint(MATCH, bytes.toString('utf8', start, end));
    else this.output.append(bytes, start, end);
  }
}

export class JsonStyle extends Style {
  readonly showsMatches: boolean = true;
  readonly printsLinesBare: boolean = false;

  line(file: string, line: Line, isSelected: boolean, spans: readonly Span[]): void {
    const { number, offset } = line;
    const bytes = bytesOf(line);
    const matches = spans.map(({ start, end }) => ({ start, end, text: bytes.toString('utf8', start, end) }));
    const text = bytes.toString().replace(/\r$/, '');
    this.record({ type: isSelected ? 'match' : 'context', file, line: number, offset, text, matches });
  }

  gap(): void {
    // The line numbers show it.
  }

  count(file: string, count: number): void {
    this.record({ type: 'count', file, count });
  }

  file(file: string): void {
    this.record({ type: 'file', file });
  }

  private record(value: object): void {
    this.output.appendText(JSON.stringify(value));
    this.endLine();
  }
}
