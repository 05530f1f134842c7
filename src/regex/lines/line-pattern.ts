/** Rewrites patterns that are meant for one line, so that a whole block of lines can be searched at once. */
import { CharSet } from '../../core/char-set.ts';
import { CR, LF } from '../../core/line-ends.ts';
import { wordChars } from '../../core/word-chars.ts';
import { parseEcmascript } from '../../syntax/ecmascript.ts';
import { type Anchor, type Expression, mapLeaves } from '../../syntax/expression.ts';
import { settingsOf } from '../options.ts';
import { CompiledPattern } from '../program/compiled-pattern.ts';
import type { StepBudget } from '../program/step-budget.ts';

/** What grep searches for. */
export interface RegexQuery {
  /** In JavaScript's syntax, each with the flag `u`. */
  readonly patterns: readonly { readonly source: string; readonly flags: string }[];
  readonly wholeWord: boolean;
  readonly wholeLine: boolean;
  /** Whether zeros and line feeds have changed places in the text. A carriage return then ends no line. */
  readonly nullData: boolean;
  /** Whether each match must come with its pattern. */
  readonly namesPatterns: boolean;
  readonly maxSize: number | undefined;
}

export interface LinePattern {
  /** One for each pattern. None can match a line feed. */
  readonly branches: readonly Expression[];
  /** What must hold before and after a match, if anything. */
  readonly edges: readonly [Expression, Expression] | undefined;
  /** Its anchors are right for text without the other line terminators that anchors know. */
  readonly hasAnchors: boolean;
  /** Whether a carriage return is asked for by name, and so must not be taken for part of a line end. */
  readonly seeksReturn: boolean;
  readonly namesPatterns: boolean;
}

const IN_LINE = /* @__PURE__ */ CharSet.of(LF).complement();

function isStart({ at }: Anchor): boolean {
  return at.endsWith('start');
}

function withZeroAndLineFeedSwapped(set: CharSet): CharSet {
  if (set.has(0) === set.has(LF)) return set;
  return set.minus(CharSet.from([0, LF])).union(CharSet.of(set.has(0) ? LF : 0));
}

export function linePattern({
  patterns,
  wholeWord,
  wholeLine,
  nullData,
  namesPatterns,
}: RegexQuery): LinePattern {
  let hasAnchors = wholeLine;
  let seeksReturn = nullData;
  const inLine = (node: Expression): Expression => {
    hasAnchors ||= node.kind === 'anchor';
    if (node.kind === 'anchor') return { kind: 'anchor', at: isStart(node) ? 'line-start' : 'line-end' };
    if (node.kind !== 'chars') return node;
    const chars = nullData ? withZeroAndLineFeedSwapped(node.set) : node.set;
    const set = chars.has(LF) ? chars.intersect(IN_LINE) : chars;
    seeksReturn ||= set.min === CR && set.max === CR;
    return { kind: 'chars', set };
  };
  const branches = patterns.map(({ source, flags }) =>
    mapLeaves(parseEcmascript(source, flags).expression, inLine),
  );
  const edge = (behind: boolean): Expression =>
    wholeLine
      ? { kind: 'anchor', at: behind ? 'line-start' : 'line-end' }
      : { kind: 'look', behind, negated: true, body: { kind: 'chars', set: wordChars() } };
  const edges = wholeLine || wholeWord ? ([edge(true), edge(false)] as const) : undefined;
  return { branches, edges, hasAnchors, seeksReturn, namesPatterns };
}

/** Matches what any of the `branches` does, and prefers the earlier ones. */
export function unionOf(
  pattern: LinePattern,
  branches: readonly Expression[] = pattern.branches,
): Expression {
  const { edges } = pattern;
  const any: Expression = branches.length === 1 ? branches[0] : { kind: 'union', items: branches };
  return edges === undefined ? any : { kind: 'concat', items: [edges[0], any, edges[1]] };
}

/** The same pattern with anchors that know only the line feed. */
export function forAnyText(expression: Expression): Expression {
  const body: Expression = { kind: 'chars', set: IN_LINE };
  return mapLeaves(expression, (node) =>
    node.kind === 'anchor' ? { kind: 'look', behind: isStart(node), negated: true, body } : node,
  );
}

/** Each pattern by itself, for any text. */
export function eachAlone(pattern: LinePattern): Expression[] {
  const alone = pattern.branches.map((branch) => unionOf(pattern, [branch]));
  return pattern.hasAnchors ? alone.map(forAnyText) : alone;
}

/** The same pattern for a text that is one line. */
export function forOneLine(expression: Expression): Expression {
  return mapLeaves(expression, (node) =>
    node.kind === 'anchor' ? { kind: 'anchor', at: isStart(node) ? 'text-start' : 'text-end' } : node,
  );
}

/** A pattern that selects the same lines, with each match running on to the end of its line. */
export function withRestOfLine(expression: Expression): Expression {
  const body: Expression = { kind: 'chars', set: IN_LINE };
  return {
    kind: 'concat',
    items: [expression, { kind: 'repeat', body, min: 0, max: Infinity, greedy: true }],
  };
}

export function compileForLines(
  expression: Expression,
  maxSize: number | undefined,
  budget?: StepBudget,
): CompiledPattern {
  const tree = { expression, unicode: true, groupCount: 0, groupNames: new Map() };
  return new CompiledPattern('', 'gu', settingsOf({ maxSize }), tree, budget);
}
