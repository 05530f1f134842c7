import { Language } from '../../automata/index.ts';
import { showText } from '../../internal.ts';
import { alphabetOf, type LanguageArgument, limitsOf } from './argument.ts';
import type { ComparingFlags } from './comparing-flags.ts';

/** `--containing` changes what a pattern means. What comes from a file is a language already, and stays as it is. */
export function languageOf({ language, pattern, file }: LanguageArgument, flags: ComparingFlags): Language {
  if (!flags.containing || pattern === undefined || file !== undefined) return language;
  const { source, ...notation } = pattern;
  return Language.containing(source, { ...notation, alphabet: alphabetOf(flags), ...limitsOf(flags) });
}

/** A JavaScript string literal in which every character can be seen. */
export function quote(example: string): string {
  return showText(JSON.stringify(example));
}
