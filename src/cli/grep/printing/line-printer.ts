/** Prints selected lines with their context, which may reach into the blocks before and after. */
import { lineEnd, lineStart } from '../../../internal.ts';
import { LineMatches } from './line-matches.ts';
import type { LineMatcher } from '../matchers/matcher.ts';
import type { Selected } from '../search/select.ts';
import type { Line, Style } from './style.ts';

export interface ContextOptions {
  readonly before: number;
  readonly after: number;
  /** Whether any context was asked for. Even none of it puts `--` between groups. */
  readonly marksGaps: boolean;
  readonly invert: boolean;
}

export class LinePrinter {
  /** Whether a group has come before, so that the next needs a separator. */
  hasPrinted: boolean = false;
  private readonly style: Style;
  private readonly matches: LineMatches;
  private readonly options: ContextOptions;
  private file = '';
  /** The offset after the last line printed from this file. */
  private printedTo = -1;
  private afterLeft = 0;
  private linesBeforeBlock = 0;
  /** The last lines before this block that were not printed. */
  private carried: Line[] = [];

  constructor(style: Style, matcher: LineMatcher, options: ContextOptions) {
    this.style = style;
    this.matches = new LineMatches(matcher);
    this.options = options;
  }

  /** Whether context after the last selected line is still to come. */
  get owesContext(): boolean {
    return this.afterLeft > 0;
  }

  startFile(file: string): void {
    this.file = file;
    this.printedTo = -1;
    this.afterLeft = 0;
    this.linesBeforeBlock = 0;
    this.carried = [];
  }

  /** Prints the first `count` selected lines of a block that starts at `offset` in the file. */
  printBlock(block: Buffer, offset: number, selected: Selected, count: number): void {
    if (this.style.printsLinesBare && !this.options.marksGaps) return this.printRuns(block, selected, count);
    const { starts, ends, linesBefore } = selected;
    this.matches.expect(block, this.options.invert ? 0 : count);
    const lineAt = (start: number, end: number, number: number): Line => ({
      block,
      start,
      end,
      number,
      offset: offset + start,
    });
    const numberAt = (i: number): number => this.linesBeforeBlock + (linesBefore[i] ?? 0) + 1;
    let next = 0;
    let nextNumber = this.linesBeforeBlock + 1;

    const printAfter = (limit: number): void => {
      for (; this.afterLeft > 0 && next < limit; this.afterLeft--) {
        const end = lineEnd(block, next);
        this.print(lineAt(next, end, nextNumber++), false);
        next = end + 1;
      }
    };
    const unprintedBefore = (limit: number, number: number): Line[] => {
      const lines: Line[] = [];
      for (let start = limit; lines.length < this.options.before && start > next;) {
        const end = start - 1;
        start = lineStart(block, end);
        lines.push(lineAt(start, end, number - lines.length - 1));
      }
      const missing = next === 0 ? this.options.before - lines.length : 0;
      return missing > 0 ? this.carried.slice(-missing).concat(lines.reverse()) : lines.reverse();
    };

    for (let i = 0; i < count; i++) {
      const start = starts[i];
      printAfter(start);
      if (this.options.before > 0)
        for (const line of unprintedBefore(start, numberAt(i))) this.print(line, false);
      this.print(lineAt(start, ends[i], numberAt(i)), true);
      next = ends[i] + 1;
      nextNumber = numberAt(i) + 1;
      this.afterLeft = this.options.after;
    }
    printAfter(block.length);
    const followingNumber = numberAt(ends.length);
    // The block's buffer is about to be used again, so its lines are copied.
    this.carried = unprintedBefore(block.length, followingNumber).map((line) =>
      line.offset < offset
        ? line
        : {
            ...line,
            block: Buffer.from(block.subarray(line.start, line.end)),
            start: 0,
            end: line.end - line.start,
          },
    );
    this.linesBeforeBlock = followingNumber - 1;
  }

  /** Lines that follow one another are printed as one. */
  private printRuns(block: Buffer, { starts, ends }: Selected, count: number): void {
    for (let first = 0, last = 0; first < count; first = ++last) {
      while (last + 1 < count && starts[last + 1] === ends[last] + 1) last++;
      this.style.bare(block, starts[first], ends[last]);
    }
  }

  private print(line: Line, isSelected: boolean): void {
    const { style, options } = this;
    if (options.marksGaps && this.hasPrinted && line.offset !== this.printedTo) style.gap();
    style.line(this.file, line, isSelected, isSelected === options.invert ? undefined : this.matches);
    this.hasPrinted = true;
    this.printedTo = line.offset + line.end - line.start + 1;
  }
}
