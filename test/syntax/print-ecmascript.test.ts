import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CharSet } from '../../src/core/char-set.ts';
import { parseEcmascript } from '../../src/syntax/ecmascript.ts';
import { printCharSet } from '../../src/syntax/print-char-set.ts';
import { printEcmascript } from '../../src/syntax/print-ecmascript.ts';
import { firstDifference, scaleDefaultRuns, sources, wordsOver } from '../automata/support/generators.ts';
import { scaled } from '../support/effort.ts';

scaleDefaultRuns();

it('prints a tree that matches as its source did, with the flags written in', () => {
  const words = wordsOver(['s', 'ſ', '-', '\n'], 3);
  fc.assert(
    fc.property(
      sources(['s', '.', '(s|-)', '[^s]'], { asserts: true }),
      fc.constantFrom('', 'm', 's', 'iu'),
      (source, flags) => {
        const { expression, unicode } = parseEcmascript(source, flags);
        const matcher = (regExp) => (word) => JSON.stringify(regExp.exec(word));
        const printed = new RegExp(printEcmascript(expression, unicode), unicode ? 'u' : '');
        expect(firstDifference(words, matcher(printed), matcher(new RegExp(source, flags)))).toBeUndefined();
      },
    ),
  );
});

it('prints a set that is read back as itself', () => {
  const char = fc.oneof(
    fc.nat(0x7f),
    fc.constantFrom(0xa0, 0x301, 0xd83d, 0xdbff, 0xdc00, 0xffff, 0x1f600, 0x10ffff),
  );
  const range = fc.oneof(
    fc.tuple(char, char),
    char.map((only) => [only, only]),
  );
  fc.assert(
    fc.property(fc.array(range, { maxLength: 4 }), fc.boolean(), (ranges, unicode) => {
      const set = CharSet.fromRanges(ranges).intersect(CharSet.range(0, unicode ? 0x10ffff : 0xffff));
      expect(parseEcmascript(printCharSet(set, unicode), unicode ? 'u' : '').expression).toEqual({
        kind: 'chars',
        set,
      });
    }),
    { numRuns: scaled(60, 600) },
  );
});

it.each([
  'a',
  '\\.',
  '\\d',
  '\\S',
  '.',
  '[^]',
  '[]',
  '[a-z]',
  '[^"\\\\]',
  '[\\w.-]',
  '\\P{L}',
  '[\\p{L}\\p{N}_]',
])('keeps %s', (source) => {
  expect(printCharSet(parseEcmascript(source, 'u').expression.set, true)).toBe(source);
});
