import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Dfa, Language, MINIMIZATIONS, Nfa } from '../../src/automata/index.ts';
import { LimitError, UnsupportedError } from '../../src/core/errors.ts';
import { descriptions } from './support/generators.ts';
import { partialDfas } from './support/partial-dfas.ts';
import { scaled } from '../support/effort.ts';

describe.each(MINIMIZATIONS.slice(1))('minimization by %s', (algorithm) => {
  test("gives Hopcroft's machine, state for state", () => {
    fc.assert(
      fc.property(partialDfas(), (dfa) => {
        const [ours, hopcroft] = [dfa.minimize({ algorithm }), dfa.minimize()];
        expect(ours.isIsomorphicTo(hopcroft)).toBe(true);
        expect([ours.states(), ours.edges()]).toEqual([hopcroft.states(), hopcroft.edges()]);
      }),
      { numRuns: scaled(60, 300) },
    );
  });

  test('keeps outputs apart, or says that it cannot', () => {
    const step = (r, digit) => (2 * r + Number(digit)) % 12;
    const dfa = Dfa.explore({ alphabet: '01', start: 0, step, output: (r) => r % 3 || undefined });
    if (algorithm === 'double-reversal') expect(() => dfa.minimize({ algorithm })).toThrow(UnsupportedError);
    else expect(dfa.minimize({ algorithm }).isIsomorphicTo(dfa.minimize())).toBe(true);
  });
});

test('the slower minimizations have limits', () => {
  const late = Language.of(/[ab]{12}a[ab]*/).toDfa();
  expect(() => late.minimize({ algorithm: 'double-reversal', maxStates: 1000 })).toThrow(LimitError);
  expect(() =>
    Language.of(/x{20000}/)
      .toDfa()
      .minimize({ algorithm: 'table-filling' }),
  ).toThrow(LimitError);
  expect(() => late.minimize({ algorithm: 'best' })).toThrow("algorithm must be one of 'hopcroft'");
});

describe('bisimilarity', () => {
  /** The greatest bisimulation between two descriptions, by striking out pairs. */
  function bisimulation(left, right) {
    const related = left.states.map((p) =>
      right.states.map((q) => left.accept.includes(p) === right.accept.includes(q)),
    );
    const moves = (side, state) => side.transitions.filter(([from]) => from === state);
    const match = ([, a, p], [, b, q]) => a === b && related[p][q];
    for (let round = 0; round < left.states.length * right.states.length; round++) {
      for (const p of left.states) {
        for (const q of right.states) {
          related[p][q] &&=
            moves(left, p).every((x) => moves(right, q).some((y) => match(x, y))) &&
            moves(right, q).every((y) => moves(left, p).some((x) => match(x, y)));
        }
      }
    }
    return related;
  }

  test('the quotient merges exactly the bisimilar states', () => {
    fc.assert(
      fc.property(descriptions(['a'], 7), (description) => {
        const nfa = Nfa.from(description);
        const merged = nfa.mergeBisimilar();
        const classes = bisimulation(description, description).map((row) =>
          description.states.filter((q) => row[q]).join(),
        );
        expect(merged.states().map(({ origin }) => origin.join())).toEqual([...new Set(classes)]);
        expect(merged.isBisimilarTo(nfa)).toBe(true);
        expect(Language.of(merged).equals(nfa)).toBe(true);
      }),
      { numRuns: scaled(60, 300) },
    );
  });

  test('two machines', () => {
    fc.assert(
      fc.property(descriptions(['a'], 2), descriptions(['a', 'b'], 3), (left, right) => {
        const related = bisimulation(left, right);
        const expected =
          left.start.every((p) => right.start.some((q) => related[p][q])) &&
          right.start.every((q) => left.start.some((p) => related[p][q]));
        expect(Nfa.from(left).isBisimilarTo(Nfa.from(right))).toBe(expected);
      }),
      { numRuns: scaled(100, 500) },
    );
  });

  test('a(b+c) and ab+ac have one language, and are not bisimilar', () => {
    const machine = (edges) =>
      Nfa.from({ start: 'p', accept: 'z', transitions: edges.split(' ').map((edge) => [...edge]) });
    const [late, early] = [machine('paq qbz qcz'), machine('paq par qbz rcz')];
    expect(Language.of(late).equals(early)).toBe(true);
    expect(late.isBisimilarTo(early)).toBe(false);
  });

  test('a long chain stays within the budget', () => {
    expect(
      Language.of(/x{100000}/)
        .toNfa()
        .mergeBisimilar().stateCount,
    ).toBe(100_001);
  });
});
