import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Trie } from '../../src/keywords/index.ts';

const word = fc.string({ unit: fc.constantFrom('a', 'b', '😀'), maxLength: 4 });

test('a trie behaves as a map, and keeps no node that no word needs', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), word), { size: 'medium' }), word, (changes, probe) => {
      const trie = new Trie();
      const model = new Map();
      changes.forEach(([adds, key], value) => {
        if (!adds) return expect(trie.delete(key)).toBe(model.delete(key));
        trie.add(key, value);
        model.set(key, value);
      });
      const sorted = [...model.keys()].sort();
      expect([trie.size, trie.has(probe), trie.get(probe)]).toEqual([
        model.size,
        model.has(probe),
        model.get(probe),
      ]);
      expect([...trie]).toEqual(sorted);
      expect([...trie.entries(probe)]).toEqual(
        sorted.filter((key) => key.startsWith(probe)).map((key) => [key, model.get(key)]),
      );
      expect(trie.longestPrefixOf(`-${probe}`, 1)).toBe(sorted.findLast((key) => probe.startsWith(key)));

      const prefixes = new Set([
        '',
        ...sorted.flatMap((key) => key.split('').map((_, i) => key.slice(0, i + 1))),
      ]);
      const { states } = trie.view();
      expect(states.map(({ prefix }) => prefix).sort()).toEqual([...prefixes].sort());
      for (const { prefix, edges, isWord } of states) {
        expect(isWord).toBe(model.has(prefix));
        for (const { label, to } of edges) expect(states[to].prefix).toBe(prefix + label);
      }
    }),
    { numRuns: 300 },
  );
});

test('a trie is made from words or pairs, and adding a word again keeps its value', () => {
  expect([...new Trie(['b', ['a', 1]]).add('a').entries()]).toEqual([
    ['a', 1],
    ['b', undefined],
  ]);
  expect(() => new Trie([5])).toThrow('not 5');
});

test('a very long word overflows no stack', () => {
  const long = 'a'.repeat(200_000);
  const trie = new Trie([long]);
  expect([...trie.words('a')]).toEqual([long]);
  expect(trie.delete(long)).toBe(true);
  expect(trie.view().states).toHaveLength(1);
});

function distance(a, b) {
  let row = Array.from({ length: [...b].length + 1 }, (_, j) => j);
  for (const char of a) {
    const next = [row[0] + 1];
    [...b].forEach((other, j) =>
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (char === other ? 0 : 1))),
    );
    row = next;
  }
  return row.at(-1);
}

test('near gives the words that the table of edit distances does, by edits and then in order', () => {
  const word = fc.string({
    unit: fc.constantFrom('a', 'b', 'c', '😀', '😁', '\ud83d', '\ude00'),
    maxLength: 6,
  });
  fc.assert(
    fc.property(fc.array(word, { size: 'medium' }), word, fc.nat(7), (words, query, maxEdits) => {
      const expected = [...new Set(words)]
        .sort()
        .map((word) => ({ word, edits: distance(word, query) }))
        .filter(({ edits }) => edits <= maxEdits)
        .sort((a, b) => a.edits - b.edits);
      expect(new Trie(words).near(query, maxEdits)).toEqual(expected);
    }),
    { numRuns: 400 },
  );
});

test('near takes very long words, and names a bad number of edits', () => {
  const long = 'ab'.repeat(20_000);
  expect(new Trie([long, 'ab']).near(`${long}c`, 2)).toEqual([{ word: long, edits: 1 }]);
  for (const maxEdits of [-1, 1.5, undefined])
    expect(() => new Trie().near('a', maxEdits)).toThrow('maxEdits');
});
