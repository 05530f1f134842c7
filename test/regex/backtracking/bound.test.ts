import { describe, expect, it } from 'vitest';
import { LimitError } from '../../../src/core/errors.ts';
import { StepBound } from '../../../src/regex/analysis/backtracking-bound.ts';
import { PathAnalysis } from '../../../src/regex/analysis/backtracking-paths.ts';
import { curveIfRare, MOST_OF_RARE } from '../../../src/regex/analysis/backtracking-tree.ts';
import { parseWithBackreferences } from '../../../src/syntax/ecmascript.ts';
import { scaled } from '../../support/effort.ts';
import { Random, randomSample, SEED } from '../support/random.ts';
import { patternsOfSize, textsUpTo } from '../support/small-patterns.ts';
import { randomPattern, referenceOf } from './support.ts';

function backtrackingBound(pattern, tight) {
  const bound = new StepBound(pattern);
  while (tight && bound.tighten());
  return bound;
}

/** Throws if a search, or all of them together, takes more steps than the bound. The tight one is never higher. */
function checker(source, flags) {
  const { pattern, matcher, capture, all, stepsOf } = referenceOf(source, flags, 10_000);
  const bound = backtrackingBound(pattern, true);
  const count = (run) => {
    try {
      return stepsOf(run);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return matcher.steps;
    }
  };
  const check = (text) => {
    const from = pattern.unicode ? 0 : Math.min(1, text.length);
    const search = Math.max(
      count(() => capture(text)),
      count(() => capture(text, from)),
    );
    const loop = count(() => all(text));
    if (search > bound.steps(text.length, false) || loop > bound.steps(text.length, true))
      expect.fail(`${JSON.stringify([source, flags, text])} takes ${search} and ${loop} steps`);
    return loop;
  };
  return { bound, check };
}

/** Texts that repeat a short word, which is what makes backtracking slow. */
function pumped(letters, longestWord, length) {
  return textsUpTo(longestWord, letters)
    .slice(1)
    .flatMap((word) => ['', '!'].map((end) => word.repeat(length / word.length) + end));
}

/** Looks for the worst text by changing a part of it, and keeping each change that does not lower the count. */
function climb(random, check, letters, rounds) {
  const word = (most) => random.list(0, most, () => random.pick(letters)).join('');
  let parts = [word(2), word(3), word(2), word(2), word(2)];
  for (let round = 0, worst = 0; round < rounds && worst < 10_000; round++) {
    const changed = parts.with(random.below(5), word(3));
    const steps = check(
      changed.map((part, i) => (i % 2 ? part.repeat(24 / (part.length || 1)) : part)).join(''),
    );
    if (steps >= worst) [parts, worst] = [changed, steps];
  }
}

describe('the bound is never below the counted steps', () => {
  it('on all small patterns', () => {
    const texts = [...textsUpTo(2, 'ab '), ...pumped('ab ', scaled(1, 2), 30)];
    for (let size = 1; size <= scaled(3, 4); size++)
      for (const source of patternsOfSize(size)) texts.forEach(checker(source, '').check);
  }, 120_000);

  it('on random patterns, with the worst texts that a search finds', () => {
    const random = new Random(SEED);
    for (let round = 0; round < scaled(150, 1500); round++) {
      const source = randomPattern(
        random,
        [...'aaabb. ', '[ab]', '[^a]', '\\n', '\\s'],
        random.pick([0, 0, 15]),
      );
      const { check } = checker(
        random.pick(['', '', '^']) + source,
        random.pick(['', '', 'y', 'm', 'i', 's']),
      );
      textsUpTo(1, 'ab').forEach(check);
      climb(random, check, [...'aaabbA \n'], 20);
    }
  }, 120_000);

  it('on rows of words and runs, where the tree knows that exits are spread out', () => {
    const random = new Random(SEED);
    const parts = 'a a b c ab aaa abc abab .* .+? [ab]+ [^a]* b* (a+) \\B'.split(' ');
    const ends = ['', '', '!', '$', '(?=.*!)', '(?:c[ab]*)*', '(?:a*|c)+?', '(?:a+b?){2,}'];
    for (let round = 0; round < scaled(150, 3000); round++) {
      const row = random.list(2, 5, () => random.pick(parts)).join('');
      const { check } = checker(random.pick(['', '', '^']) + row + random.pick(ends), '');
      for (const word of ['a', 'b', 'ab', 'abc', 'aab']) check(word.repeat(60 / word.length));
    }
    // A word that overlaps itself can occur at every position.
    checker('aaaaaaaa.*!', '').check('a'.repeat(60));
  }, 120_000);

  it('on texts with few brackets, where it relies on that', () => {
    const random = new Random(SEED);
    const parts = 'a < < > <a .* .*? (.+) [^>]* a* (?:<.*>)? (?:<|a) (?=.*>)'.split(' ');
    let relying = 0;
    for (let round = 0; round < scaled(150, 3000); round++) {
      const source = `${random.pick(['', '^'])}${random.list(2, 5, () => random.pick(parts)).join('')}!`;
      const { pattern, all, stepsOf } = referenceOf(source);
      const { curve, chars } = curveIfRare(pattern);
      const letters = [...'aaaaaaaaaaaa'];
      for (const char of '<>'.repeat(MOST_OF_RARE)) letters.splice(random.below(letters.length), 0, char);
      const text = letters.join('');
      relying += Math.sign(chars.length);
      const most = new StepBound(pattern, curve).steps(text.length, true);
      expect(
        stepsOf(() => all(text)),
        `${source} on ${text}`,
      ).toBeLessThanOrEqual(most);
    }
    expect(relying).toBeGreaterThan(30);
  }, 120_000);

  it('with sets that are known only for ASCII', () => {
    const random = new Random(SEED);
    const atoms = [...'aéя. ', '\\p{L}', '\\P{L}', '\\p{Script=Latin}', '[^\\p{L}a]', '\\s'];
    for (let round = 0; round < scaled(100, 1500); round++) {
      const { check } = checker(random.pick(['', '^']) + randomPattern(random, atoms, 0), 'u');
      climb(random, check, [...'aéя€ \u00a0'], 20);
    }
    checker('^(?:\\p{L}|é)*$', 'u').check(`${'é'.repeat(12)}!`);
    checker('^(?:\\p{L}|(?:€|€)*$)', 'u').check(`${'€'.repeat(12)}!`);
  }, 120_000);

  it('under every flag', () => {
    const random = new Random(SEED);
    for (let round = 0; round < scaled(60, 600); round++) {
      const { source, flags, texts } = randomSample(random, { modifiers: false });
      const { check } = checker(source, flags);
      for (const text of texts) for (const times of [1, 6]) check(text.repeat(times));
    }
  }, 120_000);
});

describe('the longest text', () => {
  const longest = (regex, tight) =>
    backtrackingBound(parseWithBackreferences(regex.source, regex.flags), tight).longest(1000, true);

  it('fits the budget at every length up to it', () => {
    const random = new Random(SEED);
    for (let round = 0; round < scaled(100, 1000); round++) {
      const source = random.pick(['', '^']) + randomPattern(random, [...'aab.'], 5);
      const bound = backtrackingBound(parseWithBackreferences(source), random.chance(50));
      const [perUnit, total] = [random.pick([30, 300, 3000]), random.pick([1e5, Infinity])];
      const limit = Math.min(bound.longest(perUnit, true, total), 1e9);
      for (let n = limit; n >= 0; n = Math.ceil(n * 0.6) - 1)
        expect(bound.steps(n, true), source).toBeLessThanOrEqual(Math.min(perUnit * (n + 1), total));
    }
  }, 120_000);

  it.each([
    /^\d{5}(-\d{4})?$/,
    /^[a-z]+$/i,
    /[&<>"']/,
    /^(?=.*\d)(?=.*[a-z]).{8,}$/,
    /\r?\n/,
    /^\s*(\w+)=(.*)/,
    /\s+/,
    /"[^"]*"/,
    /version\/([\w.]+);/,
    /(^|[^:])\/\/.*/,
  ])('is any for %s, by the tree alone', (regex) => expect(longest(regex, false)).toBe(Infinity));

  it.each([
    /(a+)+/,
    /^(xa*)+$/,
    /^\p{L}+(?:\s\p{L}+)*$/u,
    /^\w+([-+.]\w+)*$/,
    /(?<!\s)\s+$/,
    /\b\w+\(/,
    /^(?:ab|ac)*$/,
    /\/\*[^]*?(?:\*\/|$)/,
    /^(["'])(?:\\.|(?!\1)[^\\])*\1/,
    /^(?:.|\n(?!\s*?\n))+x/,
  ])('is any for %s, by counting paths', (regex) => expect(longest(regex, true)).toBe(Infinity));

  it.each([
    [/\s+$/, 100, 1000],
    [/a.*b|a/, 100, 1000],
    [/^(?:(?=a*b)a)*$/, 50, 1000],
    [/(?<=a.*)b/, 100, 1000],
    [/a*a*b/, 8, 80],
    [/droid.+ build.+safari/, 100, 1000],
    [/^(a+)+$/, 1, 12],
    [/^(a|A)+$/i, 1, 12],
    [/^(a{1,30}){1,30}$/, 1, 12],
  ])('is limited for %s', (regex, least, most) => {
    expect(longest(regex, least === 1)).toBeGreaterThanOrEqual(least);
    expect(longest(regex, true)).toBeLessThanOrEqual(most);
  });

  it.each(['(?:){1000000000}', '(?:|){40}x', `(?:a?){${'9'.repeat(400)}}`, '(((a*){99}){99}){99}$'])(
    'is none for /%s/',
    (source) => {
      expect(longest({ source, flags: '' }, true)).toBe(-1);
    },
  );

  it('gives up on a pattern whose sets of states are too many', () => {
    expect(new PathAnalysis(parseWithBackreferences('(?:a[ab]{15}|b[ab]{14}c)$')).peak(true)).toBe(Infinity);
  });
});
