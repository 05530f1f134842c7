import { describe, expect, test } from 'vitest';
import { ArgumentError, Keywords, LimitError } from '../../src/keywords/index.ts';
import { heap } from '../../src/scan/memory.ts';
import { isLongRun, scaled } from '../support/effort.ts';
import { describeWithCorpus, readCorpus } from '../support/corpus.ts';

const spans = (hits) => hits.map(({ start, end }) => `${start}-${end}`).join(' ');
const longest = { match: 'leftmost-longest' };

test.each([
  [['y', 'z', 'xyw'], longest, 'xyz', '1-2 2-3'],
  [['xy', 'xyzxyw'], longest, 'xyzxyw', '0-6'],
  [['xy', 'xyzxyw'], { match: 'leftmost-first' }, 'xyzxyw', '0-2 3-5'],
  [['go'], { ignoreCase: true }, 'İ go', '2-4'],
  [['ber'], { wholeWord: true }, 'über', ''],
  [['red', 'red 12'], { ...longest, wholeWord: true }, 'red 123', '0-3'],
  [['re', 'red'], { match: 'leftmost-first', wholeWord: true }, 'red', '0-3'],
  [['c++'], { wholeWord: true }, 'c++ c++x', '0-3'],
  [['pq', 'rs', 'pqrs'], { ignoreCase: true }, 'pqrs', '0-2 0-4 2-4'],
  [['straße'], { ignoreCase: true }, 'STRASSE STRAẞE', '8-14'],
  [[], {}, 'anything', ''],
])('%j with %j in %j', (words, options, text, expected) => {
  expect(spans(new Keywords(words, options).findAll(text))).toBe(expected);
});

test('each keyword reports its own starts, duplicates too', () => {
  const words = ['a', 'ab', 'ba', 'aa', 'bb', 'ab'];
  const hits = new Keywords(words).findAll('abccbbaab');
  const starts = words.map((_, k) => hits.filter(({ index }) => index === k).map(({ start }) => start));
  expect(starts).toEqual([[0, 6, 7], [0, 7], [5], [6], [4], [0, 7]]);
});

test('a scanner returns a hit as soon as it is certain', () => {
  const writes = (options, words, chunks) => {
    const scanner = new Keywords(words, options).scanner();
    return [...chunks.map((chunk) => spans(scanner.write(chunk))), spans(scanner.end())];
  };
  expect(writes({}, ['hello'], ['hel', 'lo'])).toEqual(['', '0-5', '']);
  expect(writes(longest, ['hello'], ['hel', 'lo'])).toEqual(['', '0-5', '']);
  expect(writes(longest, ['he', 'hello'], ['he', 'l', 'p', 'he'])).toEqual(['', '', '0-2', '', '4-6']);
  expect(writes({ wholeWord: true }, ['he'], ['he', ' ', 'he', 'r'])).toEqual(['', '0-2', '', '', '']);
});

test('bytes that are not UTF-8 match nothing, end a word, and survive a replacement', () => {
  const matcher = new Keywords(['\ufffd', 'ab'], { wholeWord: true });
  const bytes = Uint8Array.of(0xff, 0x61, 0x62, 0xe2, 0x82);
  expect(matcher.findAll(bytes)).toEqual([{ start: 1, end: 3, index: 1 }]);
  expect(matcher.replace(bytes, 'é')).toEqual(Uint8Array.of(0xff, 0xc3, 0xa9, 0xe2, 0x82));
});

test('a replacement is a plain string, a string for each keyword, or a function', () => {
  const matcher = new Keywords(['he', 'hers']);
  expect(matcher.replace('he hers', '$&')).toBe('$& $&');
  expect(matcher.replace('he hers', ['1', '2'])).toBe('1 2');
  expect(matcher.replace('he hers', ({ start }, matched) => matched.toUpperCase() + start)).toBe('HE0 HERS3');
  expect(matcher.replace(new Uint8Array(0), '')).toEqual(new Uint8Array(0));
});

test('the view has the edges and links of the textbook machine', () => {
  const { states } = new Keywords(['he', 'She', 'e', 'he', 'shes'], {
    ignoreCase: true,
    wholeWord: true,
  }).view();
  const row = ({ prefix, edges, suffixLink, outputLink, keywords }) => [
    prefix,
    edges.map(({ label, to }) => `${label}>${states[to].prefix}`),
    states[suffixLink]?.prefix,
    states[outputLink]?.prefix,
    keywords,
  ];
  expect(states.map(row)).toEqual([
    ['', ['e>e', 'h>h', 'S>S'], undefined, undefined, []],
    ['e', [], '', undefined, [2]],
    ['h', ['e>he'], '', undefined, []],
    ['S', ['h>Sh'], '', undefined, []],
    ['he', [], 'e', 'e', [0, 3]],
    ['Sh', ['e>She'], 'h', undefined, []],
    ['She', ['s>shes'], 'he', 'he', [1]],
    ['shes', [], 'S', undefined, [4]],
  ]);
});

describe('lists that make other searches quadratic', () => {
  const run = 'a'.repeat(2_000_000);
  const ladder = (step) => Array.from({ length: 3000 }, (_, i) => `a${step.repeat(i)}`);

  test('a long keyword that always fails at its end', () => {
    expect(new Keywords(['a', `${'a'.repeat(100_000)}b`], longest).count(run)).toBe(run.length);
  });

  test.runIf(isLongRun)('keywords that are suffixes of one another', () => {
    expect(new Keywords(ladder('a')).count(run)).toBe(3000 * run.length - (3000 * 2999) / 2);
    expect(new Keywords(ladder('a')).matches(run).next().value).toEqual({ start: 0, end: 1, index: 0 });
    expect(new Keywords(ladder('a'), { wholeWord: true }).count(run)).toBe(0);
    expect(new Keywords(ladder(' a'), { ...longest, wholeWord: true }).count('a '.repeat(3_000_000))).toBe(
      1000,
    );
  });
});

describe('matchers share one memory', () => {
  const text = 'one two three '.repeat(10_000);
  const manyWords = (seed) =>
    Array.from({ length: 30_000 }, (_, i) => (i * 2654435761 + seed).toString(36) + 'qz');

  test('a callback may search with other matchers', () => {
    const inner = new Keywords(['three']);
    const replaced = new Keywords(['two']).replace(text, ({ start }) =>
      start % 1400 === 4 ? `${inner.count(text)}` : '10000',
    );
    expect(replaced).toBe(text.replaceAll('two', '10000'));
  });

  test('a paused iterator survives the loss of its table', () => {
    const matcher = new Keywords(['two']);
    const hits = [];
    for (const hit of matcher.matches(Buffer.from(text))) {
      if (hits.push(hit) % 3000 > 0) continue;
      expect(new Keywords([...manyWords(hits.length), 'one']).count(text.repeat(10))).toBe(100_000);
    }
    expect(spans(hits)).toBe(spans(matcher.findAll(text)));
  });

  test('many matchers in one synchronous loop leave it bounded', () => {
    const sample = text.slice(0, 7000);
    let total = 0;
    const rounds = scaled(4000, 100_000);
    for (let i = 0; i < rounds; i++) total += new Keywords([`w${i}`, 'two']).count(sample);
    expect(total).toBe(rounds * 500);
    expect(heap().u8.length).toBeLessThan(80 << 20);
  });
});

test.each([
  [() => new Keywords(['a', '']), 'the keyword at index 1 is empty'],
  [() => new Keywords(['a', 'b', 7]), 'the keyword at index 2 must be a string, not 7'],
  [() => new Keywords('abc'), 'keywords must be an array or another iterable, not "abc"'],
  [() => new Keywords([], { match: 'longest' }), /match must be one of .* not "longest"/],
  [() => new Keywords([], { wholeWord: 'yes' }), 'wholeWord must be true or false, not "yes"'],
  [() => new Keywords([], { ignorecase: true }), 'unknown option "ignorecase"'],
  [() => new Keywords(['a']).count(null), 'the text must be a string or a Uint8Array, not null'],
  [() => new Keywords(['a']).replace('a', ['x', 'y']), 'one replacement for each of the 1 keywords, not 2'],
  [() => new Keywords(['a']).replace('a', () => undefined), 'replacement function must be a string'],
  [
    () =>
      ['a', Buffer.of(1)].map(
        (
          (scanner) => (chunk) =>
            scanner.write(chunk)
        )(new Keywords([]).scanner()),
      ),
    'all strings or all bytes',
  ],
])('bad input is named: %#', (attempt, message) => {
  expect(attempt).toThrow(ArgumentError);
  expect(attempt).toThrow(message);
});

test('a list past the limit is refused, even an endless one', () => {
  function* endless() {
    for (;;) yield 'a'.repeat(1000);
  }
  expect(() => new Keywords(endless())).toThrow(LimitError);
  expect(() => new Keywords(['abc', 'd'], { maxSize: 5 })).toThrow(
    'the limit is 5; the option maxSize raises it',
  );
  expect(new Keywords(['abc', 'd'], { maxSize: 6 }).count('abcd')).toBe(2);
});

describeWithCorpus('the keyword workloads', () => {
  test.each(JSON.parse(readCorpus('keyword-workloads.json')))('$name', ({ words, text, overlapping }) => {
    const matcher = new Keywords(readCorpus(words).split('\n').filter(Boolean));
    expect(matcher.count(readCorpus(text))).toBe(overlapping);
    expect(matcher.findAll(Buffer.from(readCorpus(text))).length).toBe(overlapping);
  });
});
