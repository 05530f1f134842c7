import { expect, test } from 'vitest';
import { ArgumentError, LimitError, UnsupportedError } from '../../src/core/errors.ts';
import { Regex, RegexSet } from '../../src/regex/index.ts';
import { requiredWords } from '../../src/regex/set/words.ts';
import { parseEcmascript } from '../../src/syntax/ecmascript.ts';
import { ENGINES } from './support/engines.ts';
import { compiled } from './support/compare.ts';
import { Random, randomSample, SEED } from './support/random.ts';

function expectEachAlone(samples, texts, options) {
  const set = new RegexSet(
    samples.map(({ source, flags }) => new Regex(source, flags)),
    options,
  );
  const engines = samples.map(({ source, flags }) => ENGINES['Pike VM'](compiled(source, flags)));
  for (const text of texts) {
    const expected = engines.flatMap((engine, index) => (engine.test(text, 0) ? index : []));
    expect(set.matching(text), JSON.stringify(text)).toEqual(expected);
    expect(set.test(text)).toBe(expected.length > 0);
  }
}

test('each pattern keeps its own flags', () => {
  const set = new RegexSet([/a/, 'b+', /ABC/i, /^c/m, /^c/, /b/y, /^.$/mu, /^.$/m, /(?<=ab)c/g, 'ABC']);
  expect(set.matching('abc\nc?\n😀')).toEqual([0, 1, 2, 3, 6, 8]);
  expect([set.size, set.matching(''), set.test('')]).toEqual([10, [], false]);
  expect(new RegexSet([]).matching('a')).toEqual([]);
});

test.each([undefined, { maxCacheBytes: 2000 }])(
  'agrees with each pattern alone, with options %j',
  (options) => {
    const random = new Random(SEED);
    for (let round = 0; round < 15; round++) {
      const samples = random.list(1, 80, () => randomSample(random));
      const texts = samples.flatMap((sample) => sample.texts);
      expectEachAlone(samples, [...texts.slice(0, 60), texts.join('')], options);
    }
  },
);

test('patterns with required words agree with each pattern alone', () => {
  const random = new Random(SEED);
  const letters = [...'abkK\u212aſsßẞσς😀𐐀𐐨', '\ud801'];
  const word = () => random.list(2, 3, () => random.pick(letters)).join('');
  for (let round = 0; round < 20; round++) {
    const words = random.list(6, 6, word);
    const forms = 'X X X (X|X) (X)? (X){2} (X)+ (X|.) [ab] . \\b (?=X) (?<!X) .*'.split(' ');
    const piece = () => random.pick(forms).replace(/X/g, () => random.pick(words));
    const samples = random.list(40, 40, () => ({
      source: random.list(1, 4, piece).join(''),
      flags: random.pick(['', 'i', 'u', 'iu', 'y']),
    }));
    const text = () => random.list(0, 8, () => random.pick([...words, words[0].toUpperCase(), 'a'])).join('');
    expectEachAlone(samples, [...random.list(30, 30, text), ' '.repeat(2000) + text()]);
  }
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

test('10,000 patterns', () => {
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
