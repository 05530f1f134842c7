import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Dfa, Language } from '../../src/automata/index.ts';
import { KeyIndex } from '../../src/automata/learning/key-index.ts';
import { ArgumentError, LimitError } from '../../src/core/errors.ts';
import { firstDifference, scaleDefaultRuns, wordsOver } from './support/generators.ts';
import { partialDfas } from './support/partial-dfas.ts';
import { isLongRun } from '../support/effort.ts';

scaleDefaultRuns();

const namesOf = (dfa) => dfa.states().map((state) => state.name);

describe('Dfa.explore', () => {
  const remainders = (modulus) => ({
    alphabet: '01',
    start: 0,
    step: (r, c) => (2 * r + Number(c)) % modulus,
  });

  test('the binary multiples of 5', () => {
    const dfa = Dfa.explore({ ...remainders(5), accept: (r) => r === 0 });
    expect(namesOf(dfa)).toEqual(['0', '1', '2', '3', '4']);
    const isMultiple = (word) => parseInt(`0${word}`, 2) % 5 === 0;
    expect(firstDifference(wordsOver('01', 8), (word) => dfa.accepts(word), isMultiple)).toBeUndefined();
    expect(dfa.complement().accepts('11')).toBe(true);
  });

  test('outputs stay apart, and equal contents are one label', () => {
    const dfa = Dfa.explore({ ...remainders(15), output: (r) => [r % 3] }).minimize();
    expect(dfa.stateCount).toBe(3);
    expect(dfa.output('101')).toEqual([2]);
    expect(dfa.accepts('101')).toBe(true);
  });

  test('states are compared by their contents', () => {
    const count = (start, step, key) =>
      Dfa.explore({ alphabet: 'ab', start, step, key, accept: () => true }).stateCount;
    expect(count(new Set(), (seen, c) => new Set([...seen, c]))).toBe(4);
    expect(count(new Map(), (seen, c) => new Map([...seen, [c, 1n]]))).toBe(4);
    expect(count({}, (seen, c) => ({ ...seen, [c]: [true] }))).toBe(4);
    expect(count(new Uint8Array(2), (bits, c) => bits.map((bit, i) => bit ^ (c === 'ab'[i])))).toBe(4);
    expect(count(new Date(0), (date) => new Date((+date + 1) % 3), Number)).toBe(3);

    const distinct = [
      1,
      '1',
      1n,
      [1],
      ['1'],
      [[1]],
      [1, 1],
      ['1,1'],
      new Set([1]),
      { 1: 1 },
      new Map([[1, 1]]),
    ];
    distinct.push(
      [null],
      'null',
      NaN,
      true,
      '',
      [],
      {},
      new Set(),
      [undefined],
      { a: 1, b: 1 },
      { 'a:1,b': 1 },
    );
    const next = (state) => distinct[distinct.findIndex((value) => Object.is(value, state)) + 1];
    const dfa = Dfa.explore({ alphabet: 'a', start: 1, step: next, accept: () => true });
    expect(new Set(namesOf(dfa)).size).toBe(distinct.length);
  });

  test('undefined is no edge, and strings name themselves', () => {
    const step = (last, c) => (last === c ? undefined : c);
    const dfa = Dfa.explore({ alphabet: ['a', '😀'], start: 'none', step, accept: () => true });
    expect(namesOf(dfa)).toEqual(['none', 'a', '😀']);
    expect([...dfa.words({ length: 3 })]).toEqual(['a😀a', '😀a😀']);
  });

  test('null is no edge, unless it is the start', () => {
    const explore = (start, step) => Dfa.explore({ alphabet: 'ab', start, step, accept: () => true });
    expect(explore(0, (n, c) => (c === 'a' ? n % 1 : null)).accepts('ba')).toBe(false);
    expect(explore(null, (last, c) => (last === null ? c : null)).accepts('bab')).toBe(true);
  });

  test('a state space that never closes', () => {
    const endless = { alphabet: 'a', accept: () => false };
    expect(() => Dfa.explore({ ...endless, start: 0, step: (n) => n + 1, maxStates: 1000 })).toThrow(
      /states.*maxStates/,
    );
  });

  test.runIf(isLongRun)('states that grow without end', () => {
    const endless = { alphabet: 'a', accept: () => false };
    expect(() => Dfa.explore({ ...endless, start: '', step: (text) => text + 'x'.repeat(500) })).toThrow(
      LimitError,
    );
  });

  test('bad descriptions', () => {
    const explore = (options) => () => Dfa.explore({ ...remainders(2), accept: () => true, ...options });
    expect(explore({ accept: undefined })).toThrow('give accept, output or both');
    expect(explore({ step: 1 })).toThrow('step must be a function');
    expect(explore({ start: undefined })).toThrow('start must be a state');
    expect(explore({ alphabet: ['ab'] })).toThrow('alphabet[0] must be one character');
    expect(explore({ accept: async () => true })).toThrow('not with a promise');
    expect(explore({ start: [new Date()] })).toThrow('give a key function');
    expect(explore({ start: [0], step: (state) => ((state[0] ^= 1), state) })).toThrow('changed in place');
    expect(explore({ start: [0], step: (state) => [++state[0] % 2] })).toThrow('changed in place');
    const cycle = [];
    cycle.push(cycle);
    expect(explore({ start: cycle })).toThrow('holds itself');
  });
});

describe('Dfa.learn', () => {
  const teacherOf = (target) => (hypothesis) =>
    Language.of(hypothesis).symmetricDifference(target).shortest();
  const isBalanced = (word) => word === 'a'.repeat(word.length >> 1) + 'b'.repeat(word.length >> 1);

  test('finds the minimal machine by suffixes that are long enough', () => {
    fc.assert(
      fc.property(partialDfas(), (target) => {
        const learned = Dfa.learn({ alphabet: 'ab', member: (word) => target.accepts(word), depth: 6 });
        expect(learned.isIsomorphicTo(target.minimize())).toBe(true);
      }),
    );
  });

  test('is right as far as it says, even of a language that is not regular', () => {
    for (let depth = 0; depth < 7; depth++) {
      const learned = Dfa.learn({ alphabet: 'ab', member: isBalanced, depth });
      expect(learned.checked).toMatchObject({ by: 'suffixes', depth, length: depth + 1 });
      expect(learned.checked.text).toContain('no proof');
      const words = wordsOver('ab', learned.checked.length);
      expect(firstDifference(words, (word) => learned.accepts(word), isBalanced)).toBeUndefined();
    }
  });

  test('L* finds the minimal machine, from short or long counterexamples', () => {
    fc.assert(
      fc.property(partialDfas(12), fc.nat(20), (target, minLength) => {
        const counterexample = (hypothesis) =>
          hypothesis.symmetricDifference(target).words({ minLength }).next().value ??
          teacherOf(target)(hypothesis);
        const learned = Dfa.learn({ alphabet: 'ab', member: (word) => target.accepts(word), counterexample });
        expect(learned.isIsomorphicTo(target.minimize())).toBe(true);
        expect(learned.checked.rounds).toBeLessThanOrEqual(target.stateCount + 1);
      }),
    );
  });

  test('limits', () => {
    const words = Array.from({ length: 1600 }, (_, i) => 'a'.repeat(i % 40) + 'b'.repeat(i / 40));
    const counterexample = (hypothesis) =>
      words.find((word) => hypothesis.accepts(word) !== isBalanced(word));
    const endless = { alphabet: 'ab', member: isBalanced };
    expect(() => Dfa.learn({ ...endless, counterexample, maxStates: 30 })).toThrow(/maxStates/);
    expect(() => Dfa.learn({ ...endless, counterexample, maxQueries: 5000 })).toThrow(/maxQueries/);
    expect(() => Dfa.learn({ ...endless, depth: 40 })).toThrow(/maxQueries/);
  });

  test('classes that cannot all be followed are refused early', () => {
    let calls = 0;
    const member = (word) => ++calls && word === [...word].reverse().join('');
    expect(() => Dfa.learn({ alphabet: 'ab', member, depth: 8, maxQueries: 100_000 })).toThrow(/maxQueries/);
    expect(calls).toBeLessThan(70_000);
  });

  test('a predicate that contradicts itself', () => {
    const stateful = /a/g;
    const member = (word) => stateful.test(word);
    expect(() => Dfa.learn({ alphabet: 'ab', member, depth: 3 })).toThrow('member contradicts itself');
    expect(() => Dfa.learn({ alphabet: 'ab', member, counterexample: teacherOf(/.*a.*/) })).toThrow(
      'contradicts itself',
    );
  });

  test('L* names a word that was answered both ways, whenever the lie comes', () => {
    const target = Language.of(/(a{5})*/);
    let caught = 0;
    for (let lie = 0; lie < 40; lie++) {
      const answers = [];
      const member = (word) => {
        const answer = target.has(word) !== (answers.length === lie);
        answers.push(`${word} ${answer}`);
        return answer;
      };
      try {
        Dfa.learn({ alphabet: 'a', member, counterexample: teacherOf(target) });
      } catch (error) {
        expect(error).toBeInstanceOf(ArgumentError);
        const word = /rejected "(a*)"/.exec(error.message)?.[1];
        if (word === undefined) continue;
        expect(answers).toEqual(expect.arrayContaining([`${word} true`, `${word} false`]));
        caught++;
      }
    }
    expect(caught).toBeGreaterThan(10);
  });

  test('bad teachers', () => {
    const learn = (options) => () => Dfa.learn({ alphabet: 'a', member: () => true, ...options });
    expect(learn({})).toThrow('give either depth or counterexample');
    expect(learn({ depth: -1 })).toThrow('depth must be an integer');
    expect(learn({ counterexample: () => 'a' })).toThrow('the hypothesis and member both accept it');
    expect(learn({ counterexample: () => 'x' })).toThrow('not in the alphabet');
    expect(learn({ counterexample: () => 1 })).toThrow('a counterexample must be a string');
  });
});

test('keys are told apart as a Map tells them, even where their hashes collide', () => {
  const keys = ['costarring', 'liquid', 0, -0, NaN, 'NaN', 1.5, '1.5', -1, 2 ** 32 - 1, ''];
  const distinct = [...new Set(keys)];
  const index = new KeyIndex();
  for (const key of [...keys, ...keys]) {
    expect(index.idOf(key)).toBe(distinct.findIndex((other) => [other].includes(key)));
  }
});
