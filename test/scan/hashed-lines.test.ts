import { expect, test } from 'vitest';
import { IntList } from '../../src/core/containers/int-list.ts';
import { AutomatonMatcher } from '../../src/keywords/lines/automaton-matcher.ts';
import { keywordLineMatcher } from '../../src/keywords/lines/choose-matcher.ts';
import { HashedMatcher } from '../../src/scan/lines/hashed-matcher.ts';
import { Random, SEED } from '../regex/support/random.ts';
import { scaled } from '../support/effort.ts';

const ALPHABETS = ['ab', 'abAB -\0', 'kKsS@[`{Zz', 'aéя中😀', 'abcdefghijklmnopqrstuvwxyz0123456789'];
/** What no keyword has: the two other characters that fold to ASCII, line ends, and bytes that are not UTF-8. */
const STRANGERS = ['e284aa', 'c5bf', '0d0a', '0a', '0a', '0a0a', '23', 'ff'.repeat(9), '80'].map((hex) =>
  Buffer.from(hex, 'hex'),
);

function queryOf(keywords, options) {
  const list = keywords.map((keyword) => `${keyword}\n`).join('');
  return { list, ignoreCase: false, wholeWord: false, wholeLine: false, prefersFirst: false, ...options };
}

function endsOf(matcher, block) {
  const ends = new IntList();
  matcher.matchingLines(block, ends);
  return [...ends.toArray()];
}

function expectedEnds(keywords, block, ignoreCase) {
  const fold = (text) => (ignoreCase ? text.toLowerCase().replaceAll('ſ', 's') : text);
  const needles = keywords.map(fold);
  let end = -1;
  return block
    .toString('latin1')
    .split('\n')
    .flatMap((line) => {
      end += line.length + 1;
      const text = fold(Buffer.from(line, 'latin1').toString());
      return needles.some((needle) => text.includes(needle)) ? end : [];
    });
}

/** The matcher, and a list that gets an entry whenever it turns to its fallback. */
function hashed(keywords, ignoreCase = false) {
  const query = queryOf(keywords, { ignoreCase });
  const fallbacks = [];
  const fallback = () => (fallbacks.push(true), new AutomatonMatcher(query));
  return [
    new HashedMatcher(Buffer.from(ignoreCase ? query.list.toLowerCase() : query.list), ignoreCase, fallback),
    fallbacks,
  ];
}

function randomSearch(random, alphabet, wordCount, pieceCount) {
  const letters = [...alphabet];
  const word = (least, most) => random.list(least, most, () => random.pick(letters));
  const shortest = 5 + random.below(4);
  const words = [word(shortest, 12)];
  while (words.length < wordCount) {
    const start = random.pick(words).slice(0, random.below(10));
    words.push([...start, ...word(Math.max(1, shortest - start.length), shortest)]);
  }
  const strangers = STRANGERS.slice(random.chance(10) ? 0 : 2);
  const piece = () => {
    if (random.chance(50)) return random.pick(strangers);
    return Buffer.from(
      (random.chance(50) ? word(0, 3) : random.pick(words).slice(0, random.chance(40) ? 99 : -1)).join(''),
    );
  };
  return {
    keywords: words.map((chars) => chars.join('')),
    block: Buffer.concat(random.list(0, pieceCount, piece)),
  };
}

test('hashing selects the lines that include a keyword', () => {
  const random = new Random(SEED);
  const runs = scaled(150, 1500);
  let fellBack = 0;
  for (let run = 0; run < runs; run++) {
    const alphabet = random.pick(ALPHABETS);
    const ignoreCase = random.chance(40) && !alphabet.includes('é');
    const { keywords, block } = randomSearch(
      random,
      alphabet,
      1 + random.below(400),
      run % 50 ? 400 : 30_000,
    );
    const expected = expectedEnds(keywords, block, ignoreCase);
    const [matcher, fallbacks] = hashed(keywords, ignoreCase);
    expect(endsOf(matcher, block).join(), `run ${run}`).toBe(expected.join());
    expect(matcher.countLines(block), `run ${run}`).toBe(expected.length);
    if (fallbacks.length > 0) fellBack++;
  }
  expect(fellBack / runs).toBeLessThan(0.4);
});

test.each([
  ['nothing unusual', ['needle'], 'a needle\nnone\nneedle', false],
  ['a keyword of 255 bytes', ['n'.repeat(5) + 'x'.repeat(250)], `nnnnn${'x'.repeat(250)}\n`, false],
  ['a keyword of 256 bytes', ['n'.repeat(5) + 'x'.repeat(251)], `nnnnn${'x'.repeat(251)}\n`, true],
  ['a keyword of four bytes', ['needle', 'four'], 'four\n', true],
  ['a line that fills a window', ['needle'], `${'needle'.padStart(32_766)}`, false],
  ['a longer line', ['needle'], `needle\n${'needle'.padStart(32_767)}`, true],
  ['a text on which threads take quadratic time', [`${'a'.repeat(200)}b`], `${'a'.repeat(300)}b\n`, true],
  ['more candidates than threads', ['aaaaa'], `${'a'.repeat(30_000)}\n`, true],
])('with %s the lines are right', (_, keywords, text, fallsBack) => {
  const [matcher, fallbacks] = hashed(keywords);
  const block = Buffer.from(text);
  expect(endsOf(matcher, block)).toEqual(expectedEnds(keywords, block, false));
  expect(fallbacks.length > 0).toBe(fallsBack);
});

test('a long list gives the same lines whichever engine its options and the length of the text choose', () => {
  const random = new Random(SEED);
  for (let run = 0; run < scaled(12, 120); run++) {
    const { keywords, block } = randomSearch(random, random.pick(ALPHABETS), 700, 10_000);
    const extra = random.pick([[], [], ['ab'], ['abab'], ['abbb\r'], ['abab\ud83d']]);
    const options = {
      ignoreCase: random.chance(50),
      wholeWord: random.chance(30),
      wholeLine: random.chance(10),
    };
    const query = queryOf([...keywords, ...extra], options);
    const automaton = new AutomatonMatcher(query);
    const matcher = keywordLineMatcher(query, {
      automatonMatcher: () => automaton,
      planPrefilter: () => undefined,
    });
    const expected = endsOf(automaton, block).join();
    for (let bytes = 0; bytes < 200_000; bytes += block.length + 5000)
      expect(endsOf(matcher, block).join(), `run ${run}`).toBe(expected);
  }
});
