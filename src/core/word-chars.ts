/** What counts as part of a word, for whole-word searches. */
import { type CharSet, MAX_CODE_POINT } from './char-set.ts';
import { classSet } from './unicode-properties.ts';

/** The characters of a whole word, as a class of a pattern with the flag `u`. */
export const WORD_CLASS = '[\\p{L}\\p{M}\\p{Nd}_]';

const UNKNOWN = 0;
const WORD = 1;
const OTHER = 2;

let answers: Uint8Array | undefined;
let wordChar: RegExp | undefined;

/** Whether a code point is a letter, a mark or a digit of any script, or `_`. */
export function isWordChar(char: number): boolean {
  answers ??= new Uint8Array(MAX_CODE_POINT + 1);
  if (answers[char] === UNKNOWN)
    answers[char] = (wordChar ??= new RegExp(WORD_CLASS, 'u')).test(String.fromCodePoint(char))
      ? WORD
      : OTHER;
  return answers[char] === WORD;
}

/** The characters up to `last` that `isWordChar` accepts. */
export function wordChars(last?: number): CharSet {
  return classSet(WORD_CLASS, last);
}
