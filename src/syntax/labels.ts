/** Characters and sets as a reader of a picture or a report should see them. */
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../core/char-set.ts';
import { isVisible, printCharSet } from './print-char-set.ts';
import { DIGITS, LINE_TERMINATORS } from './standard-sets.ts';

export const EPSILON = 'ε';

/** A set with more members than this, or with three in a row, is shown as a class. */
const LONGEST_LIST = 4;
/** Alone on an edge, these would be taken for part of the notation. */
const NOTATION = `,${EPSILON}Σ␣`;
const CONTROL_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

export function escapeChar(char: string): string {
  return CONTROL_ESCAPES[char] ?? `\\u{${char.codePointAt(0)!.toString(16)}}`;
}

/** The text with an escape for each character that has no shape. Accents that follow a letter stay on it. */
export function showText(text: string): string {
  return text.replace(/[\p{L}\p{N}]\p{M}+|[^ -~]/gu, (piece) =>
    isVisible(piece.codePointAt(0)!) ? piece : Array.from(piece, escapeChar).join(''),
  );
}

/** A word in which spaces can be seen, and `ε` for the empty one. */
export function showWord(word: string): string {
  if (word.length === 1 && NOTATION.includes(word)) return `'${word}'`;
  return word === '' ? EPSILON : showText(word).replaceAll(' ', '␣');
}

export function isShortList(set: CharSet): boolean {
  return set.size <= LONGEST_LIST && set.ranges().every(([first, last]) => last - first < 2);
}

/** A set of several characters in brackets, as in `[a-z]`, or as a shorthand such as `\w`. */
export function showClass(set: CharSet): string {
  if (set.equals(DIGITS)) return '[0-9]';
  // A bare dot would look like the character.
  return set.complement().equals(LINE_TERMINATORS) ? '[^\\n\\r\\u2028\\u2029]' : printCharSet(set, true);
}

function showList(set: CharSet): string {
  return charsOf(set)
    .map((char) => (char === '.' ? "'.'" : showWord(char)))
    .join(', ');
}

/**
 * As in `a`, `0, 1` or `[a-z]`. `Σ` is every character, and `Σ − newline, a` all but `a` and the line ends. `(BMP)`
 * keeps a label to the characters up to U+FFFF, which are all that one class reads without the flag `u`.
 */
export function showChars(set: CharSet): string {
  if (isShortList(set)) return showList(set);
  const astral = CharSet.range(MAX_UNIT + 1, MAX_CODE_POINT);
  if (set.has(MAX_UNIT) && 2 * set.size > MAX_UNIT && !set.intersects(astral))
    return `${showChars(set.union(astral))} (BMP)`;
  const others = set.complement();
  if (others.isEmpty) return 'Σ';
  const rest = others.minus(LINE_TERMINATORS);
  if (!LINE_TERMINATORS.isSubsetOf(others) || !isShortList(rest)) return showClass(set);
  return rest.isEmpty ? 'Σ − newline' : `Σ − newline, ${showList(rest)}`;
}

export function charsOf(set: CharSet): string[] {
  return Array.from(set, (char) => String.fromCodePoint(char));
}
