/** Seeded patterns for lines of English, in kinds that suit a set more and less. */
import { pick } from './random.ts';

/** Rules as filters and routers have them, around words of the text. */
export function withWords(words: readonly string[]): RegExp {
  const [a, b] = [pick(words), pick(words)];
  const forms = [`\\b${a}\\b`, `${a}.*${b}`, `^${a}\\s+\\w+`, `(?:${a}|${b})s?[.!?]`, `\\w+ ${a}(?! ${b})`];
  return new RegExp(pick(forms), pick(['', 'i']));
}

/** Short sequences of classes, in which no filter finds a word. */
export function withoutWords(): RegExp {
  const letter = (): string => pick([...'abcdefghiklmnoprstuvwy']);
  const piece = (): string =>
    pick([
      `[${letter()}${letter()}${letter()}${letter()}${letter()}]`,
      '\\d+',
      '[A-Z]',
      '\\s',
      '[.,!?]',
      '[a-z]{2,4}',
    ]);
  return new RegExp(`${pick(['', '', '\\b', '^'])}${letter()}${piece()}${letter()}${piece()}${piece()}`);
}

/** Each has a gap, so that the DFA of their union has a state for every subset of them. */
export function withGaps(): RegExp {
  const pair = (): string => pick([...'bcdfghlmnprstw']) + pick([...'aeiou']);
  return new RegExp(`${pair()}.*${pair()}.{0,9}${pair()}`);
}

/** The worst case: gaps, and no word. */
export function withGapsOnly(): RegExp {
  const letter = (): string => pick([...'bcdfghlmnprstw']);
  return new RegExp(`${letter()}[a-m].*${letter()}[n-z].{0,9}${letter()}\\b`);
}
