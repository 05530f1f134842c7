/** Reading a string by the character, which is a code point under `u` and `v`, and a UTF-16 unit otherwise. */
import { codePointAt, lengthOf, unitAt } from '../../core/string-access.ts';
import { isHighSurrogate, isLowSurrogate, joinSurrogates, widthOf } from '../../core/utf16.ts';
import type { Anchor, Boundary } from '../../syntax/expression.ts';

/** What is read past either end of the text. No set holds it. */
export const NO_CHAR = -1;

export function charAfter(text: string, at: number, unicode: boolean): number {
  if (at >= lengthOf(text)) return NO_CHAR;
  return unicode ? codePointAt(text, at) : unitAt(text, at);
}

export function charBefore(text: string, at: number, unicode: boolean): number {
  if (at === 0) return NO_CHAR;
  const unit = unitAt(text, at - 1);
  if (!unicode || at === 1 || !isLowSurrogate(unit)) return unit;
  const high = unitAt(text, at - 2);
  return isHighSurrogate(high) ? joinSurrogates(high, unit) : unit;
}

/** Where the search goes on after the match `[start, end)`. Past an empty match, that is one character later. */
export function resumeAfter(text: string, start: number, end: number, unicode: boolean): number {
  return end > start ? end : end + widthOf(charAfter(text, end, unicode));
}

function endsLine(char: number): boolean {
  return char === NO_CHAR || char === 0x0a || char === 0x0d || char === 0x2028 || char === 0x2029;
}

/** Whether an assertion holds between two characters. */
export function holdsBetween(assertion: Anchor | Boundary, before: number, after: number): boolean {
  if (assertion.kind === 'boundary') {
    return (assertion.word.has(before) !== assertion.word.has(after)) !== assertion.negated;
  }
  switch (assertion.at) {
    case 'text-start':
      return before === NO_CHAR;
    case 'text-end':
      return after === NO_CHAR;
    case 'line-start':
      return endsLine(before);
    case 'line-end':
      return endsLine(after);
  }
}
