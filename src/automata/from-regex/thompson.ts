/**
 * Thompson's construction. No edge enters the first state of a part or leaves its last, so the parts of a
 * concatenation can share a state. No state has more than two moves. States are numbered from left to right.
 */
import type { BuilderContext } from './context.ts';
import { needsDerivatives, type Tree } from './tree.ts';

export function thompson(root: Tree, { builder }: BuilderContext): (state: number) => string {
  function step(from: number): number {
    const to = builder.addState();
    builder.addEdge(from, null, to);
    return to;
  }

  /** Union takes two operands, so a+b+c is built as (a+b)+c. A loop does that, since the list may be long. */
  function union(items: readonly Tree[], first: number): number {
    const forks = [first];
    while (forks.length < items.length) forks.push(step(forks.at(-1)!));
    let last = build(items[0], forks.pop()!);
    for (const item of items.slice(1)) {
      const end = build(item, step(forks.pop()!));
      last = step(last);
      builder.addEdge(end, null, last);
    }
    return last;
  }

  /** Builds a part that starts in `first`, and returns its last state. */
  function build(tree: Tree, first: number): number {
    switch (tree.kind) {
      case 'letter': {
        const last = builder.addState();
        builder.addEdge(first, tree.set, last);
        return last;
      }
      case 'concat':
        return tree.items.length === 0
          ? step(first)
          : tree.items.reduce((at, item) => build(item, at), first);
      case 'union':
        return tree.items.length === 0 ? builder.addState() : union(tree.items, first);
      case 'intersection':
      case 'complement':
        throw needsDerivatives(tree.kind);
      default: {
        const start = step(first);
        const end = build(tree.body, start);
        const last = step(end);
        if (tree.kind !== 'plus') builder.addEdge(first, null, last);
        if (tree.kind !== 'optional') builder.addEdge(end, null, start);
        return last;
      }
    }
  }

  builder.accept(build(root, builder.addState()));
  return String;
}
