/** Annotation gives each position a character of its own, from the two planes that Unicode keeps for private use. */
import { CharSet, MAX_CODE_POINT } from '../../core/char-set.ts';
import { ArgumentError, LimitError } from '../../core/errors.ts';
import { labelledEdges } from '../model/labelled-edges.ts';
import type { Table } from '../model/table.ts';
import { type Notation, positionName } from './notation.ts';
import type { BuilderContext } from './context.ts';
import { needsDerivatives, type Tree, treeOf } from './tree.ts';

/** Position `i` is this character plus `i`. */
const BEFORE_MARKS = 0xf0000;
const MAX_POSITIONS = MAX_CODE_POINT - BEFORE_MARKS;

/** The annotated tree, and the characters of each position from 1 on. */
export function annotate(root: Tree, notation: Notation): [tree: Tree, positions: CharSet[]] {
  const positions: CharSet[] = [];
  function mark(tree: Tree): Tree {
    if (tree.kind === 'intersection' || tree.kind === 'complement') throw needsDerivatives(tree.kind);
    if ('items' in tree) return treeOf({ kind: tree.kind, items: tree.items.map(mark) });
    if (tree.kind !== 'letter') return treeOf({ kind: tree.kind, body: mark(tree.body) });
    const position = positions.push(tree.set);
    if (position > MAX_POSITIONS)
      throw new LimitError('there are too many positions to annotate', MAX_POSITIONS);
    const name = positionName(tree, position, notation);
    return treeOf({ kind: 'letter', set: CharSet.of(BEFORE_MARKS + position), name });
  }
  return [mark(root), positions];
}

/** Copies a table, with each mark replaced by the characters of its position. */
export function dropAnnotation(
  table: Table,
  positions: readonly CharSet[],
  { builder }: BuilderContext,
): void {
  for (let state = 0; state < table.stateCount; state++) {
    builder.addState(table.isAccepting(state));
    for (const { chars, to } of labelledEdges(table, state)) {
      if (chars === null) builder.addEdge(state, null, to);
      for (const mark of chars ?? []) {
        const set = positions[mark - BEFORE_MARKS - 1];
        if (set === undefined)
          throw new ArgumentError('the machine reads a character that is no position of this annotation');
        builder.addEdge(state, set, to);
      }
    }
  }
}
