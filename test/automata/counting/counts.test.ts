import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  countByRecurrence,
  countingWeights,
  weighBySquaring,
  weighByStepping,
} from '../../../src/automata/counting/by-length.ts';
import { CountingDfa } from '../../../src/automata/counting/counting-dfa.ts';
import { Meter } from '../../../src/automata/counting/meter.ts';
import { arithmeticFor, ExactArithmetic } from '../../../src/automata/counting/semiring.ts';
import { Language, Nfa } from '../../../src/automata/index.ts';
import { ArgumentError, LimitError } from '../../../src/core/errors.ts';
import {
  describedAccepts,
  descriptions,
  scaleDefaultRuns,
  sources,
  wholeMatcher,
  wordsOver,
} from '../support/generators.ts';
import { scaled } from '../../support/effort.ts';

scaleDefaultRuns();

const WORDS = wordsOver('ab', 6);
const PRIME = 1_000_000_007n;
const moduli = fc.constantFrom(1n, 2n, 6n, PRIME, 2n ** 31n - 1n, 2n ** 31n, 2n ** 89n - 1n);
const withoutAba = Language.containing(/aba/, { alphabet: 'ab' }).complement();

describe('words of a length', () => {
  test('the strings without aba', () => {
    expect(withoutAba.countsUpTo(10).map(Number)).toEqual([1, 2, 4, 7, 12, 21, 37, 65, 114, 200, 351]);
    expect(withoutAba.count(10)).toBe(351n);
  });

  test('all the words of a finite language', () => {
    expect(Language.of(/[a-z]{0,20}/).countAll()).toBe((26n ** 21n - 1n) / 25n);
    expect(Language.of(/\d{1,3}/).countAll({ modulo: 1000 })).toBe(110n);
    expect(() => withoutAba.countAll()).toThrow('infinitely many words');
  });

  test('an NFA counts words, not paths', () => {
    fc.assert(
      fc.property(descriptions(), (description) => {
        const expected = Array(7).fill(0n);
        for (const word of WORDS) if (describedAccepts(description, word)) expected[word.length]++;
        const nfa = Nfa.from(description);
        expect(nfa.countsUpTo(6)).toEqual(expected);
        expect(expected.map((_, length) => Language.of(nfa).count(length))).toEqual(expected);
      }),
    );
  });

  test('squaring agrees with stepping, and residues with exact counts', () => {
    fc.assert(
      fc.property(sources(['a', '[a-c]', '[^b]']), fc.bigInt(0n, 70n), moduli, (source, length, modulo) => {
        const language = Language.of(source);
        const dfa = new CountingDfa(language.minimalTable());
        const weights = countingWeights(dfa, new ExactArithmetic());
        const exact = weighByStepping(dfa, weights, length, new Meter());
        expect(weighBySquaring(dfa, weights, length, new Meter())).toBe(exact);
        expect(language.count(length, { modulo })).toBe(exact % modulo);
      }),
    );
  });

  test('a recurrence agrees with squaring, and is always found for a prime', () => {
    const lengths = fc.oneof(fc.bigInt(0n, 30n), fc.bigInt(0n, 10n ** 18n));
    const primes = [2n, 3n, PRIME, 2n ** 89n - 1n];
    const anyModulus = fc.constantFrom(...primes, 1n, 6n, 1001n, 2n ** 32n);
    fc.assert(
      fc.property(descriptions(), lengths, anyModulus, (description, length, modulo) => {
        const language = Language.of(Nfa.from(description));
        const dfa = new CountingDfa(language.minimalTable());
        const arithmetic = arithmeticFor(modulo);
        const expected = weighBySquaring(dfa, countingWeights(dfa, arithmetic), length, new Meter());
        const found = countByRecurrence(dfa, arithmetic, length, new Meter());
        if (found !== undefined || primes.includes(modulo)) expect(found).toBe(expected);
        expect(language.count(length, { modulo })).toBe(BigInt(expected));
      }),
      { numRuns: scaled(100, 500) },
    );
  });

  test('small residues multiply and add exactly, up to the largest modulus', () => {
    const residues = fc
      .oneof(fc.integer({ min: 1, max: 2 ** 31 - 1 }), fc.constant(2 ** 31 - 1))
      .chain((m) => fc.tuple(fc.constant(m), fc.nat(m - 1), fc.nat(m - 1)));
    fc.assert(
      fc.property(residues, ([m, a, b]) => {
        const arithmetic = arithmeticFor(BigInt(m));
        const product = Number((BigInt(a) * BigInt(b)) % BigInt(m));
        return arithmetic.multiply(a, b) === product && arithmetic.add(a, b) === (a + b) % m;
      }),
      { numRuns: scaled(4000, 20_000) },
    );
  });

  test('lengths like 10^18', () => {
    const huge = 10n ** 18n;
    // There are F(n + 2) bit strings without 11, and F(10^18) is 209783453 modulo 10^9 + 7.
    expect(Language.of(/(0|10)*1?/).count(huge - 2n, { modulo: PRIME })).toBe(209783453n);
    expect(Language.of(/a*b*c*/).count(huge)).toBe(((huge + 1n) * (huge + 2n)) / 2n);
    expect([huge, huge + 1n].map((length) => Language.of(/(x{1000})*/).count(length))).toEqual([1n, 0n]);
    // By Fermat, 2^(10^18 - 1) is 2^((10^18 - 1) mod 65536) modulo the prime 65537.
    expect(Language.of(/[ab]*a[ab]{9}/).count(huge, { modulo: 65_537 })).toBe(
      2n ** ((huge - 1n) % 65_536n) % 65_537n,
    );
    expect(Language.of(/[a-z]{0,3000}/).count(huge)).toBe(0n);
  });

  test('a language counts units, and a machine code points', () => {
    const faces = Language.of(/[😀-😃]a?/u);
    expect(faces.countsUpTo(3)).toEqual([0n, 0n, 4n, 4n]);
    expect(faces.toDfa().countsUpTo(3)).toEqual([0n, 4n, 4n, 0n]);
    // A high surrogate and a low one make one code point, not two.
    expect(Language.of(/.*/s).toDfa().count(2)).toBe(0x110000n ** 2n - 1024n ** 2n);
  });

  test('bad arguments and limits', () => {
    expect(() => withoutAba.count(-1)).toThrow('length must be an integer of at least 0, not -1');
    expect(() => withoutAba.count(1e18)).toThrow('length must be a bigint');
    expect(() => withoutAba.count(1, { modulo: 0 })).toThrow('modulo must be an integer of at least 1');
    expect(() => withoutAba.count(1, { mod: 7 })).toThrow(ArgumentError);
    expect(() => withoutAba.count(10n ** 18n)).toThrow(/too many steps.*maxSteps/);
    expect(() => withoutAba.countsUpTo(1e12)).toThrow(LimitError);
    expect(() => Language.of(/[ab]*a[ab]{12}/).count(20, { maxStates: 100 })).toThrow(/maxStates/);
  });
});

describe("a caller's semiring", () => {
  test('gives a probability', () => {
    const semiring = { zero: 0, one: 1, add: (a, b) => a + b, multiply: (a, b) => a * b };
    const weight = (char) => (char === 'a' ? 0.25 : 0.75);
    expect(Language.of(/b*ab*/).weigh(3, { semiring, weight })).toBe(3 * 0.25 * 0.75 ** 2);
  });

  test('multiplies in the order of the word', () => {
    const multiply = (left, right) => left.flatMap((x) => right.map((y) => x + y));
    const semiring = { zero: [], one: [''], add: (a, b) => [...a, ...b], multiply };
    const spelled = (language, length) =>
      language.weigh(length, { semiring, weight: (char) => [char] }).sort();
    expect(spelled(withoutAba, 5)).toEqual([...withoutAba.words({ length: 5 })]);
    expect(spelled(Language.of(/(abc)*/), 999)).toEqual(['abc'.repeat(333)]);
  });

  test('is checked', () => {
    expect(() => withoutAba.weigh(1, { semiring: {}, weight: () => 1 })).toThrow(
      'semiring must be an object',
    );
  });
});

describe('counts along a text', () => {
  const patterns = sources(['a', 'b', '[ab]']);
  const texts = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 });

  test('accepted substrings', () => {
    fc.assert(
      fc.property(patterns, texts('aabbc'), (source, text) => {
        const matches = wholeMatcher(source);
        let expected = 0n;
        for (let end = 1; end <= text.length; end++) {
          for (let start = 0; start < end; start++) if (matches(text.slice(start, end))) expected++;
        }
        expect(Language.of(source).countSubstrings(text)).toBe(expected);
      }),
    );
    expect(Language.of(/a*/).countSubstrings('a'.repeat(200_000))).toBe(100_000n * 200_001n);
  });

  test('fillings of a template', () => {
    fc.assert(
      fc.property(patterns, texts('ab??'), moduli, (source, template, modulo) => {
        const fillings = WORDS.filter(wholeMatcher(template.replaceAll('?', '.')));
        const expected = BigInt(fillings.filter(wholeMatcher(source)).length);
        expect(Language.of(source).countFillings(template)).toBe(expected);
        expect(Language.of(source).countFillings(template, { modulo })).toBe(expected % modulo);
      }),
    );
    expect(Language.of(/\w+\?/).countFillings('a_?', { wildcard: '_' })).toBe(63n);
    expect(() => withoutAba.countFillings('a', { wildcard: '' })).toThrow('wildcard must be one character');
  });
});
