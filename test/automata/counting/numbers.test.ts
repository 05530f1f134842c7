import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dfa, Language } from '../../../src/automata/index.ts';
import { LimitError } from '../../../src/core/errors.ts';
import { scaleDefaultRuns, sources, wholeMatcher } from '../support/generators.ts';

scaleDefaultRuns();

const ranges = fc.tuple(fc.nat(400), fc.nat(900)).map(([low, width]) => [low, low + width]);
const moduli = fc.constantFrom(undefined, 1n, 12n, 1_000_000_007n, 2n ** 61n - 1n);

function plainTotals([low, high], isWanted, modulo = 2n ** 99n) {
  let [count, sum] = [0n, 0n];
  for (let n = low; n <= high; n++) if (isWanted(n)) [count, sum] = [count + 1n, sum + BigInt(n)];
  return { count: count % modulo, sum: sum % modulo };
}

test('the count and the sum agree with brute force, in any base, over queries that share tables', () => {
  const patterns = sources(['0', '1', '[1-9a]', '\\w', '\\w*']);
  const bases = fc.constantFrom(2, 3, 10, 16, 36);
  fc.assert(
    fc.property(
      patterns,
      bases,
      moduli,
      fc.array(ranges, { maxLength: 3 }),
      (source, base, modulo, queries) => {
        const numbers = Language.of(source).numbers({ base, modulo });
        const matches = wholeMatcher(source);
        for (const range of [...queries, [0, 0], [0, base], [base - 1, base ** 2 - 1]]) {
          const expected = plainTotals(range, (n) => matches(n.toString(base)), modulo);
          expect(numbers.between(...range)).toEqual({ ...expected, byOutput: new Map() });
        }
      },
    ),
  );
});

test('each label has its totals', () => {
  const step = (r, digit) => (10 * r + Number(digit)) % 6;
  const dfa = Dfa.explore({
    alphabet: '0123456789',
    start: 0,
    step,
    output: (r) => r % 3,
    accept: (r) => r % 2 === 0,
  });
  fc.assert(
    fc.property(ranges, moduli, (range, modulo) => {
      const { byOutput, ...all } = dfa.numbers({ modulo }).between(...range);
      const totalsOf = (label) => plainTotals(range, (n) => n % 2 === 0 && n % 3 === label, modulo);
      expect(byOutput).toEqual(new Map([0, 1, 2].map((label) => [label, totalsOf(label)])));
      expect(all).toEqual(plainTotals(range, (n) => n % 2 === 0, modulo));
    }),
  );
});

test('bounds of a hundred digits, as numbers or as strings', () => {
  const top = 10n ** 100n;
  const even = Language.of(/\d*[02468]/).numbers();
  expect(even.between(1, top)).toMatchObject({ count: top / 2n, sum: (top / 2n) * (top / 2n + 1n) });
  expect(even.between('001', String(top))).toEqual(even.between(1n, top));
  expect(Language.of(/f+/).numbers({ base: 16 }).between('0', 'FF').sum).toBe(15n + 255n);
});

test('bad arguments and limits', () => {
  const numbers = Language.of(/\d+/).numbers({ maxSteps: 10_000 });
  expect(() => numbers.between(5, 4)).toThrow('the range is backwards: low, 5, is above high, 4');
  expect(() => numbers.between(-1, 4)).toThrow('low must be an integer of at least 0');
  expect(() => numbers.between(0, '1e5')).toThrow('high must be digits in base 10');
  expect(() => numbers.between(0, 1e100)).toThrow('high must be a bigint');
  expect(() => numbers.between(0, 10n ** 1000n)).toThrow(LimitError);
  expect(numbers.between(1, 100).sum).toBe(5050n);
  expect(() => Language.of(/1/).numbers({ base: 1 })).toThrow('base must be from 2 to 36');
});
