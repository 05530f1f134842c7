import { csvParseRows } from 'd3-dsv';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readLanguage } from '../../src/cli/languages/argument.ts';
import { jff, jffExpression } from '../formats/support.ts';
import { folderWith, jsonLines, nerode } from '../support/cli.ts';

/** The words over a and b that end in a. */
const DFA = jff([0, 'a', 1], [0, 'b', 0], [1, 'a', 1], [1, 'b', 0]);
const NFA = 'state,a,b\n->p,p q,p\n*q,,\n';

describe('a language argument', () => {
  test.each([
    ['[ab]*a', {}],
    ['/[ab]*a/u', {}],
    ['textbook:(a+b)*a', {}],
    ['(a+b)*a', { textbook: true }],
    ['regex:(a|b)*a', { textbook: true }],
    ['.*a', { alphabet: 'a,b' }],
  ])('may be the pattern %s', (argument, flags) => {
    expect(readLanguage(argument, flags).language.equals(/[ab]*a/)).toBe(true);
  });

  test.each(['a.b', '.', '/users/\\d+', '/a/b/c', '.*\\.json', 'regex:x.jff'])(
    '%s is a pattern',
    (argument) => {
      expect(readLanguage(argument, {}).pattern.source).toBe(argument.replace('regex:', ''));
    },
  );

  test('is never a pattern if it looks like a missing file', () => {
    const folder = folderWith({ 'dfa.jff': DFA });
    for (const argument of ['dfa.jf', 'hw (1).jff', './dfa', 'subs/*.jff', join(folder, 'other')]) {
      expect(() => readLanguage(argument, {})).toThrow(/No such file/);
    }
    expect(() => readLanguage(join(folder, 'dfa'), {})).toThrow(/did you mean dfa\.jff/);
    expect(() => readLanguage(folder, {})).toThrow(/Is a directory/);
  });
});

describe('convert and draw', () => {
  test('take the format from the extension, and keep coordinates through it', () => {
    const cwd = folderWith({ 'dfa.jff': DFA });
    nerode(['convert', 'dfa.jff', '-o', 'dfa.json'], { cwd });
    expect(nerode(['convert', 'dfa.json', '--to', 'jflap'], { cwd }).stdout).toContain('<x>210.5</x>');
  });

  test.each([
    [['-', '--determinize'], 'state,a,b\n>{p},"{p,q}",{p}\n"*{p,q}","{p,q}",{p}\n'],
    [['-', '--reverse', '--minimize', '--complete'], 'state,a,b\n>q,p,∅\n*p,p,p\n∅,∅,∅\n'],
    [['-', '--alphabet', 'a'], 'state,a\n>p,"{p, q}"\n*q,\n'],
    [['ab'], 'state,a,b\n>q0,q1,\nq1,,q2\n*q2,,\n'],
    [['ab', '-c', 'glushkov', '--rename'], 'state,a,b\n>q0,q1,\nq1,,q2\n*q2,,\n'],
  ])('convert %j', (args, table) => {
    expect(nerode(['convert', ...args, '--to', 'csv'], { input: NFA })).toEqual({
      status: 0,
      stdout: table,
      stderr: '',
    });
  });

  test.each([
    [['convert', 'pda.jff'], /^nerode: pda\.jff: .*pushdown automaton/],
    [['convert', 'bad.csv'], /^nerode: bad\.csv: line 2: /],
    [['convert', '[^a]'], /declare an alphabet/],
    [['convert', '[ab]*a[ab]{9}', '--minimize', '--max-states', '99'], /--max-states raises it/],
    [['draw', '[ab]*a[ab]{9}', '--minimize', '--to', 'svg'], /--max-size raises it/],
  ])('%j fails with one line, and leaves the output as it was', (args, message) => {
    const files = { 'bad.csv': 'state,a\n->p,r', 'out.jff': 'old', 'pda.jff': DFA.replace('>fa<', '>pda<') };
    const cwd = folderWith(files);
    const { status, stderr } = nerode([...args, '-o', 'out.jff'], { cwd });
    expect([status, stderr.split('\n').length]).toEqual([2, 2]);
    expect(stderr).toMatch(message);
    expect([readdirSync(cwd), readFileSync(join(cwd, 'out.jff'), 'utf8')]).toEqual([
      Object.keys(files),
      'old',
    ]);
  });

  test('draw builds an index from a text', () => {
    const { stdout } = nerode(['draw', '--as', 'suffix-automaton', 'abcbc']);
    expect([stdout.match(/data-state/g).length, stdout.match(/edge suffix-link/g).length]).toEqual([8, 7]);
  });
});

test('run traces each word, and its status says whether all are accepted', () => {
  const cwd = folderWith({ 'nfa.csv': NFA });
  const { status, stdout } = nerode(['run', 'nfa.csv', '--trace', '--json'], { cwd, input: 'a\r\n\r\n' });
  const start = { read: '', states: ['p'] };
  expect(jsonLines(stdout)).toEqual([
    { word: 'a', accepted: true, trace: [start, { read: 'a', states: ['p', 'q'] }] },
    { word: '', accepted: false, trace: [start] },
  ]);
  expect(status).toBe(1);
  expect(nerode(['run', 'a*', 'aa', 'ε'])).toMatchObject({
    status: 0,
    stdout: 'accepted  aa\naccepted  ε\n',
  });
});

test('info finds idle states, and says what it can within the limit', () => {
  const facts = JSON.parse(
    nerode(['info', '-', '--json'], { input: 'state,a\n->p,q\n*q,r\nr,r\ns,q' }).stdout,
  );
  expect(facts).toMatchObject({
    unreachable: ['s'],
    dead: ['r'],
    complete: true,
    minimal: false,
    finite: true,
    minimalStates: 2,
  });
  expect(nerode(['info', '[ab]*a[ab]{9}', '--max-states', '200']).stdout).toMatch(/minimal DFA +not known/);
});

test.each(['minimize', 'hopcroft', 'table-filling'])('explain %s ends in the minimal DFA', (topic) => {
  const { machine, result } = JSON.parse(
    nerode(['explain', topic, '-', '--json'], { input: 'state,a\n->*p,q\n*q,p' }).stdout,
  );
  expect([machine.states.length, result.states.length]).toEqual([2, 1]);
});

describe('grade', () => {
  const files = {
    'class/reference.jff': DFA,
    'class/.DS_Store': '\0',
    'class/s1.jff': DFA,
    'class/s2/nfa.csv': NFA,
    'class/s3.jff': jffExpression('(a+b)*a+!'),
    'class/s4.jff': jff([0, 'a', 1], [1, 'a', 1]),
    'class/s5.jff': jff([0, 'a,b', 0], [0, 'a', 1]),
    'class/s10.jff': DFA.slice(0, 150),
    'class/=1+1;=2.txt': 'state,a,b\n->p,q,p\n*q,r,p\n*r,q,p',
  };

  test('reads grammars and expressions in text files', () => {
    const cwd = folderWith({
      '1.txt': 'S -> aS | bS | a\n',
      '2.txt': '\ufeff# exercise 1\r\nr = (a+b)*a\r\n',
      '3.txt': 'Σ*a',
      '4.txt': '[ab]*a',
      '5.txt': '(b*a+)+',
      '6.txt': 'b*a(b+a|a)*',
      '7.txt': '(a,b)*a',
      '8.txt': 'S -> aSb | a',
      '9.txt': 'I could not do this one (sorry)',
    });
    const { submissions } = JSON.parse(nerode(['grade', 'textbook:(a+b)*a', '.', '--json'], { cwd }).stdout);
    const asRegex = [expect.stringContaining('read as a JavaScript regex')];
    expect(
      submissions.map(({ result, states, warnings, error }) => [result, states, error ?? warnings]),
    ).toEqual([
      ['right', null, []],
      ['right', null, []],
      ['right', null, []],
      ['right', null, asRegex],
      ['right', null, asRegex],
      ['wrong', null, ['it is right with --syntax ecmascript']],
      ['wrong', null, [expect.stringContaining('"," is read as a letter')]],
      ['error', null, expect.stringContaining('neither right-linear nor left-linear')],
      ['error', null, expect.stringContaining('not a JFLAP file')],
    ]);
  });

  test('does not mark an answer wrong for what stands around it', () => {
    const answers = ['“Σ*a”', "'Σ*a'", 'r = `Σ*a`', '$Σ^*a$', 'Answer 2:\nΣ*a', '("Σ*a")'];
    const cwd = folderWith(Object.fromEntries(answers.map((answer, i) => [`${i}.txt`, answer])));
    const { submissions } = JSON.parse(nerode(['grade', 'textbook:(a+b)*a', '.', '--json'], { cwd }).stdout);
    expect(submissions.map(({ result, warnings }) => [result, warnings])).toEqual([
      ...Array(4).fill(['right', [expect.stringContaining('around it are left out')]]),
      ['right', []],
      ['wrong', []],
    ]);
  });

  test('gives every file a verdict', () => {
    const { status, stdout } = nerode(['grade', 'class/reference.jff', 'class', '--json'], {
      cwd: folderWith(files),
    });
    const { submissions, ...totals } = JSON.parse(stdout);
    expect(submissions.map((row) => Object.values(row).slice(0, 7))).toEqual([
      ['=1+1;=2.txt', 'right', null, null, true, true, false],
      ['s1.jff', 'right', null, null, true, true, true],
      ['s2/nfa.csv', 'right', null, null, false, false, false],
      ['s3.jff', 'wrong', '', 'wrongly accepted', null, null, null],
      ['s4.jff', 'wrong', 'ba', 'wrongly rejected', true, false, true],
      ['s5.jff', 'wrong', 'aa', 'wrongly rejected', false, false, false],
      ['s10.jff', 'error', null, null, null, null, null],
    ]);
    expect(submissions[5].warnings[0]).toBe('it is right with --split-commas');
    expect(submissions[6].error).toMatch(/^line \d+: not well-formed XML/);
    expect([status, totals]).toEqual([
      1,
      { reference: 'class/reference.jff', right: 3, wrong: 3, errors: 1 },
    ]);
  });

  test('writes no formula, whether a spreadsheet splits at commas or at semicolons', () => {
    const { stdout } = nerode(['grade', '=a', 'class', '--csv'], { cwd: folderWith(files) });
    const cells = csvParseRows(stdout)
      .flat()
      .flatMap((cell) => cell.split(';'));
    expect(cells).toContain("'=1+1");
    expect(cells.filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([]);
  });

  test('does not let --alphabet hide a foreign letter', () => {
    const cwd = folderWith({ 'x.csv': 'state,a,c\n->*p,p,p' });
    expect(nerode(['grade', '.*', '--alphabet', 'a', 'x.csv'], { cwd }).stdout).toContain(
      'wrongly accepted: c',
    );
  });

  test('a missing folder is an error of the command', () => {
    expect(nerode(['grade', 'a', 'nowhere'])).toMatchObject({
      status: 2,
      stderr: 'nerode: nowhere: No such file or directory\n',
    });
  });
});

test('grade follows a link to another folder, but not one back up', () => {
  const table = 'state,a\n->*p,p\n';
  const cwd = folderWith({ 'class/ada.csv': table, 'class-late/ben.csv': table, 'other.csv': table });
  symlinkSync('..', join(cwd, 'class/up'));
  symlinkSync('../class-late', join(cwd, 'class/late'));
  const { stdout } = nerode(['grade', 'a*', 'class', '--csv'], { cwd });
  expect(
    csvParseRows(stdout)
      .map(([file]) => file)
      .slice(1),
  ).toEqual(['ada.csv', join('late', 'ben.csv')]);
});

test('explain determinize ends with the table of the DFA', () => {
  const cwd = folderWith({ 'nfa.txt': 'state,a\n->p,p q\n*q,' });
  const table = nerode(['convert', 'nfa.txt', '--determinize'], { cwd }).stdout;
  expect(nerode(['explain', 'determinize', 'nfa.txt'], { cwd }).stdout.endsWith(`states.\n\n${table}`)).toBe(
    true,
  );
});

test('explain eliminate takes the order', () => {
  const input = 'state;a;b\n->{p};{p,q};\n*{p,q};;{p}';
  const { stdout } = nerode(['explain', 'eliminate', '-', '-t', '--order', '{p,q},{p}'], { input });
  expect(stdout.match(/^(?:Remove \{.*?\}|The expression.*)/gm)).toEqual([
    'Remove {p,q}',
    'Remove {p}',
    'The expression is (ab)*a',
  ]);
});

test('convert writes grammars', () => {
  expect(nerode(['convert', 'a*b', '--minimize', '--to', 'left-grammar']).stdout).toBe(
    'S -> Ab\nA -> Aa | ε\n',
  );
});
