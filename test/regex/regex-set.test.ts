import { afterEach, describe, expect, test } from 'vitest';
import { ArgumentError, LimitError, UnsupportedError } from '../../src/core/errors.ts';
import { Regex, RegexSet } from '../../src/regex/index.ts';
import { SET_COSTS } from '../../src/regex/set/set-costs.ts';
import { requiredWords } from '../../src/regex/set/words.ts';
import { parseEcmascript } from '../../src/syntax/ecmascript.ts';
import { isLongRun, scaled } from '../support/effort.ts';
import { Random, randomSample, SEED } from './support/random.ts';

const USUAL = { ...SET_COSTS };
const EAGER = { plan: 0, scanStart: 0, scanUnit: 0, buildJoint: 0, step: 0, fewPatterns: 0 };
const REGIONS = { ...EAGER, longText: 0, chunk: 16, shortestGap: 0 };
const WAYS = [
  ['the usual costs', USUAL, undefined],
  ['eager prefilters', EAGER, { native: false }],
  ['a small cache, and joint DFAs that pause', { ...EAGER, step: 1 }, { maxCacheBytes: 2000 }],
  ['regions', REGIONS, undefined],
  ['regions under a budget, and an early end', { ...REGIONS, fewPatterns: 12 }, { maxSteps: 1e9 }],
];

afterEach(() => void Object.assign(SET_COSTS, USUAL));

const view = (found) => {
  const { pattern, match } = found ?? {};
  return (
    match &&
    JSON.stringify([
      pattern,
      match.index,
      match.input.length,
      match,
      match.groups,
      match.indices,
      match.indices?.groups,
    ])
  );
};

function expectEachAlone(samples, texts, options) {
  const set = new RegexSet(
    samples.map(({ source, flags }) => new Regex(source, flags)),
    options,
  );
  const regexes = samples.map(
    ({ source, flags }) => new Regex(source, `${flags.replace('g', '')}g`, { native: false }),
  );
  for (const text of texts) {
    const all = regexes.flatMap((regex, pattern) =>
      [...text.matchAll(regex)].map((match) => ({ pattern, match })),
    );
    const message = JSON.stringify(text);
    expect(set.matching(text), message).toEqual([...new Set(all.map(({ pattern }) => pattern))]);
    expect(set.test(text), message).toBe(all.length > 0);
    expect(view(set.first(text)), message).toBe(view(all[0]));
    all.sort((a, b) => a.match.index - b.match.index);
    expect([...set.matches(text)].map(view).join('\n'), message).toBe(all.map(view).join('\n'));
  }
}

test('each pattern keeps its own flags', () => {
  const set = new RegexSet([/a/, 'b+', /ABC/i, /^c/m, /^c/, /b/y, /^.$/mu, /^.$/m, /(?<=ab)c/g, 'ABC']);
  expect(set.matching('abc\nc?\n😀')).toEqual([0, 1, 2, 3, 6, 8]);
  expect([set.size, set.matching(''), set.test('')]).toEqual([10, [], false]);
  expect(new RegexSet([]).matching('a')).toEqual([]);
});

test('first goes by the list, and matches by the text', () => {
  const set = new RegexSet([/z/, /(?<n>\d)\d/, /\d|$/, /a/y]);
  expect(set.first('a123')).toEqual({ pattern: 1, match: /(?<n>\d)\d/.exec('a123') });
  expect(new RegexSet([/z/]).first('a')).toBeUndefined();
  const found = [...set.matches('aa12a')].map(
    ({ pattern, match }) => `${pattern}:${match[0]}@${match.index}`,
  );
  expect(found).toEqual(['3:a@0', '3:a@1', '1:12@2', '2:1@2', '2:2@3', '2:@5']);
});

test('matches is lazy, and the set may be used meanwhile', () => {
  const set = new RegexSet(['a', 'b'], { maxSteps: 100_000, native: false });
  const [long, short] = [set.matches('ab'.repeat(1e6)), set.matches('bba')];
  const turns = [0, 1, 2].map(() => [
    long.next().value.pattern,
    set.first('b').pattern,
    short.next().value.pattern,
  ]);
  expect(turns.join(' ')).toBe('0,1,1 1,1,1 0,1,0');
  expect(() => set.matches(5)).toThrow(ArgumentError);
});

test("RE2's syntax holds for strings, and a RegExp or Regex stays as it is", () => {
  const re2 = { syntax: 're2' };
  const set = new RegexSet(['(?i)key\\z', /key\s/, new Regex('(?m)y$', '', re2), '(?P<n>\\pN)'], re2);
  expect([set.matching('KEY'), set.matching('key\u00a0y\n')]).toEqual([[0], [1, 2]]);
  expect(set.first('a٣').match.groups.n).toBe('٣');
  expect(() => new RegexSet(['a', '(?=b)'], re2)).toThrow(/at index 1.*RE2 has no lookaround/);
});

describe('maxSteps', () => {
  test('a call that was cut short leaves nothing behind', () => {
    const words = Array.from({ length: 300 }, (_, i) => `word${i};`);
    const set = new RegexSet([/^(a+)+\1$/, ...words], { maxSteps: 100_000 });
    expect(() => set.matching(`${'a'.repeat(40)} word299;`)).toThrow(LimitError);
    expect(set.matching(`${' '.repeat(2000)}word299;`)).toEqual([300]);
  });

  test.each([USUAL, EAGER, REGIONS])('admits backreferences and huge counts', (costs) => {
    Object.assign(SET_COSTS, costs);
    const set = new RegexSet([/<(\w+)>.*?<\/\1>/, /say(?:\w{0,1000} ){1,10000}end/, /(["']).*?\1/, 'say'], {
      maxSteps: 1e6,
    });
    expect(set.matching(`<b>say a end</i> "it's"`)).toEqual([1, 2, 3]);
    expect([...set.matches('<b>x</b> <i></i>')].map(({ match }) => match[1])).toEqual(['b', 'i']);
  });

  test.each([USUAL, EAGER, REGIONS])(
    'is shared by the patterns of a call, and each call has its own',
    (costs) => {
      Object.assign(SET_COSTS, costs);
      const patterns = Array.from({ length: 200 }, (_, i) => `(?:abc|x)+[^!]{${i % 5}}[!-/]`);
      const options = { maxSteps: 50_000, native: false };
      const [set, text] = [
        new RegexSet(
          patterns.map((pattern) => `abc${pattern}`),
          options,
        ),
        'abc'.repeat(300),
      ];
      expect(new Regex(`abc${patterns[4]}`, '', options).test(text)).toBe(false);
      for (const call of [set.test, set.matching, set.first, (given) => [...set.matches(given)]])
        expect(() => call.call(set, text)).toThrow(LimitError);
      for (let i = 0; i < 100; i++) expect(set.first('abcx!').pattern).toBe(0);
    },
  );
});

describe.each(WAYS)('agrees with each pattern alone, with %s', (name, costs, options) => {
  test('any patterns', () => {
    Object.assign(SET_COSTS, costs);
    const random = new Random(SEED + name.length);
    for (let round = 0; round < scaled(1, 6); round++) {
      const samples = random.list(1, 80, () => randomSample(random));
      const texts = samples.flatMap((sample) => sample.texts).slice(0, scaled(20, 60));
      expectEachAlone(samples, [...texts, texts.join('')], options);
    }
  });

  test('patterns with required words', () => {
    Object.assign(SET_COSTS, costs);
    const random = new Random(SEED + name.length);
    const letters = [...'abkK\u212aſsßẞσς😀𐐀𐐨', '\ud801'];
    const word = () => random.list(2, 4, () => random.pick(letters)).join('');
    const forms =
      String.raw`X X X X (X|X) (X)? (X){2} (X)+ (X|.) [ab] . \b \B ^ $ (?=X) (?!.X) (?<!X) (?<=X.) .* \s?.* [^]{0,3} [^]*?`.split(
        ' ',
      );
    for (let round = 0; round < scaled(2, 12); round++) {
      const words = random.list(6, 6, word);
      const piece = () => random.pick(forms).replace(/X/g, () => random.pick(words));
      const samples = random.list(30, 30, () => ({
        source:
          random.pick(['', '', '', '.{0,2}?', '(a)*']) +
          random.list(1, 4, piece).join('') +
          random.pick(['', '', '(?<n>.?)']),
        flags: random.pick(['', 'i', 'u', 'iu', 'y', 'd', 'm']),
      }));
      const pieces = [...words, words[0].toUpperCase(), 'a', '\n', '-'.repeat(30)];
      const text = (most) => random.list(0, most, () => random.pick(pieces)).join('');
      expectEachAlone(
        samples,
        [...random.list(20, 20, () => text(10)), text(100), ' '.repeat(2000) + text(8)],
        options,
      );
    }
  });
});

test.each([
  ['\\d+ errors?', [[' ERROR']]],
  ['(cat|dog)s', [['CATS', 'DOGS']]],
  ['ab.*longer', [['LONGER'], ['AB']]],
  ['abc|\\d', []],
  ['(abc)*', []],
])('/%s/ requires %j', (source, words) => {
  expect(requiredWords(parseEcmascript(source).expression)).toEqual(words);
});

test.runIf(isLongRun)('10,000 patterns', () => {
  const set = new RegexSet(
    Array.from({ length: 10_000 }, (_, i) => `\\bid${i}\\b|^\\d{${1 + (i % 50)}}=${i}$`),
  );
  expect(set.matching('id9999 id12x id7')).toEqual([7, 9999]);
  expect(set.matching('123=52')).toEqual([52]);
});

test('a fault names its pattern', () => {
  for (const [pattern, Class] of [
    ['(', SyntaxError],
    [/(a)\1/, UnsupportedError],
    ['a{9999999}', LimitError],
    [5, ArgumentError],
  ]) {
    expect(() => new RegexSet(['a', pattern])).toThrow(Class);
    expect(() => new RegexSet(['a', pattern])).toThrow(/at index 1/);
  }
  expect(() => new RegexSet('abc')).toThrow(ArgumentError);
  expect(() => new RegexSet(['a']).matching()).toThrow(ArgumentError);
  expect(() => new RegexSet(Array(20).fill('a{999999}'))).toThrow(/the set expands/);
});
