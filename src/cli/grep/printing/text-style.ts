/** Results as GNU grep prints them. */
import { LF } from '../../../internal.ts';
import { withRawBytes } from '../../io/raw-names.ts';
import { printableName } from '../../io/terminal.ts';
import { type Line, type Matches, Style } from './style.ts';

export interface TextStyleOptions {
  readonly withFilename: boolean;
  /** Whether a zero byte follows each file name, in place of the separator or the line feed. */
  readonly endsNamesWithZero: boolean;
  readonly lineNumber: boolean;
  readonly byteOffset: boolean;
  readonly onlyMatching: boolean;
  readonly color: boolean;
  readonly nullData: boolean;
  readonly groupSeparator: string | false;
}

/** GNU grep's default colors, as escape sequences. */
const MATCH = '\x1b[01;31m\x1b[K';
const FILE = '\x1b[35m\x1b[K';
const NUMBER = '\x1b[32m\x1b[K';
const SEPARATOR = '\x1b[36m\x1b[K';
const RESET = '\x1b[m\x1b[K';

export class TextStyle extends Style {
  readonly printsLinesBare: boolean;
  private readonly options: TextStyleOptions;
  private lastFile: string | undefined;
  private lastName: Uint8Array = new Uint8Array(0);

  constructor(options: TextStyleOptions) {
    super(options.nullData);
    this.options = options;
    const { color, onlyMatching, withFilename, lineNumber, byteOffset } = options;
    this.printsLinesBare = !(color || onlyMatching || withFilename || lineNumber || byteOffset);
  }

  line(file: string, line: Line, isSelected: boolean, matches: Matches | undefined): void {
    const separator = isSelected ? ':' : '-';
    if (this.options.onlyMatching) return matches && this.matchesAlone(file, line, separator, matches);
    this.prefix(file, line.number, line.offset, separator);
    const rest = matches && this.options.color ? this.upToLastMatch(line, matches) : line.start;
    this.bare(line.block, rest, line.end);
  }

  gap(): void {
    if (this.options.groupSeparator === false) return;
    this.paint(SEPARATOR, this.options.groupSeparator);
    this.endWith(LF);
  }

  count(file: string, count: number): void {
    if (this.options.withFilename) this.nameField(file, ':');
    this.output.appendDigits(count);
    this.endWith(LF);
  }

  file(file: string): void {
    this.name(file);
    this.endWith(this.options.endsNamesWithZero ? 0 : LF);
  }

  private matchesAlone(file: string, line: Line, separator: string, matches: Matches): void {
    matches.forEach(line, (start, end) => {
      this.prefix(file, line.number, line.offset + start - line.start, separator);
      this.match(line.block, start, end);
      this.endWith(this.nullData ? 0 : LF);
    });
  }

  /** Returns where the last match ends. */
  private upToLastMatch(line: Line, matches: Matches): number {
    let at = line.start;
    matches.forEach(line, (start, end) => {
      this.copy(line.block, at, start);
      this.match(line.block, start, (at = end));
      this.flushIfFull();
    });
    return at;
  }

  private prefix(file: string, number: number, offset: number, separator: string): void {
    if (this.options.withFilename) this.nameField(file, separator);
    if (this.options.lineNumber) this.numberField(number, separator);
    if (this.options.byteOffset) this.numberField(offset, separator);
  }

  private name(file: string): void {
    if (file !== this.lastFile)
      this.lastName = Buffer.from(withRawBytes(printableName((this.lastFile = file))));
    this.control(FILE);
    this.output.append(this.lastName);
    this.control(RESET);
  }

  private nameField(file: string, separator: string): void {
    this.name(file);
    if (this.options.endsNamesWithZero) this.output.appendText('\0');
    else this.paint(SEPARATOR, separator);
  }

  private numberField(value: number, separator: string): void {
    this.control(NUMBER);
    this.output.appendDigits(value);
    this.control(RESET);
    this.paint(SEPARATOR, separator);
  }

  private match(block: Buffer, start: number, end: number): void {
    this.control(MATCH);
    this.copy(block, start, end);
    this.control(RESET);
  }

  private paint(color: string, text: string): void {
    this.control(color);
    this.output.appendText(text);
    this.control(RESET);
  }

  private control(sequence: string): void {
    if (this.options.color) this.output.appendText(sequence);
  }
}
