/** How grep's results look: as GNU grep prints them, or as a line of JSON each. */
import { ByteBuffer } from '../../core/byte-buffer.ts';
import { print } from '../io/output.ts';
import { LF } from './lines.ts';
import type { Span } from './matcher.ts';

const FLUSH_BYTES = 1 << 16;

export interface Line {
  /** Without the line feed. */
  readonly bytes: Buffer;
  readonly number: number;
  readonly offset: number;
}

export interface StyleOptions {
  readonly withFilename: boolean;
  readonly lineNumber: boolean;
  readonly byteOffset: boolean;
  readonly onlyMatching: boolean;
  readonly color: boolean;
}

export abstract class Style {
  /** Whether `line` needs the spans of the matches. */
  abstract readonly showsMatches: boolean;
  protected readonly output: ByteBuffer = new ByteBuffer();

  abstract line(file: string, line: Line, isSelected: boolean, spans: readonly Span[]): void;
  /** Lines were left out between two groups with context. */
  abstract gap(): void;
  abstract count(file: string, count: number): void;
  abstract file(file: string): void;

  get hasOutput(): boolean {
    return this.output.length > 0;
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
  private readonly options: StyleOptions;

  constructor(options: StyleOptions) {
    super();
    this.options = options;
    this.showsMatches = options.color || options.onlyMatching;
  }

  line(file: string, { bytes, number, offset }: Line, isSelected: boolean, spans: readonly Span[]): void {
    const separator = isSelected ? ':' : '-';
    if (this.options.onlyMatching) {
      for (const span of spans) {
        this.prefix(file, number, offset + span.start, separator);
        this.match(bytes, span);
        this.endLine();
      }
      return;
    }
    this.prefix(file, number, offset, separator);
    let at = 0;
    for (const span of spans) {
      this.output.append(bytes, at, span.start);
      this.match(bytes, span);
      at = span.end;
    }
    this.output.append(bytes, at);
    this.endLine();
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
    if (this.options.lineNumber) this.field(NUMBER, String(number), separator);
    if (this.options.byteOffset) this.field(NUMBER, String(offset), separator);
  }

  private field(color: string, text: string, separator: string): void {
    this.paint(color, text);
    this.paint(SEPARATOR, separator);
  }

  private paint(color: string, text: string): void {
    this.output.appendText(this.options.color ? `\x1b[${color}m\x1b[K${text}${RESET}` : text);
  }

  private match(bytes: Buffer, { start, end }: Span): void {
    if (this.options.color) this.paint(MATCH, bytes.toString('utf8', start, end));
    else this.output.append(bytes, start, end);
  }
}

export class JsonStyle extends Style {
  readonly showsMatches: boolean = true;

  line(file: string, { bytes, number, offset }: Line, isSelected: boolean, spans: readonly Span[]): void {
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
