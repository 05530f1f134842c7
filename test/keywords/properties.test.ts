import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import {
  bruteForce,
  chunked,
  chunkLengths,
  inBytes,
  options,
  searches,
  searchesWithHalves,
  splice,
} from './brute-force.ts';

/** Long lists of hits are compared as text, which is many times quicker. */
const expectSame = (actual, expected) => expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));

describe.each([
  ['on the kernels', true],
  ['without WebAssembly', false],
])('%s', (_, hasWebAssembly) => {
  let Keywords;
  beforeAll(async () => {
    vi.resetModules();
    if (!hasWebAssembly) vi.stubGlobal('WebAssembly', undefined);
    ({ Keywords } = await import('../../src/keywords/index.ts'));
    expect(Keywords.usesWebAssembly).toBe(hasWebAssembly);
  });
  afterAll(() => vi.unstubAllGlobals());

  function checkQueries(matcher, text, expected) {
    expectSame(matcher.findAll(text), expected);
    expectSame([...matcher.matches(text)], expected);
    expect(matcher.find(text)).toEqual(expected[0]);
    expect(matcher.test(text)).toBe(expected.length > 0);
    expect(matcher.count(text)).toBe(expected.length);
    expect(matcher.countEach(text)).toEqual(
      matcher.keywords.map((_, k) => expected.filter((hit) => hit.index === k).length),
    );
  }

  function scan(matcher, chunks) {
    const scanner = matcher.scanner();
    return [...chunks.flatMap((chunk) => scanner.write(chunk)), ...scanner.end()];
  }

  test.each([
    ['short texts', 20, 4, 1500],
    ['texts across lanes', 4000, 700, 100],
    ['texts across windows', 40_000, 40_000, 12],
  ])('every query agrees with brute force on %s', (_, pieces, chunk, numRuns) => {
    fc.assert(
      fc.property(searches(pieces), options, chunkLengths(chunk), ({ words, text }, rules, lengths) => {
        const matcher = new Keywords(words, rules);
        const expected = bruteForce(words, text, rules);
        checkQueries(matcher, text, expected);
        expectSame(scan(matcher, chunked(text, lengths)), expected);
        const bytes = Buffer.from(text);
        checkQueries(matcher, bytes, inBytes(expected, text));
        expectSame(scan(matcher, chunked(bytes, lengths)), inBytes(expected, text));
      }),
      { numRuns },
    );
  });

  test('lone surrogates are units like any other in a string, and match nothing in bytes', () => {
    fc.assert(
      fc.property(searchesWithHalves(60), options, chunkLengths(3), ({ words, text }, rules, lengths) => {
        const matcher = new Keywords(words, rules);
        const expected = bruteForce(words, text, rules);
        checkQueries(matcher, text, expected);
        expectSame(scan(matcher, chunked(text, lengths)), expected);
        const whole = text.toWellFormed();
        const encodable = words.map((word) => (word.isWellFormed() ? word : 'absent'));
        checkQueries(matcher, Buffer.from(whole), inBytes(bruteForce(encodable, whole, rules), whole));
      }),
      { numRuns: 500 },
    );
  });

  test('replacing agrees with brute force under any chunking', () => {
    fc.assert(
      fc.property(searches(40), options, chunkLengths(5), ({ words, text }, rules, lengths) => {
        const matcher = new Keywords(words, rules);
        const match = rules.match === 'overlapping' ? 'leftmost-longest' : rules.match;
        const hits = bruteForce(words, text, { ...rules, match });
        const expected = splice(text, hits, ({ start, end, index }) => `«${index}${text.slice(start, end)}»`);
        const by = ({ index }, matched) => `«${index}${matched}»`;
        const stream = (input) => {
          const replacer = matcher.replacer(by);
          return [...chunked(input, lengths).map((chunk) => replacer.write(chunk)), replacer.end()];
        };
        expect(matcher.replace(text, by)).toBe(expected);
        expect(Buffer.from(matcher.replace(Buffer.from(text), by)).toString()).toBe(expected);
        expect(stream(text).join('')).toBe(expected);
        expect(Buffer.concat(stream(Buffer.from(text)).map((piece) => Buffer.from(piece))).toString()).toBe(
          expected,
        );
      }),
      { numRuns: 500 },
    );
  });

  test('a keyword longer than a window is found, wherever the borders fall', () => {
    const long = 'xyé'.repeat(15_000);
    const text = `${'-'.repeat(30_001)}${long}xyé ${long.slice(1)}`;
    for (const match of ['overlapping', 'leftmost-longest']) {
      const matcher = new Keywords([long, 'éx'], { match });
      const expected = bruteForce(matcher.keywords, text, { match });
      checkQueries(matcher, text, expected);
      checkQueries(matcher, Buffer.from(text), inBytes(expected, text));
    }
  });
});
