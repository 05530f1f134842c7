/** Rewrites patterns that are meant for one line, so that a whole block of lines can be searched at once. */
import { CharSet } from '../../core/char-set.ts';
import { parseEcmascript } from '../../syntax/ecmascript.ts';
import type { Anchor, Expression } from '../../syntax/expression.ts';
import { CR, LF } from './lines.ts';
import type { Query } from './matcher.ts';
import { escapeLiteral, toStrictSyntax, WORD_CLASS } from './pattern-dialect.ts';

export interface LinePattern {
  /** Cannot match a line feed. It is right for text without the other line terminators that anchors know. */
  readonly expression: Expression;
  /** The same for any text, if that takes another expression. */
  readonly careful: Expression | undefined;
  /** Whether a carriage return is asked for by name, and so must not be taken for part of a line end. */
  readonly seeksReturn: boolean;
}

const IN_LINE = CharSet.of(LF).complement();

function rewrite(expression: Expression, leaf: (node: Expression) => Expression): Expression {
  switch (expression.kind) {
    case 'concat':
    case 'union':
      return { ...expression, items: expression.items.map((item) => rewrite(item, leaf)) };
    case 'repeat':
    case 'look':
      return { ...expression, body: rewrite(expression.body, leaf) };
    case 'group':
      return rewrite(expression.body, leaf);
    default:
      return leaf(expression);
  }
}

function wholePattern({ patterns, fixed, ignoreCase, wholeWord, wholeLine }: Query): Expression {
  const parse = (source: string, flags: string): Expression =>
    parseEcmascript(source, `${flags}su`).expression;
  const items = patterns.map((pattern) =>
    parse((fixed ? escapeLiteral : toStrictSyntax)(pattern), ignoreCase ? 'i' : ''),
  );
  const any: Expression = items.length === 1 ? items[0] : { kind: 'union', items };
  if (!wholeLine && !wholeWord) return any;
  const [before, after] = wholeLine ? ['^', '$'] : [`(?<!${WORD_CLASS})`, `(?!${WORD_CLASS})`];
  return { kind: 'concat', items: [parse(before, ''), any, parse(after, '')] };
}

export function linePattern(query: Query): LinePattern {
  const isStart = ({ at }: Anchor): boolean => at.endsWith('start');
  let hasAnchors = false;
  let seeksReturn = false;
  const expression = rewrite(wholePattern(query), (node) => {
    hasAnchors ||= node.kind === 'anchor';
    if (node.kind === 'anchor') return { kind: 'anchor', at: isStart(node) ? 'line-start' : 'line-end' };
    if (node.kind !== 'chars') return node;
    const set = node.set.has(LF) ? node.set.intersect(IN_LINE) : node.set;
    seeksReturn ||= set.min === CR && set.max === CR;
    return { kind: 'chars', set };
  });
  const byLookaround = (node: Expression): Expression =>
    node.kind === 'anchor'
      ? { kind: 'look', behind: isStart(node), negated: true, body: { kind: 'chars', set: IN_LINE } }
      : node;
  return { expression, careful: hasAnchors ? rewrite(expression, byLookaround) : undefined, seeksReturn };
}
