/** A language is built over code points where it can be, and over UTF-16 units otherwise. The two must agree. */
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Budget } from '../../src/automata/model/budget.ts';
import { Language, LimitError } from '../../src/index.ts';
import { isLongRun, scaled } from '../support/effort.ts';

const ATOMS = ['a', '.', '😀', '[😀-😂a]', '[^😁]', '\\u{d83d}', '\\u{de00}', '\\p{Cs}', '(?!😀)'];
const UNITS = ['a', '\ud83d', '\ude00', '\ude01'];
const WORDS = [1, 2, 3, 4].reduce((words) => ['', ...words.flatMap((w) => UNITS.map((u) => w + u))], ['']);

const { source } = fc.letrec((tie) => ({
  source: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS),
    fc.tuple(tie('source'), tie('source')).map(([a, b]) => a + b),
    fc.tuple(tie('source'), tie('source')).map(([a, b]) => `(?:${a}|${b})`),
    fc.tuple(tie('source'), fc.constantFrom('*', '?', '{2}', '{0,2}')).map(([a, count]) => `(${a})${count}`),
  ),
}));
const OPERATIONS = {
  union: (a, b) => a || b,
  intersect: (a, b) => a && b,
  minus: (a, b) => a && !b,
};

const edgesOf = (dfa) => dfa.edges().map(({ from, chars, to }) => [from, chars.key, to]);

test('both readings give one DFA, which accepts what RegExp matches', () => {
  fc.assert(
    fc.property(source, source, fc.constantFrom(...Object.keys(OPERATIONS)), (left, right, operation) => {
      const [a, b] = [left, right].map((pattern) => new RegExp(`^(?:${pattern})$`, 'u'));
      const language = Language.of(a)[operation](b);
      // A concatenation can form a pair, so it is always built over units.
      const overUnits = language.concat(['']);
      const [dfa, nfa] = [language.toDfa(), language.toNfa()];
      const members = WORDS.filter((word) => OPERATIONS[operation](a.test(word), b.test(word)));
      expect(WORDS.filter((word) => dfa.accepts(word))).toEqual(members);
      expect(WORDS.filter((word) => nfa.accepts(word))).toEqual(members);
      expect(edgesOf(dfa)).toEqual(edgesOf(overUnits.toDfa()));
      expect(language.isFinite()).toBe(overUnits.isFinite());
    }),
    { numRuns: scaled(40, 400) },
  );
});

test('a pair of lone surrogates in a loop makes no word', () => {
  expect(Language.of(/(?:\u{d83d}\u{de00})*/u).isFinite()).toBe(true);
});

test.each(['\\p{L}{5000}', '\\P{L}{5000}'])(
  '%s needs no more states than its DFA has, or thrice that',
  (pattern) => {
    expect(Language.of(pattern, { flags: 'u' }).toDfa({ maxStates: 15_003 }).stateCount).toBe(5001);
  },
);

test('an expression that is written from the code points alone matches the same strings', () => {
  const ragged = `[a${Array.from({ length: 30 }, (_, i) => String.fromCodePoint(0x1f601 + 2 * i)).join('')}]`;
  const joints = fc.constantFrom(ragged, `|${ragged}|`, `${ragged}*`);
  fc.assert(
    fc.property(source, joints, source, (...parts) => {
      const pattern = new RegExp(`^(?:${parts.join('')})$`, 'u');
      const written = Language.of(pattern).toRegExp();
      expect(WORDS.filter((word) => written.test(word))).toEqual(WORDS.filter((word) => pattern.test(word)));
      expect(Language.of(written).equals(pattern)).toBe(true);
    }),
    { numRuns: scaled(30, 400) },
  );
});

test('a validator with wide classes is written back without a try over UTF-16 units', () => {
  const spend = vi.spyOn(Budget.prototype, 'spend');
  onTestFinished(() => spend.mockRestore());
  const pattern = /^\p{L}{1,8}@\p{L}{2,8}$/u;
  expect(Language.of(pattern).toRegExp()).toEqual(pattern);
  expect(spend.mock.calls.reduce((sum, [steps]) => sum + steps, 0)).toBeLessThan(1_000_000);
});

test('a repeat of an optional part has an edge for each copy', () => {
  expect(Language.of('(a?){99999}').toNfa().edgeCount).toBe(99_999);
});

test.runIf(isLongRun)('the copy of a lazy automaton counts against the memory', () => {
  // Its 16 million edges would fit once, and not twice.
  expect(() => Language.of('(a?b?){2800}').toNfa()).toThrow(LimitError);
});
