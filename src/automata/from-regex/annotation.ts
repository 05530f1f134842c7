/**
 * Annotated expressions, through which one construction turns into another. See Allauzen and Mohri, "A unified
 * construction of the Glushkov, follow, and Antimirov automata". The marks are characters from the two planes that
 * Unicode keeps for private use.
 */
import { CharSet, MAX_CODE_POINT } from '../../core/char-set.ts';
import { ArgumentError, LimitError } from '../../core/errors.ts';
import type { Budget } from '../model/budget.ts';
import { labelledEdges } from '../model/labelled-edges.ts';
import type { Table } from '../model/table.ts';
import { NormalForms } from './normal-forms.ts';
import { type Notation, positionName, printTree, subscript } from './notation.ts';
import type { BuilderContext } from './context.ts';
import { joined, needsDerivatives, type Tree, treeOf } from './tree.ts';

/** Position `i` is this character plus `i`. */
const BEFORE_MARKS = 0xf0000;
const MAX_POSITIONS = MAX_CODE_POINT - BEFORE_MARKS;

/** Gives out marks, and remembers what each stands for: some characters, or `null` for an epsilon move. */
class MarkList<Meaning extends CharSet | null> {
  readonly meanings: Meaning[] = [];

  add(meaning: Meaning, name: string): Tree {
    const position = this.meanings.push(meaning);
    if (position > MAX_POSITIONS)
      throw new LimitError('there are too many positions to annotate', MAX_POSITIONS);
    return treeOf({ kind: 'letter', set: CharSet.of(BEFORE_MARKS + position), name });
  }
}

/** The annotated tree, and the characters of each position from 1 on. */
export function annotate(root: Tree, notation: Notation): [tree: Tree, positions: CharSet[]] {
  const marks = new MarkList<CharSet>();
  function mark(tree: Tree): Tree {
    if (tree.kind === 'intersection' || tree.kind === 'complement') throw needsDerivatives(tree.kind);
    if ('items' in tree) return treeOf({ kind: tree.kind, items: tree.items.map(mark) });
    if (tree.kind !== 'letter') return treeOf({ kind: tree.kind, body: mark(tree.body) });
    return marks.add(tree.set, positionName(tree, marks.meanings.length + 1, notation));
  }
  return [mark(root), marks.meanings];
}

/**
 * Puts a mark on each epsilon move by which Thompson's automaton chooses: into a branch of a union, and into or past
 * the body of a star. Equal subexpressions get the same marks, and different ones get different marks. So two states
 * accept the same marked words exactly if the same expression is left to match from both, and minimizing merges them.
 */
export function annotateEpsilon(
  root: Tree,
  notation: Notation,
  budget: Budget,
): [tree: Tree, meanings: (CharSet | null)[]] {
  const forms = new NormalForms(budget);
  const marks = new MarkList<CharSet | null>();
  const known = new Map<Tree, Tree>();
  let moveCount = 0;
  const move = (): Tree => marks.add(null, `ε${subscript(++moveCount)}`);
  const behindMove = (tree: Tree): Tree => joined('concat', move(), mark(tree));

  function mark(tree: Tree): Tree {
    if (!known.has(tree)) known.set(tree, markAnew(tree));
    return known.get(tree)!;
  }

  function markAnew(tree: Tree): Tree {
    switch (tree.kind) {
      case 'letter':
        return marks.add(tree.set, printTree(tree, notation));
      case 'concat':
        return treeOf({ kind: 'concat', items: tree.items.map(mark) });
      case 'union':
        return treeOf({ kind: 'union', items: tree.items.map(behindMove) });
      case 'intersection':
      case 'complement':
        throw needsDerivatives(tree.kind);
      default:
        return joined('concat', treeOf({ kind: 'star', body: behindMove(tree.body) }), move());
    }
  }

  // In normal form the only repeat is the star, and equal subexpressions are one object.
  return [mark(forms.toTree(forms.fromTree(root))), marks.meanings];
}

/** Copies a table, with each mark replaced by what it stands for. */
export function dropAnnotation(
  table: Table,
  meanings: readonly (CharSet | null)[],
  { builder }: BuilderContext,
): void {
  for (let state = 0; state < table.stateCount; state++) {
    builder.addState(table.isAccepting(state));
    for (const { chars, to } of labelledEdges(table, state)) {
      if (chars === null) builder.addEdge(state, null, to);
      for (const mark of chars ?? []) {
        const set = meanings[mark - BEFORE_MARKS - 1];
        if (set === undefined)
          throw new ArgumentError('the machine reads a character that is no position of this annotation');
        builder.addEdge(state, set, to);
      }
    }
  }
}
