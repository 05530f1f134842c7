import { inspect, isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { ArgumentError, UnsupportedError } from '../../src/core/errors.ts';
import { scaled } from '../support/effort.ts';
import { describeBothWays } from './support/both-ways.ts';
import { compareInterface } from './support/compare-interface.ts';
import { Random, randomSample, SEED } from './support/random.ts';

describeBothWays((Regex) => {
  test('every method agrees with RegExp on random patterns, lastIndex included', () => {
    const random = new Random(SEED);
    for (let i = 0; i < scaled(100, 1000); i++)
      expect(() => compareInterface(randomSample(random), random, Regex)).not.toThrow();
  });

  describe('construction', () => {
    test.each(['', '/', '\\/', '[/]/', '\\[/', '\n', '\\\n', '\\\\\r', '[\u2028]', 'a\\\\/'])(
      'source of %j',
      (source) => {
        expect(String(new Regex(source, 'yg'))).toBe(String(new RegExp(source, 'yg')));
      },
    );

    test.each(['', 'dgimsuy', 'v', 'ig'])('the flags %j have their getters', (flags) => {
      const names = 'flags hasIndices global ignoreCase multiline dotAll unicode unicodeSets sticky'.split(
        ' ',
      );
      for (const name of names) expect(new Regex('a', flags)[name], name).toBe(new RegExp('a', flags)[name]);
    });

    test('copies a RegExp of any realm, or a Regex', () => {
      for (const original of [/a\/+/gi, runInNewContext('/a\\/+/gi'), new Regex('a/+', 'ig')]) {
        expect(String(new Regex(original))).toBe('/a\\/+/gi');
        expect(String(new Regex(original, ''))).toBe('/a\\/+/');
      }
    });

    test('passes for a RegExp', () => {
      const regex = new Regex('a+', 'g');
      expect(regex).toBeInstanceOf(RegExp);
      expect(new RegExp(regex)).toEqual(/a+/g);
      expect(regex).toEqual(new Regex('a+', 'g'));
      expect(regex).not.toEqual(new Regex('b+', 'g'));
      expect(inspect(regex)).toBe('Regex /a+/g');
      expect(regex.compile('b', 'i').test('B')).toBe(true);
    });

    test('refuses what it cannot match exactly', () => {
      expect(() => new Regex('(')).toThrow(SyntaxError);
      expect(() => new Regex('a', 'gg')).toThrow(SyntaxError);
      expect(() => new Regex(/(a)\1/)).toThrow(UnsupportedError);
      expect(() => new Regex('a', { maxSize: 5 })).toThrow(/options come third/);
      expect(() => new Regex('a', '', { maxsize: 5 })).toThrow(ArgumentError);
    });

    test('supports tells without throwing', () => {
      expect(Regex.supports('(?<=a)b', 'v')).toBe(true);
      for (const source of ['(', '(a)\\1', 'x{99999999}']) expect(Regex.supports(source)).toBe(false);
      expect(Regex.supports('a', 'x')).toBe(false);
    });
  });

  describe('odd arguments are coerced as by RegExp', () => {
    test.each([-1, 1.9, NaN, Infinity, 2 ** 32 + 1, '2', null, undefined, { valueOf: () => 1 }])(
      'lastIndex %s',
      (value) => {
        for (const flags of ['', 'g', 'y']) {
          const run = (regex) => [Object.assign(regex, { lastIndex: value }).exec('aaa'), regex.lastIndex];
          expect(run(new Regex('a', flags))).toEqual(run(new RegExp('a', flags)));
        }
      },
    );

    test.each([undefined, null, 12, ['a', 1]])('%j as a text, a replacement and a limit', (value) => {
      const run = (regex) => [regex.exec(value), 'a1'.replace(regex, value), 'a1b'.split(regex, value)];
      expect(run(new Regex('\\w'))).toEqual(run(/\w/));
    });

    test('lastIndex inside a surrogate pair steps back', () => {
      expect(Object.assign(new Regex('.', 'gu'), { lastIndex: 1 }).exec('😀').index).toBe(0);
    });

    test('matchAll and replaceAll insist on g', () => {
      expect(() => 'a'.matchAll(new Regex('a'))).toThrow(TypeError);
      expect(() => 'a'.replaceAll(new Regex('a'), '')).toThrow(TypeError);
    });
  });

  test('groups that share a name give the one that took part', () => {
    const regex = new Regex('(?<x>a)|(?<y>c)|(?<x>b)', 'dg');
    expect('ab'.replace(regex, '[$<x>]')).toBe('[a][b]');
    const { groups, indices } = regex.exec('b');
    expect(Object.entries(groups).flat()).toEqual(['x', 'b', 'y', undefined]);
    expect(indices.groups.x).toEqual([0, 1]);
  });

  test('a callback gets undefined for a group that took no part', () => {
    expect('ẞab'.replace(new Regex('(a)|(b)', 'gu'), (_, a, b) => `[${a} ${b}]`)).toBe(
      'ẞ[a undefined][undefined b]',
    );
  });

  test('a callback or a loop body may search with the same regex', () => {
    const text = 'ab '.repeat(40);
    for (const source of ['\\w+', '(\\w)\\w']) {
      const run = (regex) => [
        text.replace(regex, (word) => `x${word}`.replace(regex, '<$&>')),
        Array.from(text.matchAll(regex), (match) => [match, ' yz'.match(regex)]),
      ];
      expect(run(new Regex(source, 'g'))).toEqual(run(new RegExp(source, 'g')));
    }
  });

  test('many matches come through in order', () => {
    const text = Array.from({ length: 70_000 }, (_, i) => i).join(' ');
    const regex = new Regex('\\d+', 'g');
    expect(text.replace(regex, '<$&>')).toBe(text.replace(/\d+/g, '<$&>'));
    expect(text.match(regex).join(' ')).toBe(text);
  });

  test('the iterator of matchAll goes on after a break, and is not disturbed by compile', () => {
    const run = (regex) => {
      const matches = 'a1 b2 c3 d4'.matchAll(regex);
      const [first] = matches;
      regex.compile('(z)(z)?', 'g');
      for (const second of matches) if (second) break;
      const base = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
      return [
        first,
        [...matches],
        matches.next(),
        String(matches),
        {}.isPrototypeOf.call(base, matches),
        regex.exec('z'),
      ];
    };
    expect(run(new Regex('\\w(\\d)', 'g'))).toEqual(run(/\w(\d)/g));
  });

  test('deep equality sees the source, the flags and lastIndex, and JSON sees nothing', () => {
    const moved = Object.assign(new Regex('a', 'g'), { lastIndex: 1 });
    const used = new Regex('a', 'g');
    'a'.replace(used, '');
    expect(isDeepStrictEqual(new Regex('a', 'g'), used)).toBe(true);
    for (const other of [new Regex('b', 'g'), new Regex('a', 'gi'), moved]) {
      expect(isDeepStrictEqual(new Regex('a', 'g'), other)).toBe(false);
    }
    expect([JSON.stringify(moved), Object.keys(moved)]).toEqual(['{}', []]);
  });

  test.each([
    ['foo.bar', '\\x66oo\\.bar'],
    ['1+1', '\\x31\\+1'],
    ['_^$\\.*+?()[]{}|/', '_\\^\\$\\\\\\.\\*\\+\\?\\(\\)\\[\\]\\{\\}\\|\\/'],
    [',-=<>#&!%:;@~\'`"', '\\x2c\\x2d\\x3d\\x3c\\x3e\\x23\\x26\\x21\\x25\\x3a\\x3b\\x40\\x7e\\x27\\x60\\x22'],
    ['\t\n\v\f\r \xa0\u2028\ufeff', '\\t\\n\\v\\f\\r\\x20\\xa0\\u2028\\ufeff'],
    ['é😀\ud800', 'é😀\\ud800'],
    ['', ''],
  ])('escape(%j)', (text, escaped) => {
    expect(Regex.escape(text)).toBe(escaped);
    for (const flags of ['', 'u', 'v']) expect(new Regex(`^${escaped}$`, flags).test(text)).toBe(true);
    expect(() => Regex.escape(1)).toThrow(ArgumentError);
  });

  test('a result past the longest string is a LimitError that points to the stream', () => {
    const long = 'x'.repeat(1 << 26);
    const tooLong = expect.objectContaining({
      name: 'LimitError',
      message: expect.stringContaining('replaceStream'),
    });
    expect(() => 'a'.repeat(9).replace(new Regex('a', 'g'), () => long)).toThrow(tooLong);
    expect(() => `a${long}`.replace(new Regex('^a'), "$'".repeat(9))).toThrow(tooLong);
    expect(() => new Regex('a', 'g').replacer(() => long).write('a'.repeat(9))).toThrow(tooLong);
  });
});
