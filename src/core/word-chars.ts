import { MAX_CODE_POINT } from './char-set.ts';

const WORD_CHAR = /[\p{L}\p{M}\p{Nd}_]/u;

const UNKNOWN = 0;
const WORD = 1;
const OTHER = 2;

let answers: Uint8Array | undefined;

/** Whether a code point is a letter, a mark or a digit of any script, or `_`. */
export function isWordChar(char: number): boolean {
  answers ??= new Uint8Array(MAX_CODE_POINT + 1);
  if (answers[char] === UNKNOWN) answers[char] = WORD_CHAR.test(String.fromCodePoint(char)) ? WORD : OTHER;
  return answers[char] === WORD;
}
