/** Where a whole word may start and end. Each test takes the characters on both sides, or 0 for none. */
import { isWordChar } from '../../core/word-chars.ts';

/** Scripts that put no spaces between words, and the signs of kana that Unicode gives to no single script. */
const UNSPACED =
  /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\u3099-\u309aーｰﾞﾟ〆]/u;
/** Korean puts a space before a word, but joins particles to its end. */
const HANGUL = /\p{sc=Hang}/u;
/** The first Thai character. All of these scripts come after it. */
const FIRST_SPECIAL = 0xe00;

function isIn(scripts: RegExp, char: number): boolean {
  return char >= FIRST_SPECIAL && scripts.test(String.fromCodePoint(char));
}

export function startsWord(before: number, first: number, isAuto: boolean): boolean {
  if (!isWordChar(before)) return true;
  return (
    isAuto &&
    (isIn(UNSPACED, before) || isIn(UNSPACED, first) || (isIn(HANGUL, before) && !isIn(HANGUL, first)))
  );
}

export function endsWord(last: number, after: number, isAuto: boolean): boolean {
  return (
    !isWordChar(after) || (isAuto && (isIn(UNSPACED, last) || isIn(UNSPACED, after) || isIn(HANGUL, last)))
  );
}
