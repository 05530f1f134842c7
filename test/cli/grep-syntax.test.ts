/** The translations of grep's patterns and globs, without a process each. */
import { expect, test } from 'vitest';
import { globTest } from '../../src/cli/grep/file-filter.ts';
import { toStrictSyntax } from '../../src/cli/grep/patterns/extended-dialect.ts';
import { fromPerlSyntax } from '../../src/cli/grep/patterns/perl-dialect.ts';
import { Regex } from '../../src/regex/index.ts';

const matchesOf = (source, text, flags = '') => text.match(new Regex(source, `gsu${flags}`)) ?? [];

test.each([
  ['[][]', 'a[b]', ['[', ']']],
  ['[][(){}]', 'f(x]', ['(', ']']],
  ['^[^][]*$', 'ab', ['ab']],
  ['^[^][]*$', 'a]', []],
  ['[]-a]', ']^b', [']', '^']],
  ['[a\\]]', 'a]\\', ['a', ']']],
  ['a[^]b', 'a]b', ['a]b']],
])('%j finds in %j what POSIX says', (pattern, text, found) => {
  expect(matchesOf(toStrictSyntax(pattern), text)).toEqual(found);
});

test.each([
  ['c(?i)at|dog', 'cAT CAT DOG', ['cAT', 'DOG']],
  ['(a(?i)b)c', 'aBc aBC', ['aBc']],
  ['(?i:a(?-i)b)', 'Ab AB', ['Ab']],
  ['(?x) a \\  b # c', 'a b', ['a b']],
  ['a(?#b)c', 'ac', ['ac']],
  ['\\Qa.*\\E+', 'ab a.**', ['a.**']],
  ["(?P<n>a)(?'m'b)(?<o>c)(?<=c)", 'abc', ['abc']],
  ['a.b|(?s)c.d', 'a\nb c\nd', ['c\nd']],
  ['(?m)^a$', 'b\na\n', ['a']],
  ['\\Aa|b\\Z', 'aab\n', ['a', 'b']],
  ['\\h\\H\\R\\N', '\u00a0x\r\ny', ['\u00a0x\r\ny']],
  ['\\s', '\u00a0 ', [' ']],
  ['\\x41\\x{e9}\\o{102}\\011\\e[\\101]', 'AéB\t\x1bA', ['AéB\t\x1bA']],
  ['\\pL\\p{Greek}\\p{^L}\\PN', 'aβ1x', ['aβ1x']],
  ['[]\\w-]+', 'a-] ', ['a-]']],
  ['[^\\S\\t][[:^alpha:]]', '\t1 a 2', [' 2']],
  ['(?i)[[:^upper:]]', 'skS1', ['1']],
  ['\\<a{,2}}', '<a{,2}}', ['<a{,2}}']],
  ['\\++', '++', ['++']],
])('%j finds in %j what Perl does', (pattern, text, found) => {
  expect(matchesOf(fromPerlSyntax(pattern, false), text)).toEqual(found);
});

test.each([
  ['(a)\\1', 'backreference'],
  ['(?P<a>.)(?P=a)', 'backreference'],
  ['(?>a)', 'atomic group'],
  ['a*+', 'possessive quantifier'],
  ['\\((?R)\\)', 'recursion'],
  ['a(*SKIP)', 'backtracking verb'],
  ['[[:vowel:]]', 'POSIX class'],
])("Perl's %j is refused by name", (pattern, cause) => {
  expect(() => fromPerlSyntax(pattern, false)).toThrow(cause);
});

test.each([
  ['*.c', ['a.c', '.c', 'a\nb.c'], ['a.cc', 'a_c']],
  ['a(1)+.?', ['a(1)+.😀'], ['a1.c']],
  ['[!a-c]*', ['d', '!'], ['b', '']],
  ['[]x][[:digit:]\\]]', [']1', 'x]'], ['xx']],
  ['[a\\*', ['[a*'], ['[ab', 'a']],
  ['{a,b}', ['{a,b}'], ['a']],
])('the glob %j', (glob, members, others) => {
  expect([...members, ...others].filter((name) => globTest(glob)(name, false))).toEqual(members);
});

test('an operand matches a glob from any slash on', () => {
  expect(['src/a.c', 'x/src/a.c', 'xsrc/a.c'].map((path) => globTest('src/*')(path, true))).toEqual([
    true,
    true,
    false,
  ]);
});
