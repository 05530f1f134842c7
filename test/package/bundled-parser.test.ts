/** The build rewrites its copy of the regex parser, and the other tests run the original. */
import fc from 'fast-check';
import { Regex as Built } from 'nerode/regex';
import { expect, test } from 'vitest';
import { Regex } from '../../src/regex/index.ts';

const TOKENS = String.raw`a ( ) (?: (?<n> (?<= (?i: [ ] - && | * {2} { \k<n> \1 \cA \x4 \u0041 \u{41} \p{L} \q{a} \07 .`;

function outcome(make) {
  try {
    return make().exec('aAa-');
  } catch (error) {
    return error.message;
  }
}

test('the built parser reads what the original does', () => {
  const sources = fc.string({ unit: fc.constantFrom(...TOKENS.split(' ')), maxLength: 6 });
  fc.assert(
    fc.property(sources, fc.constantFrom('', 'u', 'v'), (source, flags) => {
      expect(outcome(() => new Built(source, flags))).toEqual(outcome(() => new Regex(source, flags)));
    }),
    { numRuns: 1000 },
  );
});

test.each(['é', '名前', '𐐀', 'a\u0301', '\u0301', 'a٣', '٣', 'a·', '·', 'a😀', 'a~', 'a\u200d'])(
  'the built parser takes the group name %j if RegExp does',
  (name) => {
    const [built, native] = [Built, RegExp].map((Class) => outcome(() => new Class(`(?<${name}>a)`)).groups);
    expect(built).toEqual(native);
  },
);
