/** Facts about an expression tree that the analysis needs before it builds anything. */
import type { Backreference, FullExpression, Repeat } from '../../syntax/expression.ts';

export type FullRepeat = Repeat<Backreference>;

export function childrenOf(node: FullExpression): readonly FullExpression[] {
  return 'items' in node ? node.items : 'body' in node ? [node.body] : [];
}

/** Every node, parents first. */
export function nodesOf(root: FullExpression): FullExpression[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

export function withoutGroups(node: FullExpression): FullExpression {
  return node.kind === 'group' ? withoutGroups(node.body) : node;
}

/** The number of nodes once counted repeats are written out. */
export function unrolledSize(node: FullExpression): number {
  const inside = childrenOf(node).reduce((size, child) => size + unrolledSize(child), 1);
  return node.kind === 'repeat' ? inside * Math.max(1, node.max === Infinity ? node.min : node.max) : inside;
}

/** The length of the longest text that the counted repeats ask for or allow, if each loop in them turns once. */
export function countedLength(node: FullExpression, isCounted: boolean = false): number {
  if (node.kind === 'chars') return Number(isCounted);
  const count = node.kind !== 'repeat' ? 1 : Math.max(1, node.max === Infinity ? node.min : node.max);
  const lengths = childrenOf(node).map((child) => countedLength(child, isCounted || count > 1));
  return count * lengths.reduce((all, one) => (node.kind === 'union' ? Math.max(all, one) : all + one), 0);
}

/**
 * The most steps that one search for `node` can take if every test passes, and the most ways in which it can end.
 * Infinite for a loop. `behind` says that the items of a sequence are matched last to first.
 */
export function searchSize(node: FullExpression, behind: boolean): { steps: number; ends: number } {
  switch (node.kind) {
    case 'concat': {
      let [steps, ends] = [0, 1];
      for (const item of behind ? node.items.toReversed() : node.items) {
        const size = searchSize(item, behind);
        steps += ends * size.steps;
        ends *= size.ends;
      }
      return { steps: steps + 1, ends };
    }
    case 'union': {
      const sizes = node.items.map((item) => searchSize(item, behind));
      return {
        steps: sizes.reduce((sum, size) => sum + size.steps + 1, 1),
        ends: Math.max(
          1,
          sizes.reduce((sum, size) => sum + size.ends, 0),
        ),
      };
    }
    case 'repeat': {
      if (node.max === Infinity) return { steps: Infinity, ends: Infinity };
      const body = searchSize(node.body, behind);
      const iterations = (node.max + 1) * (body.ends === 1 ? 1 : body.ends ** node.max);
      return { steps: iterations * (body.steps + 2), ends: iterations };
    }
    case 'group':
      return searchSize(node.body, behind);
    case 'look':
      return { steps: searchSize(node.body, node.behind).steps + 1, ends: 1 };
    case 'backreference':
      return { steps: Infinity, ends: 1 };
    default:
      return { steps: 1, ends: 1 };
  }
}
