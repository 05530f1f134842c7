import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CONSTRUCTIONS, Language, RegularExpression } from '../../src/automata/index.ts';
import { LimitError, UnsupportedError } from '../../src/core/errors.ts';
import { scaled } from '../support/effort.ts';
import { firstDifference, scaleDefaultRuns, sources, wholeMatcher, wordsOver } from './support/generators.ts';

scaleDefaultRuns();

const textbook = (source, options) => RegularExpression.of(source, { syntax: 'textbook', ...options });
const namesOf = (machine) => machine.states().map((state) => state.name);
const patterns = sources(['a', 'b', '[ab]']);

/** Whether the states of `small` are classes of bisimilar states of `large`, by a search for the map. */
function isQuotient(small, large) {
  const moves = (machine, state, image = (to) => to) =>
    new Set(
      machine.edges(state).flatMap(({ chars, to }) => [...chars].map((char) => `${char} ${image(to)}`)),
    );
  const last = (state) => Math.max(state, ...large.edges(state).map(({ to }) => to));
  const ids = large.states().map(({ id }) => id);
  const fits = (map, state) => {
    const [ours, theirs] = [moves(large, state, (to) => map[to]), moves(small, map[state])];
    return ours.size === theirs.size && [...ours].every((move) => theirs.has(move));
  };
  const extend = (map) => {
    const state = map.length - 1;
    if (large.isAccepting(state) !== small.isAccepting(map[state])) return false;
    if (!ids.every((other) => last(other) !== state || fits(map, other))) return false;
    if (map.length === large.stateCount) return new Set(map).size === small.stateCount;
    return small.states().some(({ id }) => extend([...map, id]));
  };
  return extend([0]);
}

describe.each(CONSTRUCTIONS)('%s', (construction) => {
  test('accepts what RegExp matches', () => {
    const words = wordsOver('abc', 4);
    fc.assert(
      fc.property(sources(['a', 'b', '[bc]', '[]']), (source) => {
        const nfa = RegularExpression.of(source).toNfa(construction);
        expect(firstDifference(words, (word) => nfa.accepts(word), wholeMatcher(source))).toBeUndefined();
        expect(Language.of(nfa).equals(source)).toBe(true);
        expect(new Set(namesOf(nfa)).size).toBe(nfa.stateCount);
      }),
    );
  });

  test('reads astral text as its pattern does', () => {
    fc.assert(
      fc.property(
        sources(['a', '.', '😀', '\\ud83d'], { depth: 2 }),
        fc.constantFrom('', 'u'),
        (source, flags) => {
          const nfa = RegularExpression.of(source, { flags }).toNfa(construction);
          expect(Language.of(nfa).equals(Language.of(source, { flags }))).toBe(true);
        },
      ),
      { numRuns: scaled(10, 40) },
    );
  });

  test('takes long and deep patterns, and refuses what explodes', () => {
    const build = (source, options) => RegularExpression.of(source).toNfa(construction, options);
    const copies = scaled(2000, 10_000);
    expect(build(`(ab){${copies}}`).accepts('ab'.repeat(copies))).toBe(true);
    expect(build(`x{0,${scaled(60, 300)}}`).accepts('xx')).toBe(true);
    expect(build(`${'(a'.repeat(450)}${')*'.repeat(450)}`.replace('a', 'b')).accepts('ba')).toBe(true);
    expect(() => build('x{99999999}')).toThrow(LimitError);
    expect(() => build('x{200}', { maxStates: 100 })).toThrow(/maxStates/);
  });
});

describe('the machines of the textbooks', () => {
  const expression = textbook('(a+b)*abb');

  test('have their states', () => {
    expect(expression.toNfa('thompson').epsilonClosure([0])).toEqual([0, 1, 2, 4, 7]);
    expect(expression.toNfa('thompson').stateCount).toBe(11);
    expect(namesOf(expression.toNfa('glushkov'))).toEqual(['0', 'a₁', 'b₂', 'a₃', 'b₄', 'b₅']);
    expect(namesOf(expression.toNfa('follow'))).toEqual(['{0,a₁,b₂}', '{a₃}', '{b₄}', '{b₅}']);
    expect(namesOf(expression.toNfa('antimirov'))).toEqual(['(a+b)*abb', 'bb', 'b', 'ε']);
    expect(namesOf(expression.toNfa('brzozowski'))).toEqual([
      '(a+b)*abb',
      'bb+(a+b)*abb',
      'b+(a+b)*abb',
      'ε+(a+b)*abb',
    ]);
  });

  test('derivatives up to associativity, commutativity and idempotence are finite, but not always minimal', () => {
    const nfa = textbook('(a+aa)*').toNfa('brzozowski');
    expect(nfa.isDeterministic).toBe(true);
    expect(nfa.stateCount).toBeGreaterThan(nfa.determinize().minimize().stateCount);
    expect(String(textbook('ab*+ac').derivative('a'))).toBe('b*+c');
    expect(String(RegularExpression.of(/\d+|x/).derivative('y'))).toBe('∅');
  });
});

describe('the constructions are related', () => {
  const shapeOf = (nfa) => [nfa.states().map(({ accepting }) => accepting), nfa.edges()];

  test('Thompson without epsilon is Glushkov', () => {
    fc.assert(
      fc.property(patterns, (source) => {
        const expression = RegularExpression.of(source);
        const free = expression.toNfa('thompson').removeEpsilon().trim();
        expect(shapeOf(free)).toEqual(shapeOf(expression.toNfa('glushkov')));
      }),
    );
  });

  test('annotating, minimizing and dropping the annotation gives the follow automaton', () => {
    fc.assert(
      fc.property(patterns, (source) => {
        const expression = RegularExpression.of(source);
        const { expression: marked, drop } = expression.annotate();
        const positions = marked.toNfa('thompson').removeEpsilon().trim();
        expect(positions.isDeterministic).toBe(true);
        expect(shapeOf(drop(positions))).toEqual(shapeOf(expression.toNfa('glushkov')));
        const merged = drop(positions.determinize().minimize());
        const follow = expression.toNfa('follow');
        expect([merged.stateCount, merged.edgeCount]).toEqual([follow.stateCount, follow.edgeCount]);
        expect(merged.isBisimilarTo(follow)).toBe(true);
        const dual = drop(marked.toNfa('thompson').reverse().removeEpsilon().trim().reverse());
        expect(Language.of(dual).equals(source)).toBe(true);
      }),
    );
    expect(String(textbook('(a+b)*a').annotate().expression)).toBe('(a₁+b₂)*a₃');
  });

  test('no state of Thompson has more than two moves', () => {
    const mostMoves = (nfa) => Math.max(...nfa.states().map(({ id }) => nfa.edges(id).length));
    fc.assert(
      fc.property(patterns, (source) => mostMoves(RegularExpression.of(`${source}|a|b`).toNfa()) === 2),
    );
    expect(shapeOf(textbook('a+b+c').toNfa())).toEqual(shapeOf(textbook('(a+b)+c').toNfa()));
    expect(textbook('a+b+c').toNfa().stateCount).toBe(10);
    expect(textbook(Array(20_000).fill('a').join('+')).toNfa().accepts('a')).toBe(true);
  });

  test('annotating the epsilon moves, minimizing and dropping the annotation gives the partial derivatives', () => {
    fc.assert(
      fc.property(sources(['a', 'b', '[ab]', '[]']), (source) => {
        const expression = RegularExpression.of(source);
        const { expression: marked, drop } = expression.annotateEpsilon();
        const free = marked.toNfa('thompson').removeEpsilon().trim();
        expect(free.isDeterministic).toBe(true);
        const merged = drop(free.determinize().minimize()).removeEpsilon().trim();
        const antimirov = expression.toNfa('antimirov').trim();
        expect([merged.stateCount, merged.edgeCount]).toEqual([antimirov.stateCount, antimirov.edgeCount]);
        expect(merged.isBisimilarTo(antimirov)).toBe(true);
      }),
      { numRuns: scaled(100, 1000) },
    );
    expect(String(textbook('(a+b)*a').annotateEpsilon().expression)).toBe('(ε₁(ε₂a+ε₃b))*ε₄a');
    expect(() => textbook('a').complement().annotateEpsilon()).toThrow(UnsupportedError);
  });

  test('a Dfa tells whether it is bisimilar to another machine', () => {
    const dfa = Language.of(/a(b|c)/).toDfa();
    const others = ['a(b+c)', 'ab+ac'].map((source) => textbook(source).toNfa('glushkov'));
    expect([...others, dfa].map((other) => dfa.isBisimilarTo(other))).toEqual([true, false, true]);
  });

  test.each(['follow', 'antimirov'])('%s is a quotient of Glushkov', (construction) => {
    fc.assert(
      fc.property(patterns, (source) => {
        const [small, large] = [construction, 'glushkov'].map((name) =>
          RegularExpression.of(source).toNfa(name),
        );
        expect(small.isBisimilarTo(large)).toBe(true);
        expect(small.stateCount).toBeLessThanOrEqual(large.stateCount);
        if (large.stateCount <= 7) expect(isQuotient(small, large)).toBe(true);
      }),
    );
    expect(isQuotient(textbook('a(b+c)').toNfa(construction), textbook('ab+ac').toNfa('glushkov'))).toBe(
      false,
    );
  });
});

describe('intersection and complement', () => {
  test('derivatives agree with Language', () => {
    const small = sources(['a', 'b', '[ab]'], { depth: 2 });
    fc.assert(
      fc.property(small, small, small, fc.constantFrom({}, { alphabet: 'ab' }), (x, y, z, options) => {
        const combine = (first) => first.complement().concat(y).star().intersect(z).union(first).complement();
        const expression = combine(RegularExpression.of(x, options));
        const language = combine(Language.of(x, options));
        const relative = options.alphabet ? language.over('ab') : language;
        expect(relative.equals(expression.toNfa('brzozowski'))).toBe(true);
        expect(relative.leftQuotient('ab').equals(expression.derivative('ab').toNfa('brzozowski'))).toBe(
          true,
        );
      }),
      { numRuns: scaled(10, 50) },
    );
    expect(String(textbook('a*').intersect('aa+b').complement())).toBe('¬(a*&(aa+b))');
  });

  test.each(CONSTRUCTIONS.slice(0, -1))('%s refuses them', (construction) => {
    expect(() => textbook('a').intersect('b').toNfa(construction)).toThrow(/intersection.*brzozowski/);
    expect(() => textbook('a').complement().toNfa(construction)).toThrow(UnsupportedError);
  });
});

test('anchors are taken only where they say nothing', () => {
  expect(String(RegularExpression.of(/^a+$|^(?:b{2,3}$)/))).toBe('a+|bbb?');
  for (const pattern of [/a^b/, /(?:^a)*/, /a\b/, /(?=a)a/]) {
    expect(() => RegularExpression.of(pattern)).toThrow(UnsupportedError);
  }
});

test('bad arguments', () => {
  expect(() => textbook('a').toNfa('mcnaughton')).toThrow("the construction must be one of 'thompson'");
  expect(() => RegularExpression.of(/./).union(/./u)).toThrow('give the pattern the flag u');
  expect(() => RegularExpression.of(/😀/, { alphabet: '😀' })).toThrow('give the pattern the flag u');
  expect(() => textbook('a').annotate().drop(textbook('a').toNfa())).toThrow(
    'no position of this annotation',
  );
});
