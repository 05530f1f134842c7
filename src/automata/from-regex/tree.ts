/** Expressions as the theory has them: without counts, groups or assertions, but with intersection and complement. */
import type { CharSet } from '../../core/char-set.ts';
import { LimitError, UnsupportedError } from '../../core/errors.ts';
import type { Expression, Repeat } from '../../syntax/expression.ts';
import type { Budget } from '../model/budget.ts';

export interface Letter {
  readonly kind: 'letter';
  readonly set: CharSet;
  /** How an annotated letter is shown. */
  readonly name?: string;
}

/** An empty concatenation is the empty word, and an empty union the empty set. */
type Shape =
  | Letter
  | { readonly kind: 'concat' | 'union' | 'intersection'; readonly items: readonly Tree[] }
  | { readonly kind: 'star' | 'plus' | 'optional'; readonly body: Tree }
  | { readonly kind: 'complement'; readonly body: Tree; readonly alphabet: CharSet | undefined };

/** Subtrees may be shared. `size` counts them each time. */
export type Tree = Shape & { readonly size: number; readonly depth: number };

/** Every pass over a tree may therefore recurse. */
const MAX_DEPTH = 1000;
const CELLS_PER_NODE = 8;

export function childrenOf(shape: Shape): readonly Tree[] {
  return shape.kind === 'letter' ? [] : 'items' in shape ? shape.items : [shape.body];
}

export function treeOf(shape: Shape): Tree {
  if ('items' in shape && shape.items.length === 1) return shape.items[0];
  let size = 1;
  let depth = 1;
  for (const child of childrenOf(shape)) {
    size += child.size;
    depth = Math.max(depth, child.depth + 1);
  }
  if (depth > MAX_DEPTH) throw new LimitError('the expression nests too deeply', MAX_DEPTH);
  return { ...shape, size, depth };
}

/** Takes over the items of operands of the same kind, so that a loop of unions stays one level deep. */
export function joined(kind: 'concat' | 'union' | 'intersection', left: Tree, right: Tree): Tree {
  const itemsOf = (tree: Tree): readonly Tree[] => (tree.kind === kind ? tree.items : [tree]);
  return treeOf({ kind, items: itemsOf(left).concat(itemsOf(right)) });
}

export function checkSize(size: number, budget: Budget): void {
  budget.hold(CELLS_PER_NODE * size);
}

/** The distinct sets of letters and alphabets. */
export function setsIn(root: Tree): CharSet[] {
  const sets = new Set<CharSet>();
  const trees = new Set([root]);
  for (const tree of trees) {
    if (tree.kind === 'letter') sets.add(tree.set);
    if (tree.kind === 'complement' && tree.alphabet) sets.add(tree.alphabet);
    for (const child of childrenOf(tree)) trees.add(child);
  }
  return [...sets];
}

export function needsDerivatives(construct: 'intersection' | 'complement'): UnsupportedError {
  return new UnsupportedError(construct, undefined, "only the construction 'brzozowski' takes it");
}

function unrolled({ min, max }: Repeat, body: Tree, budget: Budget): Tree {
  const isEndless = max === Infinity;
  const copies = isEndless ? Math.max(0, min - 1) : min;
  const extras = isEndless ? 1 : max - min;
  if (copies + extras > 1) checkSize((copies + extras - 1) * (body.size + 1), budget);
  const extra = treeOf({ kind: !isEndless ? 'optional' : min === 0 ? 'star' : 'plus', body });
  return treeOf({ kind: 'concat', items: new Array<Tree>(copies + extras).fill(body).fill(extra, copies) });
}

/** Writes counted repeats out. The whole string is matched, so an anchor at its own end of the pattern says nothing. */
export function plainTree(root: Expression, alphabet: CharSet | undefined, budget: Budget): Tree {
  function convert(expression: Expression, isFirst: boolean, isLast: boolean): Tree {
    switch (expression.kind) {
      case 'chars':
        return treeOf({ kind: 'letter', set: alphabet?.intersect(expression.set) ?? expression.set });
      case 'concat': {
        const last = expression.items.length - 1;
        const items = expression.items.map((item, i) =>
          convert(item, isFirst && i === 0, isLast && i === last),
        );
        return treeOf({
          kind: 'concat',
          items: items.filter((_, i) => expression.items[i].kind !== 'anchor'),
        });
      }
      case 'union':
        return treeOf({
          kind: 'union',
          items: expression.items.map((item) => convert(item, isFirst, isLast)),
        });
      case 'repeat': {
        const isSingle = expression.max <= 1;
        return unrolled(
          expression,
          convert(expression.body, isFirst && isSingle, isLast && isSingle),
          budget,
        );
      }
      case 'group':
        return convert(expression.body, isFirst, isLast);
      default: {
        const isIdle = expression.kind === 'anchor' && (expression.at.endsWith('start') ? isFirst : isLast);
        if (isIdle) return treeOf({ kind: 'concat', items: [] });
        const construct = { anchor: 'inner anchor', boundary: 'word boundary', look: 'lookaround' }[
          expression.kind
        ];
        throw new UnsupportedError(construct, undefined, 'the named constructions have no assertions');
      }
    }
  }
  return convert(root, true, true);
}
