import { substringOf, unitAt } from '../../../../core/string-access.ts';
import { Block } from '../../../../scan/arena.ts';
import { WINDOW_LENGTH } from '../../../../scan/layout.ts';
import { heap } from '../../../../scan/memory.ts';

export const LONGEST_COPY: number = WINDOW_LENGTH;
/** A step may look at one character on either side of its position, and a character may be two units. */
export const MARGIN = 2;
/** For the zero after the text, and for a vector that starts at its end. */
const SLACK_BYTES = 64;
/** Below this length, a call into the host costs more than a loop. */
const SHORT = 20;

/**
 * A stretch of the last text that generated code has searched. Unlike the scratch area it stays between calls, and
 * all patterns share it. So a loop over matches, or a tokenizer of many patterns, copies its text once.
 */
export class ResidentText {
  text: string = '';
  private length = 0;
  /** Whether the copy goes to the end of the text. */
  isWhole: boolean = false;
  start: number = 0;
  end: number = -1;
  /** The address that position 0 would have. */
  origin: number = 0;
  readonly block: Block = new Block();

  /** Whether the copy is of `text`, and has what a search needs to begin at `from`. */
  covers(text: string, from: number): boolean {
    const { length } = text;
    const isInside =
      (from >= this.start + MARGIN || this.start === 0) && (from < this.end - MARGIN || this.isWhole);
    if (!isInside || length !== this.length || text !== this.text || !this.block.isPlaced) return false;
    // Also when they are equal: comparing a string with itself is free, and with its copy is not.
    this.text = text;
    return true;
  }

  /** Copies up to `length` units from `from` on. Returns false if the memory has no room. */
  load(text: string, from: number, length: number): boolean {
    const { block } = this;
    if (!block.isPlaced && !block.place(2 * (LONGEST_COPY + MARGIN) + SLACK_BYTES)) return false;
    const start = Math.max(0, from - MARGIN);
    this.length = text.length;
    const end = Math.min(this.length, from + length);
    const { buffer, u16 } = heap();
    const origin = (block.address >> 1) - start;
    if (buffer !== undefined && end - start >= SHORT) {
      buffer.write(
        end - start === this.length ? text : substringOf(text, start, end),
        block.address,
        'utf16le',
      );
    } else {
      for (let at = start; at < end; at++) u16[origin + at] = unitAt(text, at);
    }
    u16[origin + end] = 0;
    this.text = text;
    this.start = start;
    this.end = end;
    this.isWhole = end === this.length;
    this.origin = 2 * origin;
    return true;
  }
}

let resident: ResidentText | undefined;

export function residentText(): ResidentText {
  return (resident ??= new ResidentText());
}
