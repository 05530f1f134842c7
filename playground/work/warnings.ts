/** The warnings about a machine's file or an expression, in the page's words. */
import { sentenceOf } from '../wording.ts';

/** Something in a file that was read as its author may not have meant. */
export interface Warning {
  readonly message: string;
  /** Whether reading the file with `splitCommas` would mend it. */
  readonly isAboutCommas: boolean;
}

const ABOUT_COMMAS: Warning = {
  message: 'A label with commas is one word, commas included, as in JFLAP.',
  isAboutCommas: true,
};

/** @param readSplit Reads the file again with `splitCommas`. The warnings that this ends are about commas. */
export function warningsOf(
  warnings: readonly string[],
  readSplit: () => { readonly warnings: readonly string[] },
): Warning[] {
  if (warnings.length === 0) return [];
  const remaining = new Set(readSplit().warnings);
  const others = warnings
    .filter((warning) => remaining.has(warning))
    .map((warning) => ({ message: sentenceOf(warning), isAboutCommas: false }));
  return others.length < warnings.length ? [ABOUT_COMMAS, ...others] : others;
}
