import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Language, Nfa } from '../../src/automata/index.ts';
import {
  FormatError,
  LimitError,
  readAutomaton,
  UnsupportedError,
  writeGrammar,
  writeJflapGrammar,
} from '../../src/formats/index.ts';
import { descriptions } from '../automata/support/generators.ts';
import { scaled } from '../support/effort.ts';

const relation = (text, pattern) => Language.of(readAutomaton(text).automaton).compare(pattern).relation;
const jff = (...productions) =>
  `<?xml version="1.0"?><structure>\n<type>grammar</type>\n${productions.map(([left, right]) => `<production><left>${left}</left><right>${right}</right></production>\n`).join('')}</structure>`;

describe('a typed grammar', () => {
  test.each([
    ['S -> aS | b', /a*b/, 'right'],
    ['S → Sa | b', /ba*/, 'left'],
    ['S -> abA | ε\nA -> S | c', /(ab)*(abc)?/, 'right'],
    ['S -> Aab\nA -> Ac | λ', /c*ab/, 'left'],
    ['S->aA;A->b,A->eps;', /ab?/, 'right'],
    ['# even\r\n1. S => a A\r\n   | 𝜀\r\n2. A --> a S\r\n', /(aa)*/, 'right'],
    ["q0 -> 0q1 | 1q0'\nq1 -> 1\nq0' -> q0", /1*01/, 'right'],
    ['P = {S -> aS, // a loop\n S -> b}', /a*b/, 'right'],
    ['S -> A1\nA -> 0', /01/, 'left'],
    ['S -> 0A1 | 1A\nA -> a\nA1 -> b', /0b|1a/, 'right'],
    ['<number> ::= "-" <digits> | <digits>\n<digits> ::= [0-9] | [0-9] <digits>', /-?\d+/, 'right'],
    ["S -> 'A|' S | \\B | \\u{20}", /(A\|)*[B ]/, 'right'],
    ['start: B\nA -> a\nB -> bA | ∅', /ba/, 'right'],
  ])('%j', (text, pattern, side) => {
    expect(relation(text, pattern)).toBe('equal');
    expect(readAutomaton(text)).toMatchObject({ format: 'grammar', grammar: `${side}-linear`, warnings: [] });
  });

  test.each([
    ['S -> aB | b', 'line 1: the variable "B" has no rule'],
    ['S -> a + b', '"+" is read as a terminal'],
    ['𝑆 → 𝑎𝑆 | 𝜀', '"𝑎" is not the plain a'],
    ['S -> aS | e', '"e" is read as a terminal'],
    ['S -> aS |', 'an empty alternative is read as ε'],
    ['S -> aS', 'the grammar derives no word'],
    ['A -> a\nS -> bA', '"S" is never used'],
    ['My answer\nS -> a', 'line 1: this line is taken for a title'],
  ])('warns of %j', (text, warning) => {
    expect(readAutomaton(text).warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    ['S -> ε\nS -> aSb', /^line 2: .*"S -> aSb" has terminals on both sides/],
    ['S -> SS | a', /has 2 variables/],
    ['S -> aS / b', /both sides/],
    ['S -> aA | ε\nA -> Sb', /^line 2: "S -> aA" is right-linear and "A -> Sb" is left-linear/],
    ['S -> aA\nA -> b\naA -  c', /^line 3: .* is not a rule/],
    ['start: X\nS -> a', /"X" has no rule/],
  ])('refuses %j', (text, message) => {
    expect(() => readAutomaton(text)).toThrow(FormatError);
    expect(() => readAutomaton(text)).toThrow(message);
  });

  test('is not mistaken for the title of a table', () => {
    expect(readAutomaton('NFA -> DFA\nstate,a\n->*p,p').format).toBe('table');
  });
});

describe("JFLAP's grammars", () => {
  test('of version 7', () => {
    expect(relation(jff(['A', 'abA'], ['A', 'S'], ['S', '']), /(ab)*/)).toBe('equal');
    expect(readAutomaton(jff(['S', 'a|b'])).warnings).toEqual([
      expect.stringMatching(/^line 3: "\|" is a terminal/),
    ]);
    expect(() => readAutomaton(jff(['S', 'a'], ['aS', 'b']))).toThrow(/^line 4: .*left side "aS"/);
    expect(() => readAutomaton(jff())).toThrow('no productions');
  });

  test('of version 8', () => {
    const text = `<structure type="grammar">
      <structure type="variable_alph"><symbol>A</symbol><symbol>Top</symbol></structure>
      <structure type="production_set">
        <production><lhs>A</lhs><rhs/></production>
        <production><lhs>Top</lhs><rhs>a B A</rhs></production>
      </structure>
      <structure type="start_var"><value>Top</value></structure>
    </structure>`;
    expect(relation(text, /aB/)).toBe('equal');
  });
});

describe.each(['right', 'left'])('a %s-linear grammar that is written', (linear) => {
  test.each([
    [writeGrammar, ['a', 'S', '|', 'ε', ' ', '\n', ';', '"', '\\', '<', '[', 'é', '😀', '!', '.', '\u200b']],
    [writeJflapGrammar, ['a', '0', '<', 'é']],
  ])('is read back with the same language %#', (write, letters) => {
    fc.assert(
      fc.property(descriptions(letters), (description) => {
        const nfa = Nfa.from(description);
        expect(relation(write(nfa, { linear }), nfa)).toBe('equal');
      }),
      { numRuns: scaled(60, 600) },
    );
  });

  test('may have classes and many variables, which JFLAP cannot', () => {
    const dfa = Language.of(/[^a]\d{30}|[a-z|]/u).toDfa();
    expect(readAutomaton(writeGrammar(dfa, { linear })).warnings).toEqual([]);
    expect(relation(writeGrammar(dfa, { linear }), dfa)).toBe('equal');
    expect(() => writeJflapGrammar(dfa, { linear })).toThrow(LimitError);
    expect(() => writeJflapGrammar(Language.of(/A/).toDfa(), { linear })).toThrow(UnsupportedError);
  });
});

test('a grammar is written as in a textbook', () => {
  const dfa = Language.of(/a*b/).toDfa();
  expect(writeGrammar(dfa)).toBe('S -> aS | bA\nA -> ε\n');
  expect(writeGrammar(dfa, { linear: 'left' })).toBe('S -> Ab\nA -> Aa | ε\n');
});
