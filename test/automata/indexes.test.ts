import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ArgumentError,
  CompactDawg,
  Dfa,
  Language,
  LimitError,
  PalindromicTree,
  SubsequenceAutomaton,
  SuffixAutomaton,
  SuffixTree,
  SuffixTrie,
  Trie,
} from '../../src/index.ts';
import { scaled } from '../support/effort.ts';

const suffixesOf = (text) => Array.from({ length: text.length + 1 }, (_, at) => text.slice(at));
const subsequencesOf = (text) => [...text].reduce((all, char) => all.flatMap((w) => [w, w + char]), ['']);
const palindromesOf = (text) =>
  subsequencesOf(text).filter((word) => text.includes(word) && word === [...word].reverse().join(''));

test.each([
  ['SuffixAutomaton', SuffixAutomaton, suffixesOf],
  ['SuffixTrie', SuffixTrie, suffixesOf],
  ['SuffixTree', SuffixTree, suffixesOf],
  ['CompactDawg', CompactDawg, suffixesOf],
  ['SubsequenceAutomaton', SubsequenceAutomaton, subsequencesOf],
  ['PalindromicTree', PalindromicTree, palindromesOf],
])('a %s converts to a Dfa of its words', (_, Index, wordsOf) => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁'), maxLength: 8 }), (text) => {
      const dfa = Dfa.fromIndex(new Index(text));
      expect(dfa.isDeterministic).toBe(true);
      expect(Language.of(dfa).compare(wordsOf(text)).relation).toBe('equal');
    }),
    { numRuns: scaled(40, 400) },
  );
});

test('the DFA of a suffix tree is not the whole suffix trie', () => {
  const text = Array.from({ length: 3000 }, (_, i) => i).join('');
  const dfa = Dfa.fromIndex(new SuffixTree(text), { maxStates: 4 * text.length });
  expect([dfa.accepts(text.slice(77)), dfa.accepts(text.slice(77, -1))]).toEqual([true, false]);
});

test('what is too large, or no index, is refused', () => {
  expect(() => Dfa.fromIndex(new PalindromicTree('a'.repeat(100_000)))).toThrow(LimitError);
  expect(() => Dfa.fromIndex(new Trie(['a']))).toThrow(ArgumentError);
});
