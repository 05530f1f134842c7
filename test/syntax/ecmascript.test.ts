import { describe, expect, test } from 'vitest';
import { CharSet } from '../../src/core/char-set.ts';
import { LimitError, UnsupportedError } from '../../src/core/errors.ts';
import { parseEcmascript } from '../../src/syntax/ecmascript.ts';
import { propertyStrings } from '../../src/syntax/string-properties.ts';
import { MAX_NESTING } from '../../src/syntax/tree-builder.ts';

const chars = (list) => ({ kind: 'chars', set: CharSet.from(list) });
const treeOf = (source, flags) => parseEcmascript(source, flags).expression;

function errorOf(source, flags) {
  try {
    return parseEcmascript(source, flags);
  } catch (error) {
    return error;
  }
}

describe('the tree', () => {
  test('keeps order, greed and group numbers', () => {
    const repeat = { kind: 'repeat', body: chars('b'), min: 2, max: Infinity, greedy: false };
    expect(treeOf('(a|b{2,}?)$', 'm')).toEqual({
      kind: 'concat',
      items: [
        { kind: 'group', index: 1, body: { kind: 'union', items: [chars('a'), repeat] } },
        { kind: 'anchor', at: 'line-end' },
      ],
    });
  });

  test.each([
    ['[a-c-e]', '', 'abc-e'],
    ['[\\d-x]', '', '0123456789-x'],
    ['k', 'i', 'kK'],
    ['k', 'iu', 'kK\u212a'],
    ['(?i:a)', '', 'aA'],
    ['(?-i:a)', 'i', 'a'],
    ['[[a-e]--[bc]--d]', 'v', 'ae'],
    ['[[a-c]&&[B-D]]', 'iv', 'bcBC'],
    ['[\\q{ab|c}--\\q{AB}]', 'iv', 'cC'],
  ])('/%s/%s is the set %j', (source, flags, members) => {
    expect(treeOf(source, flags)).toEqual(chars(members));
  });

  test('lists the groups of a shared name', () => {
    const { groupCount, groupNames } = parseEcmascript('(?<x>a)(b)|(?<x>c)');
    expect([groupCount, [...groupNames]]).toEqual([3, [['x', [1, 3]]]]);
  });
});

describe('faults', () => {
  test.each([
    ['ab)', '', 2],
    ['a**', '', 2],
    ['a(b|c*+)d', '', 6],
    ['a|?', '', 2],
    ['a{2,1}', '', 1],
    ['a[bz-a]', '', 3],
    ['a[bz-a]', 'v', 3],
    ['a(b(c)', '', 1],
    ['(a)\\1[b', '', 5],
    ['a(?x)', '', 1],
    ['(?<n>a)(?<n>b)', '', 7],
    ['(?<n>a)\\k<n>\\k<m>b', '', 12],
    ['a\\p{Nope}', 'u', 1],
    ['[^\\e]', 'u', 2],
    ['a\\', '', 1],
  ])('/%s/%s is a SyntaxError at %i', (source, flags, position) => {
    expect(errorOf(source, flags)).toBeInstanceOf(SyntaxError);
    expect(errorOf(source, flags)).toMatchObject({ name: 'SyntaxError', position });
  });

  test.each(['x', 'gg', 'uv', 'G'])('the flags %s are a SyntaxError', (flags) => {
    expect(errorOf('a', flags)).toBeInstanceOf(SyntaxError);
  });

  test.each([
    ['(a)\\1', 3],
    ['\\k<n>(?<n>a)\\1', 0],
  ])('/%s/ has a backreference at %i', (source, position) => {
    expect(errorOf(source)).toBeInstanceOf(UnsupportedError);
    expect(errorOf(source)).toMatchObject({ construct: 'backreference', position });
  });

  test.each(['()', '(?:)', '(?=)', '[]'])('%s nests up to the limit and no further', (pair) => {
    const nest = (depth) => `${pair.slice(0, -1).repeat(depth)}a${pair.at(-1).repeat(depth)}`;
    expect(errorOf(nest(MAX_NESTING), 'v')).not.toBeInstanceOf(Error);
    expect(errorOf(nest(MAX_NESTING + 1), 'v')).toBeInstanceOf(LimitError);
    expect(errorOf(nest(100_000), 'v')).toBeInstanceOf(LimitError);
  });
});

/** The sizes of RGI_Emoji by version of Unicode, components included. */
const EMOJI_COUNTS = { '15.0': 3664, 15.1: 3782, '16.0': 3790, '17.0': 3953 };

test.runIf(process.versions.unicode in EMOJI_COUNTS)('every emoji sequence of the host is found', () => {
  expect(new Set(propertyStrings('RGI_Emoji')).size).toBe(EMOJI_COUNTS[process.versions.unicode]);
});
