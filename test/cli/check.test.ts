import { expect, test } from 'vitest';
import { folderWith, jsonLines, nerode } from '../support/cli.ts';

const { raw } = String;

test('check underlines the competing parts, and gives the attack', () => {
  const { status, stdout } = nerode(['check', '^abc$', raw`/^日(\d|\w)+$/i`]);
  expect(stdout.split('\n')).toEqual([
    'safe: /^abc$/',
    'not safe: exponential growth',
    raw`  /^日(\d|\w)+$/i`,
    '       ^^ ^^',
    expect.stringMatching(/^ {2}attack: '日' \+ '0'\.repeat\(2\d\) \+ ' '$/),
    expect.stringMatching(/^ {2}a billion steps at about 2\d characters$/),
    '2 patterns: 1 safe, 1 exponential',
    '',
  ]);
  expect(status).toBe(1);
});

test('check exits by the worst growth that is not allowed', () => {
  const statusOf = (...args) => nerode(['check', ...args]).status;
  expect([statusOf('a.*b|a'), statusOf('--flags', 'g', 'a.*b|a')]).toEqual([0, 1]);
  expect([statusOf('--allow-polynomial', 'a+$'), statusOf('--allow-polynomial', 'a+$', '(a+)+$')]).toEqual([
    0, 1,
  ]);
  expect(nerode(['check'])).toMatchObject({
    status: 2,
    stderr: 'nerode: give a pattern, or a file of them with -f\n',
  });
  expect(nerode(['check', '--max-work', '9', 'a+$']).stderr).toMatch(
    /^nerode: \/a\+\$\/: .*--max-work raises it/,
  );
});

test('check reports a bad rule with its line, and goes on', () => {
  const rules = '\ufeff# rules\r\n\r\n(a\r\n  /a+$/  \r\n^b\r\n';
  const cwd = folderWith({ 'rules.txt': Buffer.from(rules, 'utf16le'), 'rules.json': '["^c", "/x*y/"]' });
  const { status, stdout, stderr } = nerode(
    ['check', '--json', '-f', 'rules.txt', '-f', 'none', '-f', 'rules.json'],
    { cwd },
  );
  const results = jsonLines(stdout);
  expect(results).toMatchObject([
    { file: 'rules.txt', line: 3, source: '(a', error: { name: 'SyntaxError' } },
    {
      line: 4,
      source: 'a+$',
      flags: '',
      safe: false,
      growth: 'polynomial',
      degree: 2,
      spans: [{ start: 0, end: 2 }],
    },
    { line: 5, safe: true, growth: 'linear' },
    { file: 'rules.json', item: 1, safe: true },
    { item: 2, source: 'x*y', safe: false },
  ]);
  expect(eval(results[1].attack)).toHaveLength(results[1].lengthAtBillionSteps);
  expect(stderr).toMatch(
    /^nerode: none: No such file.*\nnerode: rules.txt:3: Invalid regular expression.*\n$/,
  );
  expect(status).toBe(2);
});

test('check shows only the rows of a long pattern that matter, and no control character', () => {
  const { stdout } = nerode(['check', '-f', '-'], { input: `^${'x'.repeat(500)}\x1b(a+)+$\n` });
  expect(stdout.split('\n').slice(1, 3)).toEqual([
    expect.stringMatching(/^ {2}…x+\\u\{1b\}\(a\+\)\+\$\/$/i),
    expect.stringMatching(/^ +\^{5}$/),
  ]);
  expect(stdout).not.toContain('\x1b');
});

test('check does not call a pattern safe in silence because of what stands around it', () => {
  const lines = ['/^(a+)+$/i,', '"^(a+)+$"', 'const x = /^(a+)+$/;', '^"[^"]*"$', '^a$|^b [$ ]'];
  const cwd = folderWith({ 'rules.txt': lines.join('\n') });
  const { stdout, stderr } = nerode(['check', '--json', '-f', 'rules.txt'], { cwd });
  expect(jsonLines(stdout)[0]).toMatchObject({ source: '^(a+)+$', flags: 'i', safe: false });
  expect(stderr.match(/\d(?=: warning: it matches no text)/g)).toEqual(['2', '3']);
  expect(nerode(['check', 'rules.txt'], { cwd })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('rules.txt is a file: use -f'),
  });
});

test('check takes the flag that its syntax errors suggest', () => {
  const patterns = [raw`(?i)\A(?P<x>a|A)+\z`, '/a/', '(?=a)'];
  expect(nerode(['check', patterns[0]]).stderr).toContain('use --syntax re2');
  expect(jsonLines(nerode(['check', '--json', '--syntax', 're2', ...patterns]).stdout)).toMatchObject([
    { source: '^(?<x>a|A)+$', flags: 'iu', growth: 'exponential' },
    { source: raw`\/a\/`, safe: true },
    { source: '(?=a)', error: { name: 'SyntaxError' } },
  ]);
});

test('a pattern that is taken for a flag gets a hint', () => {
  expect(nerode(['check', raw`-?\d+`]).stderr).toContain('write -- before it');
  expect(nerode(['check', '--', raw`-?\d+`]).status).toBe(0);
  expect(nerode(['check', '--jsno']).stderr).not.toContain('write --');
});
