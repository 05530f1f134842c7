import { describe, expect, test } from 'vitest';
import { Dfa } from '../../src/automata/index.ts';
import { COMPOSING, Folding, MARK } from '../../src/keywords/folding/folding.ts';
import { ArgumentError, Keywords, LimitError, UnsupportedError } from '../../src/keywords/index.ts';
import { readSettings } from '../../src/keywords/options.ts';
import { isLongRun, scaled } from '../support/effort.ts';
import { chunked } from './brute-force.ts';
import { checkSearches, scan } from './every-query.ts';

const normalize = true;
const ignoreCase = true;
const ignoreAccents = true;
const ignoreRepeats = true;
const wholeWord = true;
const longest = 'leftmost-longest';

test.each([
  [['cat'], { normalize }, 'ｃａｔ c\u200bat', ['ｃａｔ', 'c\u200bat']],
  [['café'], { normalize }, 'cafe\u0301 cafe', ['cafe\u0301']],
  [['cafe'], { normalize }, 'cafe\u0301 café', []],
  [['cat'], { normalize }, '\u200bcat\u200b cat\u200b\u0338', ['cat', 'cat\u200b\u0338']],
  [['cat'], { normalize, wholeWord }, 'con\u00adcat ⓒⓐⓣⓢ ⓒⓐⓣ', ['ⓒⓐⓣ']],
  [['❤'], { normalize }, '❤\ufe0f', ['❤\ufe0f']],
  [['가', '사과'], { normalize }, '각 \u1100\u1161\u11a8 \u1100\u1161 사과ㅠㅠ', ['\u1100\u1161', '사과']],
  [['ガ'], { normalize }, 'ｶﾞ ｶ', ['ｶﾞ']],
  [['strasse'], { normalize, ignoreCase }, 'Straße', ['Straße']],
  [['s'], { normalize, ignoreCase }, 'ß', ['ß']],
  [['ish', 'of'], { normalize }, 'oﬁsh', ['oﬁ', 'ﬁsh']],
  [['as', 'sb', 'b'], { normalize, ignoreCase, match: longest }, 'aßb', ['aß', 'b']],
  [['kiz'], { normalize, ignoreCase }, 'kız KIZ', ['KIZ']],
  [['cafe'], { ignoreAccents }, 'cafe\u0301!', ['cafe\u0301']],
  [['kedi', 'kız'], { ignoreCase, ignoreAccents }, 'KEDİ KIZ', ['KEDİ', 'KIZ']],
  [['lodz', 'еж', 'αθηνα'], { ignoreCase, ignoreAccents }, 'Łódź ёж Αθήνα', ['Łódź', 'ёж', 'Αθήνα']],
  [['かき', 'कल', '='], { ignoreAccents }, 'かぎ かき\u3099 काल ≠', []],
  [['a b'], { ignoreAccents }, 'a\u0336 \u0336b\u0336', ['a\u0336 \u0336b\u0336']],
  [['ano'], { ignoreAccents, aliases: { ñ: 'ñ' } }, 'año an\u0303o áno', ['áno']],
  [['cat'], { aliases: { '@': 'a' }, skip: ' .' }, 'a c.@ t.', ['c.@ t']],
  [['cat'], { aliases: { '@': 'a', '!': 'i' }, wholeWord }, '@cat c@t! c@ts', ['cat', 'c@t']],
  [['CAT'], { aliases: { '@': 'a' }, normalize, ignoreCase, ignoreAccents }, 'c＠\u0301t', ['c＠\u0301t']],
  [['lol'], { aliases: { 1: 'l', l: 'i', i: '1' } }, '1oi', ['1oi']],
  [['up', 'fo'], { aliases: { v: 'u', ſ: 'f' }, ignoreCase }, 'VP so ſo', ['VP', 'ſo']],
  [['bad'], { aliases: { ß: 'b' }, normalize, ignoreCase }, 'ßad ssad', ['ßad']],
  [['hi'], { aliases: { '!': 'i' }, skip: '!…', normalize }, 'h! h…i h.i', ['h!', 'h…i']],
  [['bad word'], { skip: ' .' }, 'badword b.a.d  word', ['badword', 'b.a.d  word']],
  [['too'], { ignoreRepeats }, 'to tooooo', ['tooooo']],
  [['cat'], { ignoreRepeats, skip: ' .' }, 'music cat tail', ['cat']],
  [
    ['cat'],
    { ignoreRepeats, skip: ' .', wholeWord },
    'c.c.a.a.t.t, c a t t, cat t',
    ['c.c.a.a.t.t', 'c a t t', 'cat'],
  ],
  [['ass', 'sun'], { ignoreRepeats, skip: ' ', match: longest }, 'a ass sun', ['ass', 'sun']],
  [['hi'], { ignoreRepeats, aliases: { '!': 'i' }, wholeWord }, 'hi!there', ['hi']],
  [['ass', '日报', 'cat'], { wholeWord: 'auto' }, 'classic 看日报了 我的cat很好', ['日报', 'cat']],
  [['사과'], { wholeWord: 'auto' }, '사과를 풋사과', ['사과']],
  [['cat', 'แมว'], { wholeWord: 'auto' }, 'スーパーcat มีแมวสอง', ['cat', 'แมว']],
  [['日报'], { wholeWord }, '看日报了', []],
  [['ass'], { allow: ['classic'] }, 'classic ass', ['ass']],
  [['ass'], { allow: ['classic'], ignoreCase, aliases: { '@': 'a' } }, 'CL@SSIC cl@ss', ['@ss']],
  [['ab', 'bc'], { allow: ['xab'], match: longest }, 'xabc', ['bc']],
  [['abc'], { allow: ['ab', 'bc'] }, 'abc', ['abc']],
])('%j with %j in %j', (words, options, text, covered) => {
  const matcher = new Keywords(words, options);
  const hits = matcher.findAll(text);
  expect(hits.map(({ start, end }) => text.slice(start, end))).toEqual(covered);
  checkSearches(matcher, text, hits, [1]);
});

test('of keywords that differ only in their repeats, the longest that fits is the leftmost-longest', () => {
  const replaced = (match) =>
    new Keywords(['to', 'too'], { ignoreRepeats, match }).replace('to too tooo', ['1', '2']);
  expect([replaced(longest), replaced('leftmost-first')]).toEqual(['1 2 2', '1 1 1']);
});

test('every character is found by each of its normal forms, and finds them', () => {
  const folding = new Folding(readSettings({ normalize }));
  const chars = [];
  for (let code = 0xa0; code < 0x30000; code++) {
    const char = String.fromCodePoint(code);
    if (char.normalize('NFKD') === char || /\p{DI}/u.test(char)) continue;
    if (isLongRun || code % 7 === 0) chars.push(char);
    // A character that can compose with the one before it must be known to join its cluster.
    for (const part of [...char.normalize('NFD')].slice(1))
      if (![MARK, COMPOSING].includes(folding.formOf(part.codePointAt(0)))) expect.fail(code.toString(16));
  }
  for (const options of [{ normalize }, { normalize, ignoreCase, ignoreAccents }]) {
    const lines = (form) => chars.map((char) => `|${form ? char.normalize(form) : char}|`);
    for (const [words, text] of [
      [lines(), lines('NFKD')],
      [lines('NFKC'), lines()],
    ]) {
      const counts = new Keywords(words, options).countEach(text.join('\n'));
      expect(chars.filter((_, k) => counts[k] === 0)).toEqual([]);
    }
  }
});

describe('long disguises', () => {
  const all = { normalize, ignoreAccents, ignoreRepeats, wholeWord, skip: ' .', allow: ['cats'] };
  const count = scaled(100_000, 1_000_000);

  test.each(['.', 'a', 'a.', '\u200b', '\u0301\u0323', 'ａ'])('%j repeated inside a hit', (filler) => {
    const matcher = new Keywords(['cat'], all);
    const text = `x ca${filler.repeat(count)}t!`;
    const hits = [{ start: 2, end: text.length - 1, index: 0 }];
    expect(matcher.findAll(text)).toEqual(hits);
    expect(scan(matcher, chunked(text, [997]))).toEqual(hits);
    expect(Buffer.from(matcher.replace(Buffer.from(text), '*')).toString()).toBe('x *!');
  });

  test('a long keyword that lacks only its last repeat, at every place', () => {
    expect(new Keywords([`${'ab'.repeat(20_000)}b`], { ignoreRepeats }).count('ab'.repeat(count))).toBe(0);
  });

  test('keywords that are suffixes of one another', () => {
    const nested = Array.from({ length: 1000 }, (_, i) => 'a'.repeat(i + 1));
    expect(new Keywords(nested, { normalize }).replace('a'.repeat(count / 10), '*')).toHaveLength(
      count / 10_000,
    );
    expect(new Keywords(nested, { wholeWord: 'auto' }).count('a'.repeat(count))).toBe(0);
  });

  test('a text that grows eighteenfold, and a keyword longer than a window', () => {
    expect(new Keywords(['الله'], { normalize }).count('ﷺ'.repeat(40_000))).toBe(40_000);
    expect(new Keywords(['ｘé'.repeat(20_000)], all).count('xxe'.repeat(20_000))).toBe(1);
  });

  test('a replacer holds back only what may be part of a hit, and no more than maxPending', () => {
    const replacer = new Keywords(['cat'], { skip: '.', normalize, maxPending: 100 }).replacer('*');
    expect(replacer.write(`x${'.'.repeat(500)}\n`)).toHaveLength(502);
    expect(replacer.write(`cat${'.'.repeat(500)}`)).toBe(`*${'.'.repeat(499)}`);
    expect(replacer.write(`c${'.'.repeat(500)}`)).toBe('.');
    expect(() => replacer.write('.')).toThrow(
      expect.objectContaining({ name: 'LimitError', option: 'maxPending' }),
    );
    expect(replacer.end()).toBe(`c${'.'.repeat(500)}`);
  });

  test('matchers that fold differently take turns on a long text', () => {
    const text = 'й ｃ ℌ\u0331 ℌ\0 '.repeat(100);
    const words = ['и', 'c', 'H', 'H\u0331'];
    const [accents, forms] = [{ ignoreAccents }, { normalize }].map(
      (options) => new Keywords(words, options),
    );
    for (let turn = 0; turn < 2; turn++) {
      expect(accents.countEach(text)).toEqual([100, 0, 0, 0]);
      expect(forms.countEach(text)).toEqual([0, 100, 200, 100]);
    }
  });

  test('a stream passes on each line as soon as it is complete', () => {
    expect(new Keywords(['cat'], all).replacer('*').write('a c.aat\n')).toBe('a *\n');
  });
});

describe('changing the list', () => {
  test('indexes stay, and only the exact spelling is removed', () => {
    const first = new Keywords(['cat', 'CAT', 'dog', 'cat'], { ignoreCase });
    const second = first.without(['cat', 'bird']).with(['cat']);
    expect(second.keywords).toEqual(['', 'CAT', 'dog', '', 'cat']);
    expect(second.countEach('cat dog')).toEqual([0, 1, 1, 0, 1]);
    expect(first.countEach('cat dog')).toEqual([1, 1, 1, 1]);
    expect(
      second
        .view()
        .states.flatMap((state) => state.keywords)
        .sort(),
    ).toEqual([1, 2, 4]);
    expect(['', 'a', 'Dog'].map((text) => Dfa.fromKeywords(second).accepts(text))).toEqual([
      false,
      false,
      true,
    ]);
  });

  test('thousands of changes, with searches between them', () => {
    let matcher = new Keywords([], { wholeWord });
    for (let i = 0; i < 3000; i++) {
      matcher = matcher.with([`w${i}`]).without(i % 3 === 0 ? [`w${i / 3}`] : []);
      if (i % 10 === 5) expect(matcher.findAll(`w${i} w${i >> 2}`).map(({ index }) => index)).toEqual([i]);
    }
    expect(matcher.keywords.filter((word) => word !== '')).toHaveLength(2000);
  });

  test.each(['leftmost-longest', 'leftmost-first'])('a %s hit that a change uncovers is found', (match) => {
    const words = [...Array.from({ length: 2000 }, (_, i) => `filler${i}`), 'ab', 'abc', 'bcd', 'cd'];
    const indexes = (matcher) => matcher.findAll('xabcd').map(({ index }) => index - 2000);
    const fresh = () => new Keywords(words, { match });
    expect(indexes(fresh().with(['xa']))).toEqual([4, 2]);
    expect(indexes(fresh().without(['ab']))).toEqual([1]);
    expect(indexes(fresh().without(['abc']))).toEqual([0, 3]);
    const scanner = fresh().with(['xa']).scanner();
    expect([...scanner.write('xa'), ...scanner.write('bcd'), ...scanner.end()]).toHaveLength(2);
  });

  test('a search that has to build a merged segment still reads its own text', () => {
    const merged = () => new Keywords(['éé'], { ignoreAccents }).with(['cat', 'ññññññ']);
    expect([merged().test('cat'), merged().test('xyz')]).toEqual([true, false]);
  });

  test('maxSize counts the keywords that are left', () => {
    const matcher = new Keywords(['abc'], { maxSize: 6 });
    expect(() => matcher.with(['de'])).toThrow(LimitError);
    expect(matcher.without(['abc']).without(['abc']).with(['defgh']).test('defgh')).toBe(true);
    expect(() => matcher.without(['abc']).without(['abc']).with(['defghi'])).toThrow(LimitError);
  });
});

test.each([
  [
    () => new Keywords(['a', '\u200b'], { normalize }),
    'the keyword at index 1, "\\u{200b}", folds to nothing',
  ],
  [() => new Keywords(['\u0301'], { ignoreAccents }), '"\\u{301}", folds to nothing'],
  [() => new Keywords([], { aliases: { '🅰\ufe0f': 'a' } }), 'one character, not "🅰\\u{fe0f}"'],
  [() => new Keywords(['a'], { skip: '.' }).with(['..']), 'the keyword at index 1, "..", folds to nothing'],
  [
    () => new Keywords([], { skip: '.', allow: ['.'] }),
    'the allowed phrase at index 0, ".", folds to nothing',
  ],
  [() => new Keywords([], { aliases: { ph: 'f' } }), 'an alias must be one character, not "ph"'],
  [
    () => new Keywords([], { aliases: { x: 'ks' } }),
    'the alias "x" stands for must be one character, not "ks"',
  ],
  [() => new Keywords([], { aliases: { x: '' } }), 'the alias "x" stands for must be one character'],
  [
    () => new Keywords([], { aliases: { x: 'ﬁ' }, normalize }),
    'the alias "x" stands for "ﬁ", which does not fold',
  ],
  [() => new Keywords([], { aliases: new Map([['@', 'a']]) }), 'aliases must be an object'],
  [() => new Keywords([], { skip: [' '] }), 'skip must be a string, not an array'],
  [() => new Keywords([], { skip: '\ud83d' }), 'skip must be whole characters'],
  [() => new Keywords([], { allow: 'classic' }), 'allow must be an array'],
  [() => new Keywords([], { allow: [''] }), 'the allowed phrase at index 0 is empty'],
  [() => new Keywords([], { normalize: 'NFC' }), 'normalize must be true or false'],
  [() => new Keywords([]).with('cat'), 'keywords must be an array'],
  [() => new Keywords([]).without([1]), 'a keyword must be a string, not 1'],
])('bad input is named: %#', (attempt, message) => {
  expect(attempt).toThrow(ArgumentError);
  expect(attempt).toThrow(message);
});

test.each([
  { normalize },
  { ignoreAccents },
  { aliases: { '@': 'a' } },
  { skip: '.' },
  { ignoreRepeats },
  { allow: ['ab'] },
])('a machine or a drawing refuses %j', (options) => {
  const matcher = new Keywords(['a'], options);
  expect(() => matcher.view()).toThrow(UnsupportedError);
  expect(() => Dfa.fromKeywords(matcher)).toThrow(`unsupported option ${Object.keys(options)[0]}`);
});

test("a machine refuses wholeWord: 'auto'", () => {
  expect(() => Dfa.fromKeywords(new Keywords(['a'], { wholeWord: 'auto' }))).toThrow(UnsupportedError);
});

test('results too large for an array or a string get a LimitError that names the lazy call', () => {
  const nested = new Keywords(Array.from({ length: 1000 }, (_, i) => 'a'.repeat(i + 1)));
  const limitError = (remedy) =>
    expect.objectContaining({ name: 'LimitError', message: expect.stringContaining(remedy) });
  expect(() => nested.findAll('a'.repeat(100_000))).toThrow(limitError('matches()'));
  const huge = 'x'.repeat(1 << 20);
  const matcher = new Keywords(['a']);
  expect(() => matcher.replace('a'.repeat(3000), huge)).toThrow(limitError('replacer()'));
  expect(() => matcher.replacer(huge).write('a'.repeat(3000))).toThrow(limitError('replacer()'));
});
