import type { Expression } from '../../syntax/expression.ts';

export function childrenOf(expression: Expression): readonly Expression[] {
  return 'items' in expression ? expression.items : 'body' in expression ? [expression.body] : [];
}

/** Whether `test` is true of `expression` or of any node inside it, in lookarounds too. */
export function contains(expression: Expression, test: (node: Expression) => boolean): boolean {
  return test(expression) || childrenOf(expression).some((child) => contains(child, test));
}
