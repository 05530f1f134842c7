import { expect, test } from 'vitest';
import { Regex } from '../../../src/regex/index.ts';
import { strategyFor } from '../../../src/regex/meta/cache.ts';
import { settingsOf } from '../../../src/regex/options.ts';
import { scaled } from '../../support/effort.ts';
import { describeBothWays } from '../support/both-ways.ts';

const LENGTH = scaled(6000, 100_000);
/** A quadratic search would take at least 3,000 steps for each unit. */
const MOST_STEPS_PER_UNIT = 600;

/** The matches of an `exec` loop with each of the regexes in turn, and the steps of all calls together. */
function execLoops(regexes: Regex[], texts: string[]) {
  const { source, flags } = regexes[0];
  const { budget } = strategyFor(source, flags, false, settingsOf({ native: false })).pattern;
  let [count, steps] = [0, 0];
  for (let isDone = false; !isDone; count++) {
    regexes.forEach((regex, i) => {
      const match = regex.exec(texts[i]);
      steps += budget.spent;
      isDone = match === null;
      if (match?.[0] === '') regex.lastIndex++;
    });
    if (steps > MOST_STEPS_PER_UNIT * LENGTH * regexes.length)
      throw new Error(`${steps} steps for ${count} matches`);
  }
  return { count: count - 1, steps };
}

const HOSTILE = [
  [/a.*b|a/g, LENGTH],
  [/(a).*b|(a)/g, LENGTH],
  [/a(?:.*b)?/gy, LENGTH],
  [/(a)(?:.*b)?/gy, LENGTH],
  [/(?:aaa)*b|aa/g, LENGTH / 2],
  [/(?:a|aa)+b|/g, LENGTH + 1],
  [/a(?!.*b)/g, LENGTH],
  [/(?=(a).*$)a/g, LENGTH],
  [/a(?<=^(a).*)/g, LENGTH],
] as const;

test.each(HOSTILE)(
  'an exec loop of %s takes linear steps, also beside another of an equal pattern',
  (pattern, count) => {
    const texts = ['a'.repeat(LENGTH), 'a'.repeat(LENGTH + 1)];
    const create = () => new Regex(pattern, undefined, { native: false });
    const alone = execLoops([create()], texts);
    expect(alone.count).toBe(count);
    expect(alone.steps).toBeGreaterThan(LENGTH);
    expect(execLoops([create(), create()], texts.toReversed()).count).toBe(count);
  },
);

describeBothWays((Regex) => {
  const budgeted = (pattern: RegExp) =>
    new Regex(pattern, undefined, { maxSteps: MOST_STEPS_PER_UNIT * LENGTH });

  test.each(HOSTILE)('all matches of %s take linear steps', (pattern, count) => {
    const text = 'a'.repeat(LENGTH);
    const regex = budgeted(pattern);
    expect(regex.count(text)).toBe(count);
    expect(text.match(regex)).toHaveLength(count);
    expect(text.replace(regex, () => 'xy').match(/y/g)).toHaveLength(count);
    expect(regex.explain()).not.toContain('native');
    // Without a budget, nothing but the bound keeps the loop from RegExp.
    const free = new Regex(pattern);
    expect([free.exec(text)!.index, free.explain()]).toEqual([0, expect.not.stringContaining('native')]);
  });

  test('split takes linear steps, though its pattern has no flag g', () => {
    const regex = budgeted(/(a).*b|a/);
    expect('a'.repeat(LENGTH).split(regex)).toHaveLength(2 * LENGTH + 1);
    expect(regex.explain()).not.toContain('native');
  });

  test('the groups in a lookaround are the same once they come from a sweep', () => {
    const text = 'ab😀ba'.repeat(200);
    for (const pattern of [
      /(?=(?:(a)|(b)|.)*?(ba)?$)/gu,
      /(?<=^(?:(a)|(b)(?=(.))|.)*)/gu,
      /(?=(.*)(\b.+))/g,
    ]) {
      const groupsBy = (regex: RegExp) =>
        Array.from(text.matchAll(regex), (match) => [match.index, ...match]);
      const isBetweenCharacters = ([index]: unknown[]) =>
        !pattern.unicode || text[index as number] !== '\ude00';
      expect(groupsBy(new Regex(pattern))).toEqual(groupsBy(pattern).filter(isBetweenCharacters));
    }
  });

  test('hundreds of groups in a lookahead take steps in proportion to their number', () => {
    const text = 'a'.repeat(300);
    for (const groups of [100, 400]) {
      const source = `(?=(.*)${'()'.repeat(groups)})a`;
      const regex = new Regex(source, 'g', { maxSteps: 100 * groups * text.length });
      expect(text.replace(regex, '$1$99')).toBe(text.replace(new RegExp(source, 'g'), '$1$99'));
    }
  });

  test('two loops over different texts may share one Regex', () => {
    const regex = new Regex('(\\d+)x', 'g');
    const texts = ['12x '.repeat(500), '3x  '.repeat(500)];
    const [left, right] = texts.map((text) => text.matchAll(regex));
    for (const match of left) expect([match[1], right.next().value![1]]).toEqual(['12', '3']);
  });
});
