/** When `RegExp` is given a search, and what happens when it fails. */
import { afterEach, expect, test, vi } from 'vitest';
import { hasShortRuns, readableUnits } from '../../../src/regex/analysis/short-runs.ts';
import { Backtracker } from '../../../src/regex/engines/backtrack/backtracker.ts';
import { Regex } from '../../../src/regex/index.ts';
import { COSTS } from '../../../src/regex/meta/costs.ts';
import { scaled } from '../../support/effort.ts';
import { compiled } from '../support/compare.ts';
import { Random, SEED } from '../support/random.ts';

let patternsMade = 0;

afterEach(() => vi.restoreAllMocks());

const run = (piece: string, last: string) => (length: number) => piece.repeat(length) + last;

/** The standard's steps for all matches of a text, or `Infinity` past `most`. */
function backtrackingSteps(source: string, text: string, most: number) {
  const { tree, groupCount } = compiled(source, 'g');
  const matcher = new Backtracker(tree, true);
  const slots = new Int32Array(2 * groupCount + 2);
  for (let at = 0; at <= text.length && matcher.search(text, at, text.length, slots, most, true);) {
    at = Math.max(slots[1], slots[0] + 1);
  }
  return matcher.steps > most ? Infinity : matcher.steps;
}

test.each([
  ['^(a+)+$', run('a', '!')],
  ['^(a|aa)+$', run('a', '!')],
  ['^(\\w+\\s?)*$', run('a', '!')],
  ['(x+x+)+y', run('x', '!y')],
  ['\\s+$', run(' ', '!')],
  ['.*.*=.*;', (length: number) => `;${'='.repeat(length)}`],
  ['(?=(a+)+b)a', run('a', '!b')],
  ['(?<=b.*)a', run('a', 'b')],
  ['a.*b|a', run('a', '!')],
])(
  'the catastrophic /%s/ gets RegExp only within the bound, on both sides of its limit',
  (source, textOf) => {
    const [regex, own] = [true, false].map((native) => new Regex(source, 'g', { native }));
    const perUnit = COSTS.nativeSteps * Math.max(100, compiled(source, 'g').size);
    const isNativeAt = (length: number) => {
      const text = textOf(length);
      expect(text.match(regex), `at ${length}`).toEqual(text.match(own));
      return regex.explain().includes('native');
    };
    // The first round makes the pattern hot, so that the second sees its final limit.
    for (let length = 0; length < scaled(70, 700); length++) isNativeAt(length);
    let [low, high] = [0, 5000];
    expect(isNativeAt(high)).toBe(false);
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (isNativeAt(middle)) low = middle;
      else high = middle;
    }
    const most = perUnit * (textOf(low).length + 1);
    expect(backtrackingSteps(source, textOf(low), most)).toBeLessThanOrEqual(most);
  },
);

test('a long text goes to RegExp if its runs are short, and not if one is long', () => {
  const regex = new Regex('(\\w+)(\\s+)', 'g');
  const prose = 'one two, three four. '.repeat(3000);
  for (const [middle, isNative] of [
    ['', true],
    ['a'.repeat(60_000), false],
    ['', true],
  ] as const) {
    const text = `${prose}${middle}!${prose}`;
    expect(text.replace(regex, '$2$1')).toBe(
      `${prose.replace(/(\w+)(\s+)/g, '$2$1')}${middle}!`.repeat(2).slice(0, -1 - middle.length),
    );
    expect(regex.explain().includes('native')).toBe(isNative);
  }
});

test('a line goes to RegExp if it has few brackets, and not if it has many', () => {
  const regex = new Regex('^(.*?) \\[(.*?)\\] (.*?) \\{(.*)\\}$');
  const isNativeOn = (line: string) => {
    for (let i = 0; i < 50; i++) expect(regex.test(line)).toBe(line.endsWith('}'));
    return regex.explain().includes('native');
  };
  expect([`a [b] c {${'d'.repeat(200)}}`, ' [] {'.repeat(40)].map(isNativeOn)).toEqual([true, false]);
});

test('hasShortRuns never passes a long run, and always passes runs of half the limit', () => {
  const random = new Random(SEED);
  const readable = readableUnits(compiled('a(?=b)', '').expression);
  for (let i = 0; i < 2000; i++) {
    const text = random.list(0, 30, () => random.pick(['a', 'b', 'b', '😀', ' '])).join('');
    const runs = text.split(' ');
    const withNeighbours = runs.map(
      (each, at) => each.length + Number(at > 0) + Number(at < runs.length - 1),
    );
    const [longest, limit] = [Math.max(...withNeighbours), 2 + random.below(14)];
    if (hasShortRuns(text, readable, limit)) expect(longest, text).toBeLessThanOrEqual(limit);
    else expect(longest, text).toBeGreaterThanOrEqual(limit);
  }
});

test('with native: false, RegExp runs no search', () => {
  /(z)/.exec('z');
  const regex = new Regex('(b)', 'g', { native: false });
  const results = [regex.exec('ab')![1], 'ab'.replace(regex, '$1$1'), 'ab'.split(regex), 'ab'.match(regex)];
  const { $1 } = RegExp;
  expect([$1, ...results]).toEqual(['z', 'b', 'abb', ['a', 'b', ''], ['b']]);
});

test("an overflow of RegExp's stack does not reach the caller", () => {
  const text = 'ab'.repeat(4_000_000);
  expect(() => /^(?:(a)|(b))*$/.test(text)).toThrow(RangeError);
  const regex = new Regex('^(?:(a)|(b))*$');
  for (let i = 0; i < 200; i++) regex.test(text.slice(0, 200));
  expect(regex.explain()).toContain('any text');
  expect([regex.test(text), regex.test(`${text}c`)]).toEqual([true, false]);
  expect(regex.explain()).not.toContain('native');
});

test.each([
  (regex: RegExp) => regex.exec('a1b2'),
  (regex: RegExp) => regex.test('a1b2'),
  (regex: RegExp) => 'a1b2'.match(regex),
  (regex: RegExp) => 'a1b2'.replace(regex, '<$&>'),
  (regex: RegExp) => 'a1b2'.padEnd(1000).replace(regex, (digit) => digit + digit),
  (regex: RegExp) => 'a1b2'.split(regex),
  (regex: RegExp) => 'a1b2'.search(regex),
])('call %# goes on when RegExp throws, at the first search or a later one', (call) => {
  const expected = call(/\d/g);
  for (const callsBefore of [0, 1]) {
    // Unequal options keep the patterns apart in the cache.
    const regex = new Regex('\\d', 'g', { maxPending: ++patternsMade });
    for (let i = 0; i < callsBefore; i++) regex.test('');
    const exec = vi.spyOn(RegExp.prototype, 'exec').mockImplementation(() => {
      throw new RangeError('stack');
    });
    const actual = call(regex);
    const calls = exec.mock.calls.length;
    exec.mockRestore();
    expect([actual, calls]).toEqual([expected, 1]);
  }
});

test("a replacement function's error is passed on, and it is not called again", () => {
  const by = vi.fn(() => {
    throw new RangeError('mine');
  });
  expect(() => 'aa'.replace(new Regex('a', 'g'), by)).toThrow('mine');
  expect(by).toHaveBeenCalledOnce();
});
