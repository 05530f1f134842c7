/** Facts about all the matches of an expression, read off its tree. */
import { type CharSet, MAX_UNIT } from '../../core/char-set.ts';
import type { Expression } from '../../syntax/expression.ts';

/** Bounds on the length of a match, in UTF-16 units. */
export interface Lengths {
  readonly min: number;
  readonly max: number;
}

const NOTHING: Lengths = { min: 0, max: 0 };
const ONE_UNIT: Lengths = { min: 1, max: 1 };

export function lengthsOf(expression: Expression): Lengths {
  switch (expression.kind) {
    case 'chars': {
      const { min, max } = expression.set;
      return max <= MAX_UNIT ? ONE_UNIT : { min: min > MAX_UNIT ? 2 : 1, max: 2 };
    }
    case 'group':
      return lengthsOf(expression.body);
    case 'repeat': {
      const { min, max } = lengthsOf(expression.body);
      return max === 0 || expression.max === 0
        ? NOTHING
        : { min: min * expression.min, max: max * expression.max };
    }
    case 'concat':
      return expression.items
        .map(lengthsOf)
        .reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), NOTHING);
    case 'union':
      if (expression.items.length === 0) return NOTHING;
      return expression.items
        .map(lengthsOf)
        .reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }));
    default:
      return NOTHING;
  }
}

/** Whether every match touches that edge of the text. Nothing can be read beyond it, so any required anchor will do. */
export function isAnchored(expression: Expression, edge: 'text-start' | 'text-end'): boolean {
  switch (expression.kind) {
    case 'anchor':
      return expression.at === edge;
    case 'group':
      return isAnchored(expression.body, edge);
    case 'repeat':
      return expression.min > 0 && isAnchored(expression.body, edge);
    case 'concat':
      return expression.items.some((item) => isAnchored(item, edge));
    case 'union':
      return expression.items.every((item) => isAnchored(item, edge));
    default:
      return false;
  }
}

/** What a match of `expression` reads first in one direction, and whether it can do without reading. */
export function edgeOf(expression: Expression, backward: boolean): { sets: CharSet[]; mayBeEmpty: boolean } {
  switch (expression.kind) {
    case 'chars':
      return { sets: [expression.set], mayBeEmpty: false };
    case 'group':
      return edgeOf(expression.body, backward);
    case 'repeat': {
      const { sets, mayBeEmpty } = edgeOf(expression.body, backward);
      return { sets, mayBeEmpty: mayBeEmpty || expression.min === 0 };
    }
    case 'union': {
      const edges = expression.items.map((item) => edgeOf(item, backward));
      return {
        sets: edges.flatMap(({ sets }) => sets),
        mayBeEmpty: edges.some(({ mayBeEmpty }) => mayBeEmpty),
      };
    }
    case 'concat': {
      const sets: CharSet[][] = [];
      for (const item of backward ? expression.items.toReversed() : expression.items) {
        const edge = edgeOf(item, backward);
        sets.push(edge.sets);
        if (!edge.mayBeEmpty) return { sets: sets.flat(), mayBeEmpty: false };
      }
      return { sets: sets.flat(), mayBeEmpty: true };
    }
    default:
      return { sets: [], mayBeEmpty: true };
  }
}

/** The terms of a sequence, with groups and inner sequences opened up. */
export function termsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === 'group') return termsOf(expression.body);
  return expression.kind === 'concat' ? expression.items.flatMap(termsOf) : [expression];
}

/** The number of lookarounds, nested ones included. */
export function lookCount(expression: Expression): number {
  if ('items' in expression) return expression.items.reduce((sum, item) => sum + lookCount(item), 0);
  return 'body' in expression ? Number(expression.kind === 'look') + lookCount(expression.body) : 0;
}
