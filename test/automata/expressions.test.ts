import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Dfa, Language, LimitError, Nfa } from '../../src/automata/index.ts';
import { scaled } from '../support/effort.ts';
import { describedAccepts, descriptions, firstDifference, sources, wordsOver } from './support/generators.ts';

const numRuns = scaled(15, 150);
const textbook = (source, options = {}) => Language.of(source, { syntax: 'textbook', ...options });

describe('back to an expression', () => {
  it('keeps the language of a machine', () => {
    const words = wordsOver('ab', 5);
    fc.assert(
      fc.property(descriptions(), (description) => {
        const language = Language.of(Nfa.from(description));
        const regExp = language.toRegExp();
        const expected = (word) => describedAccepts(description, word);
        expect(firstDifference(words, (word) => regExp.test(word), expected)).toBeUndefined();
        expect(Language.containing(regExp).equals(language)).toBe(true);
        expect(textbook(language.toTextbook()).equals(language)).toBe(true);
      }),
      { numRuns },
    );
  });

  it.each([
    ['letters', ['a', 'b', 'ab', '[ab]', 'c'], [''], false],
    ['surrogates and assertions', ['a', '.', '😀', '[\\ud83d]', '[\\ude00]'], ['', 'u'], true],
  ])('keeps the language of a pattern of %s', (_, atoms, flagSets, asserts) => {
    fc.assert(
      fc.property(sources(atoms, { asserts }), fc.constantFrom(...flagSets), (source, flags) => {
        const language = Language.of(source, { flags });
        expect(language.compare(Language.containing(language.toRegExp())).relation).toBe('equal');
      }),
      { numRuns },
    );
  });

  it.each([
    /^cat$/,
    /^$/,
    /^[]$/,
    /^(?:ab)+$/,
    /^colou?r$/,
    /^a*b*c*$/,
    /^a?b?c?d?$/,
    /^x{3,70}$/,
    /^\d{4}-\d{2}-\d{2}$/,
    /^(?:apple|hello|orange)$/,
    /^[ab]*a[ab]{5}$/,
    /^\w+@\w+(?:\.\w+)+$/,
    /^(?:\d{1,3}\.){3}\d{1,3}$/,
    /^-?\d+(?:\.\d+)?(?:[Ee][+-]?\d+)?$/,
    /^https?:\/\/\S+$/,
    /^"(?:[^"\\]|\\.)*"$/,
    /^(?:0|1(?:01*0)*1)*$/,
    /^😀+$/u,
    /^\p{Lu}\p{Ll}*$/u,
  ])('writes %s as a person would, from its minimal DFA alone', (pattern) => {
    expect(Language.of(Language.of(pattern).toDfa()).toRegExp()).toEqual(pattern);
  });

  it('does not need a DFA that explodes', () => {
    expect(Language.of(/[ab]*a[ab]{40}/).toRegExp()).toEqual(/^[ab]*a[ab]{40}$/);
    expect(Language.containing(/abc/).toRegExp()).toEqual(/^[^]*abc[^]*$/);
  });

  it('writes textbook notation', () => {
    expect(textbook('(b|a)*a').toTextbook()).toBe('(a+b)*a');
    expect(textbook('a*', { alphabet: 'ab' }).complement().toTextbook()).toBe('a*b(a+b)*');
    expect(() => textbook('a*').complement().toTextbook()).toThrow('declare an alphabet');
  });

  it.each([
    '(a+b)*aba(a+b)*',
    '(0+1)*(00+11)(0+1)*',
    '(aa+bb+(ab+ba)(aa+bb)*(ab+ba))*',
    '(a+b+c)*abc(a+b+c)*',
    'a(a+b)*bb(a+b)*',
    '(a+b)*(aa+bb)',
    '(b+ab)*(ε+a)',
    '(1+01)*00(1+10)*',
  ])('writes %s as a textbook would, from its minimal DFA alone', (source) => {
    expect(Language.of(textbook(source).toDfa()).toTextbook()).toBe(source);
  });

  it('keeps the language of a pattern with padding at its ends', () => {
    const padding = fc.constantFrom('', 'a*', '[ab]*', '[abc]*', 'c[ab]*');
    fc.assert(
      fc.property(padding, sources(['a', 'b', 'c'], { depth: 2 }), padding, (before, core, after) => {
        const language = Language.of(Language.of(`${before}(?:${core})${after}`).toDfa());
        expect(language.equals(language.toRegExp())).toBe(true);
        expect(language.equals(textbook(language.toTextbook()))).toBe(true);
      }),
      { numRuns: scaled(25, 250) },
    );
  });

  it('stops where the text would be too long', () => {
    const transitions = [...Array(61).keys()].flatMap((r) =>
      [0, 1, 2].map((d) => [r, `${d}`, (3 * r + d) % 61]),
    );
    const multiples = Language.of(Dfa.from({ start: 0, accept: [0], transitions }));
    expect(() => multiples.toRegExp()).toThrow(LimitError);
    expect(() => Language.of(/abcdef/).toRegExp({ maxLength: 5 })).toThrow('maxLength');
  });
});
