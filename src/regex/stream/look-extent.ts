/** How far lookarounds can read, judged from the tree alone. */
import { CharSet } from '../../core/char-set.ts';
import type { Expression, Look } from '../../syntax/expression.ts';
import { childrenOf } from '../program/walk.ts';
import { lengthsOf } from '../analysis/shape.ts';

/** At most `length` characters, all of them in `chars`. The character after them may be inspected too. */
export interface LookExtent {
  readonly chars: CharSet;
  readonly length: number;
}

export function isLookahead(expression: Expression): expression is Look {
  return expression.kind === 'look' && !expression.behind;
}

function addSets(expression: Expression, sets: Set<CharSet>): void {
  if (expression.kind === 'chars') sets.add(expression.set);
  else if (expression.kind !== 'look') for (const child of childrenOf(expression)) addSets(child, sets);
}

/** Bounds what the lookbehinds, or the lookaheads, in `expression` read beyond the text that it matches. */
export function lookExtentOf(expression: Expression, behind: boolean): LookExtent {
  const sets = new Set<CharSet>();
  const lengthOf = (node: Expression): number => {
    const inner = childrenOf(node).reduce((most, child) => Math.max(most, lengthOf(child)), 0);
    if (node.kind !== 'look' || node.behind !== behind) return inner;
    addSets(node.body, sets);
    return lengthsOf(node.body).max + inner;
  };
  const length = lengthOf(expression);
  return { chars: CharSet.unionOf(sets), length };
}
