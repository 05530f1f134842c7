// The worker's jobs are plain functions, so their logic is tested on many inputs without a browser.
import fc from 'fast-check';
import { CONSTRUCTIONS, Language } from 'nerode/automata';
import { expect, test } from 'vitest';
import { excerptOf } from '../../playground/work/excerpt.ts';
import { JOBS } from '../../playground/work/jobs.ts';

const ATOMS = ['a', 'b', '[ab]', '.', '', '[]', '😀', '\\b', '$', '(?=a)'];

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS),
    fc.tuple(tie('pattern'), fc.constantFrom('', '|'), tie('pattern')).map((parts) => parts.join('')),
    fc
      .tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}'))
      .map(([body, repeat]) => `(${body})${repeat}`),
  ),
}));
const textOver = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength });

test('every stage of every construction agrees with RegExp', async () => {
  const inputs = [
    pattern,
    fc.constantFrom('', 'u', 'i'),
    fc.constantFrom(...CONSTRUCTIONS),
    textOver('ab😀', 3),
  ];
  const property = fc.asyncProperty(...inputs, async (text, flags, construction, word) => {
    const source = { notation: 'regex', text, flags };
    const lastStep = async (stage) =>
      (await JOBS.patternScene({ source, construction, stage, word, step: -1 })).step;
    const whole = new RegExp(`^(?:${text})$`, flags);
    for (const stage of ['nfa', 'dfa', 'minimal']) {
      expect((await lastStep(stage)).verdict, stage).toBe(whole.test(word) ? 'accepted' : 'rejected');
    }
    for (const stage of ['determinize', 'minimize'])
      expect((await lastStep(stage)).caption).not.toContain('undefined');

    const [, expression, itsFlags] = /The expression is \/(.*)\/(u?)$/.exec(
      (await lastStep('eliminate')).caption,
    );
    expect(Language.of(expression, { flags: itsFlags }).equals(whole)).toBe(true);
    expect(JOBS.members({ source, seed: 1 }).shortest.length === 0).toBe(Language.of(whole).isEmpty());
  });
  await fc.assert(property, { numRuns: 60 });
});

test('the examples of a wide class are printable, unless the shortest word cannot be', () => {
  const shortest = (text) =>
    JOBS.members({ source: { notation: 'regex', text, flags: '' }, seed: 1 }).shortest;
  expect(shortest('é.').slice(0, 2)).toEqual(['é␣', 'é!']);
  expect(shortest('[一-龥]|abc')[0]).toBe('一');
});

test('a stretch of an excerpt is as deep as the hits that cover it', () => {
  const hits = fc.array(
    fc.tuple(fc.nat(20), fc.nat(5)).map(([start, length]) => ({ start, end: start + length })),
  );
  const depthAt = (spans, at) =>
    spans.reduce((sum, { start, end, depth = 1 }) => sum + (start <= at && at < end ? depth : 0), 0);
  const property = fc.property(hits, (spans) => {
    const { stretches } = excerptOf('x'.repeat(25), spans);
    for (let at = 0; at < 25; at++) expect(depthAt(stretches, at)).toBe(depthAt(spans, at));
  });
  fc.assert(property);
});

test.each([
  { match: 'leftmost-first', ignoreCase: false, wholeWord: false },
  { match: 'overlapping', ignoreCase: true, wholeWord: true },
])('both sides of a timing do the same search with %o', (options) => {
  const query = { kind: 'keywords', list: 'a\na.b\n\n(é\nb\n\\', ...options };
  const request = { query, text: 'a.b axb (É \\ ab' };
  expect(JOBS.timeRegExp(request).count).toBe(JOBS.timeNerode(request).count);
});

test('empty matches are counted once in a timing', () => {
  const request = { query: { kind: 'regex', pattern: '\\b', flags: '' }, text: ' ab ' };
  expect(JOBS.timeRegExp(request)).toMatchObject({ copies: 200_000, count: 400_000 });
});
