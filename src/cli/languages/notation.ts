/** Tells the notation of a pattern that a user typed, and warns where it seems to be in another. */
import { Language, RegularExpression } from '../../automata/index.ts';
import { looksLikeGrammar } from '../../internal.ts';
import { parseRegexLiteral } from '../io/rule-lines.ts';
import type { LanguageFlags, Syntax } from './language-flags.ts';
import { alphabetOf, limitsOf, syntaxOf } from './settings.ts';

export interface PatternSource {
  readonly source: string;
  readonly syntax: Syntax;
  readonly flags: string;
}

/** A constant of textbook notation, or a sum of letters in brackets among nothing but letters and stars. */
const TEXTBOOK_LOOK = /^(?=[\w\s()+*|ελ∅]*$)(?:.*[ελ∅]|(?=[^|]*$)[^]*\(\w+\*?(?: ?\+ ?\w+\*?)+\))/;
/** A parameter, a named wildcard or an optional part of a path, or else a method before a plain path. */
const ROUTE_LOOK =
  /^(?:[A-Za-z|,]+\s+)?(?=\{?\/|[\w-]+\/:).*(?:\/[:*][A-Za-z_$]|(?<!\\[pPu])\{[/.]?:?[A-Za-z_$/])|^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|ALL)\s+\/[\w/.*-]*$/i;

export function isRegexLiteral(text: string): boolean {
  return parseRegexLiteral(text) !== undefined;
}

export function looksLikeTextbook(text: string): boolean {
  return TEXTBOOK_LOOK.test(text);
}

export function looksLikeRoute(text: string): boolean {
  return ROUTE_LOOK.test(text);
}

/** A prefix decides, then the slashes of a regex literal, and then the flags. A route keeps its slashes. */
export function sourceOf(text: string, flags: LanguageFlags): PatternSource {
  const [, prefix, rest] = /^(regex|textbook):(.*)/s.exec(text) ?? [];
  if (prefix) return { source: rest, syntax: prefix === 'regex' ? 'ecmascript' : 'textbook', flags: '' };
  const syntax = syntaxOf(flags) ?? 'ecmascript';
  const literal = syntax === 'route' || syntax === 're2' ? undefined : parseRegexLiteral(text);
  return literal ? { ...literal, syntax: 'ecmascript' } : { source: text, syntax, flags: '' };
}

export function languageOfPattern({ source, ...notation }: PatternSource, flags: LanguageFlags): Language {
  return Language.of(source, { ...notation, alphabet: alphabetOf(flags), ...limitsOf(flags) });
}

/** The letters of a textbook expression that may have been meant as something else. */
export function doubtfulLetters({ source, syntax }: PatternSource, flags: LanguageFlags): string[] {
  return syntax === 'textbook'
    ? RegularExpression.textbookWarnings(source, { alphabet: alphabetOf(flags) })
    : [];
}

/** What to say of a text that is read as a regex only because nobody asked for another notation. */
export function notationHint(text: string, flags: LanguageFlags): string | undefined {
  if (syntaxOf(flags) !== undefined || /^(?:regex|textbook):/.test(text)) return undefined;
  const opening = `${text} is read as a JavaScript regex`;
  if (looksLikeRoute(text)) return `${opening}; for a route add --syntax route`;
  if (isRegexLiteral(text)) return undefined;
  const other = looksLikeGrammar(text)
    ? 'a grammar'
    : looksLikeTextbook(text)
      ? 'textbook notation'
      : undefined;
  return other && `${opening}; for ${other} add --textbook, or else write /${text}/`;
}
