import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Dfa, Language, Nfa } from '../../src/automata/index.ts';
import {
  FormatError,
  LimitError,
  readAutomaton,
  UnsupportedError,
  writeJflap,
  writeJflapExpression,
} from '../../src/formats/index.ts';
import { corpusPath, describeWithCorpus } from '../support/corpus.ts';
import { jff, jffExpression, read } from './support.ts';

const means = (file, pattern, options = {}) =>
  Language.of(readAutomaton(file, options).automaton).equals(pattern);

describe('reading versions 6 and 7', () => {
  test('keeps names and coordinates, and declares the letters as the alphabet', () => {
    const { automaton, positions, warnings, format } = readAutomaton(jff([0, 'a', 1], [1, '', 0]));
    expect(read(jff([0, 'a', 1], [1, '', 0]))).toBe('>p *q | p a q | q ε p');
    expect(Object.fromEntries(positions)).toEqual({ p: { x: 60, y: 90 }, q: { x: 210.5, y: 90 } });
    expect([automaton.alphabet.size, warnings, format]).toEqual([1, [], 'jflap']);
  });

  test('takes an old file with sparse ids and no automaton element, names or coordinates', () => {
    const old = `<structure>&#13;<type>fa</type>&#13;<state id="7"><initial/></state><state id="40"><final/></state>
      <transition><from> 7 </from><to>40</to><read>\n  x\n  </read></transition></structure>`;
    expect(read(old)).toBe('>q7 *q40 | q7 x q40');
  });

  test.each([
    ['abc', /abc/, undefined],
    ['[a-z]', /[a-z]/, undefined],
    [',', /,/, undefined],
    ['😀&lt;', /😀</u, undefined],
    ['a,b', /a,b/, /line 5: .*--split-commas/],
    ['λ', /λ/, /epsilon move has an empty label/],
    ['a ', /a /, /reads a space/],
    ['a+b', /a\+b/, /not an expression/],
    ['[axc]', /[a-c]/, /range from "a" to "c"/],
  ])('reads the label %j as JFLAP does', (label, pattern, warning) => {
    const file = jff([0, label, 1]);
    expect(means(file, pattern)).toBe(true);
    expect(readAutomaton(file).warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });

  test('splits at commas on request', () => {
    expect(means(jff([0, 'a, bc,[0-9],λ', 1]), /a|bc|\d|/, { splitCommas: true })).toBe(true);
    expect(means(jff([0, ',', 1]), /,/, { splitCommas: true })).toBe(true);
  });

  test('keeps two states of one name apart', () => {
    const twins = jff([0, 'a', 1]).replace('name="q"', 'name="p"');
    expect(read(twins)).toBe('>p *p_2 | p a p_2');
    expect(readAutomaton(twins).warnings).toEqual([expect.stringContaining('two states are named "p"')]);
  });

  test.each([
    [jff().replace('<initial/>', ''), /no start state/],
    [jff([0, 'a', 9]), /line 5: no state has the id "9"/],
    [jff().replace('id="1"', 'id="0"'), /line 4: two states have the id/],
    [jff([0, 'a', 1]).slice(0, -20), /line 6: not well-formed XML/],
    [jff().replace('>fa<', '>pda<'), /is a pushdown automaton/],
    [jff().replace('>fa<', '>turing<'), /is a Turing machine/],
    [
      '<structure type="editor_panel"><structure type="transition_graph"><structure type="pda"/></structure></structure>',
      /pushdown/,
    ],
    ['<html></html>', /its root is <html>/],
    ['<!DOCTYPE structure [<!ENTITY e "fa">]><structure><type>&e;</type></structure>', /&e;/],
    [jffExpression('(a+'), /lacks an operand or a bracket at its end/],
    [jffExpression(''), /the expression is empty/],
  ])('refuses a bad file by its cause (%#)', (file, message) => {
    expect(() => readAutomaton(file)).toThrow(FormatError);
    expect(() => readAutomaton(file)).toThrow(message);
  });

  test('refuses deep nesting before the parser meets it', () => {
    expect(() => readAutomaton('<structure>'.repeat(100_000))).toThrow(LimitError);
  });
});

test('reads version 8', () => {
  const state = (tag, id) => `<${tag}><name>s${id}</name><id>${id}</id></${tag}>`;
  const file = `<structure type="editor_panel"><structure type="transition_graph"><structure type="fsa">
    <structure type="transition_set"><fsa_trans><input>x</input>${state('from', 3)}${state('to', 5)}</fsa_trans>
    <fsa_trans><input/>${state('from', 5)}${state('to', 3)}</fsa_trans></structure>
    <structure type="input_alph"><symbol>x</symbol><symbol>y</symbol></structure>
    <structure type="start_state">${state('state', 3)}</structure><structure type="final_states">${state('state', 5)}</structure>
    <structure type="state_set">${state('state', 3)}${state('state', 5)}</structure></structure>
    <state_point_map><state_point><state>5</state><point><x>1.0</x><y>2.0</y></point></state_point></state_point_map>
    </structure></structure>`;
  const { automaton, positions } = readAutomaton(file);
  expect(read(file)).toBe('>s3 *s5 | s3 x s5 | s5 ε s3');
  expect([automaton.alphabet.size, [...positions]]).toEqual([2, [['s5', { x: 1, y: 2 }]]]);
  expect(
    means('<structure type="regex"><structure type="exp"><exp>x*y</exp></structure></structure>', /x*y/),
  ).toBe(true);
});

describe('expressions', () => {
  test.each([
    ['(a+b)*c', /[ab]*c/],
    ['a+!+λb', /a||b/],
    ['eps.?', /eps\.\?/],
    ['a b+ø', /ab/],
  ])('%s means what it does in JFLAP', (source, pattern) => {
    expect(means(jffExpression(source), pattern)).toBe(true);
  });

  test.each([/[ab]*a[ab]{2}/, /(ab){30,32}c+/, /<&|\.?/, /[]/, /(?:)/])(
    '%s is written and read back',
    (pattern) => {
      expect(means(writeJflapExpression(pattern), pattern)).toBe(true);
    },
  );

  test('a letter that is an operator is refused', () => {
    expect(() => writeJflapExpression(/a\+/)).toThrow(UnsupportedError);
  });
});

describe('writing', () => {
  test('keeps positions, and finds room for a new state', () => {
    const { automaton, positions } = readAutomaton(jff([0, 'a', 1]));
    const back = readAutomaton(writeJflap(automaton.complete(), { positions })).positions;
    expect([back.get('p'), back.get('q')]).toEqual([...positions.values()]);
    expect(back.get('∅').y).toBeGreaterThan(150);
  });

  test.each([Language.of('[ab]*a[ab]{4}').toDfa(), Dfa.fromWords(['tap', 'taps', 'top', 'stop'])])(
    'puts states on the canvas and apart (%#)',
    (machine) => {
      const points = [...readAutomaton(writeJflap(machine)).positions.values()];
      const gaps = points.flatMap((p, i) => points.slice(0, i).map((q) => Math.hypot(p.x - q.x, p.y - q.y)));
      expect(Math.min(...gaps)).toBeGreaterThanOrEqual(80);
      expect(Math.min(...points.flatMap(({ x, y }) => [x, y]))).toBeGreaterThanOrEqual(40);
    },
  );

  test('gives several start states a new one', () => {
    const machine = Nfa.from({ start: ['start', 'b'], accept: 'b', transitions: [['start', 'x', 'b']] });
    expect(read(writeJflap(machine))).toBe('start *b >start_2 | start x b | start_2 ε b | start_2 ε start');
  });

  test('refuses what the format cannot hold', () => {
    expect(() => writeJflap(Language.of(/[^a]/u).toDfa())).toThrow(/declare an alphabet/);
    expect(() =>
      writeJflap(Dfa.explore({ alphabet: 'a', start: 0, step: () => 0, output: () => 1 })),
    ).toThrow(UnsupportedError);
  });
});

describeWithCorpus('coursework files', () => {
  const load = (name) => readFileSync(corpusPath(`jflap/${name}`));
  test.each([
    ['plain.jff', /[ab]*aa[ab]*aa[ab]*/, 0],
    ['epsilon.jff', /(ab)*(ba)*/, 0],
    ['word-label.jff', /a+|(ab)+/, 0],
    ['v8.jflap', /0*1/, 0],
    ['expression.jff', /(a|d(ba*d|c(d|ac)*aba*d)*(b|c(d|ac)*ab))a*/, 1],
  ])('%s', (name, pattern, warnings) => {
    expect(means(load(name), pattern)).toBe(true);
    expect(readAutomaton(load(name)).warnings).toHaveLength(warnings);
  });

  test('a comma label warns, and a missing start is refused', () => {
    expect(readAutomaton(load('comma-label.jff')).warnings).toEqual([expect.stringContaining('"0,1"')]);
    expect(readAutomaton(load('comma-label.jff'), { splitCommas: true }).automaton.isComplete).toBe(true);
    expect(() => readAutomaton(load('no-start.jff'))).toThrow(/no start state/);
  });
});

test('a file that is cut anywhere is a FormatError', () => {
  const bytes = new TextEncoder().encode(
    writeJflap(Language.of(/é/).toDfa()).trimEnd().replace('UTF-8', 'ISO-8859-1'),
  );
  for (let length = 0; length < bytes.length; length++)
    expect(() => readAutomaton(bytes.subarray(0, length)), `${length} bytes`).toThrow(FormatError);
});
