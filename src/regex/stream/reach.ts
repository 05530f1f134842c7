/** How far lookarounds can read, judged from the tree alone. */
import { CharSet } from '../../core/char-set.ts';
import type { Expression, Look } from '../../syntax/expression.ts';

/** At most `length` characters, all of them in `chars`. The character after them may be inspected too. */
export interface Reach {
  readonly chars: CharSet;
  readonly length: number;
}

function childrenOf(expression: Expression): readonly Expression[] {
  return 'items' in expression ? expression.items : 'body' in expression ? [expression.body] : [];
}

export function contains(expression: Expression, test: (node: Expression) => boolean): boolean {
  return test(expression) || childrenOf(expression).some((child) => contains(child, test));
}

export function isLookahead(expression: Expression): expression is Look {
  return expression.kind === 'look' && !expression.behind;
}

/** The most characters that a match of `expression` spans. The sets that it reads are added to `sets`. */
function longest(expression: Expression, sets: Set<CharSet>): number {
  switch (expression.kind) {
    case 'chars':
      sets.add(expression.set);
      return 1;
    case 'concat':
      return expression.items.reduce((sum, item) => sum + longest(item, sets), 0);
    case 'union':
      return expression.items.reduce((most, item) => Math.max(most, longest(item, sets)), 0);
    case 'group':
      return longest(expression.body, sets);
    case 'repeat': {
      const body = longest(expression.body, sets);
      return body === 0 || expression.max === 0 ? 0 : body * expression.max;
    }
    default:
      return 0;
  }
}

/** Bounds what the lookbehinds, or the lookaheads, in `expression` read beyond the text that it matches. */
export function reachOf(expression: Expression, behind: boolean): Reach {
  const sets = new Set<CharSet>();
  const lengthOf = (node: Expression): number => {
    const own = node.kind === 'look' && node.behind === behind ? longest(node.body, sets) : 0;
    return own + childrenOf(node).reduce((most, child) => Math.max(most, lengthOf(child)), 0);
  };
  const length = lengthOf(expression);
  return { chars: CharSet.unionOf(sets), length };
}
