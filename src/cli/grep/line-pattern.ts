/** Rewrites patterns that are meant for one line, so that a whole block of lines can be searched at once. */
import { CharSet } from '../../core/char-set.ts';
import { CR, LF } from '../../core/line-ends.ts';
import { wordChars } from '../../core/word-chars.ts';
import { CompiledPattern } from '../../regex/program/compiled-pattern.ts';
import { settingsOf } from '../../regex/options.ts';
import { parseEcmascript } from '../../syntax/ecmascript.ts';
import { type Anchor, type Expression, mapLeaves } from '../../syntax/expression.ts';
import { translateRe2 } from '../../syntax/re2/translate.ts';
import { escapeLiteral, toStrictSyntax } from './pattern-dialect.ts';
import { fromPerlSyntax } from './perl-dialect.ts';
import { patternsOf, type Query } from './query.ts';

export interface LinePattern {
  /** Cannot match a line feed. It is right for text without the other line terminators that anchors know. */
  readonly expression: Expression;
  readonly hasAnchors: boolean;
  /** Whether a carriage return is asked for by name, and so must not be taken for part of a line end. */
  readonly seeksReturn: boolean;
}

const IN_LINE = CharSet.of(LF).complement();
const ANY_IN_LINE: Expression = { kind: 'chars', set: IN_LINE };

function isStart({ at }: Anchor): boolean {
  return at.endsWith('start');
}

/** A pattern of the query in JavaScript's syntax. */
export function toJavaScript(
  pattern: string,
  { fixed, syntax, ignoreCase }: Query,
): { source: string; flags: string } {
  const flags = ignoreCase ? 'isu' : 'su';
  if (fixed) return { source: escapeLiteral(pattern), flags };
  if (syntax === 're2') return translateRe2(pattern, ignoreCase ? 'i' : '');
  return { source: syntax === 'perl' ? fromPerlSyntax(pattern, ignoreCase) : toStrictSyntax(pattern), flags };
}

function withZeroAndLineFeedSwapped(set: CharSet): CharSet {
  if (set.has(0) === set.has(LF)) return set;
  return set.minus(CharSet.from([0, LF])).union(CharSet.of(set.has(0) ? LF : 0));
}

function wholePattern(query: Query): Expression {
  const { wholeWord, wholeLine } = query;
  const items = patternsOf(query).map((pattern) => {
    const { source, flags } = toJavaScript(pattern, query);
    return parseEcmascript(source, flags).expression;
  });
  const any: Expression = items.length === 1 ? items[0] : { kind: 'union', items };
  if (!wholeLine && !wholeWord) return any;
  const edge = (behind: boolean): Expression =>
    wholeLine
      ? { kind: 'anchor', at: behind ? 'line-start' : 'line-end' }
      : { kind: 'look', behind, negated: true, body: { kind: 'chars', set: wordChars() } };
  return { kind: 'concat', items: [edge(true), any, edge(false)] };
}

export function linePattern(query: Query): LinePattern {
  let hasAnchors = false;
  let seeksReturn = query.nullData;
  const expression = mapLeaves(wholePattern(query), (node) => {
    hasAnchors ||= node.kind === 'anchor';
    if (node.kind === 'anchor') return { kind: 'anchor', at: isStart(node) ? 'line-start' : 'line-end' };
    if (node.kind !== 'chars') return node;
    const chars = query.nullData ? withZeroAndLineFeedSwapped(node.set) : node.set;
    const set = chars.has(LF) ? chars.intersect(IN_LINE) : chars;
    seeksReturn ||= set.min === CR && set.max === CR;
    return { kind: 'chars', set };
  });
  return { expression, hasAnchors, seeksReturn };
}

/** The same pattern with anchors that know only the line feed. */
export function forAnyText(expression: Expression): Expression {
  return mapLeaves(expression, (node) =>
    node.kind === 'anchor' ? { kind: 'look', behind: isStart(node), negated: true, body: ANY_IN_LINE } : node,
  );
}

/** The same pattern for a text that is one line. */
export function forOneLine(expression: Expression): Expression {
  return mapLeaves(expression, (node) =>
    node.kind === 'anchor' ? { kind: 'anchor', at: isStart(node) ? 'text-start' : 'text-end' } : node,
  );
}

/** A pattern that selects the same lines, with each match running on to the end of its line. */
export function withRestOfLine(expression: Expression): Expression {
  return {
    kind: 'concat',
    items: [expression, { kind: 'repeat', body: ANY_IN_LINE, min: 0, max: Infinity, greedy: true }],
  };
}

export function compileForLines(expression: Expression, maxSize: number | undefined): CompiledPattern {
  const tree = { expression, unicode: true, groupCount: 0, groupNames: new Map() };
  return new CompiledPattern('', 'gu', settingsOf({ maxSize }), tree);
}
