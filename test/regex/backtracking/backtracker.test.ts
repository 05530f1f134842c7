import { describe, expect, it } from 'vitest';
import { LimitError } from '../../../src/core/errors.ts';
import { scaled } from '../../support/effort.ts';
import { Oracle } from '../support/oracle.ts';
import { Random, randomSample, SEED } from '../support/random.ts';
import { patternsOfSize, textsUpTo } from '../support/small-patterns.ts';
import { randomPattern, referenceOf } from './support.ts';

/**
 * V8 misreads an astral letter after a forward backreference, and a negated class under `v`. Under `i` it reorders
 * alternatives as if the Kelvin sign and the long s were ASCII letters. These spellings it gets right.
 */
function oracleFor(source, flags) {
  if (!/[uv]/.test(flags))
    return new Oracle(source.includes('[') ? source : source.replace(/[\u212aſ]/g, '[$&]'), flags);
  const escaped = source.replace(/[^\0-\uffff]/gu, (char) => `\\u{${char.codePointAt(0).toString(16)}}`);
  const isSameUnderU = source.includes('[^') && !flags.includes('i') && !/--|&&|\\q/.test(source);
  return new Oracle(escaped, isSameUnderU ? flags.replace('v', 'u') : flags);
}

/** Returns how many of the texts were cheap enough to compare. */
function compare(source, flags, texts) {
  const reference = referenceOf(source, flags, 50_000);
  const pruning = referenceOf(source, flags, Infinity, false);
  const oracle = oracleFor(source, flags);
  return texts.filter((text) => {
    let found;
    try {
      reference.stepsOf(() => (found = reference.all(text)));
    } catch (error) {
      if (error instanceof LimitError) return false;
      throw error;
    }
    const wanted = oracle.all(text);
    for (const matches of [found, pruning.all(text)])
      if (matches.join(';') !== wanted.join(';'))
        expect(matches, JSON.stringify([source, flags, text])).toEqual(wanted);
    return true;
  }).length;
}

describe('the backtracker agrees with RegExp', () => {
  it('on all small patterns', () => {
    const texts = textsUpTo(3, 'ab');
    for (let size = 1; size <= scaled(3, 4); size++)
      for (const source of patternsOfSize(size)) expect(compare(source, '', texts)).toBe(texts.length);
  }, 60_000);

  it('on random patterns under every flag', () => {
    const random = new Random(SEED);
    for (let round = 0; round < scaled(400, 4000); round++) {
      const { source, flags, texts } = randomSample(random);
      compare(source, flags, texts);
    }
  }, 60_000);

  it('on random backreferences', () => {
    const random = new Random(SEED);
    const rounds = scaled(1500, 15_000);
    let compared = 0;
    for (let round = 0; round < rounds; round++) {
      const letters = random.pick(['aab', 'aAb', 'kK\u212a', 'sSſ', 'σςΣ', '𐐀𐐨a'].map((list) => [...list]));
      const source = randomPattern(random, [...letters, '.', '.'], 35);
      const texts = random.list(4, 4, () => random.list(0, 8, () => random.pick(letters)).join(''));
      compared += compare(source, random.pick(['', 'i', 'u', 'iu', 'y']), texts);
    }
    expect(compared).toBeGreaterThan(3.8 * rounds);
  }, 60_000);
});

describe('the backtracker', () => {
  it.each([
    ['(?:(?<x>a)|(?<x>b))\\k<x>', '', 'abb', [1, 3]],
    ['^(?:(?:(?<x>a)|(?<x>b))\\k<x>)+$', '', 'aabb', [0, 4]],
    ['^(?:(?:(?<x>a)|(?<x>b))\\k<x>)+$', '', 'aaba', undefined],
    ['\\1𐐀(a?)', 'u', 'b𐐀', [1, 3]],
    ['(?:[^a]a{1}?[^a]+?)+a{2}', 'v', 'aaaaaaacaa', undefined],
    ['(a)(?i:\\1)\\1', '', 'aAAaAa', [3, 6]],
    ['(a)(?-i:\\1)', 'i', 'aAA', [1, 3]],
    ['(.)\\1', 'i', '@`[{', undefined],
    ['(\\ud83d)x\\1', 'u', '\ud83dx😀', undefined],
    ['(?<=\\1x(\\ude00))$', 'u', '😀x\ude00', undefined],
    ['(?:a{0,1000}b){1,10000}c', '', 'aababc', [0, 6]],
    ['a{99999999999}|b{1,99999999999}', '', 'abb', [1, 3]],
  ])('/%s/%s on %j', (source, flags, text, span) => {
    expect(referenceOf(source, flags).capture(text)?.slice(0, 2)).toEqual(span);
  });

  it.each(['^(a+)+$', '(?:){1000000000}', '(a*)*\\1$', `(?:|${'()'.repeat(5000)}x){100000}`])(
    'stops at its budget, and stays usable (%#)',
    (source) => {
      const { matcher, capture } = referenceOf(`^(x)?y|${source}`, '', 100_000);
      expect(() => capture(`${'a'.repeat(40)}!`)).toThrow(expect.objectContaining({ option: 'maxSteps' }));
      expect(matcher.steps).toBeLessThan(106_000);
      matcher.steps = 0;
      expect(capture('y').slice(0, 6)).toEqual([0, 1, -1, -1, ...(source.includes('(?:){') ? [] : [-1, -1])]);
    },
  );

  it('leaves out the choices that the next character rules out, unless it counts the standard steps', () => {
    const [standard, pruning] = [true, false].map((isStandard) => {
      const { capture, stepsOf } = referenceOf('(?:ax|bx|cx)y', '', Infinity, isStandard);
      return stepsOf(() => capture('-'.repeat(99)));
    });
    expect([standard, pruning]).toEqual([500, 100]);
  });

  it('takes more alternatives in a loop than the call stack could follow', () => {
    const words = Array.from({ length: 20_000 }, (_, i) => `w${i};`);
    const { capture } = referenceOf(`(?:${words.join('|')}|z)+`, '', Infinity, false);
    expect(capture('-zw19999;z')).toEqual([1, 10]);
  });

  it('lists every end', () => {
    const { matcher, capture } = referenceOf('(a+)b\\1');
    expect(matcher.ends('aabaa', 5)).toEqual([4, 5]);
    expect(matcher.ends('aabaa', 0)).toEqual([5]);
    expect(capture('aba')).toEqual([0, 3, 0, 1]);
  });

  it('keeps its choices off the call stack', () => {
    expect(referenceOf('(?:a|b)*$').capture('ab'.repeat(100_000))).toEqual([0, 200_000]);
  });

  it.runIf(scaled(false, true))(
    'bounds its stack',
    () => {
      expect(() => referenceOf('(?:){1000000000}').capture('')).toThrow(/bytes of stack/);
    },
    60_000,
  );
});
