import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Language, LimitError, UnsupportedError } from '../../src/automata/index.ts';
import { firstDifference, sources, wholeMatcher, wordsOver } from './support/generators.ts';
import { scaled } from '../support/effort.ts';

/** Tries each start that the standard does. V8's own search also tries the middle of a surrogate pair. */
function searcher(source, flags) {
  const regExp = new RegExp(source, `${flags}y`);
  return (word) => {
    const starts = [0];
    for (const piece of /[uv]/.test(flags) ? word : word.split('')) starts.push(starts.at(-1) + piece.length);
    return starts.some((start) => ((regExp.lastIndex = start), regExp.test(word)));
  };
}

function expectAgreement(language, words, expected) {
  const dfa = language.toDfa();
  const nfa = language.toNfa();
  expect(firstDifference(words, (word) => language.has(word), expected)).toBeUndefined();
  expect(firstDifference(words, (word) => dfa.accepts(word), expected)).toBeUndefined();
  expect(firstDifference(words, (word) => nfa.accepts(word), expected)).toBeUndefined();
}

describe('a pattern means what RegExp means', () => {
  it.each([
    [
      'letters and lines',
      ['a', 'b', '.', '[^a]', '\\n', '\\W'],
      ['a', 'b', 'A', '\n'],
      ['', 'i', 'm', 's', 'ms'],
    ],
    [
      'surrogates',
      ['a', '.', '😀', '[\\ud83d]', '[\\ude00]', '[^😀]'],
      ['a', '\ud83d', '\ude00', '\ude01'],
      ['', 'u', 'su'],
    ],
    ['case', ['k', 's', '\\w', '[^k]', '\\u212a'], ['k', '\u212a', 'ſ', 'S'], ['i', 'iu', 'u']],
  ])('on %s', (_, atoms, pieces, flagSets) => {
    const words = wordsOver(pieces, 4);
    fc.assert(
      fc.property(sources(atoms, { asserts: true }), fc.constantFrom(...flagSets), (source, flags) => {
        expectAgreement(Language.of(source, { flags }), words, wholeMatcher(source, flags));
        expectAgreement(Language.containing(new RegExp(source, flags)), words, searcher(source, flags));
      }),
      { numRuns: scaled(30, 150) },
    );
  });

  it('takes the flags y, g and v', () => {
    expect(Language.containing(/ab/y).equals(/ab[^]*/)).toBe(true);
    expect(Language.containing(/ab/g).equals(/[^]*ab[^]*/)).toBe(true);
    expect(Language.of('[[a-f]--[b-e]]|[\\q{xy}]', { flags: 'v' }).equals(['a', 'f', 'xy'])).toBe(true);
  });

  it('compares patterns with and without u', () => {
    expect(Language.of(/[^]*/).equals(/[^]*/u)).toBe(true);
    expect(Language.of(/😀+/u).equals(/(?:\ud83d\ude00)+/)).toBe(true);
    expect(Language.of(/./).compare(/./u)).toEqual({ relation: 'subset', onlyRight: '😀', both: 'a' });
    expect(Language.of(/../).minus(/../u).shortest()).toBe('😀');
    expect(Language.of(/[\ud83d][\ude00]/u).isEmpty()).toBe(true);
  });

  it('has a minimal DFA over code points', () => {
    const patterns = [/😀/u, /./u, /[^]*/u, /\p{L}+/u, /.{3}/u, /[^]*abc[^]*/u];
    expect(patterns.map((pattern) => Language.of(pattern).toDfa().stateCount)).toEqual([2, 2, 1, 2, 4, 4]);
  });

  it('handles password rules', () => {
    const rule = Language.containing(/^(?=.*\d)(?=.*[a-z]).{8,}$/);
    expect(rule.shortest()).toBe('aaaaaaa0');
    expect(rule.compare(/(?=.*[a-z])(?=\D*\d).{8,}/).relation).toBe('equal');
    expect(rule.minus(/(?=.*[A-Z]).*/).shortest()).toBe('aaaaaaa0');
  });

  it('handles a long list of words in a lookahead', () => {
    const banned = Array.from({ length: 3000 }, (_, i) => (i * 7919).toString(36).padStart(5, 'q'));
    const rule = Language.containing(`^(?!.*(?:${banned.join('|')}))`);
    expect([rule.has(`- ${banned[2999]} -`), rule.has('- zzzzz -')]).toEqual([false, true]);
  });

  it('gives the known answers', () => {
    expect(Language.of(/(xy*)*/).has('yy')).toBe(false);
    expect(Language.of(/xy*|z/).has('z')).toBe(true);
    expect(Language.containing(/(?=x)/).equals(Language.containing(/x/))).toBe(true);
    for (const k of [0, 3, 10]) expect(Language.of(`[ab]*a[ab]{${k}}`).toDfa().stateCount).toBe(2 ** (k + 1));
  });

  it('refuses what it cannot do', () => {
    expect(() => Language.of(/(a)\1/)).toThrow(UnsupportedError);
    expect(() => Language.of('(a')).toThrow(SyntaxError);
    expect(() => Language.of(/x{99999999}/)).toThrow(LimitError);
    expect(() => Language.containing(/(?=((x{999}){999}){999})/)).toThrow(LimitError);
    expect(() => Language.of(/(?:){99999999999}/)).toThrow(LimitError);
  });
});
