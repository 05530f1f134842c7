/**
 * A small regular expression that matches wherever a given one does, and in more places. It stands in for a pattern
 * with backreferences or huge counts wherever a superset will do: to find required words, and to see what a stream
 * must hold back.
 */
import { CharSet } from '../../core/char-set.ts';
import type { Expression, FullExpression } from '../../syntax/expression.ts';
import { childrenOf } from './walk.ts';

/** `dropsCounts` turns each counted repeat into `*` or `+`. */
export function widen(whole: FullExpression, dropsCounts: boolean): Expression {
  const anyChar = CharSet.empty.complement();
  const groupChars = new Map<number, CharSet>();
  const charsIn = (node: FullExpression): CharSet => {
    if (node.kind === 'chars') return node.set;
    if (node.kind === 'backreference') return anyChar;
    const chars = CharSet.unionOf(childrenOf(node).map(charsIn));
    if (node.kind === 'group') groupChars.set(node.index, chars);
    return chars;
  };
  charsIn(whole);

  let changes = 0;
  const visit = (node: FullExpression): Expression => {
    switch (node.kind) {
      case 'backreference': {
        changes++;
        const set = node.ignoreCase ? anyChar : CharSet.unionOf(node.groups.map((i) => groupChars.get(i)!));
        return { kind: 'repeat', body: { kind: 'chars', set }, min: 0, max: Infinity, greedy: true };
      }
      case 'concat':
      case 'union':
        return { kind: node.kind, items: node.items.map(visit) };
      case 'group':
        return { ...node, body: visit(node.body) };
      case 'repeat': {
        const isCounted = dropsCounts && (node.min > 1 || (node.max > 1 && node.max < Infinity));
        if (isCounted) changes++;
        return {
          ...node,
          ...(isCounted && { min: Math.min(node.min, 1), max: Infinity }),
          body: visit(node.body),
        };
      }
      case 'look': {
        const before = changes;
        const body = visit(node.body);
        if (changes === before) return { ...node, body };
        // It may now hold or not. The group makes a stream wait for all that the body could read.
        const look: Expression = { ...node, negated: false, body: { kind: 'group', index: 0, body } };
        return { kind: 'union', items: [look, { kind: 'concat', items: [] }] };
      }
      default:
        return node;
    }
  };
  return visit(whole);
}
