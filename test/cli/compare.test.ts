import { describe, expect, it } from 'vitest';
import { folderWith, nerode } from '../support/cli.ts';

describe('nerode compare', () => {
  it('exits with 0 only for equal languages', () => {
    expect(nerode(['compare', 'textbook:(a+b)*', '(a*b*)*'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^equal/),
    });
    expect(nerode(['compare', '\\s?x', '/\\n?X/i'])).toEqual({
      status: 1,
      stdout:
        'overlapping: A and B share some strings, and each has others\n  only in A  " x"\n  only in B  "X"\n  in both    "x"\n',
      stderr: '',
    });
  });

  it('takes a file, and prints JSON', () => {
    const cwd = folderWith({ 'even.csv': ',a\n->*p,q\nq,p\n' });
    const { stdout } = nerode(['compare', '--json', 'even.csv', 'a*'], { cwd });
    expect(JSON.parse(stdout)).toEqual({ relation: 'subset', onlyRight: 'a', both: '' });
  });

  it.each([
    [['--syntax', 'route', '/tmp', '/:name'], 'subset', /^$/],
    [['--syntax', 'route', 'GET /a.json', '/{name}.json'], 'subset', /^$/],
    [['--syntax', 're2', '(?i)a\\z', '[aA]'], 'equal', /^$/],
    [['-t', 'S -> aS | b', 'a*b'], 'equal', /^$/],
    [['/users/:id', 'a'], 'disjoint', /--syntax route/],
    [['users/:id', 'a'], 'disjoint', /--syntax route/],
    [['-t', '(a U b)*', 'a²'], 'disjoint', /warning: "U" is read as a letter/],
    [['-t', 'Σ*a', '(a+b)*a'], 'superset', /--alphabet.* over \{a, b\} the answer is: equal/],
    [['-t', 'Σ*a', 'a+bb'], 'overlapping', /^$/],
    [['-t', '--alphabet', 'abU', '(a U b)*', 'a²'], 'disjoint', /^$/],
  ])('reads %j', (args, relation, warning) => {
    const { stdout, stderr } = nerode(['compare', ...args]);
    expect([stdout.split(':')[0], stderr]).toEqual([relation, expect.stringMatching(warning)]);
  });

  it('can compare as RegExp.test does', () => {
    expect([
      nerode(['compare', '--containing', 'a+', 'a']).status,
      nerode(['compare', 'a+', 'a']).status,
    ]).toEqual([0, 1]);
  });

  it.each([
    [['(a', 'a'], 'Unterminated group'],
    [['(a)\\1', 'a'], 'backreference'],
    [['--max-states', '10', 'a{20}', 'a'], '--max-states'],
  ])('fails in one line on %j', (args, message) => {
    const { status, stderr } = nerode(['compare', ...args]);
    expect([status, stderr.trimEnd().split('\n')]).toEqual([2, [expect.stringContaining(message)]]);
  });
});

describe('nerode conflicts', () => {
  const ROUTES = '# routes\n/users/\\d+\n/users/[a-z]+\n\n/users/(me|7)\n/about\n';
  const REPORT = [
    'overlap: line 2 (/users/\\d+) and line 5 (/users/(me|7)) both match "/users/7"',
    'overlap: line 3 (/users/[a-z]+) and line 5 (/users/(me|7)) both match "/users/me"',
    'shadowed: line 5 (/users/(me|7)) is covered by line 2 (/users/\\d+) and line 3 (/users/[a-z]+)',
    '4 rules, 2 overlaps, 1 shadowed\n',
  ].join('\n');

  it.each([
    ['a clean file', ROUTES],
    ['UTF-16 with stray spaces', Buffer.from(`\ufeff${ROUTES.replaceAll('\n', ' \r\n')}`, 'utf16le')],
  ])('reports overlaps and shadowed rules in %s', (_, input) => {
    expect(nerode(['overlaps', '-'], { input })).toEqual({ status: 1, stdout: REPORT, stderr: '' });
  });

  it('exits with 0 where each rule can win', () => {
    const { status, stdout } = nerode(['conflicts', '--json', '-'], { input: '#f00\n/#[a-f0]+/i\n' });
    expect([status, JSON.parse(stdout)]).toEqual([
      0,
      {
        rules: [
          { line: 1, pattern: '#f00' },
          { line: 2, pattern: '/#[a-f0]+/i' },
        ],
        overlaps: [{ first: 0, second: 1, example: '#f00' }],
        shadowed: [],
      },
    ]);
  });

  it('does not take a route for a regex literal', () => {
    const { stdout, stderr } = nerode(['overlaps', '-'], { input: '/users/\n/users/.*\n' });
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('both match "/users/"'),
      expect.stringContaining(':1: warning'),
    ]);
  });

  it('reads routes with --syntax route, and names that flag without it', () => {
    const input = 'GET /users/:id\n/users/\nGET /users/me\nPOST /users/{id}\n';
    const { status, stdout, stderr } = nerode(['conflicts', '--syntax', 'route', '-'], { input });
    expect([status, stdout.split('\n').slice(1), stderr]).toEqual([
      1,
      [
        'shadowed: line 3 (GET /users/me) is covered by line 1 (GET /users/:id)',
        '4 rules, 1 overlap, 1 shadowed',
        '',
      ],
      '',
    ]);
    expect(nerode(['conflicts', '-'], { input }).stderr).toMatch(
      /:1: warning: GET \/users\/:id and 2 more .*--syntax route\n$/,
    );
  });

  it('names the line of a bad rule', () => {
    const cwd = folderWith({ 'rules.txt': 'a\n\n[b\n' });
    expect(nerode(['overlaps', 'rules.txt'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^nerode: rules.txt:3: /),
    });
  });
});

it('the help of overlaps speaks of patterns alone', () => {
  expect(nerode(['overlaps', '--help']).stdout).not.toMatch(/JFLAP|split-commas/);
  expect(nerode(['compare', '--help']).stdout).toMatch(/split-commas/);
});
