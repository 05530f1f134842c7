import { describe, expect, test } from 'vitest';
import { ArgumentError, checkRegex, LimitError, UnsupportedError } from '../../src/redos/index.ts';
import { Regex } from '../../src/regex/index.ts';
import { counterOf, faultOf } from './support/counted-growth.ts';

/** Patterns are strings here, so that none of them is ever run by accident. */
function literal(text) {
  const end = text.lastIndexOf('/');
  return [text.slice(1, end), text.slice(end + 1)];
}

const list = (strings) =>
  String.raw(strings)
    .trim()
    .split(/\s*\n\s*|\s{2,}/);
const verdictOf = (report) => (report.safe ? 1 : (report.degree ?? Infinity));

const KNOWN = [
  [
    1,
    list`
    /(a+)+/  /^(xa*)+$/  /^(a|A)+$/  /^\d{5}(-\d{4})?$/  /^\w+([-+.]\w+)*$/  /\s+$/y  /(?<!\s)\s+$/  /a.*b|a/
    /^(?=.*\d)(?=.*[a-z]).{8,}$/  /^(?:(?!ab).)*$/  /\.load\(.{0,49}store\(/  /(?:)/g  /a+/g  /(a|a)*/  /[]*a/
    /^(a+)+[^]*$/  /(?:[^]*|(a+)+b)/  /\b\w+\b/g  /^a*b(?<=^a*b)/  /x(?<=a\s*x)/  /^.*x/
    /Mozilla.{1,200}Mobile.{1,100}Safari/  /foo.{0,200}bar(\d+)/  /sk-[\w-]{32,}/g  /^x{0,2048}$/  /^(?:[a-f\d]{32})+$/
    /^(?:[a-z\d]{1,63}\.){1,127}[a-z]{2,63}$/  /.{0,200}.{0,200}.{0,200}/  /^(?:k|\u212a)+$/i  /^(?:😀|[^😀])+$/u
    /^(?:\ud83d[\udc00-\udfff]|[\ud83d]|[\udc00-\udfff])+$/u  /^(?:.|\n)*x/  /'(?:\\(?:\r\n|[\s\S])|[^'\\\r\n]){0,32}'/
    /(.)\1/  /^(\w+) \1$/  /\b(\w+)\s+\1\b/  /^(["'])(?:\\.|(?!\1)[^\\])*\1/  /^(?:(?=(a+))\1)+$/`,
  ],
  [
    2,
    list`
    /\s+$/  /^a*a*b/  /\/?[^/]*$/  /^(?:(?=a*b)a)*$/  /a.*b|a/g  /a.*b|a/gy  /^\s*x/m  /(?=a*)b/  /(?<=a*)b/
    /(?<!b.*)c/  /(?=(a*))/g  /\p{L}+$/u  /sk-[\w-]{32,}!/  /\s{0,100000}$/  /x{99999999}/
    /<(\w+)>.*<\/\1>/  /^(a+)\1$/  /(["'])(?:\\.|(?!\1)[^\\])*\1/`,
  ],
  [3, list`/a*a*b/  /(?<=ba*a*)c/  /a.{0,200}b.{0,200}c/  /(?=.*.*x)/`],
  [11, list`/^(.*?,){11}P/`],
  [
    Infinity,
    list`
    /^(a+)+$/  /^(a|aa)+$/  /^(\w+\s?)*$/  /^(\d|\w)+$/  /^(a|A)+$/i  /(a*)*b/  /^(?:k|\u212a)+$/iu  /^(?:.|\n)*x/s
    /(?=(a+)+b)/  /(?<=b(a+)+)c/  /^a*$(?<=b(a+)+)/  /^[\q{ab|a|b}]+$/v  /^(?:a(|))*$/
    /^(a{1,30}){1,30}$/  /(a|a){30}b/  /^(\w+\s?){1,30}$/  /(a{1,30}){1,30}\s+$/  /^(a+)+\1$/`,
  ],
];

describe.each(KNOWN)('degree %d', (degree, patterns) => {
  test.each(patterns)('%s', (text) => {
    const [source, flags] = literal(text);
    const report = checkRegex(source, flags);
    expect(verdictOf(report)).toBe(degree);
    expect(report.growth).toBe({ 1: 'linear', Infinity: 'exponential' }[degree] ?? 'polynomial');
    if (degree > 1)
      expect(counterOf(source, flags, 200_000)(report.attack(degree > 3 ? 40 : 1000))).toBe(Infinity);
  });
});

test.each([
  ['^' + 'a?'.repeat(30) + 'a'.repeat(30) + '$'],
  ['^' + '(a|a)'.repeat(30) + '$'],
  ['(|)'.repeat(30) + 'x'],
])('choices that are written out many times are not safe: %s', (source) => {
  const report = checkRegex(source);
  expect(report).toMatchObject({ growth: 'exponential', bounded: true });
  expect(report.steps(1)).toBe(Infinity);
});

test('a list of thousands of words is decided, with loops around it too', () => {
  const words = Array.from({ length: 2000 }, (_, i) => (i * 7919 + 1e6).toString(36)).join('|');
  expect(checkRegex(`\\b(?:${words})\\b`, 'i').safe).toBe(true);
  expect(checkRegex(`\\b(?:${words})\\s*\\(`).safe).toBe(true);
  expect(checkRegex(`\\s*(?:${words})\\b`).degree).toBe(2);
});

test.each([
  [String.raw`\s+$`, [String.raw`\s+`]],
  [String.raw`^x\d+\w*!`, [String.raw`\d+`, String.raw`\w*`]],
  [String.raw`^x(\d|\w)+$`, [String.raw`\d`, String.raw`\w`]],
  ['^x(a+)+y', ['(a+)+']],
  ['^(?:ab|c|[ab]b)*$', ['ab', '[ab]b']],
  ['^😀(?:ab)*.*!', ['(?:ab)*', '.*']],
])('the competing parts of %s', (source, parts) => {
  expect(checkRegex(source).spans.map(({ start, end }) => source.slice(start, end))).toEqual(parts);
});

test('an attack is a text, an expression and a count of steps', () => {
  const report = checkRegex(String.raw`^'\n(\\\u200b)*.*x`);
  expect(report.attackExpression()).toBe(String.raw`'\'\n' + '\\\u200b'.repeat(n)`);
  expect(eval(report.attackExpression(5))).toBe(report.attack(5));
  expect(report.steps(2000, 100)).toBe(Infinity);
  expect(() => report.attack(-1)).toThrow(ArgumentError);
  expect(() => report.attack(2 ** 40)).toThrow(LimitError);
});

test.each(['\\s+$', 'a*a*b', '^(a|aa)+$'])('sizeFor extrapolates the steps of %s', (source) => {
  const report = checkRegex(source);
  const { n, length } = report.sizeFor(3e6);
  expect(length).toBe(report.attack(n).length);
  expect(report.steps(n, Infinity) / 3e6).toSatisfy((ratio) => ratio > 0.95 && ratio < 1.7);
});

test('a report is plain data, and the same each time', () => {
  const report = checkRegex('^a*a*b');
  const spans = [
    { start: 1, end: 3 },
    { start: 3, end: 5 },
  ];
  expect(structuredClone(report)).toEqual({
    safe: false,
    growth: 'polynomial',
    degree: 2,
    bounded: false,
    spans,
  });
  expect(checkRegex('^a*a*b').attack(3)).toBe(report.attack(3));
  expect(checkRegex('a')).toEqual({ safe: true, growth: 'linear' });
});

test('a RegExp brings its flags, unless others are given', () => {
  expect([/a.*b|a/g, new Regex('a.*b|a', 'g')].map((regex) => checkRegex(regex).safe)).toEqual([
    false,
    false,
  ]);
  expect(checkRegex(/a.*b|a/g, '').safe).toBe(true);
});

test('an attack does not rest on texts too short for a counted repeat', () => {
  const source = '( +b)([ab]{2,}b^|.a{1,9}.{2,}){7,}$';
  expect(faultOf(source, '')).toBeUndefined();
});

test('bad input gets a typed error', () => {
  expect(() => checkRegex('(a')).toThrow(SyntaxError);
  expect(() => checkRegex('a', 'gg')).toThrow(SyntaxError);
  for (const args of [[], [null], ['a', 1], ['a', '', { maxwork: 1 }], ['a', '', { maxWork: 0 }]]) {
    expect(() => checkRegex(...args)).toThrow(ArgumentError);
  }
});

test('what cannot be decided is refused', () => {
  const refusalOf = (...args) => {
    try {
      return checkRegex(...args);
    } catch (error) {
      return error;
    }
  };
  expect(refusalOf('^(a+)+$', '', { maxWork: 50 })).toMatchObject({
    name: 'LimitError',
    limit: 50,
    option: 'maxWork',
  });
  expect(refusalOf(`${'('.repeat(600)}a${')'.repeat(600)}`)).toBeInstanceOf(LimitError);
  expect(refusalOf(`${'a?'.repeat(5000)}b*`)).toBeInstanceOf(LimitError);
  expect(refusalOf('a'.repeat(1e7))).toMatchObject({ name: 'LimitError', option: 'maxWork' });
  const alphabet = Array.from({ length: 40_000 }, (_, i) => String.fromCodePoint(0x20000 + i));
  expect(refusalOf(`(?:${alphabet.join('|')})+$`, 'u')).toMatchObject({
    name: 'LimitError',
    option: 'maxWork',
  });
  expect(
    refusalOf(
      `${alphabet
        .map((char) => `[^${char}]`)
        .slice(0, 5000)
        .join('')}a*`,
      'u',
    ),
  ).toBeInstanceOf(LimitError);
  expect(refusalOf('(?<=(?=a*)b)c')).toBeInstanceOf(UnsupportedError);
  expect(refusalOf('^(a+)\\1*b')).toMatchObject({
    name: 'UnsupportedError',
    construct: 'backreference',
    position: 5,
  });
});
