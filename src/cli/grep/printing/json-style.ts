/** Results as a line of JSON each. A record is written piece by piece, since it may be longer than any string. */
import { CR, LF, utf8Cut } from '../../../internal.ts';
import { swapZerosAndLineFeeds } from '../zero-bytes.ts';
import { patternsOf, type Query } from '../patterns/query.ts';
import { type Line, type Matches, Style } from './style.ts';

const PIECE_BYTES = 1 << 16;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

function needsNoEscape(block: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = block[at];
    if (byte < 0x20 || byte >= 0x80 || byte === QUOTE || byte === BACKSLASH) return false;
  }
  return true;
}

export class JsonStyle extends Style {
  readonly printsLinesBare: boolean = false;
  private readonly patterns: readonly string[];
  /** How the record of a match ends, for each pattern that has had one. */
  private readonly endings = new Map<number, Uint8Array>();

  constructor(query: Query) {
    super(query.nullData);
    this.patterns = patternsOf(query);
  }

  line(file: string, line: Line, isSelected: boolean, matches: Matches | undefined): void {
    const { output } = this;
    const { block, start, end, number, offset } = line;
    const type = isSelected ? 'match' : 'context';
    output.appendText(`{"type":"${type}","file":${JSON.stringify(file)},"line":${number},"offset":${offset}`);
    this.textField(block, start, !this.nullData && end > start && block[end - 1] === CR ? end - 1 : end);
    output.appendText(',"matches":[');
    let opening = '{"start":';
    matches?.forEach(line, (from, to, pattern) => {
      output.appendText(opening);
      opening = ',{"start":';
      output.appendDigits(from - start);
      output.appendText(',"end":');
      output.appendDigits(to - start);
      this.textField(block, from, to);
      output.append(this.endingFor(pattern));
    });
    output.appendText(']}');
    this.endWith(LF);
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
    this.endWith(LF);
  }

  private endingFor(index: number): Uint8Array {
    let ending = this.endings.get(index);
    if (ending === undefined) {
      ending = Buffer.from(`,"pattern":${JSON.stringify(this.patterns[index])},"patternIndex":${index}}`);
      this.endings.set(index, ending);
    }
    return ending;
  }

  private textField(block: Buffer, start: number, end: number): void {
    const { output } = this;
    output.appendText(',"text":"');
    for (let at = start, to; at < end; at = to) {
      to = at + PIECE_BYTES < end ? utf8Cut(block, at, at + PIECE_BYTES) : end;
      if (needsNoEscape(block, at, to)) output.append(block, at, to);
      else output.appendText(JSON.stringify(this.decode(block, at, to)).slice(1, -1));
      this.flushIfFull();
    }
    output.appendText('"');
  }

  private decode(block: Buffer, start: number, end: number): string {
    if (!this.nullData) return block.toString('utf8', start, end);
    const bytes = Buffer.from(block.subarray(start, end));
    swapZerosAndLineFeeds(bytes);
    return bytes.toString();
  }
}
