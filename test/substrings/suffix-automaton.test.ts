import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ArgumentError, LimitError } from '../../src/core/errors.ts';
import { SuffixAutomaton } from '../../src/substrings/index.ts';
import { describeWithCorpus, readCorpus } from '../support/corpus.ts';
import {
  answersOf,
  byWords,
  documentLists,
  plainAnswersOf,
  plainAutomaton,
  randomText,
  range,
  substringsOf,
  texts,
  withTexts,
} from './plain.js';
import { isLongRun, scaled } from '../support/effort.ts';

const sizesOf = (index) => [index.stateCount, index.transitionCount, index.distinctSubstrings()];

describe('the automaton', () => {
  it.each([
    ['', 1, 0, 1, 0n],
    ['abcbc', 8, 9, 3, 12n],
    ['abbcbc', 9, 11, 3, 17n],
    ['aabbabab', 13, 16, 5, 26n],
    ['aabbababb', 15, 19, 4, 32n],
    ['aabbababbb', 17, 23, 4, 40n],
    ['abcbcxbcbcy', 16, 22, 2, 53n],
  ])('of %j has the known size', (text, states, transitions, finals, substrings) => {
    const index = new SuffixAutomaton(text);
    expect(sizesOf(index)).toEqual([states, transitions, substrings]);
    expect(index.view().states.filter((state) => state.isFinal)).toHaveLength(finals);
  });

  it('has a state for each set of end positions', () => {
    fc.assert(
      fc.property(documentLists, (documents) => {
        const index = new SuffixAutomaton(documents);
        const view = index.view();
        expect(byWords(view)).toEqual(plainAutomaton(documents));
        expect(sizesOf(index)).toEqual([
          view.states.length,
          view.transitions.length,
          BigInt(substringsOf(...documents).length),
        ]);
      }),
      { numRuns: scaled(50, 200) },
    );
  });

  it('does not take a prefix with two children in the link tree for a clone', () => {
    const { states } = new SuffixAutomaton('abaca').view();
    const a = states.find((state) => state.longest === 'a');
    expect(states.filter((state) => state.link === a.id)).toHaveLength(2);
    expect(a.isClone).toBe(false);
  });

  it('numbers states as they are made, and leaves earlier views as they were', () => {
    const words = new SuffixAutomaton('abcbc').view().states.map((state) => state.longest);
    expect(words).toEqual(['', 'a', 'ab', 'abc', 'abcb', 'b', 'abcbc', 'bc']);
    fc.assert(
      fc.property(texts(), (text) => {
        const index = new SuffixAutomaton();
        const views = text.split('').map((unit) => index.append(unit).view());
        views.forEach((view, at) => {
          expect(view).toEqual(new SuffixAutomaton(text.slice(0, at + 1)).view());
          const later = views.at(-1).states.slice(0, view.states.length);
          expect(later.map((state) => state.longest)).toEqual(view.states.map((state) => state.longest));
        });
      }),
      { numRuns: scaled(15, 40) },
    );
  });

  it('gives a view that survives cloning', () => {
    const view = new SuffixAutomaton('abab').view();
    expect(structuredClone(view).states[2].endPositions).toEqual([2, 4]);
  });
});

describe('finding a string', () => {
  it('agrees with a search of each document', () => {
    fc.assert(
      fc.property(documentLists, (documents) => {
        const index = new SuffixAutomaton(documents);
        const queries = [
          '',
          'z',
          ...substringsOf(documents.join('') + documents[0]).filter((word) => word.length < 6),
        ];
        expect(queries.map((query) => answersOf(index, query))).toEqual(
          queries.map((query) => plainAnswersOf(documents, query)),
        );
      }),
    );
  });

  it('stays right when appends and queries take turns', () => {
    const step = (text) =>
      fc.record({ text: text.map((more) => more.slice(0, 3)), isNew: fc.boolean(), back: fc.nat(9) });
    const history = withTexts((text) =>
      fc.tuple(fc.array(text, { minLength: 8, maxLength: 12 }), fc.array(step(text), { maxLength: 12 })),
    );
    fc.assert(
      fc.property(history, ([given, steps]) => {
        // The padding makes a new table dear, so that the old one serves for many queries.
        const documents = ['-'.repeat(400), ...given];
        const index = new SuffixAutomaton(documents);
        for (const { text, isNew, back } of steps) {
          if (isNew) documents.push('');
          documents[documents.length - 1] += text;
          expect(isNew ? index.addDocument(text) : index.append(text)).toBe(index);
          const query = documents
            .join('')
            .slice(-1 - back)
            .slice(0, 1 + (back % 5) + text.length);
          expect(answersOf(index, query)).toEqual(plainAnswersOf(documents, query));
        }
        expect(sizesOf(index)).toEqual(sizesOf(new SuffixAutomaton(documents)));
      }),
      { numRuns: scaled(60, 300) },
    );
  });

  it('agrees with a search where there are thousands of hits', () => {
    const documents = range(60).map((seed) => randomText(seed * 4, 2 + (seed % 3), undefined, seed + 1));
    const index = new SuffixAutomaton(documents);
    for (const query of substringsOf('aabacbdda'))
      expect(answersOf(index, query)).toEqual(plainAnswersOf(documents, query));
  });

  it('joins a surrogate pair that is appended in halves', () => {
    expect(new SuffixAutomaton('a\ud83d').append('\ude00').positions('😀')).toEqual([1]);
  });

  it('finds nothing, not even the empty string, without a document', () => {
    const index = new SuffixAutomaton([]);
    expect(answersOf(index, '')).toEqual(plainAnswersOf([], ''));
    expect(index.append('ab').findAll('b')).toEqual([{ document: 0, start: 1, end: 2 }]);
  });

  it('gives back the documents and their names', () => {
    const index = new SuffixAutomaton(new Set(['one', '']), { names: ['a', 'b'] })
      .addDocument('\ud800')
      .addDocument('x', 'd');
    expect(range(4).map((document) => index.documentText(document))).toEqual(['one', '', '\ud800', 'x']);
    expect(range(4).map((document) => index.documentName(document))).toEqual(['a', 'b', undefined, 'd']);
  });
});

describe('hard shapes', () => {
  it.runIf(isLongRun)('a million equal letters', () => {
    const text = 'a'.repeat(1e6);
    const index = new SuffixAutomaton(text);
    expect(sizesOf(index)).toEqual([1e6 + 1, 1e6, 1_000_000n]);
    expect([index.count('aaa'), index.last('aaa'), index.positions('a').length]).toEqual([
      999_998, 999_997, 1e6,
    ]);
    expect([index.longestRepeat().length, index.shortestAbsent().length]).toEqual([999_999, 1_000_001]);
    expect(index.substringAt(499_999)).toHaveLength(500_000);
    expect(index.append('b').count('ab')).toBe(1);
  });

  it('the most states and the most transitions that a length allows', () => {
    expect(new SuffixAutomaton(`a${'b'.repeat(99_999)}`).stateCount).toBe(2 * 100_000 - 1);
    expect(new SuffixAutomaton(`a${'b'.repeat(99_998)}c`).transitionCount).toBe(3 * 100_000 - 4);
  });

  it('every UTF-16 unit after one state, which is then cloned', () => {
    const text = `${range(0x10000)
      .map((unit) => `xy${String.fromCharCode(unit)}`)
      .join('')}zy!`;
    const index = new SuffixAutomaton(text);
    const counts = range(0x10000).map((unit) => index.count(`xy${String.fromCharCode(unit)}`));
    expect(counts.filter((count) => count !== 1)).toEqual([]);
    expect([index.count('y!'), index.count('y\uffff'), index.count('y\0')]).toEqual([2, 1, 1]);
  });

  it('very many small documents', () => {
    const index = new SuffixAutomaton(range(200_000).map(String));
    expect(index.documentsWith('19999')).toEqual([
      19_999,
      119_999,
      ...range(10).map((digit) => 199_990 + digit),
    ]);
    expect(index.documentsWith('7')).toHaveLength(200_000 - 2 * 9 ** 5);
  });

  it('a query after each of many appends', () => {
    const index = new SuffixAutomaton('a'.repeat(100_000));
    const counts = range(20_000).map(() => index.append('a').count('aa'));
    expect(counts).toEqual(range(20_000).map((appended) => 100_000 + appended));
  });
});

describe('bad input', () => {
  const index = new SuffixAutomaton('abc');
  it.each([
    [() => new SuffixAutomaton(null), 'text must be a string or a list of strings, not null'],
    [() => new SuffixAutomaton(new Uint8Array(0)), 'not an object (Uint8Array)'],
    [() => new SuffixAutomaton(['a', 1]), 'documents[1] must be a string'],
    [() => new SuffixAutomaton(['a'], { names: [] }), 'the number of names must be 1'],
    [() => new SuffixAutomaton('a', { maxlength: 1 }), 'unknown option "maxlength"'],
    [() => new SuffixAutomaton('a', { onProgress: 1 }), 'onProgress must be a function'],
    [() => index.count(/a/), 'query must be a string'],
    [() => index.append(), 'text must be a string'],
    [() => index.documentText(1), 'document must be less than 1'],
    [() => index.substringAt(-1n), 'rank must be an integer of at least 0'],
    [() => index.sharedPassages('abc', 0), 'minLength must be an integer of at least 1'],
    [() => index.shortestAbsent('\ud800'), 'without lone surrogates'],
  ])('is named: %#', (call, message) => {
    expect(call).toThrow(ArgumentError);
    expect(call).toThrow(message);
  });

  it('a text past the limit is refused with the memory that it would need', () => {
    expect(() => new SuffixAutomaton('a'.repeat(60e6))).toThrow(
      /about 3 GB of memory.*50,000,000; the option maxLength/,
    );
    expect(() => new SuffixAutomaton('a'.repeat(2e8), { maxLength: Infinity })).toThrow(
      '(the limit is 100,000,000)',
    );
  });

  it('a refused append leaves the index as it was', () => {
    const small = new SuffixAutomaton('abc', { maxLength: 4 });
    expect(() => small.addDocument('de')).toThrow(LimitError);
    expect([small.documentCount, small.append('d').has('cd')]).toEqual([1, true]);
  });

  it('a view past its limit is refused', () => {
    expect(() => index.view({ maxSize: 8 })).toThrow(/9 states and transitions.*maxSize/);
  });
});

it('reports progress up to the total', () => {
  const calls = [];
  new SuffixAutomaton(randomText(20_000, 4), { onProgress: (...call) => calls.push(call) });
  expect(calls.length).toBeGreaterThan(1);
  expect(calls.at(-1)).toEqual([20_000, 20_000]);
});

describeWithCorpus('the English subtitles', () => {
  it('give the known sizes', () => {
    const index = new SuffixAutomaton(readCorpus('text/subtitles-en.txt'));
    expect(sizesOf(index)).toEqual([1_351_606, 1_965_917, 403_789_186_351n]);
  });
});
