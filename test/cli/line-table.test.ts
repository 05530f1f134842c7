/** grep's matchers in one process, against `RegExp` on each line. Small tables and forced filters reach every path. */
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { IntList } from '../../src/core/containers/int-list.ts';
import { keywordMatcher } from '../../src/cli/grep/matchers/keyword-matcher.ts';
import { zerosToLineFeeds } from '../../src/cli/grep/zero-bytes.ts';
import { listLineEnds } from '../../src/internal.ts';
import { escapeLiteral } from '../../src/cli/grep/patterns/extended-dialect.ts';
import { regexMatcher } from '../../src/cli/grep/matchers/regex-matcher.ts';
import { runTask } from '../../src/cli/grep/search/task.ts';
import { stringOfUnits } from '../../src/core/utf16.ts';
import { decodeUtf8 } from '../../src/core/utf8.ts';
import { WORD_CLASS } from '../../src/core/word-chars.ts';
import { Block } from '../../src/scan/arena.ts';
import { LINES_LENGTH } from '../../src/scan/lines/layout.ts';
import { LINE_TUNING } from '../../src/scan/lines/scanner.ts';
import { affordableTexts } from '../regex/support/affordable.ts';
import { Oracle } from '../regex/support/oracle.ts';
import { Random, randomSample, SEED } from '../regex/support/random.ts';
import { folderWith } from '../support/cli.ts';
import { scaled } from '../support/effort.ts';

const loaded = vi.hoisted(() => []);
vi.mock('../../src/cli/grep/lazy.ts', async () => {
  const modules = {
    prefilters: await import('../../src/cli/grep/matchers/prefilters.lazy.ts'),
    'keyword-engines': await import('../../src/cli/grep/matchers/keyword-engines.lazy.ts'),
    'regex-engines': await import('../../src/cli/grep/matchers/regex-engines.lazy.ts'),
    'set-engine': await import('../../src/cli/grep/matchers/set-engine.lazy.ts'),
  };
  return { load: (name) => (loaded.push(name), modules[name]) };
});

const RUNS = Number(process.env.NERODE_RUNS ?? scaled(100, 600));
const LANES = { ...LINE_TUNING, mostRows: 2000, prefilterAfter: Infinity };
const TUNINGS = {
  lanes: LANES,
  'a prefilter': { ...LANES, prefilterAfter: 0, candidateCost: 0, walkCost: 0 },
  'a full table': { ...LANES, mostRows: 6 },
};
const MALFORMED = ['80', 'c3', 'c0af', 'e282', 'e09fbf', 'eda080', 'f09f98', 'f08fbfbf', 'f4908080', 'ff'];

function queryOf(patterns, options = {}) {
  const list = patterns.map((pattern) => `${pattern}\n`).join('');
  return { list, fixed: false, ignoreCase: false, wholeWord: false, wholeLine: false, ...options };
}

function decoded(bytes) {
  const units = new Uint16Array(bytes.length);
  const length = decodeUtf8(bytes, 0, bytes.length, units, new Int32Array(bytes.length + 1));
  return stringOfUnits(units.subarray(0, length));
}

function withExtent(source, { wholeWord, wholeLine }) {
  if (wholeLine) return `^(?:${source})$`;
  return wholeWord ? `(?<!${WORD_CLASS})(?:${source})(?!${WORD_CLASS})` : source;
}

/** Where the lines of `block` end that `accepts` takes. */
function expectedEnds(block, accepts) {
  const ends = [];
  const verdicts = new Map();
  for (let start = 0, end; start < block.length; start = end + 1) {
    end = block.indexOf('\n', start);
    if (end < 0) end = block.length;
    const hasReturn = end > start && block[end - 1] === 0x0d;
    const line = block.subarray(start, hasReturn ? end - 1 : end);
    const key = line.toString('latin1');
    if (!verdicts.has(key)) verdicts.set(key, accepts(decoded(line)));
    if (verdicts.get(key)) ends.push(end);
  }
  return ends;
}

function expectLines(build, block, expected, message) {
  const ends = new IntList();
  build().matchingLines(block, ends);
  expect(ends.toArray().join(), message).toBe(expected.join());
  expect(build().countLines(block), message).toBe(expected.length);
}

/** Some of `texts` in a row, now and then malformed, and now and then enough to fill a window. */
function randomBlock(random, texts) {
  const lines = texts.map((text) => Buffer.from(text.replaceAll('\n', '')));
  if (random.chance(30)) {
    const [before, after] = [random.pick(lines).subarray(0, 4), random.pick(lines).subarray(0, 2)];
    lines.push(Buffer.concat([before, Buffer.from(random.pick(MALFORMED), 'hex'), after]));
  }
  const ends = ['\n', random.pick(['\n', '\r\n'])].map((end) => Buffer.from(end));
  const count = random.chance(2) ? 20_000 : random.below(60);
  const pieces = random.list(count, count, () => [random.pick(lines), random.pick(ends)]).flat();
  return Buffer.concat(random.chance(30) ? pieces.slice(0, -1) : pieces);
}

function randomOptions(random) {
  return { ignoreCase: random.chance(30), wholeWord: random.chance(15), wholeLine: random.chance(15) };
}

describe.each(Object.entries(TUNINGS))('with %s', (name, tuning) => {
  test('a regex selects the lines that RegExp does', () => {
    const random = new Random(SEED + name.length);
    for (let run = 0; run < RUNS; run++) {
      const { source, flags, texts } = randomSample(random, { longestText: 14 });
      // A pattern that names a carriage return sees those of CRLF, and `[]` is refused as POSIX reads it otherwise.
      if (flags.includes('v') || /[\r\n]|\[\]/.test(source) || !source.isWellFormed()) continue;
      const options = randomOptions(random);
      const whole = withExtent(source, options);
      const ownFlags = options.ignoreCase ? 'isu' : 'su';
      const oracle = new Oracle(whole, ownFlags);
      const block = randomBlock(random, affordableTexts(whole, ownFlags, texts));
      const expected = expectedEnds(block, (line) => oracle.capture(line, 0) !== undefined);
      const query = queryOf([source], options);
      expectLines(() => regexMatcher(query, tuning), block, expected, JSON.stringify(query));
    }
  });

  test('a list selects the lines, and places and names the matches, that its union does in RegExp', () => {
    const random = new Random(SEED + name.length);
    const forms = String.raw`X X X X (X|X) (X)? (X)+ [ab] . \b ^ $ (?=X) (?<!X.) .*? .* \w{0,3}`.split(' ');
    let setCount = 0;
    for (let run = 0; run < RUNS / 10; run++) {
      const words = random.list(5, 5, () => random.list(3, 4, () => random.pick([...'aabB é😀'])).join(''));
      const piece = () => random.pick(forms).replace(/X/g, () => random.pick(words));
      const gap = random.pick(['', '[a-z#]{0,10}?']);
      const patterns = random.list(2, 12, () => gap + random.list(1, 4, piece).join(''));
      const options = { ...randomOptions(random), namesPatterns: true };
      const union = withExtent(patterns.map((pattern, i) => `(?<p${i}>${pattern})`).join('|'), options);
      const native = new RegExp(union, options.ignoreCase ? 'gisu' : 'gsu');
      const texts = random.list(9, 9, () =>
        random.list(0, 4, () => random.pick([...words, 'a', '-'.repeat(90)])).join(''),
      );
      const block = Buffer.from(
        random.list(0, 60, () => random.pick(texts) + random.pick(['\n', '\r\n'])).join(''),
      );
      const expected = [];
      for (const { 1: line, index: lineStart } of block.toString().matchAll(/(.*)\r?\n/g)) {
        for (const { 0: text, index, groups } of line.matchAll(native)) {
          const start = Buffer.byteLength(block.toString().slice(0, lineStart + index));
          const pattern = patterns.findIndex((_, i) => groups[`p${i}`] !== undefined);
          if (text !== '') expected.push([start, start + Buffer.byteLength(text), pattern]);
        }
      }
      const query = queryOf(patterns, options);
      const matcher = regexMatcher(query, tuning);
      const found = [];
      matcher.forEachMatch(block, (...match) => found.push(match));
      expect(found.join(' '), JSON.stringify(query)).toBe(expected.join(' '));
      const ends = new IntList();
      matcher.matchingLines(block, ends);
      expect([...ends.toArray()], JSON.stringify(query)).toEqual(
        expectedEnds(block, (line) => line.search(native) >= 0),
      );
      if (matcher.constructor.name === 'SetMatcher') setCount++;
    }
    expect(setCount).toBeGreaterThan(0);
  });

  test('keywords select the lines that RegExp does', () => {
    const random = new Random(SEED + name.length);
    for (let run = 0; run < RUNS; run++) {
      const letters = [...'aab ', ...random.list(0, 4, () => random.pick([...'AB-_kKKsſßẞéÉяЯ中丫😀𐐀𐐨']))];
      const word = (least, most) => random.list(least, most, () => random.pick(letters)).join('');
      const keywords = random.list(1, 6, () => word(1, 5));
      const options = { ...randomOptions(random), fixed: true };
      const source = withExtent(keywords.map(escapeLiteral).join('|'), options);
      const oracle = new Oracle(source, options.ignoreCase ? 'isu' : 'su');
      const texts = random.list(
        8,
        8,
        () => word(0, 3) + random.pick(keywords).slice(random.below(2)) + word(0, 3),
      );
      const block = randomBlock(random, [...texts, word(0, 30), keywords[0]]);
      const expected = expectedEnds(block, (line) => oracle.capture(line, 0) !== undefined);
      const query = queryOf(keywords, options);
      expectLines(() => keywordMatcher(query, tuning), block, expected, JSON.stringify(query));
    }
  });

  test.each([LINES_LENGTH - 2, LINES_LENGTH - 1, LINES_LENGTH, LINES_LENGTH + 1, 3 * LINES_LENGTH])(
    'lines of %i bytes, and as many empty ones',
    (length) => {
      const long = (end) => end.padStart(length, '.');
      const block = Buffer.from([long('ab'), 'ab', long('ba'), '\n'.repeat(length), long('ab')].join('\n'));
      const expected = expectedEnds(block, (line) => /ab$|^$/.test(line));
      expectLines(() => regexMatcher(queryOf(['ab$|^$']), tuning), block, expected);
    },
  );
});

test.each(['^\\p{L}$', '^[^\\u{7ff}-\\u{10001}]$', '^.$', '^[é-я中😀-😎\\u{10ffff}]$'])(
  'the table alone reads every character for %s',
  (source) => {
    const chars = [];
    for (let char = 0x20; char <= 0x10ffff; char += char < 0x21000 || char > 0x10ff00 ? 1 : 61) {
      if (char >> 11 !== 0x1b) chars.push(String.fromCodePoint(char));
    }
    const block = Buffer.from(chars.join('\n'));
    const native = new RegExp(source, 'su');
    loaded.length = 0;
    const build = () => regexMatcher(queryOf([source]), { ...LINE_TUNING, prefilterAfter: Infinity });
    expect(build().countLines(block)).toBe(chars.filter((char) => native.test(char)).length);
    expect(loaded).toEqual([]);
  },
);

test.each(['é', '\r\n', '😀'])('%j may straddle the pieces of a long line', (middle) => {
  for (let shift = 0; shift < 6; shift++) {
    const block = Buffer.from(`${'.'.repeat(2 * LINES_LENGTH - shift)}a${middle}`);
    loaded.length = 0;
    expect(regexMatcher(queryOf(['\\.a[é😀]?$'])).countLines(block)).toBe(1);
    expect(regexMatcher(queryOf(['a\\s'])).countLines(block)).toBe(0);
    expect(loaded).toEqual([]);
  }
});

test.each(Object.values(TUNINGS))('each byte of a malformed sequence is one character', (tuning) => {
  for (const hex of MALFORMED) {
    const bytes = Buffer.from(`${'2e'.repeat(5000)}0a61${hex}620a`, 'hex');
    const countOf = (width) => regexMatcher(queryOf([`a${'.'.repeat(width)}b`]), tuning).countLines(bytes);
    const widths = [1, 2, 3, 4].filter((width) => countOf(width) === 1);
    expect(widths, hex).toEqual([hex.length / 2]);
  }
});

test('a prefilter passes every character of a range', () => {
  const random = new Random(SEED);
  for (let run = 0; run < 200; run++) {
    const first = random.pick([0x70, 0x700, 0xe000, 0xff00, 0x3ff00]) + random.below(300);
    const chars = random.list(2, 300, () => 0).map((_, i) => String.fromCodePoint(first + i));
    const range = [chars[0], chars.at(-1)]
      .map((char) => `\\u{${char.codePointAt(0).toString(16)}}`)
      .join('-');
    const matcher = regexMatcher(queryOf([`#[${range}]#`]), TUNINGS['a prefilter']);
    const block = Buffer.from(chars.map((char) => `${'.'.repeat(50)}#${char}#`).join('\n'));
    expect(matcher.countLines(block), range).toBe(chars.length);
  }
});

test('a prefilter spares the table the lines without its literal', () => {
  const block = Buffer.from(`${'caf\xe9 au lait\n'.repeat(500)}Holmes\n`, 'latin1');
  const partsFor = (tuning) => {
    loaded.length = 0;
    expect(regexMatcher(queryOf(['Holmes+']), tuning).countLines(block)).toBe(1);
    return [...new Set(loaded)];
  };
  expect(partsFor(TUNINGS.lanes)).toEqual(['regex-engines']);
  expect(partsFor(TUNINGS['a prefilter'])).toEqual(['prefilters']);
});

test.each(Object.values(TUNINGS))('a table that loses its place in the memory starts again', (tuning) => {
  const matcher = regexMatcher(queryOf(['b+c']), tuning);
  for (let round = 0; round < 3; round++) {
    expect(matcher.countLines(Buffer.from('abbc\nac\nbc\n'))).toBe(2);
    new Block().place((40 << 20) << round);
  }
});

test('line feeds and zeros are found at every place', () => {
  const random = new Random(SEED);
  for (const length of [0, 1, 63, 64, 65, 1001, LINES_LENGTH, 2 * LINES_LENGTH + 7]) {
    const block = Buffer.from(random.list(length, length, () => random.pick([0, 1, 10, 0x7f, 0x80, 0xff])));
    const expected = block.map((byte) => byte || 10);
    zerosToLineFeeds(block);
    expect(block.equals(expected)).toBe(true);
    const ends = new IntList();
    listLineEnds(block, ends);
    expect(ends.toArray().join()).toBe(expectedEnds(block, () => true).join());
  }
});

test('a block that its file no longer has is an error, not a wrong count', () => {
  const descriptor = openSync(join(folderWith({ 'a.txt': 'cat\ncat\n' }), 'a.txt'));
  const parts = [4, 5].map((end) => ({ start: 0, end, offset: 4 }));
  const outcomes = runTask(keywordMatcher(queryOf(['cat'])), { descriptor, parts }, { countsOnly: true });
  closeSync(descriptor);
  expect(outcomes).toMatchObject([{ count: 1 }, { message: 'the file shrank while it was being searched' }]);
});
