/** What the user gives as a language: a pattern in either notation, or the text of a machine's file. */
import { Language, type LanguageOptions, type Nfa, RegularExpression } from 'nerode/automata';
import { readAutomaton } from 'nerode/formats';
import { remember } from './remember.ts';
import { type Warning, warningsOf } from './warnings.ts';

export interface Source {
  readonly notation: 'regex' | 'textbook' | 'machine';
  readonly text: string;
  /** Those of a regex. */
  readonly flags: string;
}

interface Reading {
  readonly language: Language;
  /** The machine, if the source is one. */
  readonly machine?: Nfa;
  readonly warnings: readonly string[];
}

/** Lower than the library's default, so that an explosion is reported within a second and fits in a phone. */
export const LIMITS = { maxStates: 100_000 } as const;

export function patternOptions({ notation, flags }: Source): LanguageOptions {
  return notation === 'textbook' ? { syntax: 'textbook', ...LIMITS } : { flags, ...LIMITS };
}

export const readSource = remember(2, (source: Source): Reading => {
  if (source.notation !== 'machine') {
    const language = Language.of(source.text, patternOptions(source));
    const warnings = source.notation === 'textbook' ? RegularExpression.textbookWarnings(source.text) : [];
    return { language, warnings };
  }
  const { automaton, warnings } = readAutomaton(source.text, LIMITS);
  return { language: Language.of(automaton, LIMITS), machine: automaton, warnings };
});

/** The warnings about a source. Throws if it cannot be read. */
export function checkSource(source: Source): Warning[] {
  const { warnings, machine } = readSource(source);
  return warningsOf(warnings, () =>
    machine ? readAutomaton(source.text, { ...LIMITS, splitCommas: true }) : { warnings },
  );
}
