import { afterEach, expect, test, vi } from 'vitest';
import { Regex } from '../../../src/regex/index.ts';
import { Block } from '../../../src/scan/arena.ts';
import { Random, SEED } from '../support/random.ts';

const PROSE = 'the quick brown fox jumps over 13 lazy dogs, Mr. Fox said\n'.repeat(2000);

afterEach(() => vi.unstubAllGlobals());

function explained(pattern: RegExp, text: string) {
  const regex = new Regex(pattern);
  expect(text.replace(regex, '<$1>')).toBe(text.replace(pattern, '<$1>'));
  return regex.explain();
}

function randomBits(length: number) {
  const random = new Random(SEED);
  return random.list(length, length, () => random.pick(['0', '1'])).join('');
}

test('a new pattern starts on the Pike VM, and already says what will follow', () => {
  const regex = new Regex('\\w+@example');
  expect(regex.explain()).toMatch(/^at first: Pike VM.*\nfilter: ".*@example"/);
  regex.test(PROSE);
  expect(regex.explain()).not.toContain('at first');
});

test.each([
  [/lazy dogs/g, 'search: indexOf'],
  [/\w+ Holmes \w+/g, ' Holmes '],
  [/holmes|watson/gi, 'by SIMD'],
  [/(?<=Dr\. )\w+/g, 'filter: "Dr. '],
  [/\b\w+\b/g, 'in lanes'],
  [/\s+$/g, 'from the end of the text'],
  [/(\w+)|(\W)/g, 'groups: compiled backtracker'],
  [new RegExp(Array.from({ length: 300 }, (_, i) => `w${i * 7919}z`).join('|'), 'g'), 'by Aho-Corasick'],
])('pattern %# is given its engine', (pattern, words) => {
  expect(explained(pattern, PROSE)).toContain(words);
});

test('a filter that does not pay is suspended', () => {
  const regex = new Regex('\\w+ ');
  regex.count(PROSE.slice(0, 40_000));
  expect(regex.explain()).toContain('suspended');
});

test('the cache stays within maxCacheBytes, and the backtracker takes over from a DFA that outgrows it', () => {
  const text = randomBits(30_000);
  const regex = new Regex('1[01]{14}0{6}', 'g', { maxCacheBytes: 50_000 });
  expect(regex.count(text)).toBe(text.match(/1[01]{14}0{6}/g)!.length);
  const [, states] = /backtracker .* outgrew .*\((\d+) states, cache emptied/.exec(regex.explain())!;
  expect(Number(states)).toBeLessThan(50_000 / 256);
});

test('a pattern that is hard for both the DFA and the backtracker is still answered', () => {
  const regex = new Regex('(?:0|1)*1(?:0|1){30}0{25}', 'g', { maxCacheBytes: 50_000 });
  const text = randomBits(20_000);
  expect(text).not.toContain('0'.repeat(25));
  expect(regex.count(text)).toBe(0);
  expect(regex.count(`${text}x${'1'.repeat(31)}${'0'.repeat(25)}`)).toBe(1);
});

test('without WebAssembly and code generation, the answers are the same', async () => {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  const plain = await import('../../../src/regex/index.ts');
  for (const pattern of [/lazy dogs/g, /FOX|dog/gi, /\b\w+\b/g, /(\w+)|(\W)/g]) {
    const regex = new plain.Regex(pattern);
    expect(PROSE.replace(regex, '<$1>')).toBe(PROSE.replace(pattern, '<$1>'));
    expect(regex.explain()).not.toMatch(/SIMD|lanes|compiled/);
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
    expect(PROSE.replace(new Regex(pattern), by)).toBe(PROSE.replace(pattern, '<$&>'));
  }
});
