/** The library's options, as the flags of a command give them. */
import { CharSet, type LimitOptions } from '../../automata/index.ts';
import { ArgumentError } from '../../index.ts';
import { readSymbols } from '../../internal.ts';
import type { LanguageFlags, Syntax } from './language-flags.ts';

/** The notation that was asked for, if one was. */
export function syntaxOf({ syntax, textbook }: LanguageFlags): Syntax | undefined {
  return textbook ? 'textbook' : syntax;
}

export function limitsOf({ maxStates }: LanguageFlags): LimitOptions {
  return maxStates === undefined ? {} : { maxStates };
}

/** The value of `--alphabet`: a class, a list such as `a,b`, or else the characters themselves. */
export function alphabetOf({ alphabet }: LanguageFlags): CharSet | undefined {
  if (alphabet === undefined) return undefined;
  if (alphabet === '') throw new ArgumentError('--alphabet needs at least one character');
  const set = readSymbols(alphabet.replace(/^\{(?=.+,..)(.+)\}$/, '$1'));
  if (set) return set;
  if (/^\[.+\]$|[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d/.test(alphabet)) {
    throw new ArgumentError(`--alphabet ${alphabet} is unclear: write a range as a class, as in '[a-z0-9]'`);
  }
  return CharSet.from(alphabet);
}
