/** Turns offsets of a text into lines and columns. */
import { countAtMost, splitsPair } from '../../internal.ts';

/** Both count from 1, and a column is one code point. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** How much of a line is shown on each side of a hit. A text may be one line of millions of characters. */
const CONTEXT_UNITS = 80;

export class Places {
  private readonly text: string;
  private readonly lineStarts: number[] = [0];
  private readonly lineEnds: number[] = [];
  /** Where each surrogate pair ends. */
  private readonly pairEnds: number[] = [];

  constructor(text: string) {
    this.text = text;
    for (const { 0: found, index } of text.matchAll(/\r\n?|\n|[\ud800-\udbff][\udc00-\udfff]/g)) {
      if (splitsPair(found, 1)) {
        this.pairEnds.push(index + found.length);
      } else {
        this.lineEnds.push(index);
        this.lineStarts.push(index + found.length);
      }
    }
    this.lineEnds.push(text.length);
  }

  at(offset: number): Place {
    const line = countAtMost(this.lineStarts, offset);
    return { line, column: this.charactersBetween(this.lineStarts[line - 1], offset) + 1 };
  }

  charactersBetween(start: number, end: number): number {
    return end - start - (countAtMost(this.pairEnds, end) - countAtMost(this.pairEnds, start));
  }

  /** The line on which a hit starts, with `…` in place of what lies far from the hit. */
  excerpt(start: number, end: number): string {
    const line = countAtMost(this.lineStarts, start) - 1;
    let from = Math.max(this.lineStarts[line], start - CONTEXT_UNITS);
    let to = Math.min(this.lineEnds[line], end + CONTEXT_UNITS);
    if (splitsPair(this.text, from)) from--;
    if (splitsPair(this.text, to)) to++;
    return (
      (from > this.lineStarts[line] ? '…' : '') +
      this.text.slice(from, to) +
      (to < this.lineEnds[line] ? '…' : '')
    );
  }
}
