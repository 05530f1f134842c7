import { describe, expect, test } from 'vitest';
import { folderWith, nerode } from '../support/cli.ts';

function output(args, options) {
  const { status, stdout, stderr } = nerode(args, options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

const linesOf = (...args) => output(args).split('\n').slice(0, -1);

describe('nerode count', () => {
  test.each([
    [['[A-Z]{2}\\d{4}'], '6760000\n'],
    [['a*'], 'infinite\n'],
    [['a*b*', '-l', '1,000,000'], '1000001\n'],
    [['a*', '--json'], '{"count":null}\n'],
    [['\\d{1,3}', '--min-length', '2'], '1100\n'],
    [['(0|10)*1?', '--length', '10^18-2', '--modulo', '1e9+7'], '209783453\n'],
    [['.*', '--alphabet', 'ab', '-l', '70', '--json'], `{"count":"${2n ** 70n}"}\n`],
    [['-t', '(a+b)*a', '--min-length', '2', '--max-length', '3'], '2\t2\n3\t4\ntotal\t6\n'],
    [['\\d*13\\d*', '--template', '?3?'], '10\n'],
    [['\\d*13\\d*', '--from', '14', '--to', '130'], 'count\t2\nsum\t243\n'],
  ])('%j', (args, expected) => expect(output(['count', ...args])).toBe(expected));

  test('reads a machine from a file', () => {
    const cwd = folderWith({ 'even.csv': ',a,b\n->*p,q,p\nq,p,q\n' });
    expect(output(['count', 'even.csv', '--length', '5'], { cwd })).toBe('16\n');
  });
});

describe('nerode sample', () => {
  test('draws members, and the same ones for a seed', () => {
    const args = ['sample', '[A-Z]{2}-\\d{4}', '-n', '3000', '--seed', 'x'];
    const words = linesOf(...args);
    expect(words.filter((word) => /^[A-Z]{2}-\d{4}$/.test(word))).toHaveLength(3000);
    expect(JSON.parse(output([...args, '--json']))).toEqual(words);
  });

  test('keeps wide classes printable, and the characters that the pattern names', () => {
    const words = linesOf('sample', '/.[^a]\\s\\S[éя]😀\\t/u', '-n', '50');
    expect(words.filter((word) => /^[ -~]{2} [!-~][éя]😀\t$/u.test(word))).toHaveLength(50);
    expect(output(['sample', '.', '--any-character', '--json', '--seed', '1'])).toMatch(/[^\0-~]/);
  });

  test('lists words in order, and stops at the last', () => {
    expect(linesOf('sample', '-t', '(a+b)*abb', '--in-order', '-n', '3')).toEqual(['abb', 'aabb', 'babb']);
    expect(output(['sample', 'b?|a\\n', '--in-order', '--json'])).toBe('["","b","a\\n"]\n');
  });
});

test.each([
  [['sample', '[]'], 'the language is empty'],
  [['sample', '(aa)*', '--length', '3'], 'no word of length 3'],
  [['sample', 'a\\nb'], 'add --json'],
  [['sample', 'a', '--min-length', '3', '--max-length', '2'], '--min-length is above --max-length'],
  [['count', '[ab]*', '--length', '10^18'], '--max-steps raises it'],
  [['count', '[ab]*a[ab]{9}', '-l', '20', '--max-states', '100'], '--max-states raises it'],
  [['count', 'a', '--length', 'ten'], 'It must be a whole number'],
  [['count', 'a', '--to', '1,5'], 'It must be a whole number'],
  [['count', 'a*', '--modulo', '0'], '--modulo must be at least 1'],
  [['count', 'a', '--from', '2', '--to', '1'], '--from is above --to'],
])('%j fails with one line', (args, message) => {
  const { status, stdout, stderr } = nerode(args);
  expect({ status, stdout, lines: stderr.split('\n').length }).toEqual({ status: 2, stdout: '', lines: 2 });
  expect(stderr).toContain(message);
});

test('sample --spread reaches every branch', () => {
  const words = nerode(['sample', 'GET|POST|id-\\d{6}', '--spread', '--seed', '1', '-n', '20']).stdout;
  expect(new Set(words.replace(/\d/g, '').trim().split('\n'))).toEqual(new Set(['GET', 'POST', 'id-']));
});
