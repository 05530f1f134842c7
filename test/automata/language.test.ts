import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ArgumentError, CharSet, Language, LimitError, Nfa } from '../../src/automata/index.ts';
import { descriptions, firstDifference, sources, wordsOver } from './support/generators.ts';
import { scaled } from '../support/effort.ts';

const numRuns = scaled(20, 100);
const machines = (letters) =>
  descriptions(letters, 4).map((description) => Language.of(Nfa.from(description)));
const patterns = (atoms, flags = ['']) =>
  fc
    .tuple(sources(atoms, { depth: 2 }), fc.constantFrom(...flags))
    .map(([source, flags]) => Language.of(source, { flags }));
const plain = fc.oneof(machines(['a', 'b']), patterns(['a', 'b', '[ab]']));
const PIECES = ['a', '\ud83d', '\ude00'];
const astral = fc.oneof(
  machines([...PIECES, '😀']),
  patterns(['a', '.', '😀', '[\\ud83d]', '[\\ude00]'], ['', 'u']),
);

const cuts = (word) =>
  Array.from({ length: word.length + 1 }, (_, at) => [word.slice(0, at), word.slice(at)]);

describe.each([
  ['letters', plain, wordsOver('ab', 5)],
  ['surrogates', astral, wordsOver(PIECES, 4)],
])('operations over %s', (_, languages, words) => {
  const expectMembers = (language, expected) =>
    expect(firstDifference(words, (word) => language.has(word), expected)).toBeUndefined();

  it('agree with their definitions', () => {
    fc.assert(
      fc.property(languages, languages, (a, b) => {
        const inStar = (word) =>
          word === '' || cuts(word).some(([x, y]) => x !== '' && a.has(x) && inStar(y));
        expectMembers(a.union(b), (word) => a.has(word) || b.has(word));
        expectMembers(a.intersect(b), (word) => a.has(word) && b.has(word));
        expectMembers(a.minus(b), (word) => a.has(word) && !b.has(word));
        expectMembers(a.symmetricDifference(b), (word) => a.has(word) !== b.has(word));
        expectMembers(a.complement().complement().complement(), (word) => !a.has(word));
        expectMembers(
          a.minus(b.complement().minus(a.star())),
          (word) => a.has(word) && (b.has(word) || inStar(word)),
        );
        expectMembers(
          b.minus(a.complement().minus(/a/)),
          (word) => b.has(word) && (a.has(word) || word === 'a'),
        );
        expectMembers(a.concat(b), (word) => cuts(word).some(([x, y]) => a.has(x) && b.has(y)));
        expectMembers(a.star(), inStar);
        expectMembers(a.reverse(), (word) => a.has([...word].reverse().join('')));
      }),
      { numRuns },
    );
  });

  it('take quotients and closures', () => {
    fc.assert(
      fc.property(languages, fc.subarray(words.slice(0, 12)), (a, list) => {
        expectMembers(a.leftQuotient(list), (word) => list.some((prefix) => a.has(prefix + word)));
        expectMembers(a.rightQuotient(list), (word) => list.some((suffix) => a.has(word + suffix)));
        expect(a.prefixes().equals(a.rightQuotient(/[^]*/))).toBe(true);
        expect(a.suffixes().equals(a.leftQuotient(/[^]*/))).toBe(true);
      }),
      { numRuns },
    );
  });

  it('substitute words for characters', () => {
    const image = fc.constantFrom(...words.slice(0, 12));
    fc.assert(
      fc.property(languages, image, image, (language, x, y) => {
        const substitution = { a: x, '😀': y };
        const apply = (word) => Array.from(word, (char) => substitution[char] ?? char).join('');
        const some = language.intersect(words);
        expect(
          some.homomorphism(substitution).equals(words.filter((word) => language.has(word)).map(apply)),
        ).toBe(true);
        expectMembers(
          language.inverseHomomorphism(substitution),
          (word) => /^[a😀]*$/u.test(word) && language.has(apply(word)),
        );
      }),
      { numRuns },
    );
  });

  it('obey the laws of the algebra', () => {
    fc.assert(
      fc.property(languages, languages, languages, (a, b, c) => {
        const laws = [
          [a.concat(b.union(c)), a.concat(b).union(a.concat(c))],
          [a.star().star(), a.star()],
          [a.union(b).star(), a.star().concat(b.star()).star()],
          [a.concat(b.concat(a).star()), a.concat(b).star().concat(a)],
          [a.union(b).complement(), a.complement().intersect(b.complement())],
          [a.minus(b.minus(c)), a.minus(b).union(a.intersect(c))],
        ];
        expect(laws.findIndex(([left, right]) => !left.equals(right))).toBe(-1);
      }),
      { numRuns },
    );
  });
});

describe('questions', () => {
  it('get the first of the shortest examples', () => {
    const words = wordsOver('ab', 7);
    const short = (word) => (word?.length <= 7 ? word : undefined);
    fc.assert(
      fc.property(plain, plain, (a, b) => {
        const { relation, onlyLeft, onlyRight, both } = a.compare(b);
        expect([onlyLeft, onlyRight, both].map(short)).toEqual([
          words.find((word) => a.has(word) && !b.has(word)),
          words.find((word) => !a.has(word) && b.has(word)),
          words.find((word) => a.has(word) && b.has(word)),
        ]);
        expect(a.equals(b)).toBe(a.toDfa().isIsomorphicTo(b.toDfa()));
        expect(a.equals(b)).toBe(relation === 'equal');
        expect([a.isSubsetOf(b), a.isDisjointFrom(b)]).toEqual([onlyLeft === undefined, both === undefined]);
        expect(short(a.symmetricDifference(b).shortest())).toBe(
          words.find((word) => a.has(word) !== b.has(word)),
        );
        expect(a.isFinite()).toBe(a.intersect(/.{30,}/).isEmpty());
      }),
      { numRuns: 3 * numRuns },
    );
  });

  it.each([
    [/a+/, /aa*/, { relation: 'equal', both: 'a' }],
    [/a+/, /a*/, { relation: 'subset', onlyRight: '', both: 'a' }],
    [/\w/, /\d/, { relation: 'superset', onlyLeft: 'a', both: '0' }],
    [/a/, /b/, { relation: 'disjoint', onlyLeft: 'a', onlyRight: 'b' }],
    [/a./, /.b/, { relation: 'overlapping', onlyLeft: 'aa', onlyRight: 'bb', both: 'ab' }],
    [/[]/, /b/, { relation: 'subset', onlyRight: 'b' }],
  ])('compare %s with %s', (left, right, expected) => {
    expect(Language.of(left).compare(right)).toStrictEqual(expected);
  });

  it('prefer printable characters, but not to a shorter string', () => {
    expect(
      [/[^\w]/, /\s/, /a\0|~~/, /\0|aa/, /[^\0-\x7f]/].map((pattern) => Language.of(pattern).shortest()),
    ).toEqual(['!', ' ', '~~', '\0', '¡']);
  });

  it('give the known answers', () => {
    const textbook = (source) => Language.of(source, { syntax: 'textbook' });
    expect(textbook('(l+m)*').compare(textbook('l*+m*')).onlyLeft).toBe('lm');
    expect(
      Language.of(/(abaabb)*b*/)
        .inverseHomomorphism({ a: 'abaabb', b: 'b' })
        .equals(/a*b*/),
    ).toBe(true);
  });

  it('build no DFA where one would explode', () => {
    const [a, b] = [/[ab]*a[ab]{60}/, /(a|b)*a[ab]{30}(b|a){30}/].map((pattern) =>
      Language.of(pattern, { maxStates: 20_000 }),
    );
    expect([a.equals(b), a.isSubsetOf(b), a.complement().has('b'.repeat(500))]).toEqual([true, true, true]);
    expect(a.minus(/[ab]*a[ab]{59}/).shortest()).toMatch(/^ab[ab]{59}$/);
    expect(a.symmetricDifference(b).isEmpty()).toBe(true);
    expect([a.complement().complement().shortest().length, a.isSubsetOf(b.complement())]).toEqual([
      61,
      false,
    ]);
    expect(() => a.toDfa()).toThrow(LimitError);
  });
});

describe('a declared alphabet', () => {
  const as = Language.of(/a*/, { alphabet: 'ab' });

  it('bounds the members and the complement', () => {
    expect(Language.of(/.*/, { alphabet: 'ab' }).equals(/[ab]*/)).toBe(true);
    expect(as.complement().equals(/a*b[ab]*/)).toBe(true);
    expect([as.union(as.complement()).isUniversal(), Language.of(/[ab]*/).isUniversal()]).toEqual([
      true,
      false,
    ]);
    expect(as.toDfa().complete().edgeCount).toBe(3);
  });

  it('is joined with that of the other operand', () => {
    expect(as.intersect(Language.of(/a/, { alphabet: 'ac' })).alphabet).toEqual(CharSet.from('abc'));
    expect(as.union(/c/).alphabet).toBeUndefined();
    expect(as.homomorphism({ a: 'xy' }).alphabet).toEqual(CharSet.from('bxy'));
  });

  it('keeps astral characters whole', () => {
    expect(Language.of(/😀😎/, { alphabet: '😀😎' }).prefixes().equals(['', '😀', '😀😎'])).toBe(true);
  });
});

describe('long chains of operations', () => {
  it('fill no stack', () => {
    let [any, rest, mixed, doubled] = [[], /\d+/, [''], /a?/].map((source) => Language.of(source));
    const [words, rounds] = scaled([300, 100], [2000, 300]);
    for (let i = 0; i < words; i++) [any, rest] = [any.union(`${i}`), rest.minus(`${i}`)];
    for (let i = 0; i < rounds; i++) mixed = mixed.concat(/a/).union(/b/).complement().complement();
    for (let i = 0; i < 200; i++) doubled = doubled.union(doubled).intersect(doubled);
    expect([
      any.has(`${words - 1}`),
      rest.shortest(),
      mixed.has(`b${'a'.repeat(rounds - 1)}`),
      doubled.equals(/a?/),
    ]).toEqual([true, '00', true, true]);
  });
});

describe('bad arguments', () => {
  it.each([
    [() => Language.of(5), 'a RegExp, a pattern string'],
    [() => Language.of(['a', 5]), 'words[1] must be a string'],
    [() => Language.of('a', { syntax: 'posix' }), 'syntax must be one of'],
    [() => Language.of(/a/, { flags: 'i' }), 'given as a string'],
    [() => Language.of('a', { maxStates: 0 }), 'maxStates must be'],
    [() => Language.of('a', { alfabet: 'a' }), 'unknown option'],
    [() => Language.containing(['a']), 'a RegExp or a string'],
    [() => Language.of('a').has(1), 'word must be a string'],
    [() => Language.of('a').homomorphism({ ab: 'c' }), 'one character'],
  ])('are named: %s', (call, message) => {
    expect(call).toThrow(ArgumentError);
    expect(call).toThrow(message);
  });
});
