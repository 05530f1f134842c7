/** How trees and positions are written, in the names of states. */
import { MAX_CODE_POINT } from '../../core/char-set.ts';
import { printCharSet } from '../../syntax/print-char-set.ts';
import { printTextbook } from '../../syntax/print-textbook.ts';
import type { Letter, Tree } from './tree.ts';

export interface Notation {
  readonly isTextbook: boolean;
  /** Whether characters are UTF-16 units, and not code points. */
  readonly readsUnits: boolean;
}

/** The signs that neither notation reserves, but that mean something here. */
const OWN_SIGNS = '&¬ε∅';

const BINDING = {
  union: 0,
  intersection: 1,
  concat: 2,
  complement: 3,
  star: 4,
  plus: 4,
  optional: 4,
  letter: 4,
};

function printLetter({ set, name }: Letter, { isTextbook, readsUnits }: Notation): string {
  if (name !== undefined) return name;
  const { size } = set;
  if (size === 0) return '∅';
  if (size === 1 && OWN_SIGNS.includes(String.fromCodePoint(set.min)))
    return `\\${String.fromCodePoint(set.min)}`;
  const isAtom = size === 1 || size > MAX_CODE_POINT;
  return isTextbook && isAtom ? printTextbook({ kind: 'chars', set }) : printCharSet(set, !readsUnits);
}

export function subscript(number: number): string {
  return String(number).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}

/** A letter with its position as a subscript, as in `a₁`. */
export function positionName(letter: Letter, position: number, notation: Notation): string {
  return letter.name ?? printLetter(letter, notation) + subscript(position);
}

/** @param least The loosest operator that may go without parentheses. */
export function printTree(tree: Tree, notation: Notation, least: number = 0): string {
  if (tree.kind === 'letter') return printLetter(tree, notation);
  const binding = BINDING[tree.kind];
  let text: string;
  if ('items' in tree) {
    if (tree.items.length === 0) return tree.kind === 'concat' ? 'ε' : '∅';
    const sign = { concat: '', intersection: '&', union: notation.isTextbook ? '+' : '|' }[tree.kind];
    text = tree.items.map((item) => printTree(item, notation, binding)).join(sign);
  } else if (tree.kind === 'complement') {
    text = `¬${printTree(tree.body, notation, binding)}`;
  } else {
    // In JavaScript a quantifier after another means something else.
    const sign = { star: '*', optional: '?', plus: notation.isTextbook ? '⁺' : '+' }[tree.kind];
    text = printTree(tree.body, notation, binding + 1) + sign;
  }
  return binding < least ? `(${text})` : text;
}
