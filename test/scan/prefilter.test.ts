import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Automaton } from '../../src/keywords/automaton.ts';
import { Keywords } from '../../src/keywords/index.ts';
import { PlainTable } from '../../src/scan/keywords/plain-table.ts';
import { WasmTable } from '../../src/scan/keywords/wasm-table.ts';
import { heap } from '../../src/scan/memory.ts';
import { loadString } from '../../src/scan/window.ts';
import { bruteForce, chunked, inBytes, options } from '../keywords/brute-force.ts';
import { scaled } from '../support/effort.ts';

const TEDDY = { teddyAfter: 0, rivalCost: Infinity, freeSteps: 1e6 };
const HASHING = { ...TEDDY, teddyAfter: Infinity };
const OVERLAPPING = { match: 'overlapping', ignoreCase: false, wholeWord: false };

const range = (first, count) => Array.from({ length: count }, (_, i) => String.fromCharCode(first + i));
/** With codes of one byte in and beyond ASCII, and with too many classes for those and for the labels in a record. */
const ALPHABETS = [
  [...'ab'],
  [...'aAbB -\0'],
  [...'kKKsSſ.é'],
  [...'иИй\u8438 8'],
  range(0x40, 40),
  range(0x4e00, 140),
  range(0x9000, 600),
];

function randomFrom(seed) {
  return (count) => ((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 10) % count;
}

/** Keywords that share their starts and ends, and a text of them, of their parts, and of separators of both kinds. */
function searchOf({ alphabet, wordCount, shortest, pieces, seed }) {
  const random = randomFrom(seed);
  const pick = (items) => items[random(items.length)];
  const words = [];
  while (words.length < wordCount) {
    const other = words.length > 0 && random(2) ? pick(words) : '';
    let word = (random(2) ? other.slice(0, random(12)) : other.slice(random(4))).slice(0, 14);
    for (const length = shortest + random(5); word.length < length;) word += pick(alphabet);
    words.push(word);
  }
  const makers = [
    () => pick(words),
    () => pick(words).slice(0, -1),
    () => pick(alphabet),
    () => pick([...'#7ő—']).repeat(1 + random(40)),
  ];
  const text = Array.from({ length: pieces }, () => pick(makers)()).join('');
  return { words, text };
}

const searches = (wordCount, leastLength, pieces) =>
  fc
    .record({
      alphabet: fc.constantFrom(...ALPHABETS),
      wordCount: fc.integer({ min: 1, max: wordCount }),
      shortest: fc.integer({ min: leastLength, max: 9 }),
      pieces: fc.integer({ min: 10, max: pieces }),
      seed: fc.integer(),
    })
    .map(searchOf);

function placedTable(automaton, tuning) {
  const table = new WasmTable(automaton, Math.min(automaton.nodeCount, 50), tuning);
  expect(table.place()).toBe(true);
  return table;
}

/** Whether the prefiltered scan took the window. */
function scanPrefiltered({ prefilter, address }, cursor, length) {
  prefilter.prepare(length, length);
  return prefilter.scan(address, cursor, length);
}

/** The node after each window, and the hits. A leftmost scan may leave out the events that cannot become hits. */
function outcomeOf(automaton, text, windowLength, scan) {
  const { classes, isLeftmost } = automaton;
  const cursor = { node: 0, eventCount: 0 };
  const nodes = [];
  const hits = [];
  for (let base = 0; base < text.length; base += windowLength) {
    cursor.eventCount = 0;
    scan(cursor, loadString(text, base, Math.min(text.length, base + windowLength)));
    nodes.push(cursor.node);
    for (let i = 0; i < cursor.eventCount; i++) {
      const [end, keyword] = [base + heap().events[2 * i], heap().events[2 * i + 1]];
      const start = end - automaton.lengthOf(keyword);
      if (isLeftmost && end < text.length && classes.classOf(text.charCodeAt(end)) >= classes.firstWordClass)
        continue;
      while (isLeftmost && hits.at(-1)?.[0] >= start) hits.pop();
      hits.push([start, end, keyword]);
    }
  }
  return `${nodes}: ${hits.join(' ')}`;
}

describe.each([
  ['Teddy', TEDDY, searches(60, 1, 600)],
  ['hashing', HASHING, searches(700, 3, 600)],
])('a scan prefiltered by %s', (_, tuning, cases) => {
  test('finds what the plain table does, from any node', () => {
    let [windows, prefiltered] = [0, 0];
    fc.assert(
      fc.property(
        cases,
        options,
        fc.integer({ min: 512, max: 5000 }),
        ({ words, text }, rules, windowLength) => {
          const automaton = new Automaton(words, rules);
          const plain = new PlainTable(automaton, 2);
          const expected = outcomeOf(automaton, text, windowLength, (...window) => plain.scan(...window));
          const table = placedTable(automaton, tuning);
          const actual = outcomeOf(automaton, text, windowLength, (...window) => {
            windows++;
            if (scanPrefiltered(table, ...window)) prefiltered++;
            else plain.scan(...window);
          });
          expect(actual).toBe(expected);
        },
      ),
      { numRuns: scaled(150, 1500), endOnFailure: true },
    );
    expect(prefiltered / windows).toBeGreaterThan(0.75);
  });

  test('gives up, and changes nothing, where its threads would take quadratic time', () => {
    const automaton = new Automaton([`${'a'.repeat(200)}b`, 'cccccc'], OVERLAPPING);
    const takes = (text) => {
      const cursor = { node: 0, eventCount: 0 };
      const table = placedTable(automaton, { ...tuning, freeSteps: 256 });
      return [scanPrefiltered(table, cursor, loadString(text, 0, text.length)), cursor.eventCount];
    };
    const filler = ' '.repeat(10_000);
    expect(takes(` cccccc ${'a'.repeat(20)}${filler}`)).toEqual([true, 1]);
    expect(takes(` cccccc ${'a'.repeat(200)}${filler}`)).toEqual([false, 0]);
  });

  test.each([254, 255, 256, 257])('finds a keyword of %i units, or leaves it to the lanes', (length) => {
    const word = `abcdefgh${'x'.repeat(length - 8)}`;
    const automaton = new Automaton([word, 'abcdefgh'], { ...OVERLAPPING, match: 'leftmost-longest' });
    const table = placedTable(automaton, tuning);
    const outcome = outcomeOf(automaton, ` ${word} `.padEnd(600), 1000, (cursor, units) =>
      table.scan(cursor, units, units),
    );
    expect(outcome).toBe(`0: 1,${length + 1},0`);
  });
});

test('a window with more candidates than there is room for threads is left to the lanes', () => {
  const text = ` ${'a'.repeat(30_000)} `;
  for (const tuning of [TEDDY, HASHING]) {
    const table = placedTable(new Automaton(['aaaaa'], OVERLAPPING), tuning);
    expect(scanPrefiltered(table, { node: 0, eventCount: 0 }, loadString(text, 0, text.length))).toBe(false);
  }
});

test('prefixes that were chosen to collide get no hashed prefilter, and are still found', () => {
  const random = randomFrom(1);
  const slotOf = (word) =>
    BigInt.asUintN(64, Buffer.from(word).readBigUInt64LE() * 0x9e3779b97f4a7c15n) >> 56n;
  const words = [];
  while (words.length < 100) {
    const word = String.fromCharCode(...Array.from({ length: 8 }, () => 97 + random(26)));
    if (slotOf(word) === 0n) words.push(word);
  }
  const canHash = (list) => placedTable(new Automaton(list, OVERLAPPING), HASHING).prefilter.canHash;
  expect(canHash(words.slice(0, 60))).toBe(true);
  expect(canHash(words)).toBe(false);
  for (const count of [60, 100])
    expect(new Keywords(words.slice(0, count)).count(words.join(' '.repeat(500)))).toBe(count);
});

test('long texts give the hits of brute force, as strings and as streams of bytes', () => {
  fc.assert(
    fc.property(searches(100, 3, 3000), options, fc.boolean(), ({ words, text: sample }, rules, isFew) => {
      const keywords = isFew ? words.slice(0, 5) : words;
      // Hits are rare enough for the prefilter at first, and then too many.
      const text = sample.replace(/.{30}/gs, `$&${'#'.repeat(400)}`).slice(0, 300_000) + sample;
      const matcher = new Keywords(keywords, rules);
      const expected = bruteForce(keywords, text, rules);
      expect(JSON.stringify(matcher.findAll(text))).toBe(JSON.stringify(expected));
      const scanner = matcher.scanner();
      const streamed = chunked(Buffer.from(text), [40_000, 700]).flatMap((chunk) => scanner.write(chunk));
      expect(JSON.stringify([...streamed, ...scanner.end()])).toBe(JSON.stringify(inBytes(expected, text)));
    }),
    { numRuns: scaled(4, 40), endOnFailure: true },
  );
});
