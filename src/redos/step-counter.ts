/** Counts the steps that the standard's backtracking algorithm takes on a text. */
import { LimitError } from '../core/errors.ts';
import { widthOf } from '../core/utf16.ts';
import { Backtracker } from '../regex/engines/backtrack/backtracker.ts';
import type { FullPattern } from '../syntax/expression.ts';

export class StepCounter {
  private readonly pattern: FullPattern;
  /** Most patterns are proved safe without a single count. */
  private matcher: Backtracker | undefined;
  private readonly slots: Int32Array;
  private readonly flags: string;

  constructor(pattern: FullPattern, flags: string) {
    this.pattern = pattern;
    this.slots = new Int32Array(2 * pattern.groupCount + 2);
    this.flags = flags;
  }

  /** The steps of one search, or under `g` of finding all matches. `Infinity` if they are more than `maxSteps`. */
  count(text: string, maxSteps: number, lastStart: number = text.length): number {
    const { slots, flags } = this;
    const matcher = (this.matcher ??= new Backtracker(this.pattern, true));
    matcher.steps = 0;
    try {
      for (let at = 0; at <= lastStart;) {
        const isFound = matcher.search(text, at, flags.includes('y') ? at : lastStart, slots, maxSteps);
        if (!isFound || !flags.includes('g')) break;
        at = slots[1];
        if (at === slots[0]) at += this.pattern.unicode ? widthOf(text.codePointAt(at) ?? 0) : 1;
      }
      return matcher.steps;
    } catch (error) {
      if (error instanceof LimitError && matcher.steps > maxSteps) return Infinity;
      throw error;
    }
  }
}
