/**
 * Rewrites a pattern so that there is one way in which an attempt can depend on text that has not arrived: it
 * waits at the end, to read a character. Each assertion that may look past the end gets a preferred side path
 * that reads what the assertion would, and leads nowhere.
 */
import { CharSet } from '../../core/char-set.ts';
import type { Expression, Look } from '../../syntax/expression.ts';
import { contains } from '../program/walk.ts';
import { isLookahead, lookExtentOf } from './look-extent.ts';

const sequence = (...items: Expression[]): Expression => ({ kind: 'concat', items });
const oneOf = (set: CharSet): Expression => ({ kind: 'chars', set });
const anyChar = (): Expression => oneOf(CharSet.empty.complement());
const waitAtEnd = (): Expression => sequence({ kind: 'anchor', at: 'text-end' }, anyChar());

function inspectsNextChar(node: Expression): boolean {
  return node.kind === 'boundary' || (node.kind === 'anchor' && node.at.endsWith('end'));
}

function lookaheadPath({ body, negated }: Look): Expression {
  // One match of the body settles it, unless a later one could change the groups or its own lookaheads are open.
  const needsAll = contains(body, (node) => isLookahead(node) || (node.kind === 'group' && !negated));
  if (needsAll || body.kind === 'chars') return withWaits(body);
  const settled = sequence(body, anyChar());
  return sequence({ kind: 'look', behind: false, negated: true, body: settled }, withWaits(body));
}

/** A lookahead inside a lookbehind starts somewhere before here, so only its length and alphabet are known. */
function lookbehindPath({ body }: Look): Expression | undefined {
  if (!contains(body, (node) => isLookahead(node) || inspectsNextChar(node))) return undefined;
  const { chars, length } = lookExtentOf(body, false);
  return sequence({ kind: 'repeat', body: oneOf(chars), min: 0, max: length, greedy: true }, waitAtEnd());
}

function sidePath(node: Expression): Expression | undefined {
  if (node.kind === 'look') return node.behind ? lookbehindPath(node) : lookaheadPath(node);
  return inspectsNextChar(node) ? waitAtEnd() : undefined;
}

export function withWaits(expression: Expression): Expression {
  switch (expression.kind) {
    case 'concat':
    case 'union':
      return { kind: expression.kind, items: expression.items.map(withWaits) };
    case 'group':
      return withWaits(expression.body);
    case 'repeat':
      return { ...expression, body: withWaits(expression.body) };
    default: {
      const side = sidePath(expression);
      return side ? { kind: 'union', items: [sequence(side, oneOf(CharSet.empty)), expression] } : expression;
    }
  }
}
