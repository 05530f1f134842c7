import { describe, expect, it } from 'vitest';
import { programSize } from '../../src/regex/program/size.ts';
import { parseEcmascript, parseWithBackreferences, readInto } from '../../src/syntax/ecmascript.ts';
import { lazySet, sketchOf } from '../../src/syntax/lazy-sets.ts';
import { checkWithoutParsing } from '../../src/syntax/precheck.ts';
import { TreeBuilder } from '../../src/syntax/tree-builder.ts';
import { CharSet } from '../../src/core/char-set.ts';
import { Random, randomSample, SEED } from '../regex/support/random.ts';
import { scaled } from '../support/effort.ts';

const ASCII = CharSet.range(0, 0x7f);
const setOf = (source, flags) => parseEcmascript(source, flags).expression.set;

describe('lazy sets', () => {
  it('have the members of eager ones, and so have their sketches within ASCII', () => {
    const random = new Random(SEED);
    const operands =
      String.raw`\p{Lu} \P{Ll} \p{Script=Greek} \P{ASCII} a-k S \u017f \u2000-\u2200 \u0100-\u0180 \W \s é`.split(
        ' ',
      );
    for (let round = 0; round < scaled(100, 1000); round++) {
      const flags = random.pick(['i', 'u', 'iu', 'v', 'iv']);
      const pool = flags === 'i' ? operands.slice(4) : operands;
      const simple = () =>
        `[${random.pick(['', '^'])}${random.list(1, 3, () => random.pick(pool)).join('')}]`;
      const source = flags.includes('v')
        ? `[${simple()}${random.pick(['', '--', '&&'])}${simple()}]`
        : simple();
      const eager = readInto(new TreeBuilder(flags, undefined), source, flags).expression.set;
      const set = setOf(source, flags);
      expect((sketchOf(set) ?? set).intersect(ASCII).key, `/${source}/${flags}`).toBe(
        eager.intersect(ASCII).key,
      );
      expect(set.equals(eager), `/${source}/${flags}`).toBe(true);
    }
  }, 60_000);

  it('are built only for a character beyond ASCII, and then once', () => {
    let builds = 0;
    const set = lazySet(CharSet.from('a'), () => (builds++, CharSet.from('aé')));
    expect([set.has(0x61), set.has(0x62), builds]).toEqual([true, false, 0]);
    expect([set.has(0xe9), set.size, builds]).toEqual([true, 2, 1]);
  });

  it('are shared by equal classes under equal flags', () => {
    const first = parseEcmascript('[\\p{L}]123', 'iu').expression.items[0].set;
    expect(sketchOf(first)).toBeDefined();
    expect(setOf('[\\p{L}]', 'giu')).toBe(first);
    expect(setOf('(?i:[\\p{L}])', 'u')).toBe(first);
    expect(setOf('[\\p{L}]', 'u')).not.toBe(first);
  });
});

describe('checkWithoutParsing', () => {
  /** Returns whether it vouched for the pattern. */
  function check(source, flags) {
    if (checkWithoutParsing(source, flags, Infinity, true) === undefined) return false;
    const pattern = parseWithBackreferences(source, flags);
    expect(
      checkWithoutParsing(source, flags, programSize(pattern.expression) - 1, true),
      source,
    ).toBeUndefined();
    if (pattern.backreferenceAt !== undefined)
      expect(checkWithoutParsing(source, flags, Infinity, false)).toBeUndefined();
    return true;
  }

  it('vouches only for patterns that parse and fit', () => {
    const random = new Random(SEED);
    const pieces =
      String.raw`( ( ) ) (?: (?= (?<= (?<n> [ ] [^ { } {90} {0,70} {2,1} , 1 \ \1 \k<n> \c \u - a a | * + ? ^`.split(
        ' ',
      );
    let vouched = 0;
    for (let round = 0; round < scaled(3000, 30_000); round++)
      vouched += check(random.list(1, 7, () => random.pick(pieces)).join(''), random.pick(['', '', 'u']));
    for (let round = 0; round < scaled(100, 1000); round++) {
      const { source, flags } = randomSample(random, { longestText: 0 });
      check(source, flags);
    }
    expect(vouched).toBeGreaterThan(200);
  }, 60_000);

  it('allows for nested repeats of empty paths', () => {
    expect(check(`${'(?:'.repeat(15)}${'\\b'.repeat(500)}${')+'.repeat(15)}`, '')).toBe(true);
    expect(check('(?:(?:(?:a|){0,30}){0,30}){0,30}', '')).toBe(true);
    expect(check('('.repeat(500) + ')'.repeat(500), '')).toBe(false);
  });
});

it.each([
  ['[a-c\\d][a-c\\d]x[^a-c\\d]', 'i'],
  ['[\\]a][\\]b][\\]a]', ''],
  ['[é-ü](?i:[é-ü])[é-ü]', ''],
  ['[\\p{Lu}-][\\p{Lu}-](?<name>[\\p{Lu}-])', 'iu'],
  ['[[a-z]--[b]][[a-z]--[c]][a-z]', 'v'],
])('the classes that /%s/%s repeats are read as each is alone, also in a long source', (source, flags) => {
  const setsOf = ({ expression }) =>
    expression.items.flatMap((item) => (item.set ?? item.body?.set)?.ranges().join() ?? []);
  const alone = setsOf(readInto(new TreeBuilder(flags, undefined), source, flags));
  for (const padding of ['', '\\b'.repeat(3000)])
    expect(setsOf(parseEcmascript(source + padding, flags))).toEqual(alone);
});
