import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeContainer } from '../../src/core/container.ts';
import { FormatError, Keywords } from '../../src/keywords/index.ts';
import { KEYWORDS_FORMAT } from '../../src/keywords/saved.ts';
import { spell } from '../../src/keywords/spelling.ts';
import { readHex } from '../support/hex.ts';
import { options, searchesWithHalves } from './brute-force.ts';

const version1 = readHex(new URL('fixtures/version-1.hex', import.meta.url));

test('a matcher saved in version 1 opens', () => {
  const matcher = Keywords.fromBytes(version1);
  expect(matcher.keywords).toEqual(['he', 'she', 'Straße', '😀', 'he']);
  expect([matcher.match, matcher.ignoreCase, matcher.wholeWord]).toEqual(['leftmost-longest', true, true]);
  expect(matcher.findAll('SHE, ushers, straße 😀').map(({ index }) => index)).toEqual([1, 2, 3]);
});

test('a loaded matcher finds what the saved one did', () => {
  fc.assert(
    fc.property(searchesWithHalves(30), options, ({ words, text }, rules) => {
      const matcher = new Keywords(words, rules);
      const loaded = Keywords.fromBytes(matcher.toBytes());
      expect(loaded.keywords).toEqual(words);
      expect(loaded.findAll(text)).toEqual(matcher.findAll(text));
    }),
  );
});

test('a truncated, altered or newer matcher is refused', () => {
  for (let at = 0; at < version1.length; at++) {
    expect(() => Keywords.fromBytes(version1.subarray(0, at))).toThrow(FormatError);
    expect(() => Keywords.fromBytes(version1.with(at, version1[at] ^ 0x10))).toThrow(FormatError);
  }
  expect(() => Keywords.fromBytes(writeContainer({ ...KEYWORDS_FORMAT, version: 3 }, []))).toThrow(
    'newer nerode',
  );
});

test.each([
  [
    [3, 0, 0],
    [0, 2],
  ],
  [
    [0, 0],
    [0, 2],
  ],
  [
    [0, 0, 0],
    [0, 0, 2],
  ],
  [
    [0, 0, 0],
    [0, 3],
  ],
  [[0, 0, 0], []],
])('the options %j with the offsets %j are refused under a valid checksum', (rules, starts) => {
  const bytes = writeContainer({ ...KEYWORDS_FORMAT, version: 1 }, [
    Uint8Array.from(rules),
    Int32Array.from(starts),
    Uint16Array.of(97, 98),
  ]);
  expect(() => Keywords.fromBytes(bytes)).toThrow(FormatError);
});

test('a matcher saved in version 2 opens with every option, and with the place of a removed keyword', () => {
  const bytes = readHex(new URL('fixtures/version-2.hex', import.meta.url));
  const matcher = Keywords.fromBytes(bytes);
  expect([matcher.keywords, matcher.wholeWord]).toEqual([['café', '', 'too', '日报', '😀'], true]);
  expect(new Keywords([], matcher.options).options).toEqual({
    match: 'leftmost-first',
    ignoreCase: true,
    wholeWord: 'auto',
    normalize: true,
    ignoreAccents: true,
    aliases: { '@': 'a', 0: 'o', '🅵': 'f' },
    skip: ' .',
    ignoreRepeats: true,
    allow: ['me too'],
  });
  expect(matcher.replace('Ｃ.@🅵e, gone, me too, t00o, 看日报了 😀', ({ index }) => `${index}`)).toBe(
    '0, gone, me too, 2, 看3了 4',
  );
  expect(Buffer.from(matcher.toBytes())).toEqual(Buffer.from(bytes));
});

test.each([
  ['an unknown kind of boundary', [0, 0, 3, 0, 0, 0], ['a'], [], ['']],
  ['an alias without its other half', [0, 0, 0, 0, 0, 0], ['a'], [], ['', '@']],
  ['an alias of two characters', [0, 0, 0, 0, 0, 0], ['a'], [], ['', '@@', 'a']],
  ['an empty allowed phrase', [0, 0, 0, 0, 0, 0], ['a'], [''], ['']],
  ['a keyword that folds to nothing', [0, 0, 0, 0, 0, 0], ['.'], [], ['.']],
])('version 2 with %s is refused under a valid checksum', (_, rules, ...lists) => {
  const sections = lists.map(spell).flatMap(({ starts, units }) => [starts, units]);
  const bytes = writeContainer(KEYWORDS_FORMAT, [Uint8Array.from(rules), ...sections]);
  expect(() => Keywords.fromBytes(bytes)).toThrow(FormatError);
});
