import fc from 'fast-check';
import { scaled } from '../../support/effort.ts';

/** Every string of at most `length` of these pieces, shortest first. */
export function wordsOver(pieces, length) {
  const words = [''];
  for (let from = 0, n = 0; n < length; n++) {
    const to = words.length;
    for (; from < to; from++) for (const piece of pieces) words.push(words[from] + piece);
  }
  return [...new Set(words)];
}

/** Small machine descriptions, with epsilon moves and several starts. */
export function descriptions(letters = ['a', 'b'], stateCount = 5) {
  const state = fc.nat(stateCount - 1);
  return fc.record({
    states: fc.constant(Array.from({ length: stateCount }, (_, i) => i)),
    start: fc.uniqueArray(state, { minLength: 1, maxLength: 2 }),
    accept: fc.uniqueArray(state, { maxLength: 3 }),
    transitions: fc.array(fc.tuple(state, fc.constantFrom(...letters, ...letters, ''), state), {
      maxLength: 3 * stateCount,
      size: 'max',
    }),
  });
}

/** Whether a description accepts a word, by a search that shares nothing with the library. */
export function describedAccepts({ start, accept, transitions }, word) {
  const chars = [...word];
  const seen = new Set(start.map((state) => `${state} 0`));
  for (const entry of seen) {
    const [state, at] = entry.split(' ').map(Number);
    if (at === chars.length && accept.includes(state)) return true;
    for (const [from, label, to] of transitions) {
      if (from === state && (label === '' || label === chars[at]))
        seen.add(`${to} ${label === '' ? at : at + 1}`);
    }
  }
  return false;
}

/** Pattern sources made of these atoms, with anchors and nested lookarounds if `asserts`. */
export function sources(atoms, { asserts = false, depth = 3 } = {}) {
  const leaves = asserts ? [...atoms, ...atoms, '^', '$', '\\b', '\\B', ''] : [...atoms, ...atoms, ''];
  if (depth === 0) return fc.constantFrom(...leaves);
  const inner = sources(atoms, { asserts, depth: depth - 1 });
  const quantifier = fc.constantFrom('*', '+', '?', '*?', '{2}', '{0,2}', '{2,}');
  const opener = fc.constantFrom(...(asserts ? ['(?=', '(?!', '(?<=', '(?<!'] : ['(']));
  return fc.oneof(
    fc.constantFrom(...leaves),
    { weight: 3, arbitrary: fc.array(inner, { minLength: 2, maxLength: 3 }).map((items) => items.join('')) },
    { weight: 2, arbitrary: fc.tuple(inner, inner).map(([a, b]) => `(?:${a}|${b})`) },
    { weight: 2, arbitrary: fc.tuple(inner, quantifier).map(([body, suffix]) => `(?:${body})${suffix}`) },
    { weight: asserts ? 3 : 1, arbitrary: fc.tuple(opener, inner).map(([open, body]) => `${open}${body})`) },
  );
}

/** Whether the native engine can match the whole of a word. */
export function wholeMatcher(source, flags = '') {
  const regExp = new RegExp(`(?<![^])(?:${source})(?![^])`, `${flags}y`);
  return (word) => ((regExp.lastIndex = 0), regExp.test(word));
}

/** The first of `words` on which two predicates differ. */
export function firstDifference(words, actual, expected) {
  return words.find((word) => actual(word) !== expected(word));
}

/** For the properties of a file that name no number of runs: fast-check's usual 100 only in the long run. */
export function scaleDefaultRuns() {
  fc.configureGlobal({ ...fc.readConfigureGlobal(), numRuns: scaled(25, 100) });
}
