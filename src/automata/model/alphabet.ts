/** Reads and checks the alphabets and single characters that callers give. */
import { wrongArgument } from '../../core/arguments.ts';
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../core/char-set.ts';

/** The characters of a string, a list of one-character strings, or a set. */
export type AlphabetLike = string | Iterable<string> | CharSet;

/** The code point of a string that has exactly one, or else `undefined`. */
export function soleCodePoint(text: unknown): number | undefined {
  if (typeof text !== 'string') return undefined;
  const char = text.codePointAt(0);
  return char !== undefined && text.length === (char > MAX_UNIT ? 2 : 1) ? char : undefined;
}

export function checkCharacter(name: string, value: unknown): number {
  const char = soleCodePoint(value);
  if (char === undefined) throw wrongArgument(name, 'one character', value);
  return char;
}

export function checkCharSet(name: string, set: CharSet): CharSet {
  const stray = set
    .ranges()
    .flat()
    .find((char) => !Number.isInteger(char) || char < 0 || char > MAX_CODE_POINT);
  if (stray !== undefined) throw wrongArgument(`each member of ${name}`, 'a code point', stray);
  return set;
}

export function readAlphabet(alphabet: AlphabetLike): CharSet {
  if (alphabet instanceof CharSet) return checkCharSet('alphabet', alphabet);
  if (typeof alphabet?.[Symbol.iterator] !== 'function') {
    throw wrongArgument('alphabet', 'a string, a list of characters or a CharSet', alphabet);
  }
  return CharSet.from(Array.from(alphabet, (char, i) => checkCharacter(`alphabet[${i}]`, char)));
}

export function everyCharacter(): CharSet {
  return CharSet.range(0, MAX_CODE_POINT);
}
