import { RE2JS } from 're2js';
import { describe, expect, test } from 'vitest';
import { LimitError } from '../../src/core/errors.ts';
import { Regex } from '../../src/regex/index.ts';
import { translateRe2 } from '../../src/syntax/re2/translate.ts';
import { Random, SEED } from '../regex/support/random.ts';
import { scaled } from '../support/effort.ts';

const { raw } = String;

function translated(pattern, flags = '') {
  const result = translateRe2(pattern, flags);
  return [new Regex(result.source, result.flags), new RegExp(result.source, result.flags)];
}

function re2Spans(compiled, text) {
  const matcher = compiled.matcher(text);
  if (!matcher.find()) return null;
  return Array.from({ length: compiled.groupCount() + 1 }, (_, group) =>
    matcher.start(group) < 0 ? undefined : [matcher.start(group), matcher.end(group)],
  );
}

const spansOf = (regex, text) => regex.exec(text)?.indices.slice() ?? null;

describe('known answers', () => {
  test.each([
    [raw`key\z`, 'key', 'key'],
    [raw`key\z`, 'keyz', null],
    [raw`key$`, 'key\n', null],
    [raw`\Akey`, 'a\nkey', null],
    ['x(?i)y|z', 'xY', 'xY'],
    ['x(?i)y|z', 'Xy', null],
    ['x(?i)y|z', 'Z', 'Z'],
    ['((?i)a)b', 'AB Ab', 'Ab'],
    ['(?i)a(?-i:b)c', 'ABC AbC', 'AbC'],
    [raw`(?P<n>[[:alnum:]]+)\Q.*\E`, 'a1.*', 'a1.*'],
    [raw`\Qab\E+`, 'abbab', 'abb'],
    [raw`\pL\p{Greek}`, 'éλ', 'éλ'],
    [raw`\p{^Greek}\P{^Greek}`, 'λλaλ', 'aλ'],
    [raw`\s`, '\u00a0\v', null],
    ['.', '\n\r', '\r'],
    ['(?s).', '\n', '\n'],
    ['(?m)^b$', 'a\rb\n', null],
    ['(?m)^b$', 'a\nb\n', 'b'],
    ['(?U)a+', 'aaa', 'a'],
    ['(?U)a+?', 'aaa', 'aaa'],
    [raw`\x{1F600}\x41\101\0\a`, '😀AA\0\x07', '😀AA\0\x07'],
    ['[]a]+', 'b]a', ']a'],
    ['a{,2}{', 'a{,2}{', 'a{,2}{'],
    [raw`[\w-.]+`, '!a-.', 'a-.'],
    [raw`(?i)\bk`, 'ſk', 'k'],
    [raw`(?i)[\P{Lu}]`, 'aA1', '1'],
    [raw`(?i)[[:^lower:]]`, 'aA\u212a1', '1'],
    ['(a*?)?', 'aa', ''],
  ])('%s on %j', (pattern, text, expected) => {
    for (const regex of translated(pattern)) expect(regex.exec(text)?.[0] ?? null).toBe(expected);
    const spans = re2Spans(RE2JS.compile(pattern), text);
    expect(spans && text.slice(...spans[0])).toBe(expected);
  });

  test.each([
    [raw`(?i)acme_\w{3}`, '', raw`acme_\w{3}`, 'iu'],
    [raw`(?P<n>a)(?i)b\z`, 'g', '(?<n>a)[bB]$', 'gu'],
    [raw`^a.\b`, 'imsy', raw`(?<=^|\n)[aA][^]\b`, 'suy'],
    [raw`(?P<1st>\p{Han})`, 'v', raw`(?<$1st>\p{Script=Han})`, 'u'],
  ])('the translation of %s with the flags %j', (pattern, given, source, flags) => {
    expect(translateRe2(pattern, given)).toEqual({ source, flags });
  });

  test.each([
    ['a(?=b)', 'RE2 has no lookaround', 1],
    [raw`(a)\1`, 'RE2 has no backreferences', 3],
    ['a**', 'A repeat of a repeat needs parentheses', 2],
    ['a|*', 'Nothing to repeat', 2],
    ['a{1001}', 'RE2 allows at most 1000 repeats', 1],
    ['(a{40}){40}', 'RE2 allows at most 1000 repeats', 7],
    ['a(b', 'Unterminated group', 1],
    ['a)', "Unmatched ')'", 1],
    ['a[b-', 'Unterminated character class', 1],
    ['[b-a]', 'Range out of order in character class', 1],
    ['[[:letter:]]', 'Unknown POSIX class', 1],
    [raw`a\p{Klingon}`, 'Invalid property name', 1],
    [raw`a\x{110000}`, 'Invalid escape', 1],
    ['(?x)a', 'Invalid group', 0],
    ['(?P<a>)(?P<a>)', 'Duplicate capture group name', 7],
  ])('%s is refused', (pattern, problem, position) => {
    expect(() => translateRe2(pattern)).toThrow(
      expect.objectContaining({ name: 'SyntaxError', problem, position }),
    );
    expect(() => RE2JS.compile(pattern)).toThrow();
  });

  test('a translation cannot grow without bound', () => {
    expect(() => translateRe2('.'.repeat(4_000_000))).toThrow(LimitError);
  });

  test('every named class has the members that it has in re2js', () => {
    const posix = 'alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit';
    const classes = [
      ...posix.split(' ').flatMap((name) => [`[[:${name}:]]`, `[[:^${name}:]]`]),
      ...raw`\d \D \s \S \w \W [\D] [\S] [\W] \pC \p{Any} \p{Ascii} \p{Lc} \P{Assigned} \PN [\P{Ll}] \p{Latin}`.split(
        ' ',
      ),
    ];
    const chars = [
      ...Array.from({ length: 130 }, (_, i) => String.fromCharCode(i)),
      ...'ſKéµ٣\u0378\u00a0😀',
    ];
    for (const pattern of classes.flatMap((name) => [name, `(?i)${name}`, `(?i:${name})`])) {
      const [compiled, [, regex]] = [RE2JS.compile(pattern), translated(pattern)];
      const differing = chars.filter((char) => regex.test(char) !== compiled.matcher(char).find());
      expect(differing, pattern).toEqual([]);
    }
  });
});

test('a Regex is translated once, however it is copied', () => {
  const re2 = { syntax: 're2' };
  const regex = new Regex(raw`(?m)^(?P<n>\pL)(?i)b\z`, 'y', re2);
  for (const copy of [regex, new Regex(regex), new Regex(regex, undefined, re2), new RegExp(regex)]) {
    expect([copy.source, copy.flags]).toEqual([raw`(?<=^|\n)(?<n>\p{L})[bB]$`, 'uy']);
    expect(copy.exec('éB').groups.n).toBe('é');
  }
  expect('-\néB'.split(regex)).toEqual(['-\n', 'é', '']);
  expect([
    Regex.supports('(?i)a', '', re2),
    Regex.supports('(?i)a'),
    Regex.supports('(?=a)', '', re2),
  ]).toEqual([true, false, false]);
});

describe('a JavaScript syntax error', () => {
  const advice = "use the option syntax: 're2'";

  test.each([
    ...['(?i)a', 'a(?-s)b', 'x(?U:a+)', '(?P<n>a)', raw`\Q(\E`].map((pattern) => [pattern, '']),
    ...raw`\Aa a\z \Qa\E \pL [\pN_] \p{Greek} \p{^L} \x{41} [[:alpha:]] [^[:^digit:]_[:space:]]`
      .split(' ')
      .map((pattern) => [pattern, 'u']),
  ])('at %s suggests the option', (pattern, flags) => {
    expect(() => new Regex(pattern, flags)).toThrow(advice);
  });

  test.each(['a(', '(?x)a', raw`\\z(`, '[b-a](?i)', raw`\y`])('at %s does not', (pattern) => {
    expect(() => new Regex(pattern, 'u')).toThrow(/at offset \d+$/);
  });
});

describe('against re2js', () => {
  const LETTERS = [...'aaabbbAB kKsS1_-.\n\réÉλ😀ſ\u212a'];
  const ATOMS =
    raw`a a a b b A k S é 😀 - . . \. \n \x61 \x{3bb} \141 \Qa.\E \d \D \s \S \w \W \pN \PN [ab] [^a] [a-k] [^\W_] []a] [[:upper:]] [^[:^alpha:]1] [\S\n] [a\-b]`.split(
      ' ',
    );
  const ASSERTIONS = raw`^ $ \A \z \b \B`.split(' ');
  const MODES = 'i i -i m s U im-s -U'.split(' ');
  const REPEATS = '* + ? {2} {0} {0,2} {1,3} {2,}'.split(' ');

  /** `loops` says whether a loop may hold a group, and whether its body may match nothing. */
  function randomPattern(random, loops) {
    let names = 0;
    const term = (depth, inLoop) => {
      if (random.chance(8)) return `(?${random.pick(MODES)})`;
      if (random.chance(10)) return random.pick(ASSERTIONS) + (loops.empty && random.chance(10) ? '*' : '');
      const repeat = random.chance(35) ? random.pick(REPEATS) + random.pick(['', '', '?']) : '';
      if (depth === 0 || random.chance(65)) return random.pick(ATOMS) + repeat;
      const isLoop = repeat !== '' && repeat[0] !== '?';
      const captures = inLoop && !loops.groups ? [] : ['', '', `?P<n${names++}>`];
      const body = union(depth - 1, inLoop || isLoop, isLoop && !loops.empty);
      return `(${random.pick(['?:', `?${random.pick(MODES)}:`, ...captures])}${body})${repeat}`;
    };
    const union = (depth, inLoop, reads) =>
      random
        .list(
          1,
          random.chance(40) ? 3 : 1,
          () => random.list(0, 3, () => term(depth, inLoop)).join('') + (reads ? random.pick(ATOMS) : ''),
        )
        .join('|');
    return union(2, false, false);
  }

  function compare(loops, view) {
    const random = new Random(SEED);
    let found = 0;
    const count = scaled(300, 3000);
    for (let i = 0; i < count; i++) {
      const pattern = randomPattern(random, loops);
      const [compiled, [ours]] = [RE2JS.compile(pattern), translated(pattern, 'd')];
      for (const text of random.list(6, 6, () => random.list(0, 8, () => random.pick(LETTERS)).join(''))) {
        const expected = re2Spans(compiled, text);
        expect(view(spansOf(ours, text)), JSON.stringify([pattern, text])).toEqual(view(expected));
        if (expected !== null) found++;
      }
    }
    expect(found).toBeGreaterThan(count);
  }

  test('every pattern matches the same texts, from the same place', () => {
    compare({ groups: true, empty: true }, (spans) => spans?.[0][0]);
  });

  test('the match is the same unless a loop can match nothing', () => {
    compare({ groups: true, empty: false }, (spans) => spans?.[0]);
  });

  test('the groups are the same too unless they lie inside a loop', () => {
    compare({ groups: false, empty: false }, (spans) => spans);
  });

  test('the documented differences', () => {
    const both = (pattern, text) =>
      [spansOf(translated(pattern, 'd')[0], text), re2Spans(RE2JS.compile(pattern), text)].map((spans) =>
        spans.map((span) => span && text.slice(...span)),
      );
    expect(both('(?:(a)|b)+', 'ab')).toEqual([
      ['ab', undefined],
      ['ab', 'a'],
    ]);
    expect(both('(?:|a)+', 'aa')).toEqual([['aa'], ['']]);
  });

  test('the same scraps of syntax are refused, and the others match alike', () => {
    const scraps =
      raw`( ( ) ) (? (?P< (?< > [ [ [^ ] ] [: :] alpha ^ $ | * + ? { } {1 {2} ,3} , 0 1 8 - - : \ \ \Q \E \p \P \x a b d i z N U .`.split(
        ' ',
      );
    const random = new Random(SEED);
    const attempt = (build) => {
      try {
        return build();
      } catch (error) {
        return error;
      }
    };
    let refused = 0;
    const count = scaled(1500, 30_000);
    for (let i = 0; i < count; i++) {
      const pattern = random.list(1, 7, () => random.pick(scraps)).join('');
      // re2js lets the two ends of a POSIX class share their colon. Go and RE2 do not.
      if (pattern.includes('[:]')) continue;
      const [compiled, result] = [
        attempt(() => RE2JS.compile(pattern)),
        attempt(() => translateRe2(pattern)),
      ];
      expect(result instanceof SyntaxError, pattern).toBe(compiled instanceof Error);
      if (compiled instanceof Error) {
        refused++;
        continue;
      }
      const regex = new RegExp(result.source, result.flags);
      for (const text of [pattern, pattern.replaceAll('\\', ''), 'aab-1'])
        expect(text.search(regex), pattern).toBe(re2Spans(compiled, text)?.[0][0] ?? -1);
    }
    expect(refused).toBeGreaterThan(count / 4);
    expect(refused).toBeLessThan(count * 0.9);
  });
});
