import { describe, expect, test } from 'vitest';
import { LimitError } from '../../src/core/errors.ts';
import { isLongRun, scaled } from '../support/effort.ts';
import { describeBothWays } from './support/both-ways.ts';
import { compile } from '../../src/regex/program/compile.ts';
import { MAX_NESTING } from '../../src/syntax/tree-builder.ts';
import { compiled } from './support/compare.ts';
import { Random, randomSample, SEED } from './support/random.ts';

const nest = (open, close, depth = MAX_NESTING) => `${open.repeat(depth)}a${close.repeat(depth)}`;

describeBothWays((Regex) => {
  describe('the defaults admit', () => {
    test('a 100 KB alternation', () => {
      const words = Array.from({ length: 15_000 }, (_, i) => (i * 104_729).toString(36));
      const source = `\\b(?:${words.join('|')})\\b`;
      const text = `${words[14_999]}x ${words[7000].toUpperCase()} ${words[3]}`;
      expect(source.length).toBeGreaterThan(100_000);
      expect(text.match(new Regex(source, 'gi'))).toEqual([words[7000].toUpperCase(), words[3]]);
    });

    test.runIf(isLongRun)('hundreds of groups, in a row and in a loop', () => {
      const groups = Array.from({ length: 600 }, (_, i) => `(${i},)`);
      const text = groups.map((_, i) => `${i},`).join('');
      for (const source of [groups.join(''), `(?:${groups.join('|')})+`]) {
        expect(new Regex(source).exec(text)).toEqual(new RegExp(source).exec(text));
      }
    });

    test.each(['^x{0,10000}$', '^(?:(x)|y){0,10000}$', '^(?:x{1,100}?){100}$', '^(?:(?!y).){10000}$'])(
      '/%s/',
      (source) => {
        const regex = new Regex(source);
        expect(regex.test('y'.repeat(10_001))).toBe(false);
        expect(regex.test('x'.repeat(source.includes('100}') ? 300 : 10_000))).toBe(true);
      },
    );

    test.each([
      ['(', ')'],
      ['(', ')*'],
      ['(?:', '?)+'],
      ['(b|c*', ')+?'],
      ['(?=', ')'],
      ['(?<=b|', ')'],
      ['(?:0|1|2|3|4|5|6|7|b?', ')'],
    ])('the deepest nesting of %s…%s', (open, close) => {
      const regex = new Regex(nest(open, close));
      const { index, 0: text } = regex.exec('a');
      expect(regex.ends('a')).toContain(index + text.length);
      const scanner = regex.scanner();
      expect([...scanner.write('a'), ...scanner.end()][0]).toMatchObject({ start: index });
    });
  });

  describe('LimitError', () => {
    test.each([
      'x{99999999}',
      '((a{1000}){1000}){1000}',
      '(?:){9999999999}',
      `x{${'9'.repeat(400)}}`,
      '(?=a{9999999})',
      nest('(', '){2}', 100),
    ])('refuses /%s/ at construction', (source) => {
      expect(() => new Regex(source)).toThrow(LimitError);
      expect(() => new Regex(source)).toThrow(/maxSize/);
    });

    test.each(['\\p{RGI_Emoji}', '[\\P{L}a]', '[\\q{|||}]', 'a'])(
      'refuses a pile of %s while reading it',
      (piece) => {
        expect(() => new Regex(piece.repeat(200_000), 'v', { maxSize: 50_000 })).toThrow(/too large/);
      },
    );

    test('follows the option maxSize, which a copy keeps', () => {
      expect(() => new Regex('a{100}', '', { maxSize: 50 })).toThrow(LimitError);
      const large = new Regex('a{2000000}', '', { maxSize: Infinity });
      expect(new Regex(large, 'g').flags).toBe('g');
    });

    test('rests on a size that no program exceeds', () => {
      const random = new Random(SEED);
      for (let i = 0; i < scaled(150, 1000); i++) {
        const { source, flags } = randomSample(random, { longestText: 0 });
        const { expression, unicode, size } = compiled(source, flags);
        const program = compile(expression, { unicode, captures: true });
        expect(program.ops.length - 2, source).toBeLessThanOrEqual(size);
      }
    });
  });

  // A backtracker would not finish any of these, and neither would anything quadratic.
  describe('hostile searches finish', () => {
    const run = 'a'.repeat(200_000);

    test.each([
      '^(a+)+b',
      '(a|aa)*b',
      '(.*)*b',
      '(?=(a*)*b)',
      '(?<=b.*)a',
      '(?:(?=a*$)(?<!ba*)a)*b',
      '(?!a*$)a',
    ])('/%s/', (source) => {
      expect(new Regex(source).exec(run)).toBeNull();
    });

    test('groups that are rewritten for every character', () => {
      expect(new Regex('(b)(?:(a)|(c))*').exec(`b${run}c`).slice(1)).toEqual(['b', undefined, 'c']);
    });

    test.runIf(isLongRun)('a million matches', () => {
      let count = 0;
      for (const match of 'q'.repeat(1e6).matchAll(new Regex('q', 'g'))) count += match[0].length;
      expect(count).toBe(1e6);
    });

    test('an exec loop with a lookahead that reads to the end', () => {
      const regex = new Regex('a(?=a*$)', 'g');
      let count = 0;
      while (regex.exec(run) !== null) count++;
      expect(count).toBe(run.length);
    });
  });
});
