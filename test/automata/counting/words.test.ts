import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countingWeights, estimateUpTo } from '../../../src/automata/counting/by-length.ts';
import { CountingDfa } from '../../../src/automata/counting/counting-dfa.ts';
import { Completions } from '../../../src/automata/counting/completions.ts';
import { Meter, ON_PROGRESS } from '../../../src/automata/counting/meter.ts';
import { Ranking } from '../../../src/automata/counting/ranking.ts';
import { ExactArithmetic } from '../../../src/automata/counting/semiring.ts';
import { Language, Nfa } from '../../../src/automata/index.ts';
import { LimitError } from '../../../src/core/errors.ts';
import {
  describedAccepts,
  descriptions,
  scaleDefaultRuns,
  sources,
  wholeMatcher,
  wordsOver,
} from '../support/generators.ts';

scaleDefaultRuns();

function take(iterator, count) {
  return Array.from({ length: count }, () => iterator.next().value);
}

describe('words in order, rank and unrank', () => {
  test('agree with brute force', () => {
    const all = wordsOver('abc', 4);
    const check = (countable, expected) => {
      expect([...countable.words({ maxLength: 4 })]).toEqual(expected);
      expect([...countable.words({ length: 3 })]).toEqual(expected.filter((word) => word.length === 3));
      expect(expected.map((_, rank) => countable.unrank(rank))).toEqual(expected);
      expect(expected.map((word) => Number(countable.rank(word)))).toEqual([...expected.keys()]);
    };
    fc.assert(
      fc.property(sources(['a', 'b', '[ac]', '[a-c]']), (source) =>
        check(Language.of(source), all.filter(wholeMatcher(source))),
      ),
    );
    fc.assert(
      fc.property(descriptions(), (description) =>
        check(
          Nfa.from(description),
          all.filter((word) => describedAccepts(description, word)),
        ),
      ),
    );
  });

  test('a finite language ends, and an infinite one is lazy', () => {
    expect([...Language.of(/(?:)/).words()]).toEqual(['']);
    expect([...Language.of(/[]/).words()]).toEqual([]);
    expect([...Language.of(/a|b{200}/).words()]).toEqual(['a', 'b'.repeat(200)]);
    expect([...Language.of(/a/).words({ minLength: 1e15 })]).toEqual([]);
    expect(take(Language.of(/(ab)*/).words({ minLength: 1 }), 2)).toEqual(['ab', 'abab']);
    expect([
      ...Language.of(/[😀-😂]/u)
        .toDfa()
        .words(),
    ]).toEqual(['😀', '😁', '😂']);
  });

  test('rows are right in any order, however small their cache', () => {
    const lengths = fc.array(fc.integer({ min: 0, max: 200 }), { maxLength: 8 });
    fc.assert(
      fc.property(sources(['a', '[bc]', 'd{40}']), lengths, fc.nat(3000), (source, starts, capacity) => {
        const language = Language.of(source);
        const dfa = new CountingDfa(language.minimalTable());
        const completions = new Completions(dfa, countingWeights(dfa, new ExactArithmetic()), capacity);
        const counts = language.countsUpTo(202);
        const asked = starts.flatMap((length) => [length + 1, length + 2, length]);
        expect(asked.map((length) => completions.ofStart(length, new Meter()) ?? 0n)).toEqual(
          asked.map((length) => counts[length]),
        );
      }),
    );
  });

  test('long words overflow no stack', () => {
    const language = Language.of(/([a-z]|\d\d)*/);
    const word = language.sample({ length: 2000, seed: 1 });
    expect(word).toMatch(/^(?:[a-z]|\d\d)*$/);
    expect(word).toHaveLength(2000);
    expect(language.unrank(language.rank(word))).toBe(word);
    expect([...Language.of(/x{50000}/).words()]).toEqual(['x'.repeat(50_000)]);
  });

  test('bad arguments and limits', () => {
    const digit = Language.of(/\d/);
    expect(() => digit.unrank(10)).toThrow('the rank 10 is out of range: the last word has the rank 9');
    expect(() => Language.of(/[]/).unrank(0)).toThrow('there are no words');
    expect(() => digit.unrank(-1n)).toThrow('rank must be an integer of at least 0');
    expect(() => digit.rank('x')).toThrow('"x" has no rank');
    expect(() => digit.rank('')).toThrow('"" has no rank');
    expect(() => digit.words({ length: 1, maxLength: 2 })).toThrow('not both');
    expect(() => digit.words({ minLength: 3, maxLength: 2 })).toThrow('maxLength must be');
    expect(() => Language.of(/a*/).unrank(10n ** 18n, { maxSteps: 1e5 })).toThrow(LimitError);
    expect(() => Language.of(/a*/).sample({ length: 1e12 })).toThrow(LimitError);
  });
});

describe('random words', () => {
  test('are uniform over words, not over choices', () => {
    const language = Language.of(/a|b[0-9]|c[a-c][x-z]/);
    const seen = new Map();
    for (const word of take(language.samples({ seed: 7 }), 20_000)) seen.set(word, (seen.get(word) ?? 0) + 1);
    expect([...seen.keys()].sort()).toEqual([...language.words()].sort());
    const chiSquared = [...seen.values()].reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
    // With 19 degrees of freedom, a uniform source passes 43.8 once in a thousand runs.
    expect(chiSquared).toBeLessThan(43.8);
  });

  test('are uniform in every position of a word with more than 64 bits', () => {
    const words = take(Language.of(/[01]{100}/).samples({ seed: 'bits' }), 1000);
    for (let at = 0; at < 100; at++) {
      expect(Math.abs(words.filter((word) => word[at] === '1').length - 500)).toBeLessThan(70);
    }
  });

  test('a seed gives the same words in every release', () => {
    const plates = Language.of(/[A-Z]{2}\d{4}/);
    expect(take(plates.samples({ seed: 1 }), 3)).toMatchInlineSnapshot(`
      [
        "ZV5114",
        "YH9639",
        "JV9808",
      ]
    `);
    expect(plates.sample({ seed: '1' })).toBe(plates.sample({ seed: 1 }));
    expect(plates.sample({ seed: 2 })).not.toBe(plates.sample({ seed: 1 }));
  });

  test('keep to the wanted lengths', () => {
    const lengths = (options) => {
      const words = take(Language.of(/aaa+/).samples({ seed: 0, ...options }), 300);
      return [...new Set(words.map((word) => word.length))].sort((a, b) => a - b);
    };
    expect(lengths({ length: 5 })).toEqual([5]);
    expect(lengths({ minLength: 1, maxLength: 4 })).toEqual([3, 4]);
    expect(lengths({})).toEqual([3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]);
  });

  test('say why there are none', () => {
    expect(() => Language.of(/[]/).samples()).toThrow('nothing to sample: the language is empty');
    expect(() => Language.of(/(aa)*/).sample({ length: 3 })).toThrow('has no word of length 3');
    expect(() => Language.of(/a/).sample({ minLength: 2 })).toThrow('has no word of length at least 2');
    expect(() => Language.of(/a/).sample({ seed: {} })).toThrow('seed must be a number or a string');
  });
});

test('a rank that is out of reach is refused before the steps are spent', () => {
  for (const pattern of [/a*/, /(aa)*b*/]) {
    const meter = new Meter();
    const ranking = new Ranking(new CountingDfa(Language.of(pattern).minimalTable()));
    expect(() => ranking.unrank(10n ** 18n, 0, meter)).toThrow(LimitError);
    expect(meter.affords(0.9 * meter.maxSteps)).toBe(true);
  }
  expect(Language.of(/a*/).unrank(120_000)).toHaveLength(120_000);
});

test('the estimate of the words up to a length', () => {
  const estimate = (pattern, length) =>
    estimateUpTo(new CountingDfa(Language.of(pattern).minimalTable()), length, new Meter());
  expect([
    estimate(/a*b*/, 9n),
    estimate(/[ab]+/, 3n),
    estimate(/aaa/, 2n),
    estimate(/[ab]*/, 5000n),
  ]).toEqual([55, 14, 0, Infinity]);
});

test('a long count reports its steps as it goes', () => {
  const reports = [];
  Language.of(/[ab]*/).countFillings('?'.repeat(200_000), {
    modulo: 7,
    [ON_PROGRESS]: (steps) => reports.push(steps),
  });
  expect(reports.length).toBeGreaterThan(1);
  expect(reports).toEqual(reports.toSorted((a, b) => a - b));
});
