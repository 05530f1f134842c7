/** The character sets that ECMAScript defines itself, and their closure under case. */
import { legacyFolding, simpleFolding } from '../core/case-folding.ts';
import { type CharRange, CharSet } from '../core/char-set.ts';

export const DIGITS: CharSet = /* @__PURE__ */ CharSet.range(0x30, 0x39);
export const LINE_TERMINATORS: CharSet = /* @__PURE__ */ CharSet.from('\n\r\u2028\u2029');
export const SPACES: CharSet = /* @__PURE__ */ CharSet.from(
  '\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a' +
    '\u2028\u2029\u202f\u205f\u3000\ufeff',
);

const WORD_LIST = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
const LONG_S = 0x17f;
const KELVIN_SIGN = 0x212a;

export const WORD: CharSet = /* @__PURE__ */ CharSet.from(WORD_LIST);
/** `\w` under `iu` or `iv`, where the long s and the Kelvin sign equal ASCII letters. */
export const FOLDED_WORD: CharSet = /* @__PURE__ */ CharSet.from(`${WORD_LIST}\u017f\u212a`);

/** ASCII, and the two characters that can equal one of its letters. */
export const NEAR_ASCII: readonly CharRange[] = [
  [0, 0x7f],
  [LONG_S, LONG_S],
  [KELVIN_SIGN, KELVIN_SIGN],
];

const CASE_BIT = 0x20;

/** `set` and every character that equals one of its members under `i`. ASCII and caseless characters need no tables. */
export function closeUnderCase(set: CharSet, unicode: boolean): CharSet {
  if (set.max <= 0x7f) return closeAsciiUnderCase(set, unicode);
  if (set.min === set.max) {
    const char = String.fromCodePoint(set.min);
    if (char === char.toLowerCase() && char === char.toUpperCase()) return set;
  }
  return (unicode ? simpleFolding() : legacyFolding()).close(set);
}

/** The same for the members of `set` that are in `NEAR_ASCII`. The others stay as they are. */
export function closeAsciiUnderCase(set: CharSet, unicode: boolean): CharSet {
  let closed = set;
  for (let i = 0; set.bounds[i] <= 0x7a; i += 2) {
    for (let a = 0x41; a <= 0x61; a += CASE_BIT) {
      const first = Math.max(a, set.bounds[i]);
      const last = Math.min(a + 25, set.bounds[i + 1] - 1);
      if (first <= last) closed = closed.union(CharSet.range(first ^ CASE_BIT, last ^ CASE_BIT));
    }
  }
  if (!unicode) return closed;
  if (closed.has(0x73) || closed.has(LONG_S)) closed = closed.union(CharSet.from('Ss\u017f'));
  if (closed.has(0x6b) || closed.has(KELVIN_SIGN)) closed = closed.union(CharSet.from('Kk\u212a'));
  return closed;
}

/** Most literals are ASCII, so their sets are made once: plain, under `i`, and under `iu`. */
const asciiSets: CharSet[][] = [[], [], []];

/** The characters that a literal `char` matches. */
export function literalSet(char: number, ignoreCase: boolean, unicode: boolean): CharSet {
  const known = char < 0x80 ? asciiSets[ignoreCase ? (unicode ? 2 : 1) : 0] : [];
  return (known[char & 0x7f] ??= ignoreCase ? closeUnderCase(CharSet.of(char), unicode) : CharSet.of(char));
}
