import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeContainer } from '../../src/core/container.ts';
import { FormatError, Keywords } from '../../src/keywords/index.ts';
import { KEYWORDS_FORMAT } from '../../src/keywords/saved.ts';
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
  expect(() => Keywords.fromBytes(writeContainer({ ...KEYWORDS_FORMAT, version: 2 }, []))).toThrow(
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
  const bytes = writeContainer(KEYWORDS_FORMAT, [
    Uint8Array.from(rules),
    Int32Array.from(starts),
    Uint16Array.of(97, 98),
  ]);
  expect(() => Keywords.fromBytes(bytes)).toThrow(FormatError);
});
