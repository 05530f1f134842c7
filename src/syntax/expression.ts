/** The one expression tree. Every notation is parsed into it, and every construction starts from it. */
import type { CharSet } from '../core/char-set.ts';

/**
 * Flags are resolved while parsing: case is folded into the sets, and `m` and `s` choose the nodes. `Extra` is a
 * further kind of leaf. Without one the tree is regular, and that is all that automata ever see.
 */
export type Expression<Extra = never> =
  | Chars
  | Concat<Extra>
  | Union<Extra>
  | Repeat<Extra>
  | Group<Extra>
  | Anchor
  | Boundary
  | Look<Extra>
  | Extra;

/** A tree that may hold backreferences. Every `Expression` is one. */
export type FullExpression = Expression<Backreference>;

/** One character of `set`. */
export interface Chars {
  readonly kind: 'chars';
  readonly set: CharSet;
}

/** Without items, the empty word. */
export interface Concat<Extra = never> {
  readonly kind: 'concat';
  readonly items: readonly Expression<Extra>[];
}

/** Earlier items are preferred. Without items, it matches nothing. */
export interface Union<Extra = never> {
  readonly kind: 'union';
  readonly items: readonly Expression<Extra>[];
}

export interface Repeat<Extra = never> {
  readonly kind: 'repeat';
  readonly body: Expression<Extra>;
  readonly min: number;
  /** `Infinity` where there is no bound. */
  readonly max: number;
  readonly greedy: boolean;
}

/** A capturing group. Indexes start at 1 and follow the opening parentheses. */
export interface Group<Extra = never> {
  readonly kind: 'group';
  readonly index: number;
  readonly body: Expression<Extra>;
}

export interface Anchor {
  readonly kind: 'anchor';
  readonly at: 'text-start' | 'text-end' | 'line-start' | 'line-end';
}

/** `\b` or `\B`. What counts as a word character depends on the flags, so the node carries it. */
export interface Boundary {
  readonly kind: 'boundary';
  readonly negated: boolean;
  readonly word: CharSet;
}

export interface Look<Extra = never> {
  readonly kind: 'look';
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Expression<Extra>;
}

/** The text of a group once more. It is empty while the group has taken no part. */
export interface Backreference {
  readonly kind: 'backreference';
  /** Several where alternatives share a name. At most one of them has a text at any time. */
  readonly groups: readonly number[];
  readonly ignoreCase: boolean;
}

export interface Pattern<Extra = never> {
  readonly expression: Expression<Extra>;
  /** Whether characters are code points (flags `u` and `v`) or UTF-16 units. */
  readonly unicode: boolean;
  /** The number of capturing groups, not counting the whole match. */
  readonly groupCount: number;
  /** The groups of each name, in order of first appearance. Alternatives may share a name. */
  readonly groupNames: ReadonlyMap<string, readonly number[]>;
}

/** A pattern that may hold backreferences. Every `Pattern` is one. */
export interface FullPattern extends Pattern<Backreference> {
  /** The offset in the source of the first backreference, if there is one. */
  readonly backreferenceAt?: number | undefined;
}

export function isRegular(pattern: FullPattern): pattern is Pattern {
  return pattern.backreferenceAt === undefined;
}

/** No match has fewer characters. Assertions and backreferences count as empty. */
export function fewestChars(node: FullExpression): number {
  switch (node.kind) {
    case 'chars':
      return 1;
    case 'concat':
      return node.items.reduce((sum, item) => sum + fewestChars(item), 0);
    case 'union':
      return node.items.reduce((least, item) => Math.min(least, fewestChars(item)), Infinity);
    case 'repeat':
      // An empty body under a count that is too large for a double gives `0 * Infinity`.
      return node.min * fewestChars(node.body) || 0;
    default:
      return node.kind === 'group' ? fewestChars(node.body) : 0;
  }
}

export function canBeEmpty(node: FullExpression): boolean {
  return fewestChars(node) === 0;
}

/** The expression with its sets and assertions replaced, and without its groups. */
export function mapLeaves(expression: Expression, leaf: (node: Expression) => Expression): Expression {
  switch (expression.kind) {
    case 'concat':
    case 'union':
      return { ...expression, items: expression.items.map((item) => mapLeaves(item, leaf)) };
    case 'repeat':
    case 'look':
      return { ...expression, body: mapLeaves(expression.body, leaf) };
    case 'group':
      return mapLeaves(expression.body, leaf);
    default:
      return leaf(expression);
  }
}
