import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ArgumentError, CharSet, Dfa, Language, LimitError, Nfa } from '../../src/automata/index.ts';
import {
  describedAccepts,
  descriptions,
  firstDifference,
  scaleDefaultRuns,
  wordsOver,
} from './support/generators.ts';
import { scaled } from '../support/effort.ts';

scaleDefaultRuns();

const WORDS = wordsOver('ab', 6);
const names = (machine) => machine.states().map(({ name }) => name);
const edges = (text) => text.split(' ').map((edge) => [...edge]);

function expectLanguage(machine, expected, words = WORDS) {
  expect(firstDifference(words, (word) => machine.accepts(word), expected)).toBeUndefined();
}

/** The number of live classes of a DFA, by refining all its states together until nothing changes. */
function plainClassCount(dfa) {
  const whole = dfa.withAlphabet('ab').complete();
  let classes = whole.states().map(({ accepting }) => Number(accepting));
  for (let round = 0; round < whole.stateCount; round++) {
    const keys = classes.map((own, state) =>
      [own, ...[...'ab'].map((char) => classes[whole.step(state, char)])].join(),
    );
    classes = keys.map((key) => keys.indexOf(key));
  }
  return Math.max(
    1,
    new Set(
      whole
        .trim()
        .states()
        .map(({ origin }) => classes[origin[0]]),
    ).size,
  );
}

describe('operations on machines', () => {
  it('keep the language', () => {
    fc.assert(
      fc.property(descriptions(), (description) => {
        const nfa = Nfa.from(description);
        const dfa = nfa.determinize();
        const expected = (word) => describedAccepts(description, word);
        for (const machine of [
          nfa,
          nfa.trim(),
          nfa.complete(),
          nfa.removeEpsilon(),
          dfa,
          dfa.minimize(),
          dfa.complete(),
        ]) {
          expectLanguage(machine, expected);
        }
        expectLanguage(nfa.reverse(), (word) => expected([...word].reverse().join('')));
        expectLanguage(dfa.complement(), (word) => !expected(word));
        expect([nfa.complete().isComplete, nfa.removeEpsilon().hasEpsilon]).toEqual([true, false]);
      }),
    );
  });

  it('minimize as plain refinement does, to one numbering', () => {
    fc.assert(
      fc.property(descriptions(['a', 'b'], 7), (description) => {
        const nfa = Nfa.from(description);
        const minimal = nfa.determinize().minimize();
        const other = nfa.reverse().determinize().reverse().determinize().complete().minimize();
        expect(minimal.stateCount).toBe(plainClassCount(nfa.determinize()));
        expect(other.edges()).toEqual(minimal.edges());
        expect(Language.of(nfa).toDfa().edges()).toEqual(minimal.edges());
      }),
      { numRuns: scaled(60, 300) },
    );
  });

  it('make products, and find minimal machines isomorphic only if they are equivalent', () => {
    fc.assert(
      fc.property(descriptions(['a', 'b'], 3), descriptions(['a', 'c'], 3), (left, right) => {
        const [a, b] = [left, right].map((description) => Nfa.from(description).determinize());
        const words = wordsOver('abc', 4);
        expectLanguage(a.intersect(b), (word) => a.accepts(word) && b.accepts(word), words);
        expectLanguage(a.union(b), (word) => a.accepts(word) || b.accepts(word), words);
        expectLanguage(a.minus(b), (word) => a.accepts(word) && !b.accepts(word), words);
        expectLanguage(a.symmetricDifference(b), (word) => a.accepts(word) !== b.accepts(word), words);
        expect(a.minimize().isIsomorphicTo(b.minimize())).toBe(Language.of(a).equals(b));
      }),
    );
  });

  it('minimize a partial machine without merging a state into the dead one', () => {
    const dfa = Dfa.from({
      start: 'S',
      accept: ['A', 'B'],
      transitions: edges('S0B S1A A0S B0S B1C C0B'),
    }).minimize();
    expect([dfa.accepts('010'), dfa.accepts('011')]).toEqual([true, false]);
  });

  it('keep output labels apart', () => {
    const { table } = Dfa.from({ start: 'p', accept: [], transitions: edges('paq pbr pcs pdt') });
    const dfa = new Dfa(table, { outputs: [undefined, 0, 1, 0, undefined] }).minimize();
    expect(dfa.stateCount).toBe(3);
    expect([...'abcd'].map((word) => dfa.complete().output(word))).toEqual([0, 1, 0, undefined]);
    expect(dfa.isIsomorphicTo(new Dfa(dfa.table, { outputs: [undefined, 1, 0] }))).toBe(false);
  });

  it('give one state to the empty language, complete or not', () => {
    const empty = Language.of('[]').toDfa();
    expect([empty.stateCount, empty.edgeCount, empty.complete().stateCount]).toEqual([1, 0, 1]);
    expect(Nfa.from({ start: [], accept: [], transitions: [] }).determinize().accepts('')).toBe(false);
  });

  it('stop at the limit on states', () => {
    const nfa = Language.of(/[ab]*a[ab]{9}/).toNfa();
    expect(() => nfa.determinize({ maxStates: 1000 })).toThrow(LimitError);
    expect(() => nfa.determinize({ maxStates: 1000 })).toThrow(/1,000; the option maxStates/);
    expect(() => nfa.determinize({ limit: 5 })).toThrow(ArgumentError);
  });
});

describe('what a machine shows', () => {
  const nfa = Nfa.from({
    start: ['p'],
    accept: ['r'],
    transitions: [...edges('pap pbp paq'), ['q', '', 'r']],
  });

  it('is its states and merged edges', () => {
    expect(nfa.state(2)).toEqual({ id: 2, name: 'r', start: false, accepting: true });
    expect(nfa.edges()).toEqual([
      { from: 0, chars: CharSet.from('ab'), to: 0 },
      { from: 0, chars: CharSet.from('a'), to: 1 },
      { from: 1, chars: null, to: 2 },
    ]);
    expect(nfa.epsilonClosure([1])).toEqual([1, 2]);
    expect(() => nfa.state(3)).toThrow('from 0 to 2');
  });

  it('is a trace', () => {
    expect(nfa.trace('ax')).toEqual({
      accepted: false,
      steps: [
        { read: '', states: [0] },
        { read: 'a', states: [0, 1, 2] },
        { read: 'x', states: [] },
      ],
    });
  });

  it('is where each state came from', () => {
    const dfa = nfa.determinize();
    expect(dfa.state(1)).toMatchObject({ name: '{p,q,r}', origin: [0, 1, 2] });
    expect(names(dfa.complete().complement())).toEqual(['{p}', '{p,q,r}', '∅']);
    const loop = Dfa.from({ start: 'x', accept: ['x', 'y'], transitions: edges('xay yax') });
    expect(names(loop.minimize())).toEqual(['{x,y}']);
    expect(dfa.minus(loop).state(2)).toMatchObject({ name: '({p},∅)', origin: [0, -1] });
  });

  it('is relative to its alphabet', () => {
    const dfa = nfa.withAlphabet('ab').determinize();
    expect([dfa.isComplete, nfa.determinize().isComplete]).toEqual([true, false]);
    expect([dfa.complement().accepts('c'), nfa.determinize().complement().accepts('c')]).toEqual([
      false,
      true,
    ]);
    expect(() => nfa.withAlphabet('a')).toThrow('lacks "b"');
  });

  it('has one edge for an astral character', () => {
    const faces = Dfa.from({
      start: 0,
      accept: [2],
      transitions: [
        [0, '😀', 1],
        [1, '😎', 2],
      ],
      alphabet: '😀😎',
    });
    expect([faces.accepts('😀😎'), faces.reverse().accepts('😎😀'), faces.trace('😀').steps.length]).toEqual([
      true,
      true,
      2,
    ]);
    expect(Language.of(faces).equals(/😀😎/)).toBe(true);
    expect(Language.of(faces).toDfa().isIsomorphicTo(faces)).toBe(true);
    expect(Language.of(faces).complement().minus(['']).shortest()).toBe('😀');
  });
});

describe('a bad description', () => {
  const good = { start: ['p'], accept: ['q'], transitions: [['p', 'a', 'q']] };

  it.each([
    [{ start: ['x'] }, 'unknown start state "x"'],
    [{ states: ['p'] }, 'transitions[0], ["p", "a", "q"], has the unknown state "q"'],
    [{ states: ['p', 'q'], accept: ['z'] }, 'unknown accepting state "z"'],
    [{ states: ['p', 'q', 'p'] }, '"p" twice'],
    [
      {
        transitions: [
          ['p', 'a', 'q'],
          ['p', 'q'],
        ],
      },
      'transitions[1], ["p", "q"], must be [from, label, to]',
    ],
    [{ transitions: [['p', 'ab', 'q']] }, 'one character'],
    [{ transitions: [['p', 0, 'q']] }, 'one character'],
    [{ transitions: [['p', 'a', null]] }, 'strings or numbers'],
    [{ transitions: [['p', CharSet.of(-1), 'q']] }, 'a code point'],
    [{ transitions: undefined }, 'transitions must be an array'],
    [{ accept: undefined }, 'accept must be'],
    [{ alphabet: 'b' }, 'not in the alphabet'],
    [{ alphabet: ['a', 'bc'] }, 'alphabet[1] must be one character'],
  ])('with %j is refused by name', (change, message) => {
    expect(() => Nfa.from({ ...good, ...change })).toThrow(ArgumentError);
    expect(() => Nfa.from({ ...good, ...change })).toThrow(message);
  });

  it('says why it is no DFA', () => {
    expect(() => Dfa.from({ ...good, start: ['p', 'q'] })).toThrow('2 start states');
    expect(() => Dfa.from({ ...good, transitions: edges('paq pap') })).toThrow(
      'state "p" has two edges on "a"',
    );
    expect(() => Dfa.from({ ...good, transitions: [['p', '', 'q']] })).toThrow('"p" has an epsilon move');
  });
});

describe('machines for words', () => {
  const pieces = ['a', 'b', '\ud83d', '\ude00', '\uffff'];
  const word = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 });

  it('accept exactly a list, with the fewest states', () => {
    const words = wordsOver(pieces, 4);
    fc.assert(
      fc.property(fc.array(word, { maxLength: 30, size: 'max' }), (list) => {
        const dfa = Dfa.fromWords(list);
        const language = Language.of(list);
        expectLanguage(dfa, (candidate) => list.includes(candidate), words);
        expect(words.filter((candidate) => language.has(candidate)).sort()).toEqual(
          [...new Set(list)].sort(),
        );
        expect(dfa.edges()).toEqual(dfa.minimize().edges());
      }),
    );
  });

  it('find a word of n characters with n + 1 states', () => {
    for (const wanted of wordsOver('ab', 4)) {
      const dfa = Dfa.containing(wanted, { alphabet: 'ab' });
      expectLanguage(dfa, (text) => text.includes(wanted));
      expect([dfa.stateCount, dfa.minimize().stateCount, dfa.isComplete]).toEqual([
        wanted.length + 1,
        wanted.length + 1,
        true,
      ]);
    }
    expect(Dfa.containing('abab').isIsomorphicTo(Language.containing(/abab/).toDfa())).toBe(true);
    expect(() => Dfa.containing('abc', { alphabet: 'ab' })).toThrow('lacks "c"');
  });
});
