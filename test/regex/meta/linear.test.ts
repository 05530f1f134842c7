import { expect, test } from 'vitest';
import { Regex } from '../../../src/regex/index.ts';

/** A quadratic search of this many characters would read 5 * 10^9, which takes far longer than a test may. */
const LENGTH = 100_000;

function execLoop(regex: RegExp, text: string) {
  let count = 0;
  for (let match; (match = regex.exec(text)); count++) if (match[0] === '') regex.lastIndex++;
  return count;
}

test.each([
  [/a.*b|a/g, LENGTH],
  [/(a).*b|(a)/g, LENGTH],
  [/a(?:.*b)?/gy, LENGTH],
  [/(?:aaa)*b|aa/g, LENGTH / 2],
  [/(?:a|aa)+b|/g, LENGTH + 1],
  [/a(?!.*b)/g, LENGTH],
  [/(?=(a).*$)a/g, LENGTH],
  [/a(?<=^(a).*)/g, LENGTH],
])('all matches of %s take linear time', (pattern, count) => {
  const text = 'a'.repeat(LENGTH);
  expect(new Regex(pattern).count(text)).toBe(count);
  expect(execLoop(new Regex(pattern), text)).toBe(count);
  expect(text.match(new Regex(pattern))).toHaveLength(count);
});

test('split takes linear time, though its pattern has no flag g', () => {
  expect('a'.repeat(LENGTH).split(new Regex('(a).*b|a'))).toHaveLength(2 * LENGTH + 1);
});

test('the groups in a lookaround are the same once they come from a sweep', () => {
  const text = 'ab😀ba'.repeat(200);
  for (const pattern of [/(?=(?:(a)|(b)|.)*?(ba)?$)/gu, /(?<=^(?:(a)|(b)(?=(.))|.)*)/gu, /(?=(.*)(\b.+))/g]) {
    const groupsBy = (regex: RegExp) => Array.from(text.matchAll(regex), (match) => [match.index, ...match]);
    const isBetweenCharacters = ([index]: unknown[]) =>
      !pattern.unicode || text[index as number] !== '\ude00';
    expect(groupsBy(new Regex(pattern))).toEqual(groupsBy(pattern).filter(isBetweenCharacters));
  }
});

test('two loops over different texts may share one Regex', () => {
  const regex = new Regex('(\\d+)x', 'g');
  const texts = ['12x '.repeat(500), '3x  '.repeat(500)];
  const [left, right] = texts.map((text) => text.matchAll(regex));
  for (const match of left) {
    expect([match[1], right.next().value![1]]).toEqual(['12', '3']);
  }
});
