/** Example words of a language, and how many it has of each length. */
import { CharSet, type Language } from 'nerode/automata';
import { showWord } from 'nerode/formats';
import { clipped } from '../wording.ts';
import { readSource, type Source } from './source.ts';

export interface Members {
  readonly shortest: readonly string[];
  readonly random: readonly string[];
  readonly counts: readonly { readonly length: number; readonly count: bigint }[];
  /** Whether the examples leave out the unprintable members of wide classes. The counts never do. */
  readonly isNarrowed: boolean;
}

const SHORTEST_SHOWN = 12;
const RANDOM_SHOWN = 8;
const LENGTHS_SHOWN = 9;
const LONGEST_SHOWN = 200;

/** A class with more members than this, such as `.`, is mostly characters that no font has. */
const WIDE_CLASS = 1000;

/** The words that can be read on a screen, provided that one of the shortest is among them. */
export function readable(language: Language): Language {
  const nfa = language.toNfa();
  if (nfa.letters.size <= WIDE_CLASS) return language;
  const narrow = nfa.edges().flatMap(({ chars }) => (chars && chars.size <= WIDE_CLASS ? [chars] : []));
  const printable = language.over(CharSet.unionOf([CharSet.range(0x20, 0x7e), ...narrow]));
  return printable.shortest()?.length === language.shortest()?.length ? printable : language;
}

export function firstOf(words: Iterable<string>, count: number): string[] {
  const first: string[] = [];
  for (const word of words) if (first.push(word) === count) break;
  return first;
}

export function showExample(word: string): string {
  return showWord(clipped(word, LONGEST_SHOWN));
}

export function members({ source, seed }: { source: Source; seed: number }): Members {
  const { language } = readSource(source);
  const leastLength = language.shortest()?.length;
  if (leastLength === undefined) return { shortest: [], random: [], counts: [], isNarrowed: false };

  const examples = readable(language);
  const firstLength = Math.max(0, leastLength - 1);
  const counts = language.countsUpTo(firstLength + LENGTHS_SHOWN - 1).slice(firstLength);
  return {
    shortest: firstOf(examples.words(), SHORTEST_SHOWN).map(showExample),
    random: [...new Set(firstOf(examples.samples({ seed }), RANDOM_SHOWN))].map(showExample),
    counts: counts.map((count, index) => ({ length: firstLength + index, count })),
    isNarrowed: examples !== language,
  };
}
