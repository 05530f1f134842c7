/** What `compare` and `conflicts` share: `--containing`, and the quoting of examples. */
import { Language } from '../../automata/index.ts';
import { showText } from '../../internal.ts';
import type { LanguageArgument } from './argument.ts';
import { alphabetOf, limitsOf } from './settings.ts';
import type { ComparingFlags } from './comparing-flags.ts';

/** `--containing` changes what a pattern means. A machine is a language already, and a route is always matched whole. */
export function languageOf({ language, pattern, file }: LanguageArgument, flags: ComparingFlags): Language {
  if (!flags.containing || pattern === undefined || pattern.syntax === 'route' || file !== undefined)
    return language;
  const { source, ...notation } = pattern;
  return Language.containing(source, { ...notation, alphabet: alphabetOf(flags), ...limitsOf(flags) });
}

/** A JavaScript string literal in which every character can be seen. */
export function quote(example: string): string {
  return showText(JSON.stringify(example));
}
