import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ArgumentError, Dfa, Language } from '../../../src/automata/index.ts';
import { scaled } from '../../support/effort.ts';
import { sources, wholeMatcher } from '../support/generators.ts';

function draw(words, count, options = {}) {
  const samples = words.samples({ spread: true, seed: 1, ...options });
  return Array.from({ length: count }, () => samples.next().value);
}

const missing = (words, shapes) => shapes.filter((shape) => !words.some((word) => shape.test(word)));

it('gives only members of the wanted lengths, under lookarounds too', () => {
  const bounds = fc.constantFrom({}, { length: 3 }, { minLength: 2 }, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(
      sources(['a', 'b', '.', '😀', '\\s'], { asserts: true }),
      fc.constantFrom('', 'u'),
      bounds,
      (source, flags, lengths) => {
        const language = Language.of(source, { flags });
        if (language.words(lengths).next().done) {
          expect(() => draw(language, 1, lengths)).toThrow(ArgumentError);
          return;
        }
        const { length, minLength = length ?? 0, maxLength = length ?? Infinity } = lengths;
        const matches = wholeMatcher(source, flags);
        const isWrong = (word) => !matches(word) || word.length < minLength || word.length > maxLength;
        expect(draw(language, 30, lengths).filter(isWrong)).toEqual([]);
      },
    ),
    { numRuns: scaled(60, 600) },
  );
});

it('reaches every branch, optional part and short length', () => {
  expect(missing(draw(Language.of(/GET|POST|id-\d{6}/), 20), [/GET/, /POST/, /id/])).toEqual([]);
  const numbers = draw(Language.of(/-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/), 200);
  const lengths = [1, 2, 3, 4, 5, 6, 7, 8].map((length) => new RegExp(`^.{${length}}$`));
  expect(
    missing(numbers, [/^0$/, /^-/, /\./, /e\+/, /E-/, /[eE]\d/, /^\d+$/, /^-.*\..*e/i, ...lengths]),
  ).toEqual([]);
  expect(missing(draw(Language.of(/a|\n|é|[\0-\x08]{2}/), 50), [/a/, /\n/, /é/, /^..$/])).toEqual([]);
});

it('finds a rare branch beside large counted repeats', () => {
  const pattern =
    /[\w.]{1,64}@[a-z]{1,63}\.(com|org)(\?unsubscribe=everything-at-once)?|postmaster of the house/;
  expect(
    missing(draw(Language.of(pattern), 300), [/com$/, /org$/, /once$/, /house/, /^.@.\.[a-z]+$/]),
  ).toEqual([]);
  const words = Array.from({ length: 100 }, (_, i) => (i * 7919).toString(36));
  expect(new Set(draw(Dfa.fromWords(words), 400)).size).toBe(100);
});

it('covers the branches that fit an exact length', () => {
  expect(
    missing(draw(Language.of(/[a-z]+\.(com|museum)|\d+/), 60, { length: 40 }), [/com$/, /museum$/, /\d/]),
  ).toEqual([]);
});

it('spreads single samples too', () => {
  const language = Language.of(/GET|POST|id-\d{6}/);
  const words = Array.from({ length: 40 }, (_, seed) => language.sample({ spread: true, seed }));
  expect(missing(words, [/GET/, /POST/, /id/])).toEqual([]);
});

it('prefers printable characters, and takes others where it must', () => {
  for (const pattern of [/.+/, /[^a]{3}/u, /\p{L}+/u, /\S\s./, /[^\n]+;[^;]+/, /(?=.*\d)(?=.*[A-Z]).{8,}/s])
    expect(draw(Language.of(pattern), 100).join('')).toMatch(/^[ -~]+$/);
  expect(draw(Language.of(/.*😀/), 100).every((word) => word.isWellFormed())).toBe(true);
  expect(draw(Language.of(/a|\ud800{2}/), 1, { length: 2 })).toEqual(['\ud800\ud800']);
});

it('repeats with its seed, and leaves uniform samples as they were', () => {
  const plates = Language.of(/[A-Z]{2}\d{4}/);
  expect(draw(plates, 20)).toEqual(draw(plates, 20));
  expect(draw(plates, 20)).not.toEqual(draw(plates, 20, { seed: 2 }));
  expect(plates.sample({ seed: 1, spread: false })).toBe('ZV5114');
  expect(() => plates.sample({ spread: 'yes' })).toThrow('spread must be true or false');
});
