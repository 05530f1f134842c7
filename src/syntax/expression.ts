/** The one expression tree. Every notation is parsed into it, and every construction starts from it. */
import type { CharSet } from '../core/char-set.ts';

/** Flags are resolved while parsing: case is folded into the sets, and `m` and `s` choose the nodes. */
export type Expression = Chars | Concat | Union | Repeat | Group | Anchor | Boundary | Look;

/** One character of `set`. */
export interface Chars {
  readonly kind: 'chars';
  readonly set: CharSet;
}

/** Without items, the empty word. */
export interface Concat {
  readonly kind: 'concat';
  readonly items: readonly Expression[];
}

/** Earlier items are preferred. Without items, it matches nothing. */
export interface Union {
  readonly kind: 'union';
  readonly items: readonly Expression[];
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Expression;
  readonly min: number;
  /** `Infinity` where there is no bound. */
  readonly max: number;
  readonly greedy: boolean;
}

/** A capturing group. Indexes start at 1 and follow the opening parentheses. */
export interface Group {
  readonly kind: 'group';
  readonly index: number;
  readonly body: Expression;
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

export interface Look {
  readonly kind: 'look';
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Expression;
}

export interface Pattern {
  readonly expression: Expression;
  /** Whether characters are code points (flags `u` and `v`) or UTF-16 units. */
  readonly unicode: boolean;
  /** The number of capturing groups, not counting the whole match. */
  readonly groupCount: number;
  /** The groups of each name, in order of first appearance. Alternatives may share a name. */
  readonly groupNames: ReadonlyMap<string, readonly number[]>;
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
