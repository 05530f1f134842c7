/**
 * Thompson's construction. No edge enters the first state of a part or leaves its last, so the parts of a
 * concatenation can share a state. States are numbered from left to right.
 */
import type { BuilderContext } from './context.ts';
import { needsDerivatives, type Tree } from './tree.ts';

export function thompson(root: Tree, { builder }: BuilderContext): (state: number) => string {
  function step(from: number): number {
    const to = builder.addState();
    builder.addEdge(from, null, to);
    return to;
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
      case 'union': {
        const ends = tree.items.map((item) => build(item, step(first)));
        const last = builder.addState();
        for (const end of ends) builder.addEdge(end, null, last);
        return last;
      }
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
