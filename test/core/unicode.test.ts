import { expect, test } from 'vitest';
import { legacyFolding, simpleFolding } from '../../src/core/case-folding.ts';
import { CharSet } from '../../src/core/char-set.ts';
import { propertySet } from '../../src/core/unicode-properties.ts';

test.each(['Letter', 'Cs', 'Any', 'Script=Han', 'Assigned', 'Co', 'NChar', 'DI'])(
  'the property %s agrees with RegExp on every code point',
  (name) => {
    const set = propertySet(name);
    const native = new RegExp(`^\\p{${name}}$`, 'u');
    const wrong = [...CharSet.empty.complement()].filter(
      (char) => set.has(char) !== native.test(String.fromCodePoint(char)),
    );
    expect(wrong).toEqual([]);
  },
);

test.each([
  ['giu', simpleFolding, 0x10ffff],
  ['gi', legacyFolding, 0xffff],
])('case variants are those of RegExp with the flags %s', (flags, folding, last) => {
  const cased = [...CharSet.unionOf(['Cased', 'CWCF', 'CWCM'].map((name) => propertySet(name, last)))];
  const text = String.fromCodePoint(...cased);
  for (const char of cased) {
    const native = text.match(new RegExp(String.fromCodePoint(char), flags)).map((hit) => hit.codePointAt(0));
    expect(folding().variants(char)).toEqual(native);
  }
});

test('closing a set adds the variants of its members', () => {
  expect(simpleFolding().close(CharSet.from('k1'))).toEqual(CharSet.from('1Kk\u212a'));
  expect(legacyFolding().close(CharSet.from('k1'))).toEqual(CharSet.from('1Kk'));
  expect(simpleFolding().close(CharSet.range(0x100, 0xffff)).has(0x6b)).toBe(true);
});
