import { expect, test } from 'vitest';
import { Regex } from '../../../src/regex/index.ts';
import { strategyFor } from '../../../src/regex/meta/cache.ts';
import { settingsOf } from '../../../src/regex/options.ts';
import { Random, SEED } from '../support/random.ts';

const shared = (source: string, flags = '', options?: object) =>
  strategyFor(source, flags, false, settingsOf(options));

test('equal patterns share a strategy, and other flags or options do not', () => {
  const strategy = shared('a+', 'g', { maxSteps: 5000 });
  const others = [
    shared('a+', 'g'),
    shared('a+', '', { maxSteps: 5000 }),
    shared('a+', 'g', { maxSteps: 5001 }),
  ];
  expect(shared('a+', 'g', { maxSteps: 5000 })).toBe(strategy);
  expect(new Set([strategy, ...others]).size).toBe(4);
});

test('a cached pattern is still refused under other options', () => {
  expect(Regex.supports('(a{9})\\1', '', { maxSteps: 100 })).toBe(true);
  expect(Regex.supports('(a{9})\\1')).toBe(false);
  expect(Regex.supports('(a{9})\\1', '', { maxSteps: 100, maxSize: 5 })).toBe(false);
});

test('the cache drops what is not used, and keeps what is', () => {
  const [used, unused] = [shared('used'), shared('unused')];
  for (let i = 0; i < 10_000; i++) {
    shared(`filler${i}`);
    if (i % 1000 === 0) expect(shared('used')).toBe(used);
  }
  expect(shared('unused')).not.toBe(unused);
});

test('the states that searches build count toward its bound', () => {
  const random = new Random(SEED);
  const bits = random.list(40_000, 40_000, () => random.below(2)).join('');
  const unused = shared('unused');
  for (let i = 0; i < 8; i++) new Regex(`1[01]{${20 + i}}$|2`, '', { native: false }).test(`${bits}3`);
  expect(shared('unused')).not.toBe(unused);
});

test.each([true, false])('lastIndex and the state of a loop stay with each object (native: %s)', (native) => {
  const random = new Random(SEED);
  // The small cache is emptied under the loops that are paused.
  const options = { native, maxCacheBytes: 3000 };
  for (const source of ['(?<![01]{3}2)1[01]{3,5}?0(?=.*2)', '(2[01]{6})|1{5}']) {
    const loops = [0, 1, 2].map(() => ({
      text: random.list(5000, 9000, () => random.pick([...'01010101012\n'])).join(''),
      regex: new Regex(source, 'g', options),
      oracle: new RegExp(source, 'g'),
    }));
    for (let i = 0; i < 600; i++) {
      const { text, regex, oracle } = random.pick(loops);
      if (random.chance(5)) regex.lastIndex = oracle.lastIndex = random.below(text.length);
      expect([regex.exec(text), regex.lastIndex]).toEqual([oracle.exec(text), oracle.lastIndex]);
    }
  }
});
