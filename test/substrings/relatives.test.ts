import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ArgumentError, LimitError } from '../../src/core/errors.ts';
import {
  CompactDawg,
  PalindromicTree,
  SubsequenceAutomaton,
  SuffixTree,
  SuffixTrie,
} from '../../src/substrings/index.ts';
import {
  byWords,
  endsOf,
  isWhole,
  plainAutomaton,
  randomText,
  range,
  startsOf,
  substringsOf,
  texts,
  withTexts,
} from './plain.js';
import { scaled } from '../support/effort.ts';

const check = (input, test) => fc.assert(fc.property(input, test), { numRuns: scaled(40, 150) });
const MILLION = 'a'.repeat(1e6);

function plainTrie(text) {
  const words = ['', ...substringsOf(text)].sort();
  const stateOf = (word) => ({
    isFinal: text.endsWith(word),
    isClone: false,
    link: word === '' ? undefined : word.slice(1),
    shortest: word,
    longest: word,
    endPositions: endsOf([text], word),
    edges: words
      .filter((next) => next !== '' && next.slice(0, -1) === word)
      .map((next) => [next.at(-1), next]),
  });
  return new Map(words.map((word) => [word, stateOf(word)]));
}

/** Takes out each state that is not final and has one edge. */
function compacted(states) {
  const isKept = ({ isFinal, edges }) => isFinal || edges.length !== 1;
  const follow = ([label, to]) => {
    if (isKept(states.get(to))) return [label, to];
    const [more, next] = states.get(to).edges[0];
    return follow([label + more, next]);
  };
  const kept = [...states].filter(([, state]) => isKept(state));
  return new Map(kept.map(([word, state]) => [word, { ...state, edges: state.edges.map(follow) }]));
}

describe.each([
  ['suffix-trie', SuffixTrie, plainTrie],
  ['suffix-tree', SuffixTree, (text) => compacted(plainTrie(text))],
  ['compact-dawg', CompactDawg, (text) => compacted(plainAutomaton([text]))],
])('the %s', (kind, Structure, plain) => {
  it('is what its definition says', () => {
    check(texts(), (text) => {
      const structure = new Structure(text);
      const view = structure.view();
      expect(byWords(view)).toEqual(plain(text));
      expect([view.kind, view.states[0].longest, view.states.length, view.transitions.length]).toEqual([
        kind,
        '',
        structure.stateCount,
        structure.transitionCount,
      ]);
    });
  });

  it('counts occurrences', () => {
    check(
      withTexts((text) => fc.tuple(text, text)),
      ([text, other]) => {
        const structure = new Structure(text);
        const queries = ['', ...substringsOf(text + other.slice(0, 4))];
        expect(queries.map((query) => [structure.has(query), structure.count(query)])).toEqual(
          queries.map((query) => [text.includes(query), startsOf([text], query).length]),
        );
      },
    );
  });

  it('takes a long run of one letter', () => {
    expect(new Structure(MILLION.slice(0, 200_000)).count('aa')).toBe(199_999);
  });
});

it('the suffix tree gives positions and the suffix array', () => {
  check(texts(), (text) => {
    const tree = new SuffixTree(text);
    expect([...tree.suffixArray()]).toEqual(
      range(text.length).sort((a, b) => (text.slice(a) < text.slice(b) ? -1 : 1)),
    );
    const queries = ['', 'z', ...substringsOf(text)];
    expect(queries.map((query) => tree.positions(query))).toEqual(
      queries.map((query) => startsOf([text], query)),
    );
  });
});

it('the suffix trie refuses a long text', () => {
  expect(() => new SuffixTrie(randomText(5000, 26))).toThrow(LimitError);
  expect(() => new SuffixTrie('abc', { maxStates: 6 })).toThrow(/7 states.*maxStates/);
});

it('the compact DAWG gives the maximal repeats', () => {
  check(texts({ wellFormed: true }), (text) => {
    const count = (word) => startsOf([text], word).length;
    const isMaximal = (word) =>
      [...text].every((letter) => count(letter + word) < count(word) && count(word + letter) < count(word));
    const repeats = substringsOf(text).filter((word) => isWhole(word) && count(word) > 1 && isMaximal(word));
    expect(new CompactDawg(text).maximalRepeats()).toEqual(
      repeats.sort().sort((a, b) => b.length - a.length),
    );
  });
  expect(new CompactDawg('abcxabcyab').maximalRepeats(3)).toEqual(['abc']);
});

describe('the subsequence automaton', () => {
  const short = { maxLength: 9, wellFormed: true };
  const subsequencesOf = (text) =>
    [...text].reduce(
      (words, letter) => new Set([...words, ...[...words].map((word) => word + letter)]),
      new Set(['']),
    );

  it('accepts, counts and tells apart subsequences', () => {
    check(
      withTexts((text) => fc.tuple(text, text), short),
      ([text, other]) => {
        const automaton = new SubsequenceAutomaton(text);
        const [own, others] = [subsequencesOf(text), subsequencesOf(other)];
        expect([...own, ...others].filter((word) => automaton.has(word) !== own.has(word))).toEqual([]);
        expect(automaton.distinctSubsequences()).toBe(BigInt(own.size - 1));
        expect(automaton.distinctSubsequences({ modulo: 7 })).toBe(BigInt((own.size - 1) % 7));
        const onlyOwn = [...own].filter((word) => !others.has(word)).sort();
        expect(automaton.shortestNotIn(other)).toBe(onlyOwn.sort((a, b) => [...a].length - [...b].length)[0]);
      },
    );
  });

  it('has a view with a path for each subsequence', () => {
    check(texts(short), (text) => {
      const automaton = new SubsequenceAutomaton(text);
      const { states, transitions } = automaton.view();
      const words = states.map(({ id }) => (id === 0 ? [''] : []));
      for (const { from, label, to } of transitions)
        words[to].push(...words[from].map((word) => word + label));
      expect(words.flat().sort()).toEqual([...subsequencesOf(text)].sort());
      expect(transitions).toHaveLength(automaton.transitionCount);
      for (const { id, shortest, longest, endPositions } of states) {
        const lengths = words[id].map((word) => word.length);
        expect(words[id]).toEqual(expect.arrayContaining([shortest, longest]));
        expect([shortest.length, endPositions]).toEqual([Math.min(...lengths), [Math.max(...lengths)]]);
      }
    });
  });

  it('has limits where the work is more than linear', () => {
    const automaton = new SubsequenceAutomaton(MILLION.slice(0, 300_000));
    expect(() => automaton.distinctSubsequences()).toThrow(/modulo.*maxLength/);
    expect(automaton.distinctSubsequences({ modulo: 10n ** 9n })).toBe(300_000n);
    expect(automaton.shortestNotIn(new SubsequenceAutomaton('a'.repeat(99_999)))).toHaveLength(100_000);
    expect(() => automaton.shortestNotIn('a'.repeat(100), { maxSteps: 50 })).toThrow(LimitError);
    expect(() => new SubsequenceAutomaton('\ud83d-\ude00')).toThrow(ArgumentError);
  });
});

describe('the palindromic tree', () => {
  function plainPalindromes(text) {
    const letters = [...text];
    const found = new Map();
    for (const end of range(letters.length + 1)) {
      for (const start of range(end)) {
        const span = letters.slice(start, end);
        if (span.some((letter, at) => letter !== span.at(-1 - at))) continue;
        found.set(span.join(''), [
          ...(found.get(span.join('')) ?? []),
          letters.slice(0, end).join('').length,
        ]);
      }
    }
    return found;
  }

  it('lists and counts the palindromes', () => {
    check(texts(), (text) => {
      const tree = new PalindromicTree(text);
      const plain = plainPalindromes(text);
      const listed = [...plain].map(([word, ends]) => ({
        text: word,
        start: ends[0] - word.length,
        end: ends[0],
        count: ends.length,
      }));
      expect([...tree.palindromes()]).toEqual(listed);
      expect(tree.distinctPalindromes()).toBe(plain.size);
      expect(tree.longest()).toBe([...plain.keys()].sort((a, b) => [...b].length - [...a].length)[0] ?? '');
      const queries = substringsOf(`${text}aa`);
      expect(queries.map((query) => tree.count(query))).toEqual(
        queries.map((query) => plain.get(query)?.length ?? 0),
      );
      expect([tree.has(''), tree.count('')]).toEqual([true, [...text].length + 1]);
    });
  });

  it('has a view with two roots', () => {
    check(texts({ wellFormed: true }), (text) => {
      const { roots, states, transitions } = new PalindromicTree(text).view();
      const plain = plainPalindromes(text);
      expect([roots, states.length, transitions.length]).toEqual([[0, 1], plain.size + 2, plain.size]);
      for (const { from, label, to } of transitions) {
        const { longest, link, isFinal, endPositions } = states[to];
        expect(longest).toBe(from === 1 ? label : label + states[from].longest + label);
        const suffixes = range(longest.length).map((start) => longest.slice(start + 1));
        expect(states[link].longest).toBe(suffixes.find((suffix) => plain.has(suffix)) ?? '');
        expect([isFinal, endPositions]).toEqual([text.endsWith(longest), plain.get(longest)]);
      }
    });
  });

  it('takes a million equal letters', () => {
    const tree = new PalindromicTree(MILLION);
    expect([tree.distinctPalindromes(), tree.count('aaa'), tree.longest().length]).toEqual([
      1e6, 999_998, 1e6,
    ]);
  });
});

it.each([SuffixTree, CompactDawg, SubsequenceAutomaton, PalindromicTree])(
  '%o checks its text and limits',
  (Structure) => {
    expect(() => new Structure(['a'])).toThrow('text must be a string');
    expect(() => new Structure('abc', { maxLength: 2 })).toThrow(/memory.*maxLength/);
    expect(() => new Structure('abc').view({ maxSize: 2 })).toThrow(LimitError);
  },
);
