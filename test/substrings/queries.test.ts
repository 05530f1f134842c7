import fc from 'fast-check';
import { expect, it } from 'vitest';
import { longestCommonSubstring, SuffixAutomaton } from '../../src/substrings/index.ts';
import { documentLists, firstLongest, hitsOf, isWhole, range, substringsOf, withTexts } from './plain.js';
import { scaled } from '../support/effort.ts';

const documentsAndText = withTexts((text) => fc.tuple(fc.array(text, { minLength: 1, maxLength: 3 }), text));
const holds = (documents, word) => documents.some((text) => text.includes(word));
const check = (input, test) => fc.assert(fc.property(input, test), { numRuns: scaled(60, 300) });

it('ranks the whole substrings in order', () => {
  check(documentLists, (documents) => {
    const index = new SuffixAutomaton(documents);
    const sorted = substringsOf(...documents)
      .filter(isWhole)
      .sort();
    expect(range(sorted.length + 1).map((rank) => index.substringAt(rank))).toEqual([...sorted, undefined]);
    expect(index.distinctSubstrings({ wholeCharacters: true })).toBe(BigInt(sorted.length));
  });
});

it('ranks anew after an append, and takes a bigint', () => {
  const index = new SuffixAutomaton('b');
  expect([index.substringAt(0n), index.append('a').substringAt(0n), index.substringAt(10n ** 30n)]).toEqual([
    'b',
    'a',
    undefined,
  ]);
});

it('finds the longest repeat', () => {
  check(documentLists, (documents) => {
    const repeats = substringsOf(...documents).filter(
      (word) => isWhole(word) && hitsOf(documents, word).length > 1,
    );
    expect(new SuffixAutomaton(documents).longestRepeat()).toBe(firstLongest(repeats));
  });
});

it('finds the longest string that a text shares with the index', () => {
  check(documentsAndText, ([documents, text]) => {
    const shared = substringsOf(text).filter((word) => isWhole(word) && holds(documents, word));
    expect(new SuffixAutomaton(documents).longestCommonSubstring(text)).toBe(firstLongest(shared));
  });
});

it('finds the longest string common to many texts', () => {
  expect(longestCommonSubstring(['wxyz', 'xyz', 'wxyz'])).toBe('xyz');
  expect(() => longestCommonSubstring([])).toThrow('at least one string');
  expect(() => longestCommonSubstring('ab')).toThrow('texts must be an array');
  check(documentLists, (texts) => {
    const [shortest] = texts.toSorted((a, b) => a.length - b.length);
    const common = substringsOf(shortest).filter(
      (word) => isWhole(word) && texts.every((text) => text.includes(word)),
    );
    expect(longestCommonSubstring(texts)).toBe(firstLongest(common));
  });
});

it('returns no half of a surrogate pair', () => {
  expect(new SuffixAutomaton('a😀a😁').longestRepeat()).toBe('a');
  expect(longestCommonSubstring(['😀b', '🈀b'])).toBe('b');
});

it('gives matching statistics', () => {
  check(documentsAndText, ([documents, text]) => {
    const lengths = range(text.length).map((start) =>
      range(text.length - start + 1).findLast((length) =>
        holds(documents, text.slice(start, start + length)),
      ),
    );
    expect([...new SuffixAutomaton(documents).matchingStatistics(text)]).toEqual(lengths);
  });
});

it('gives the shared passages that lie in no longer one', () => {
  check(fc.tuple(documentsAndText, fc.integer({ min: 1, max: 4 })), ([[documents, text], minLength]) => {
    const spans = range(text.length)
      .flatMap((start) => range(text.length + 1).map((end) => ({ start, end, word: text.slice(start, end) })))
      .filter(({ word }) => word.length >= minLength && isWhole(word) && holds(documents, word));
    const passages = spans
      .filter(
        (span) =>
          !spans.some((outer) => outer !== span && outer.start <= span.start && span.end <= outer.end),
      )
      .map(({ start, end, word }) => ({ start, end, source: hitsOf(documents, word)[0] }));
    expect(new SuffixAutomaton(documents).sharedPassages(text, minLength)).toEqual(passages);
  });
});

function plainShortestAbsent(documents, alphabet) {
  const letters = [...new Set(alphabet)].filter((letter) => letter.isWellFormed()).sort();
  for (
    let words = letters;
    words.length > 0;
    words = words.flatMap((word) => letters.map((letter) => word + letter))
  ) {
    const absent = words.find((word) => !holds(documents, word));
    if (absent) return absent;
  }
  return undefined;
}

it('finds the shortest absent string', () => {
  check(documentsAndText, ([documents, text]) => {
    const index = new SuffixAutomaton(documents);
    const alphabet = text.slice(0, 4).toWellFormed();
    expect(index.shortestAbsent(alphabet)).toBe(plainShortestAbsent(documents, alphabet));
    expect(index.shortestAbsent()).toBe(
      plainShortestAbsent(
        documents,
        documents.flatMap((each) => [...each]),
      ),
    );
  });
});
