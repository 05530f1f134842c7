/** Walks over an expression's tree. */
import type { FullExpression } from '../../syntax/expression.ts';

export function childrenOf<Node extends FullExpression>(node: Node): readonly Node[] {
  return ('items' in node ? node.items : 'body' in node ? [node.body] : []) as readonly Node[];
}

/** Whether `test` is true of `expression` or of any node inside it, in lookarounds too. */
export function contains<Node extends FullExpression>(
  expression: Node,
  test: (node: Node) => boolean,
): boolean {
  return test(expression) || childrenOf(expression).some((child) => contains(child, test));
}
