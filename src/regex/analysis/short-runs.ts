/**
 * Carries the backtracking bound over from short texts to most long ones. No attempt reads past a character that is
 * in none of the pattern's sets. So such characters cut a text into runs, and backtracking takes the same steps in
 * each run as in a text of only that run and its two neighbours. `/\w+:/` is quadratic, but in the length of a word.
 */
import { CharSet, MAX_UNIT } from '../../core/char-set.ts';
import { unitAt } from '../../core/string-access.ts';
import { FIRST_SURROGATE, SURROGATES_END } from '../../core/utf16.ts';
import type { FullExpression } from '../../syntax/expression.ts';
import { sketchOf } from '../../syntax/lazy-sets.ts';
import { childrenOf } from '../program/walk.ts';

/** The units that an attempt may read past. A backreference reads only what a set has read, or its other case. */
export function readableUnits(expression: FullExpression): CharSet {
  const sets = new Set([CharSet.range(FIRST_SURROGATE, SURROGATES_END - 1)]);
  const visit = (node: FullExpression): void => {
    if (node.kind !== 'chars') return childrenOf(node).forEach(visit);
    // A set that has not been listed yet is taken to hold all beyond ASCII.
    const sketch = sketchOf(node.set);
    sets.add(sketch?.union(CharSet.range(0x80, MAX_UNIT)) ?? node.set);
  };
  visit(expression);
  return CharSet.unionOf(sets);
}

/** Whether each run, with its neighbours, has at most `longest` units. It jumps ahead, and reads little of real text. */
export function hasShortRuns(text: string, readable: CharSet, longest: number): boolean {
  for (let cut = 0, { length } = text; cut + longest < length;) {
    let next = cut + longest - 1;
    while (next > cut && readable.has(unitAt(text, next))) next--;
    if (next <= cut) return false;
    cut = next;
  }
  return true;
}
