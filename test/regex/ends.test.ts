import { expect, test } from 'vitest';
import { BitParallel } from '../../src/regex/engines/bit-parallel/bit-parallel.ts';
import { Regex } from '../../src/regex/index.ts';
import { Lookarounds } from '../../src/regex/meta/lookarounds.ts';
import { compile } from '../../src/regex/program/compile.ts';
import { scaled } from '../support/effort.ts';
import { compiled } from './support/compare.ts';
import { Oracle } from './support/oracle.ts';
import { Random, randomSample, SEED } from './support/random.ts';

/** Forces `RegExp` to end its match at each position in turn. */
function endsByRegExp(source, flags, text) {
  return new Oracle(source, flags).positions(text).filter((_, chars) => {
    const forced = new Oracle(`(?:${source})(?<=(?<![\\s\\S])[\\s\\S]{${chars}})`, flags);
    return forced.capture(text, 0) !== undefined;
  });
}

function sweepers(source, flags, maxBytes = 1 << 23) {
  const { expression, unicode, sticky, budget } = compiled(source, flags);
  const lookarounds = new Lookarounds(unicode, budget, 0);
  const program = compile(expression, { unicode });
  const looks = lookarounds.conditionsOf(program);
  const [plain, unrolled] = [0, 1].map(() => new BitParallel(program, looks, sticky, maxBytes, budget));
  return {
    byBits(text) {
      const ends = plain.ends(text, false);
      expect(unrolled.ends(text, true), source).toEqual(ends);
      return ends;
    },
    byThreads(text) {
      const ends = [];
      lookarounds.vmFor(program).sweep(text, sticky, (at) => ends.push(at));
      return ends;
    },
  };
}

test.each([
  ['aa', '', 'aaaa', [2, 3, 4]],
  ['a+?', '', 'baab', [2, 3]],
  ['a|abc', 'g', 'abc', [1, 3]],
  ['', 'u', '😀', [0, 2]],
  ['\\w+\\b', '', 'ab cd', [2, 5]],
  ['(ab)*', 'y', 'ababxab', [0, 2, 4]],
])('/%s/%s on %j ends at %j', (source, flags, text, ends) => {
  expect(new Regex(source, flags).ends(text)).toEqual(ends);
});

test('agrees with RegExp on random patterns', () => {
  const random = new Random(SEED);
  for (let i = 0; i < scaled(80, 400); i++) {
    const { source, flags, texts } = randomSample(random);
    const regex = new Regex(source, flags);
    const { byBits } = sweepers(source, flags);
    for (const text of texts) {
      const expected = endsByRegExp(source, flags, text);
      expect([regex.ends(text), byBits(text)], `/${source}/${flags} on ${text}`).toEqual([
        expected,
        expected,
      ]);
    }
  }
});

test('bit vectors of many words agree with the Pike VM', () => {
  const random = new Random(SEED);
  const parts = ['0', '1', '[01]', '[01]{9}', '[01]{0,20}', '(0|11)*', '(01|1|00)', '(1[01]{33})?', '\\B'];
  for (let i = 0; i < scaled(8, 30); i++) {
    const branch = () => random.list(3, 10, () => random.pick(parts)).join('');
    const source = `(${branch()}|${branch()})${random.pick(['', '+'])}${branch()}`;
    const text = random.list(1000, 1000, () => random.below(2)).join('');
    const { byBits, byThreads } = sweepers(source, '');
    expect(byBits(text), source).toEqual(byThreads(text));
  }
});

test('a pattern whose DFA explodes, with room for the tables and without', () => {
  const random = new Random(SEED);
  const bits = random.list(30_000, 30_000, () => random.below(2));
  const expected = bits.flatMap((bit, at) => (bit === 1 && at + 91 <= bits.length ? at + 91 : []));
  for (const maxCacheBytes of [1 << 23, 50_000, 100]) {
    expect(new Regex('[01]*1[01]{90}', '', { maxCacheBytes }).ends(bits.join(''))).toEqual(expected);
  }
  expect(new Regex('10').ends('1100'.repeat(30_000))).toEqual(
    Array.from({ length: 30_000 }, (_, i) => 4 * i + 3),
  );
  expect(sweepers('[01]*1[01]{90}', '', 100).byBits('1')).toBeUndefined();
});
