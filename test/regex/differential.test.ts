import { expect, test } from 'vitest';
import { NerodeError } from '../../src/core/errors.ts';
import { Regex } from '../../src/regex/index.ts';
import { scaled } from '../support/effort.ts';
import { compareEngines } from './support/compare.ts';
import { Random, randomSample, SEED } from './support/random.ts';
import { patternsOfSize, textsUpTo } from './support/small-patterns.ts';

test('every engine agrees with RegExp on every small pattern and short text', () => {
  const texts = [...textsUpTo(3, 'ab'), 'a b', ' '];
  for (const source of [1, 2, 3].slice(0, scaled(2, 3)).flatMap((size) => [...patternsOfSize(size)])) {
    expect(() => compareEngines({ source, flags: '', texts })).not.toThrow();
  }
});

test('every engine agrees with RegExp on random patterns under every flag', () => {
  const random = new Random(SEED);
  for (let i = 0; i < scaled(60, 800); i++) expect(() => compareEngines(randomSample(random))).not.toThrow();
});

test('every engine agrees with RegExp on longer texts', () => {
  const random = new Random(SEED);
  for (let i = 0; i < scaled(8, 100); i++) {
    expect(() => compareEngines(randomSample(random, { longestText: 300 }))).not.toThrow();
  }
});

test('random punctuation is accepted, refused and read as by RegExp', () => {
  const random = new Random(SEED);
  const tokens = [
    ...'\\\\\\()[[]]{}?*+|^$.-,<>=!&/abcdkpuxB0128',
    '(?',
    '(?<a>',
    '{1',
    '\\u00',
    '\\p{L}',
    '\\q{',
    '😀',
  ];
  const texts = ['ab-c\\k{1,}', '\0\x01\x02\b8u0<a>', '][😀/p{L}&^'];
  for (let i = 0; i < scaled(250, 3000); i++) {
    const source = random.list(1, 7, () => random.pick(tokens)).join('');
    const flags = random.pick(['', '', 'u', 'v']);
    const [ours, native] = [Regex, RegExp].map((Class) => {
      try {
        return new Class(source, flags).source;
      } catch (error) {
        return error instanceof NerodeError ? error.construct : error.name;
      }
    });
    // Node 20 miscounts `[^]` under `v`.
    if (ours === 'backreference' || (flags === 'v' && source.includes('[^]'))) continue;
    expect(ours, `/${source}/${flags}`).toBe(native);
    if (ours !== 'SyntaxError') compareEngines({ source, flags, texts });
  }
});

test.each(['i', 'iu'])('under %s, each cased character matches the same others as in RegExp', (flags) => {
  const cased = Array.from({ length: 0x1f000 }, (_, char) => String.fromCodePoint(char)).filter(
    (char) => char.toLowerCase() !== char || char.toUpperCase() !== char,
  );
  for (const char of cased.filter((_, i) => i % scaled(8, 1) === 0)) {
    const [lower, upper] = [char.toLowerCase(), char.toUpperCase()];
    const text = `${lower} ${upper} ${lower.toUpperCase()} ${upper.toLowerCase()} ſ K ẞ ς İ ı`;
    expect(text.match(new Regex(char, `g${flags}`, { native: false })), char).toEqual(
      text.match(new RegExp(char, `g${flags}`)),
    );
  }
});
