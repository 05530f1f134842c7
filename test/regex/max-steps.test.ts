import { expect, test } from 'vitest';
import { ArgumentError, LimitError } from '../../src/core/errors.ts';
import type { Searcher } from '../../src/regex/meta/searcher.ts';
import { scaled } from '../support/effort.ts';
import { describeBothWays } from './support/both-ways.ts';
import { compareInterface } from './support/compare-interface.ts';
import { compareStreams } from './support/compare-streams.ts';
import { captured, compiled } from './support/compare.ts';
import { ENGINES } from './support/engines.ts';
import { Random, randomSample, SEED } from './support/random.ts';

const PAST_BUDGET = expect.objectContaining({ name: 'LimitError', option: 'maxSteps' });

test('every engine can be stopped at any step, and then answers as before', () => {
  const random = new Random(SEED);
  let stops = 0;
  for (let i = 0; i < scaled(15, 150); i++) {
    const { source, flags, texts } = randomSample(random, { longestText: 40 });
    const pattern = compiled(source, flags);
    const text = texts.join('').repeat(2);
    const report = (engine: Searcher) => [
      captured(engine, text, 0),
      engine.count(text, 0),
      engine.ends(text),
    ];
    const expected = report(ENGINES['Pike VM'](pattern));
    for (const [name, create] of Object.entries(ENGINES)) {
      const engine = create(pattern);
      const budget: { maxSteps: number } = engine.pattern.budget;
      engine.test('', 0);
      for (budget.maxSteps = 1; ; budget.maxSteps *= 2 + random.below(3)) {
        try {
          expect(report(engine.begin()), `${name} on /${source}/${flags}`).toEqual(expected);
          break;
        } catch (error) {
          if (!(error instanceof LimitError)) throw error;
          stops++;
        }
      }
    }
  }
  expect(stops).toBeGreaterThan(500);
});

describeBothWays((Regex) => {
  const coin = new Random(SEED);
  const bits = coin.list(50_000, 50_000, () => coin.below(2)).join('');
  const run = 'a'.repeat(300_000);

  test.each([
    ['(.?){166000}x', 'a'.repeat(100) + 'x', 'exec'],
    ['(.{0,999}){0,300}x', 'a'.repeat(1000), 'test'],
    ['(.?){1000}x', 'a'.repeat(1000) + 'x', 'exec'],
    ['(a*)*\\1b', 'a'.repeat(100), 'test'],
    ['(a*)*\\1b', 'a'.repeat(100), 'ends'],
    ['a+b', run, 'test'],
    ['zebra', run, 'count'],
    ['a*$', run, 'exec'],
    ['^(a*)', run, 'exec'],
    ['(?=a*b)', run, 'test'],
    ['(?:0|1)*1(?:0|1){30}0{25}', bits, 'count'],
    ['1[01]{900}', bits, 'ends'],
  ])('/%s/ is stopped, and stays usable', (source, text, method) => {
    const regex = new Regex(source, 'g', { maxSteps: 10_000 });
    expect(() => regex[method](text)).toThrow(PAST_BUDGET);
    expect(regex.lastIndex).toBe(0);
    if (!source.includes('000}')) expect(regex.exec('ab')).toEqual(new RegExp(source).exec('ab'));
  });

  test('the budget is for each call, each step of matchAll and each write', () => {
    const regex = new Regex('\\w+', 'g', { maxSteps: 20_000 });
    const line = 'some words on a line\n';
    const text = line.repeat(2000);
    expect(() => text.match(regex)).toThrow(PAST_BUDGET);
    expect(() => text.replace(regex, (word) => word.replace(regex, 'x'))).toThrow(PAST_BUDGET);
    expect([...line.repeat(400).matchAll(regex)]).toHaveLength(2000);
    const scanner = regex.scanner();
    for (let i = 0; i < 2000; i++) expect(scanner.write(line)).toHaveLength(5);
    expect(() => scanner.write(text)).toThrow(PAST_BUDGET);
  });

  test('backreferences and any counts are accepted, unless a maxSize is given', () => {
    const text = `say "it's" <b>so</b> http://a.b.c aaa`;
    for (const source of [
      `(["']).*?\\1`,
      '(?=(a+))\\1',
      '<(\\w+)>.*?</\\1>',
      '(?<!\\k<x>(?<x>a))a',
      '//(?:\\w{0,1000}\\.){1,10000}\\w',
      'a{2,99999999999}',
    ]) {
      const regex = new Regex(source, 'g', { maxSteps: 1e6 });
      expect([...text.matchAll(regex)], source).toEqual([...text.matchAll(new RegExp(source, 'g'))]);
    }
    expect(new Regex('(a|b)\\1', '', { maxSteps: 1e6 }).ends('aaabb')).toEqual([2, 3, 5]);
    expect(() => new Regex('a{100}', '', { maxSteps: 1e6, maxSize: 50 })).toThrow(/maxSize/);
    expect(() => new Regex('(a)\\1')).toThrow(/maxSteps/);
    expect(() => new Regex('a{99999999}')).toThrow(/maxSteps/);
    for (const maxSteps of [0, 1.5, '9'])
      expect(() => new Regex('a', '', { maxSteps })).toThrow(ArgumentError);
  });

  test('with backreferences and huge counts, every method and stream agrees with RegExp', () => {
    class Budgeted extends Regex {
      constructor(pattern: string | RegExp, flags: string) {
        super(pattern, flags, { maxSteps: 1e8 });
      }
    }
    const random = new Random(SEED);
    const parts = [
      '\\1',
      '\\1',
      '\\1?',
      '(?=\\1)',
      '(?!\\1)',
      '(?<=\\1.)',
      '(?<!\\1\\1)',
      '(?:\\1|b)+',
      '.{0,2000000}?',
    ];
    for (let i = 0; i < scaled(40, 800); i++) {
      const { source, flags, texts } = randomSample(random, { longestText: 8 });
      const [part, last] = [random.pick(parts), random.pick(['', '', 'a', '$'])];
      const whole = random.chance(85) ? `(${source})${part}${last}` : `(?:${part}(${source})){1,2}`;
      const sample = { source: whole, flags, texts: texts.map((text) => text + text.slice(0, 2)) };
      expect(() => compareInterface(sample, random, Budgeted)).not.toThrow();
      expect(() => compareStreams(sample, random, Budgeted)).not.toThrow();
    }
  });

  test('a stream of a pattern with a backreference holds only what could still match', () => {
    const scanner = new Regex('<(\\w+)>.*?</\\1>', '', { maxSteps: 1e6, maxPending: 40 }).scanner();
    for (let i = 0; i < 100; i++) expect(scanner.write('a <b>c</i></b> d\n')).toHaveLength(1);
  });
});
