/**
 * What one letter of the folded text stands for in the original: a character or, with `ignoreRepeats`, a run of
 * equal ones, and the skipped characters up to the next letter. Its size does not depend on the run's length.
 *
 * A run at the edge of a hit may reach into the next word, as the `t t` of `cat tail` does where spaces are
 * skipped. So it notes where words start and end inside it, and a hit stops there if it has enough of the letter.
 */
import { widthOf } from '../../core/utf16.ts';
import { endsWord, startsWord } from './boundaries.ts';
import { type Folding, SKIPPED } from './folding.ts';
import type { Normalizer } from './normalizer.ts';

/** A place in a run: its offset in the original, and how many of the run's characters are before it. */
export interface Cut {
  readonly offset: number;
  readonly count: number;
}

function isSpace(char: number): boolean {
  return String.fromCodePoint(char).trim() === '';
}

export class LetterRun {
  count: number = 0;
  start: number = 0;
  end: number = 0;
  /** The first start of a word and the last end of one. */
  wordStart: Cut | undefined = undefined;
  wordEnd: Cut | undefined = undefined;
  /** The same, within the part of the run after its last white space and before its first. */
  nearStart: Cut | undefined = undefined;
  nearEnd: Cut | undefined = undefined;
  /** Whether white space was skipped since the last character of the run. */
  hasSpaceAfter: boolean = false;
  /** Whether the character after the run's last is yet to come. */
  awaitsNext: boolean = false;

  /** Takes in the places `[from, to)` of the window, which hold only this run's letter and skipped characters. */
  read(folding: Folding, window: Normalizer, from: number, to: number, isLast: boolean): void {
    const isAuto = folding.settings.wholeWord === 'auto';
    for (let at = from, before = window.charAt(at - 1); at < window.length || isLast;) {
      const char = window.charAt(at);
      if (this.awaitsNext && endsWord(before, char, isAuto))
        this.wordEnd = { offset: this.end, count: this.count };
      this.awaitsNext = false;
      if (at === to) break;
      const next = Math.min(at + widthOf(char), to);
      if (folding.squeezes && folding.letterOf(char) === SKIPPED) {
        this.hasSpaceAfter ||= isSpace(char);
        if (this.hasSpaceAfter) this.nearEnd ??= this.wordEnd;
      } else {
        this.add(window.offsetOf(at, 0), window.offsetOf(next - 1, 1), startsWord(before, char, isAuto));
      }
      before = char;
      at = next;
    }
  }

  private add(start: number, end: number, isWordStart: boolean): void {
    const cut = isWordStart ? { offset: start, count: this.count } : undefined;
    this.wordStart ??= cut;
    this.nearStart = this.hasSpaceAfter ? cut : (this.nearStart ?? cut);
    if (this.count++ === 0) this.start = start;
    this.end = end;
    this.hasSpaceAfter = false;
    this.awaitsNext = true;
  }
}
