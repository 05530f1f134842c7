import { describe, expect, it } from 'vitest';
import { Random } from '../../src/automata/counting/random.ts';
import { NfaRun } from '../../src/automata/simulation/run.ts';
import { Acceptor } from '../../src/automata/simulation/acceptor.ts';
import { FourRussians, layoutFor } from '../../src/automata/simulation/four-russians.ts';
import { IntList } from '../../src/core/containers/int-list.ts';
import { Language, Nfa, RegularExpression } from '../../src/automata/index.ts';
import { scaled } from '../support/effort.ts';

function randomNfa(stateCount, letters, degree, random) {
  const states = [...Array(stateCount).keys()];
  const transitions = states.flatMap((from) =>
    Array.from({ length: degree }, () => [
      from,
      letters[random.index(letters.length)],
      random.index(stateCount),
    ]),
  );
  return Nfa.from({ states, start: states.slice(0, 9), accept: [stateCount - 1], transitions });
}

const randomWord = (letters, length, random) =>
  Array.from({ length }, () => letters[random.index(letters.length)]).join('');

describe('the tables of Four Russians', () => {
  it.each([
    [1, 8],
    [32, 8],
    [33, 8],
    [300, 8],
    [1200, 4],
    [4000, 2],
  ])('give the sets of the plain simulation for %i states, in blocks of %i bits', (stateCount, blockBits) => {
    const random = new Random(stateCount);
    for (const letters of [
      ['a', 'b', '😀'],
      ['a', 'b', '😀', 'a', 'b', '😀', ''],
    ]) {
      const { table } = randomNfa(stateCount, letters, 5, random);
      const layout = layoutFor(table);
      expect(layout.blockBits).toBe(blockBits);
      const [run, bitset, states] = [new NfaRun(table), new FourRussians(table, layout), new IntList()];
      bitset.load(run.active);
      for (const char of `${randomWord(['a', 'b', '😀'], 25, random)}?a`) {
        run.read(char.codePointAt(0));
        bitset.read(table.classes.classOf(char.codePointAt(0)));
        bitset.store(states);
        expect([states.toArray().join(), bitset.size]).toEqual([run.states().join(), states.length]);
      }
    }
  });
});

describe('the choice of method', () => {
  const PATTERN = /[abc]*a[ab]{300}/;
  const random = new Random(1);
  // A c empties the set, so the simulation goes from the list to the bitset and back.
  const words = Array.from({ length: scaled(4, 12) }, (_, i) => {
    const start = [900, 40, 200].map((length) => randomWord('ab', length, random)).join('c'.repeat(70));
    return start + 'ab'[i % 2] + randomWord('ab', 300, random);
  });
  const expected = words.map((word) => word.at(-301) === 'a');

  it.each(['thompson', 'glushkov'])('keeps the answers of the NFA of %s', (construction) => {
    const acceptor = new Acceptor(RegularExpression.of(PATTERN).toNfa(construction).table, 'code-points');
    expect(words.map((word) => acceptor.accepts(word))).toEqual(expected);
    expect([acceptor.hasBitset, new Set(expected).size]).toEqual([true, 2]);
  });

  it('keeps the answers of a lazy language', () => {
    for (const language of [
      Language.of(PATTERN),
      Language.of(PATTERN).intersect(/.*/u),
      Language.of(/.*/).minus(PATTERN).complement(),
    ])
      expect(words.map((word) => language.has(word))).toEqual(expected);
  });

  it('goes on lazily where the whole automaton passes maxStates', () => {
    const language = Language.of(PATTERN, { maxStates: 1000 })
      .union(/x{900}/)
      .union(/y{900}/);
    expect(words.map((word) => language.has(word))).toEqual(expected);
  });

  it('builds no tables for a short word, or while few states are active', () => {
    const dense = new Acceptor(randomNfa(500, 'ab', 20, random).table, 'code-points');
    const sparse = new Acceptor(RegularExpression.of(/(a|b)*c{900}/).toNfa('glushkov').table, 'code-points');
    dense.accepts('abab');
    sparse.accepts('ab'.repeat(50_000));
    expect([dense.hasBitset, sparse.hasBitset]).toEqual([false, false]);
  });
});
