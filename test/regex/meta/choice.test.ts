import { afterEach, expect, test, vi } from 'vitest';
import { Regex } from '../../../src/regex/index.ts';
import { Block } from '../../../src/scan/arena.ts';
import { Random, SEED } from '../support/random.ts';

const PROSE = 'the quick brown fox jumps over 13 lazy dogs, Mr. Fox said\n'.repeat(2000);
const OWN = { native: false };

afterEach(() => vi.unstubAllGlobals());

function explained(regex: Regex, text: string) {
  expect(text.replace(regex, '<$1>')).toBe(text.replace(new RegExp(regex), '<$1>'));
  return regex.explain();
}

function randomBits(length: number) {
  const random = new Random(SEED);
  return random.list(length, length, () => random.pick(['0', '1'])).join('');
}

test('explain tells what the last call on that object ran', () => {
  const regex = new Regex('\\w+@example');
  expect(regex.explain()).toBe('no engine has run');
  for (let round = 0; round < 2; round++) {
    expect(explained(regex, 'ada@example')).toMatch(/^native RegExp.* up to \d+ units$/);
    expect(explained(regex, `${PROSE.repeat(10)}ada@example`)).toMatch(
      /^prefilter: ".*@example".*\nforward.*\nreverse[^\n]*$/,
    );
  }
  expect(new Regex(regex).explain()).toBe('no engine has run');
});

test('without RegExp, a new pattern starts on the backtracker', () => {
  const regex = new Regex('\\w+@example', '', OWN);
  expect(explained(regex, 'ada@example')).toBe('bounded backtracker');
  expect(explained(regex, PROSE)).not.toContain('backtracker');
});

test.each([
  [/\w+ Holmes \w+/g, ' Holmes '],
  [/holmes|watson/gi, 'by Teddy'],
  [/(?<=Dr\. )\w+/g, 'prefilter: "Dr. '],
  [/\b\w+\b/g, 'in lanes'],
  [/\s+$/g, /^reverse lazy DFA[^\n]*$/],
  [/(\w+)|(\W)/g, 'bounded backtracker'],
  [/^(\w+)(?:.*#)?/gs, 'Pike VM'],
  [/^([^#]+)/g, /\nbounded backtracker$/],
  [new RegExp(Array.from({ length: 300 }, (_, i) => `w${i * 7919}z`).join('|'), 'g'), 'by Aho-Corasick'],
])('pattern %# is given its own engine', (pattern, words) => {
  expect(explained(new Regex(pattern, undefined, OWN), PROSE)).toMatch(words);
});

test.each([
  [/(\w+)|(\W)/g, /^native RegExp.*any text$/],
  [/^[^#]*$/, /^native RegExp.*any text$/],
  [/\w+ Holmes/g, /^prefilter/],
])('on a long text, %s goes to the quicker engine', (pattern, words) => {
  expect(explained(new Regex(pattern), PROSE.repeat(5))).toMatch(words);
});

test('a prefilter that does not pay is suspended', () => {
  const regex = new Regex('\\w+ ', '', OWN);
  regex.count(PROSE.slice(0, 40_000).padStart(110_000, '-'));
  expect(regex.explain()).toContain('suspended');
});

test('the cache stays within maxCacheBytes, and the backtracker takes over from a DFA that outgrows it', () => {
  const text = randomBits(30_000);
  const regex = new Regex('1[01]{14}0{6}', 'g', { ...OWN, maxCacheBytes: 50_000 });
  expect(regex.count(text)).toBe(text.match(/1[01]{14}0{6}/g)!.length);
  const [, states] = /\((\d+) states, cache emptied.*\nbounded backtracker/.exec(regex.explain())!;
  expect(Number(states)).toBeLessThan(50_000 / 256);
});

test('a pattern that is hard for both the DFA and the backtracker is still answered', () => {
  const regex = new Regex('(?:0|1)*1(?:0|1){30}0{25}', 'g', { maxCacheBytes: 50_000 });
  const text = randomBits(20_000);
  expect(text).not.toContain('0'.repeat(25));
  expect(regex.count(text)).toBe(0);
  expect(regex.count(`${text}x${'1'.repeat(31)}${'0'.repeat(25)}`)).toBe(1);
});

test('without WebAssembly, WeakRef and FinalizationRegistry, the answers are the same', async () => {
  vi.resetModules();
  for (const name of ['WebAssembly', 'WeakRef', 'FinalizationRegistry']) vi.stubGlobal(name, undefined);
  const plain = await import('../../../src/regex/index.ts');
  for (const pattern of [/lazy dogs/g, /FOX|dog/gi, /\b\w+\b/g, /(\w+)|(\W)/g]) {
    expect(explained(new plain.Regex(pattern, undefined, OWN), PROSE)).not.toMatch(/Teddy|lanes/);
  }
});

test('a search goes on after the shared memory has dropped its tables', () => {
  for (const pattern of [/FOX|dog/gi, /\b\w{4,}\b/g, /(\w+)|(\W)/g]) {
    let calls = 0;
    const by = (match: string) => {
      // Two blocks of this size do not fit together, so placing them drops every other.
      if (++calls % 1500 === 0) for (let i = 0; i < 2; i++) expect(new Block().place(20 << 20)).toBe(true);
      return `<${match}>`;
    };
    expect(PROSE.replace(new Regex(pattern, undefined, OWN), by)).toBe(PROSE.replace(pattern, '<$&>'));
  }
});
