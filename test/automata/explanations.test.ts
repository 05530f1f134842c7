import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  checkFoolingSet,
  checkLaw,
  Dfa,
  explainClasses,
  explainDeterminization,
  explainElimination,
  explainLowerBound,
  explainPumping,
  explainRefinement,
  explainTableFilling,
  Language,
  Nfa,
} from '../../src/automata/index.ts';
import { LimitError, UnsupportedError } from '../../src/core/errors.ts';
import { descriptions, scaleDefaultRuns, wordsOver } from './support/generators.ts';
import { partialDfas } from './support/partial-dfas.ts';

scaleDefaultRuns();

const WORDS = wordsOver('ab', 7);
const edgesOf = (text) => text.split(' ').map((edge) => [...edge].map((part) => part.replace('ε', '')));
const contentsOf = (machine) => [machine.states(), machine.edges()];
const run = (dfa, state, word) =>
  [...word].reduce((at, char) => (at === undefined ? at : dfa.step(at, char)), state);
const acceptsFrom = (dfa, state, word) => {
  const end = run(dfa, state, word);
  return end !== undefined && dfa.isAccepting(end);
};
const shortestSeparator = (dfa, p, q) =>
  WORDS.find((word) => acceptsFrom(dfa, p, word) !== acceptsFrom(dfa, q, word));
const isBalanced = (word) => word === 'a'.repeat(word.length >> 1) + 'b'.repeat(word.length >> 1);

const nfa = Nfa.from({ start: 'p', accept: 'r', transitions: edgesOf('pap pεq qbq qbr') });
const dfa = Dfa.from({ start: 'A', accept: 'D', transitions: edgesOf('AaB AbC BaD CaD UaA') });

describe('the steps of an algorithm', () => {
  test('subset construction', () => {
    fc.assert(
      fc.property(descriptions(), (description) => {
        const machine = Nfa.from(description);
        const { steps, result } = explainDeterminization(machine);
        expect(contentsOf(result)).toEqual(contentsOf(machine.determinize()));
        expect(steps.filter((step) => step.isNew).map((step) => step.states)).toEqual(
          result.states().map((state) => state.origin),
        );
        for (const { from, chars, moved, states, to } of steps) {
          expect(states).toEqual(machine.epsilonClosure(moved));
          expect(from === undefined ? 0 : result.step(from, String.fromCodePoint(chars.min))).toBe(to);
        }
      }),
    );
    expect(explainDeterminization(nfa).text).toMatchInlineSnapshot(`
      "Start in {p}, and ε-moves make that {p, q}: a new state.
      From {p, q}, reading a leads to {p}, and ε-moves make that {p, q}.
      From {p, q}, reading b leads to {q, r}: a new accepting state.
      From {q, r}, reading b leads to {q, r}.

      No new set appears. The DFA has 2 states."
    `);
  });

  test("round k of Moore's algorithm parts the states that k letters tell apart", () => {
    fc.assert(
      fc.property(partialDfas(), (given) => {
        const { machine, steps, result } = explainRefinement(given);
        expect(contentsOf(result)).toEqual(contentsOf(given.minimize()));
        steps.forEach(({ blocks }, round) => {
          const words = wordsOver('ab', round === steps.length - 1 ? 7 : round);
          const row = (state) => words.map((word) => acceptsFrom(machine, state, word)).join();
          const rows = blocks.flatMap((block) => [...new Set(block.map(row))]);
          expect([rows.length, new Set(rows).size]).toEqual([blocks.length, blocks.length]);
        });
      }),
    );
    expect(explainRefinement(dfa).text).toMatchInlineSnapshot(`
      "Missing edges go to a new trap state, ∅.
      Unreachable states are left out: {U}.

      Group the states by acceptance: {A, B, C, ∅} {D}.
      Round 1 parts the states that some letter leads into different blocks: {A, ∅} {B, C} {D}.
      Round 2 parts the states that some letter leads into different blocks: {A} {B, C} {D} {∅}.
      No block splits any further.

      Each of these becomes one state: {A} {B, C} {D} {∅}.
      Nothing is accepted from {∅}. The minimal DFA has 3 states, or 4 with a dead state."
    `);
  });

  test("each of Hopcroft's steps splits one block by its splitter", () => {
    fc.assert(
      fc.property(partialDfas(), (given) => {
        const { steps, result } = explainRefinement(given, { algorithm: 'hopcroft' });
        expect(contentsOf(result)).toEqual(contentsOf(given.minimize()));
        steps.slice(1).forEach(({ blocks, splitter, chars }, i) => {
          const enters = (state) => splitter.includes(given.step(state, String.fromCodePoint(chars.min)));
          const halves = blocks.filter((block) => !steps[i].blocks.includes(block));
          expect(blocks).toHaveLength(steps[i].blocks.length + 1);
          expect(halves.map((half) => [...new Set(half.map(enters))].join()).sort()).toEqual([
            'false',
            'true',
          ]);
        });
      }),
    );
    expect(explainRefinement(dfa, { algorithm: 'hopcroft' }).text).toMatchInlineSnapshot(`
      "Unreachable states are left out: {U}.

      Group the live states by acceptance: {A, B, C} {D}.
      Reading a leads into {D} from {B, C} but not from {A}, so their block splits.
      No block splits any further.

      Each of these becomes one state: {A} {B, C} {D}.
      The minimal DFA has 3 states."
    `);
  });

  test('table filling marks each pair that differs, by a shortest suffix', () => {
    fc.assert(
      fc.property(partialDfas(), (given) => {
        const { machine, steps, blocks, result } = explainTableFilling(given);
        expect(contentsOf(result)).toEqual(contentsOf(given.minimize()));
        const states = blocks.flat();
        for (const [p, q] of states.flatMap((q) => states.filter((p) => p < q).map((p) => [p, q]))) {
          const suffix = steps.find(({ pair }) => pair[0] === p && pair[1] === q)?.suffix;
          expect(suffix?.length).toBe(shortestSeparator(machine, p, q)?.length);
          if (suffix !== undefined)
            expect(acceptsFrom(machine, p, suffix)).toBe(!acceptsFrom(machine, q, suffix));
        }
      }),
    );
    expect(explainTableFilling(dfa).text).toMatchInlineSnapshot(`
      "Missing edges go to a new trap state, ∅.
      Unreachable states are left out: {U}.

      Mark (A, D): only D accepts.
      Mark (B, D): only D accepts.
      Mark (C, D): only D accepts.
      Mark (D, ∅): only D accepts.
      Mark (A, B): reading a leads to the marked pair (B, D), so a tells them apart.
      Mark (A, C): reading a leads to the marked pair (B, D), so a tells them apart.
      Mark (B, ∅): reading a leads to the marked pair (D, ∅), so a tells them apart.
      Mark (C, ∅): reading a leads to the marked pair (D, ∅), so a tells them apart.
      Mark (A, ∅): reading a leads to the marked pair (B, ∅), so aa tells them apart.

         A   B  C  D
      B  a
      C  a   =
      D  ε   ε  ε
      ∅  aa  a  a  ε

      Each of these becomes one state: {A} {B, C} {D} {∅}.
      Nothing is accepted from {∅}. The minimal DFA has 3 states, or 4 with a dead state."
    `);
  });

  test('state elimination ends in one edge with the language of the machine', () => {
    fc.assert(
      fc.property(
        descriptions(['a', '😀']),
        fc.constantFrom('textbook', 'ecmascript'),
        (description, syntax) => {
          const machine = Nfa.from(description);
          const { steps, result, flags } = explainElimination(machine, { syntax });
          expect(Language.of(result, { syntax, flags }).equals(machine)).toBe(true);
          const last = { from: 'start', label: result === '(?:)' ? 'ε' : result, to: 'end' };
          expect(steps.at(-1).edges).toEqual(Language.of(machine).isEmpty() ? [] : [last]);
        },
      ),
    );
    expect(explainElimination(nfa, { syntax: 'textbook' }).text).toMatchInlineSnapshot(`
      "Add a new start and a new end, joined by ε to the start and the accepting states.
      Then p → p reads a; p → q reads ε; q → q reads b; q → r reads b; r → end reads ε; start → p reads ε.

      Remove r: now q → end reads b.
      Remove q, whose loop reads b: now p → end reads bb*.
      Remove p, whose loop reads a: now start → end reads a*bb*.

      The expression is a*bb*"
    `);
  });

  test('outputs, bad arguments and limits', () => {
    const labelled = Dfa.explore({ alphabet: 'a', start: 0, step: (n) => (n + 1) % 4, output: (n) => n % 2 });
    expect(explainTableFilling(labelled).steps[0].text).toBe('Mark (0, 1): their outputs differ.');
    expect(explainRefinement(labelled).result.output('aaa')).toBe(1);
    expect(() => explainRefinement(nfa)).toThrow('must be a Dfa');
    expect(() => explainDeterminization(/a/)).toThrow('must be an Nfa or a Dfa');
    const large = Language.of(/x{1500}/).toDfa();
    for (const explain of [
      explainDeterminization,
      explainRefinement,
      explainTableFilling,
      explainElimination,
      explainClasses,
    ]) {
      expect(() => explain(large)).toThrow(LimitError);
    }
    expect(explainDeterminization(large, { maxStates: 2000 }).steps).toHaveLength(1501);
  });
});

describe('Myhill and Nerode', () => {
  test('empty, or the same first and last letter', () => {
    const { prefixes, suffixes, text } = explainClasses(/|a|b|a[ab]*a|b[ab]*b/);
    expect(prefixes).toEqual(['', 'a', 'b', 'ab', 'ba']);
    expect(suffixes).toEqual(['', 'a', 'b']);
    expect(text).toMatchInlineSnapshot(`
      "Over {a, b} the language has 5 classes of prefixes.

      state  prefix  member
      q0     ε       yes
      q1     a       yes
      q2     b       yes
      q3     ab      no
      q4     ba      no

      A + says that the prefix of its row and the suffix of its column make a member. No two rows are alike.

          ε  a  b
      ε   +  +  +
      a   +  +  −
      b   +  −  +
      ab  −  +  −
      ba  −  −  +

      Each suffix below makes a member of exactly one of its two prefixes.

          ε  a  b  ab
      a   b
      b   a  a
      ab  ε  ε  ε
      ba  ε  ε  ε  a"
    `);
  });

  test('prefixes and suffixes are shortest, and the dead class counts', () => {
    fc.assert(
      fc.property(partialDfas(), (given) => {
        const { machine, prefixes, separators } = explainClasses(given);
        expect(prefixes).toHaveLength(given.minimize().complete().stateCount);
        expect(prefixes).toEqual(
          prefixes.map((_, state) => WORDS.find((word) => run(machine, 0, word) === state)),
        );
        expect(separators).toHaveLength((prefixes.length * (prefixes.length - 1)) / 2);
        for (const { pair, suffix } of separators) {
          expect(pair.filter((state) => given.accepts(prefixes[state] + suffix))).toHaveLength(1);
          expect(suffix).toHaveLength(shortestSeparator(machine, ...pair).length);
        }
      }),
    );
  });

  test('n states can need n - 1 suffixes', () => {
    expect(explainClasses(/a{6}a*/).suffixes).toHaveLength(6);
  });

  test('a predicate gives a checked lower bound', () => {
    const powers = (letter) => Array.from({ length: 60 }, (_, n) => letter.repeat(n));
    const searched = explainLowerBound({ alphabet: 'ab', member: isBalanced, count: 12, depth: 20 });
    const sifted = explainLowerBound({ member: isBalanced, prefixes: powers('a'), suffixes: powers('b') });
    expect([searched.bound, sifted.bound]).toEqual([12, 60]);
    for (const { holds, bound, prefixes, separators } of [searched, sifted]) {
      expect(holds).toBe(true);
      expect(separators).toHaveLength((bound * (bound - 1)) / 2);
      expect(
        separators.every(
          ({ pair: [p, q], suffix }) => isBalanced(prefixes[p] + suffix) !== isBalanced(prefixes[q] + suffix),
        ),
      ).toBe(true);
    }
    const even = { alphabet: 'a', member: (word) => word.length % 2 === 0, count: 3, depth: 5 };
    expect(explainLowerBound(even)).toMatchObject({ holds: false, bound: 2 });
    let calls = 0;
    expect(() => explainLowerBound({ ...even, member: () => calls++ % 3 === 0 })).toThrow(
      'contradicts itself',
    );
    expect(() => explainLowerBound({ member: isBalanced, prefixes: ['a'] })).toThrow(
      'suffixes must be an array',
    );
  });
});

test('fooling sets', () => {
  const pairs = [0, 1, 2, 3].map((n) => ['a'.repeat(n), 'b'.repeat(n)]);
  expect(checkFoolingSet(isBalanced, pairs)).toMatchObject({ holds: true, bound: 4 });
  // One crossing that leaves the language is enough.
  expect(
    checkFoolingSet(/a?/, [
      ['', 'a'],
      ['a', ''],
    ]).holds,
  ).toBe(true);
  expect(checkFoolingSet(/a*b*/, pairs)).toEqual({
    holds: false,
    bound: 0,
    fault: [0, 1],
    text: 'This is no fooling set: (ε, ε) and (a, b) cross to b and a, which are both members.',
  });
  expect(checkFoolingSet(/ab/, pairs).fault).toEqual([0]);
  expect(() => checkFoolingSet(/a/, [['a']])).toThrow('pairs[0] must be [prefix, suffix]');
});

test('pumping', () => {
  fc.assert(
    fc.property(partialDfas(), (given) => {
      const { length } = explainPumping(given);
      const word = given.words({ minLength: length }).next().value;
      expect(word === undefined).toBe(Language.of(given).isFinite());
      if (word === undefined) return;
      const { x, y, z } = explainPumping(given, word).split;
      expect([x + y + z, y !== '', (x + y).length <= length]).toEqual([word, true, true]);
      expect([0, 2, 3].every((times) => given.accepts(x + y.repeat(times) + z))).toBe(true);
    }),
  );
  expect(explainPumping(/a(b😀)*d/u, 'ab😀d').text).toMatchInlineSnapshot(`
    "The minimal DFA has 4 states, a dead one aside, so 4 is a pumping length.
    The run on ab😀d visits q1 twice: x = a, y = b😀, z = d.
    So these are all members: ad, ab😀d, ab😀b😀d, ab😀b😀b😀d, …"
  `);
  expect(explainPumping(/ab/, 'ab').split).toBeUndefined();
  expect(() => explainPumping(/a*/, 'b')).toThrow('"b" cannot be pumped: it is not a member');
});

describe('laws', () => {
  test.each([
    'L(M+N) = LM+LN',
    '(L*)* = L*',
    '(r+s)* = (r*s*)*',
    '∅* = ε',
    'L*+M* ⊆ (L+M)*',
    'L* >= LL',
    'L^+ = LL*',
    '(L1+L2)* = (L1*L2*)*',
    'r₁^2 = r_1 r_{1}',
    'L10*L10* = L10*',
  ])('%s holds', (law) =>
    expect(checkLaw(law)).toEqual({ holds: true, text: `${law} holds for all languages.` }),
  );

  test('one that fails has a counterexample', () => {
    expect(checkLaw('(L+M)* = L*+M*')).toEqual({
      holds: false,
      counterexample: { assignment: { L: 'a', M: 'b' }, word: 'ab', side: 'left' },
      text: '(L+M)* = L*+M* fails: with L = {a}, M = {b}, only the left side has the word ab.',
    });
    expect(checkLaw('LL* = L*').counterexample).toMatchObject({ word: '', side: 'right' });
    expect(checkLaw('rs ⊇ sr').counterexample).toMatchObject({ word: 'sr', side: 'right' });
  });

  test.each([
    'L∩M = ∅',
    'L&M = M&L',
    '¬¬L = L',
    '~L = L',
    "L'' = L",
    'L^c = L',
    '!L = L',
    'L-M = L',
    'L\\M = L',
    'L+Σ = Σ',
  ])('%s is refused', (law) => expect(() => checkLaw(law)).toThrow(UnsupportedError));

  test('a letter with an index is one variable', () => {
    expect(checkLaw('L1 L2 ⊆ L2 L1').counterexample).toEqual({
      assignment: { L1: 'a', L2: 'b' },
      word: 'ab',
      side: 'left',
    });
    expect(checkLaw('L1 = 一').holds).toBe(false);
    expect(() => checkLaw('L1(L2 = L1')).toThrow('L1(L2');
  });

  test('malformed laws', () => {
    for (const law of ['L', 'L = ', 'L = = N'])
      expect(() => checkLaw(law)).toThrow('a law is two expressions');
    expect(() => checkLaw('L/M = L')).toThrow('"/" is neither a variable nor an operator');
    expect(() => checkLaw('L( = L')).toThrow(SyntaxError);
  });
});

describe('elimination in a given order', () => {
  const transitions = [
    ['p', 'a', 'q'],
    ['q', 'b', 'r'],
    ['r', 'c', 'p'],
  ];
  const nfa = Nfa.from({ start: 'p', accept: 'r', transitions });
  const removed = (order) =>
    explainElimination(nfa, { order })
      .steps.slice(1)
      .map(({ state }) => nfa.nameOf(state));

  test('follows it, by name or by number, and then removes the rest', () => {
    expect(removed(['r', 'p', 'q'])).toEqual(['r', 'p', 'q']);
    expect(removed([1, 2])).toEqual(['q', 'r', 'p']);
    expect(explainElimination(nfa, { order: ['p', 'q', 'r'], syntax: 'textbook' }).result).toBe('ab(cab)*');
    expect(explainElimination(nfa, { order: ['r', 'q', 'p'], syntax: 'textbook' }).result).toBe('(abc)*ab');
  });

  test('refuses a state that is unknown or repeated', () => {
    expect(() => removed(['x'])).toThrow('"x", which is not a state');
    expect(() => removed(['p', 0])).toThrow('twice');
    expect(() => removed([3])).toThrow('an integer from 0 to 2');
  });
});

describe('the table of prefixes by suffixes', () => {
  const expectTable = ({ prefixes, suffixes, table }, member) => {
    expect(table).toEqual(prefixes.map((prefix) => suffixes.map((suffix) => member(prefix + suffix))));
    expect(new Set(table.map(String)).size).toBe(prefixes.length);
  };

  test.each([/[ab]*a[ab]{2}/, /(😀a)*/u, /a*/, /(a{5})*|b/])('for the classes of %s', (pattern) => {
    expectTable(explainClasses(pattern), (word) => Language.of(pattern).has(word));
  });

  test('is given only as data where its text would be huge', () => {
    const { table, text } = explainClasses(/a{150}/);
    expect([table.length, table[149][1], table[148][1]]).toEqual([152, true, false]);
    expect(text).toContain('too large to print');
  });

  test('for a lower bound', () => {
    const member = (word) => word === 'a'.repeat(word.length / 2) + 'b'.repeat(word.length / 2);
    const bound = explainLowerBound({ member, prefixes: ['', 'a', 'aa'], suffixes: ['a', '', 'b', 'bb'] });
    expectTable(bound, member);
    expect(bound.text).toContain('    ε  b\nε   +  −\na   −  +\naa  −  −');
    expectTable(explainLowerBound({ alphabet: 'ab', member, count: 6, depth: 6 }), member);
  });
});

describe('laws as students paste them', () => {
  test.each(['øL=ø', 'ɛL=L', '𝜀L = L𝜀 = L', '∅+L=L+∅=L', 'L² = LL ⊆ L∗'])('%s holds', (law) => {
    expect(checkLaw(law)).toEqual({ holds: true, text: `${law} holds for all languages.` });
  });

  test('a chain fails at its first wrong step', () => {
    const { counterexample, text } = checkLaw('L = L+L = LL = L');
    expect(counterexample).toEqual({ assignment: { L: 'a' }, word: 'a', side: 'left', step: 1 });
    expect(text).toContain('fails at L+L = LL:');
  });

  test('a U between two operands is a variable, with a warning', () => {
    expect(checkLaw('L U M = M U L').warnings).toEqual(['"U" is read as a letter; for union write + or ∪']);
    expect(checkLaw('(U+V)W = UW+VW').warnings).toBeUndefined();
  });
});
