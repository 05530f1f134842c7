/** In textbook notation Σ is any character of the alphabet. Without `--alphabet`, that is any character at all. */
import type { CharSet } from '../../automata/index.ts';
import { symbolsIn } from '../../internal.ts';
import type { LanguageArgument } from './argument.ts';

export function hasAnySign({ pattern }: LanguageArgument): boolean {
  return pattern?.syntax === 'textbook' && symbolsIn(pattern.source).hasAnySign;
}

/** The characters that a language spells out, which are probably the alphabet that its author had in mind. */
export function namedLetters({ pattern, file, language }: LanguageArgument): CharSet {
  if (pattern?.syntax === 'textbook') return symbolsIn(pattern.source).letters;
  return file === undefined ? language.toNfa().letters : (file.automaton.alphabet ?? file.automaton.letters);
}
