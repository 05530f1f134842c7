import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { scaled } from '../support/effort.ts';
import {
  bruteForce,
  chunked,
  chunkLengths,
  inBytes,
  options,
  searches,
  searchesWithHalves,
} from './brute-force.ts';
import { checkQueries, checkReplacing, checkSearches, expectSame, leftmost, scan } from './every-query.ts';
import { foldedSearches, plainHits } from './plain-folding.ts';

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

  test.each([
    ['short texts', 20, 4, scaled(300, 1500)],
    ['texts across lanes', 4000, 700, scaled(30, 100)],
    ['texts across windows', 40_000, 40_000, scaled(3, 12)],
  ])('every query agrees with brute force on %s', (_, pieces, chunk, numRuns) => {
    fc.assert(
      fc.property(searches(pieces), options, chunkLengths(chunk), ({ words, text }, rules, lengths) => {
        checkSearches(new Keywords(words, rules), text, bruteForce(words, text, rules), lengths);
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
      { numRuns: scaled(100, 500) },
    );
  });

  test('replacing agrees with brute force under any chunking', () => {
    fc.assert(
      fc.property(searches(40), options, chunkLengths(5), ({ words, text }, rules, lengths) => {
        checkReplacing(new Keywords(words, rules), text, bruteForce(words, text, leftmost(rules)), lengths);
      }),
      { numRuns: scaled(100, 500) },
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

  test.each([
    ['short texts', 16, 3, scaled(500, 5000)],
    ['texts across lanes', 800, 300, scaled(12, 120)],
  ])('the folding options agree with folding the whole text, on %s', (_, pieces, chunk, numRuns) => {
    fc.assert(
      fc.property(foldedSearches(pieces), chunkLengths(chunk), ({ words, text, options }, lengths) => {
        const matcher = new Keywords(words, options);
        const expected = plainHits(words, text, options);
        checkSearches(matcher, text, expected, lengths);
        expectSame(scan(matcher, text.split('')), expected);
        checkReplacing(matcher, text, plainHits(words, text, leftmost(options)), lengths);
      }),
      { numRuns },
    );
  });

  test('a matcher that is asked about many short strings gives the same answers later as at first', () => {
    const plain = fc.tuple(searches(12), options).map(([search, options]) => ({ ...search, options }));
    const onlyAliases = foldedSearches(12).map(({ words, text, options: { match, ignoreCase } }) => ({
      words,
      text,
      options: { match, ignoreCase, aliases: { '@': 'a', s: 'ß', I: 'l', '.': '^' } },
    }));
    fc.assert(
      fc.property(fc.oneof(plain, onlyAliases), fc.boolean(), ({ words, text: sample, options }, areLong) => {
        const list = words.slice(0, 6).map((word) => (areLong ? word.padEnd(9, words[0]) : word));
        const text = areLong ? `${sample}${list.at(-1)?.toUpperCase()}${sample.slice(3)}` : sample;
        const matcher = new Keywords(list, options);
        const answers = () => [matcher.test(text), matcher.replace(text, '*'), matcher.replace(text, '$&')];
        const first = answers();
        for (let i = 0; i < 100; i++) matcher.test('');
        expectSame(answers(), first);
      }),
      { numRuns: scaled(150, 1500) },
    );
  });

  test('folded hits are found wherever the border of a window falls in a mostly plain text', () => {
    const cases = fc.tuple(foldedSearches(30), fc.nat(40));
    fc.assert(
      fc.property(cases, ([{ words, text, options }, overhang]) => {
        const padding = `${'xy'.repeat(16_128).slice(overhang + 1)}-`;
        const hits = plainHits(words, `-${text}${'-xy'.repeat(50)}`, options).map(
          ({ start, end, index }) => ({
            start: start + padding.length - 1,
            end: end + padding.length - 1,
            index,
          }),
        );
        checkSearches(new Keywords(words, options), padding + text + '-xy'.repeat(50), hits, [40_000]);
      }),
      { numRuns: scaled(8, 80) },
    );
  });

  test('a changed list finds what a new one with the same indexes would, and the old one is unchanged', () => {
    const plain = fc.tuple(searches(30), options).map(([search, options]) => ({ ...search, options }));
    const changes = fc.array(fc.tuple(fc.boolean(), fc.array(fc.nat(), { maxLength: 3 })), { maxLength: 6 });
    fc.assert(
      fc.property(fc.oneof(plain, foldedSearches(16)), changes, ({ words, text, options }, steps) => {
        const oracle = 'normalize' in options ? plainHits : bruteForce;
        // A long keyword keeps the first segment from being merged with the changes.
        const first = [...words.slice(0, 3), 'qz'.repeat(steps.length % 2 === 0 ? 1 : 2000)];
        const versions = [[new Keywords(first, options), first]];
        for (const [adds, picks] of steps) {
          const [matcher, list] = versions.at(-1);
          const picked = picks.map((pick) => words[pick % words.length] ?? 'q');
          const rest = list.map((word) => (picked.includes(word) ? '' : word));
          versions.push(
            adds ? [matcher.with(picked), [...list, ...picked]] : [matcher.without(picked), rest],
          );
        }
        for (const [matcher, list] of [versions.at(-1), versions[versions.length >> 1]]) {
          const present = list.map((word) => word || 'absent');
          checkSearches(matcher, text, oracle(present, text, options), [1, 2]);
          checkReplacing(matcher, text, oracle(present, text, leftmost(options)), [3]);
          expectSame(matcher.keywords, list);
          checkQueries(Keywords.fromBytes(matcher.toBytes()), text, oracle(present, text, options));
        }
      }),
      { numRuns: scaled(50, 500) },
    );
  });
});
