import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ArgumentError,
  Dfa,
  Keywords,
  Language,
  SuffixAutomaton,
  Trie,
  UnsupportedError,
} from '../../src/index.ts';
import { firstDifference, scaleDefaultRuns, wordsOver } from './support/generators.ts';
import { scaled } from '../support/effort.ts';

scaleDefaultRuns();

const strings = (pieces, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...pieces), minLength, maxLength });
const PIECES = ['a', 'b', '\ud83d', '\ude00'];
const WORDS = wordsOver(PIECES, 4);

describe('a trie as a machine', () => {
  it('accepts its words, and gives their values', () => {
    fc.assert(
      fc.property(fc.array(strings(PIECES, 0, 4)), (words) => {
        const trie = new Trie(words.map((word, i) => [word, i]));
        const dfa = Dfa.fromTrie(trie);
        expect(
          firstDifference(
            WORDS,
            (word) => dfa.accepts(word),
            (word) => trie.has(word),
          ),
        ).toBeUndefined();
        expect(
          firstDifference(
            WORDS,
            (word) => dfa.output(word),
            (word) => trie.get(word),
          ),
        ).toBeUndefined();
        expect(Language.of(trie).equals(dfa)).toBe(true);
      }),
    );
  });

  it('is named by prefixes', () => {
    expect(
      Dfa.fromTrie(new Trie(['a😀', 'b']))
        .states()
        .map(({ name }) => name),
    ).toEqual(['ε', 'a', 'b', 'a😀']);
  });
});

describe('keywords as a machine', () => {
  it('report the longest hit at the end of a text', () => {
    const pieces = ['k', '\u212a', ' ', '𐐀', '𐐨'];
    const texts = wordsOver(pieces, 4);
    const options = fc.record({ ignoreCase: fc.boolean(), wholeWord: fc.boolean() });
    fc.assert(
      fc.property(fc.array(strings(pieces, 1, 3), { maxLength: 5 }), options, (list, rules) => {
        const keywords = new Keywords(list, rules);
        const dfa = Dfa.fromKeywords(keywords);
        const lastHit = (text) => keywords.findAll(text).find(({ end }) => end === text.length)?.index;
        expect(firstDifference(texts, (text) => dfa.output(text), lastHit)).toBeUndefined();
        expect(
          firstDifference(
            texts,
            (text) => dfa.accepts(text),
            (text) => dfa.output(text) !== undefined,
          ),
        ).toBeUndefined();
      }),
      { numRuns: scaled(10, 40) },
    );
  });

  it('have the states of their trie', () => {
    const dfa = Dfa.fromKeywords(new Keywords(['he', 'she']));
    expect(dfa.states().map(({ name }) => name)).toEqual(['ε', 'h', 's', 'he', 'sh', 'she']);
    expect(dfa.isComplete).toBe(true);
    expect(() => Dfa.fromKeywords(new Keywords(['\ud83d']))).toThrow(UnsupportedError);
  });
});

describe('a suffix automaton as a machine', () => {
  it('accepts the suffixes', () => {
    fc.assert(
      fc.property(strings(PIECES, 0, 8), (text) => {
        const suffixes = Array.from({ length: text.length + 1 }, (_, at) => text.slice(at));
        expect(Language.of(Dfa.fromSuffixAutomaton(new SuffixAutomaton(text))).equals(suffixes)).toBe(true);
      }),
    );
  });

  it('is minimal', () => {
    const dfa = Dfa.fromSuffixAutomaton(new SuffixAutomaton('aabbababbb'));
    expect([dfa.stateCount, dfa.edgeCount, dfa.minimize().stateCount]).toEqual([17, 23, 17]);
  });
});

it.each(['fromTrie', 'fromKeywords', 'fromSuffixAutomaton'])('%s refuses anything else', (method) => {
  expect(() => Dfa[method](['a'])).toThrow(ArgumentError);
});
