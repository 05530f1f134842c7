import { expect, test } from 'vitest';
import { Language } from '../../src/automata/index.ts';
import { FormatError, readAutomaton, writeTable } from '../../src/formats/index.ts';
import { read } from './support.ts';

const MACHINE = '>p *q | p a q | p ab p | q b q';

test.each([
  ['commas', 'state,a,b\n->p,"p,q",p\n*q,,q\n'],
  ['sets without quotes', ', a, b\n-> p, {p, q}, {p}\n* q, {}, {q}'],
  ['quotes after a space', 'δ, a, b\n→p, "p, q", p\n*q, ∅, q'],
  ['semicolons', 'sep=;\nZustand;a;b\n->p;p,q;p\n*q;-;q\n;;\n'],
  ['tabs', '\ta\tb\n>p\tp q\tp\nq*\t\tq'],
  ['tabs that align', 'state\t\ta\tb\n->p\t{p,q}\t\tp\n*q\t-\t\t\tq'],
  ['no corner', 'a,b\n->p,p|q,p\n*q,,q'],
  ['spaces', '      a      b\n-> p  {p, q}  p\n * q  -       q'],
  ['a title above spaces', 'State table 1\n\ncurrent state  a  b\n->p  p,q  p\n*q  -  q'],
  ['a book’s rules', '     || a     | b\n=====++=======+===\n -> p || {p,q} | {p}\n  * q || ∅     | {q}'],
  ['one bar', '     | a      b\n-----+---------\n->p  | {p,q}  p\n*q   | -      q'],
  ['Markdown', '# Task 2\n\n| | `a` | $b$ |\n|:--|--|--|\n| → **p** | \\{p, q\\} | p |\n| \\*q | — | q |'],
  ['a title and empty rows', 'NFA over a, b\n,,\n\nstate,a,b\n\n->p,"p,q",p\n,,\n*q,,q\n'],
  ['a title as wide as the table', 'Strings over,a,b\nstate,a,b\n->p,"p,q",p\n*q,,q'],
  ['a title like a declaration', 'Accepts: words with an a\nstate,a,b\n->p,p q,p\n*q,,q'],
  ['a title like a tag', '<Task 3>\nstate,a,b\n->p,p q,p\n*q,,q'],
  ['headings in words', 'State;Input a;δ(q, b)\n->p;p q;p\n*q;;q'],
  ['two rows of header', 'State,Input,\n,a,b\n->p,"p,q",p\n*q,,q'],
  ['a margin, and marks in a column', ",,,a,b,\n,'->,p,p q,p,\n,*,q,,q,"],
  ['marks in words', 'type,state,a,b\nstart,p,p q,p\nfinal,q,,q'],
  ['yes and no', 'state,a,b,Start?,Accepting,notes\np,p q,p,TRUE,no,the loop\nq,,q,,x,'],
  ['states in the last column', 'a,b,state\np q,p,->p\n,q,*q'],
  ['declarations', 'Start state: p\nstate,a,b\np,p q,p\nq,,q\nFinal = {q},,'],
  ['marks repeated in cells', 'state,a,b\n->p,p *q,p\n*q,,*q'],
  ['a cell of two lines', 'state,a,b\n->p,"p\nq",p\n*q,,q'],
  ['bold type, which is no star', 'state,a,b\n->p,p q,**p**\n*q,,q'],
])('reads a table with %s', (_, text) => {
  expect(read(text)).toBe(MACHINE);
  expect(readAutomaton(text).warnings).toEqual([]);
});

test.each([
  ['numbers for states and symbols', ',0,1\n1,2,1\n->*2,1,2', '1 >*2 | 1 0 2 | 1 1 1 | 2 0 1 | 2 1 2'],
  ['digits that became floats', 'state,0.0,1.0\n->*p,p,', '>*p | p 0 p'],
  ['epsilon', 'Q,e,eps\n->p,p,q\n*q,,', '>p *q | p e p | p ε q'],
  ['classes and lists', 'state,[a-z],"0,1",\' \'\n->*p,p,q,r\nq\nr', '>*p q r | p   r | p 01 q | p 97,122 p'],
  [
    'rows named by sets',
    'state,a\n->{p},{q, p}\n*{p,q},∅\n∅,∅',
    '>{p} *{p,q} ∅ | {p,q} a ∅ | {p} a {p,q} | ∅ a ∅',
  ],
  ['several starts', 'state,a\n->p,q\n↔q,', '>p >*q | p a q'],
])('reads %s', (_, text, expected) => {
  expect(read(text)).toBe(expected);
});

test.each([
  ['state,a\n->p,p', /no state is marked as accepting/],
  ['state,a\n->*p,p\nThe star marks a final state', /line 3: .*remark/],
  ['state,０\n->*p,p', /full-width character, not "0"/],
])('warns of %j', (text, warning) => {
  expect(readAutomaton(text).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['state,a\n\n->p,P', /line 3: the state "P" has no row; did you mean "p"/],
  ['state,a\n->p,p\np,p', /line 3: the state "p" has a second row/],
  ['state,a\np,p\n*q,q', /no start state: put ->/],
  ['state,a,b\n->p,p,q,p\n*q,,q', /line 2: the row has 4 cells and the header 3/],
  ['  a b\n->p p q\n*q q\nr p p', /line 3: .*write - for no state/],
  ['state,a,bc\n->p,p,p', /line 1: the heading "bc" is not a symbol/],
  ['state,a,a\n->p,p,p', /two columns are headed "a"/],
  ['state,0,1,start\n,1,2,yes\n,2,1,no', /line 2: the row names no state/],
  [',0,1,start\n,1,2,yes\n,2,1,no', /line 1: a table needs a column of states/],
  ['state,a,final\n->p,p,maybe', /"maybe" is neither yes nor no/],
  ['I could not do this one, sorry', /not a JFLAP file, JSON or a transition table/],
])('refuses %j', (text, message) => {
  expect(() => readAutomaton(text)).toThrow(FormatError);
  expect(() => readAutomaton(text)).toThrow(message);
});

test('writes each style', () => {
  const { automaton } = readAutomaton('state,a,b\n->p,q,p\n*q,,q');
  expect(writeTable(automaton)).toBe('   state  a  b\n-> p      q  p\n * q      -  q\n');
  expect(writeTable(automaton, { style: 'csv' })).toBe('state,a,b\n>p,q,p\n*q,,q\n');
  expect(writeTable(automaton, { style: 'markdown' }).split('\n')[3]).toBe('| \\* q  | - | q |');
});

test('characters that act alike share a column in a large alphabet', () => {
  expect(writeTable(Language.of(/[a-z]\d/).toDfa(), { style: 'csv' }).split('\n')[0]).toBe(
    'state,[0-9],[a-z]',
  );
});
