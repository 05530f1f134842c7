/**
 * Three sound ways to analyze a backreference with finite automata:
 * - A group with few possible texts, such as a quote, is split into one case for each. That is exact.
 * - `(?=(…))\1` is an atomic group. That is exact too.
 * - Any other reference is covered by a regular expression for all that it could match, which gives an upper bound.
 */
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../core/char-set.ts';
import { type Backreference, type FullExpression, isRegular } from '../../syntax/expression.ts';
import type { SourceSpan, SpannedPattern } from '../../syntax/spans.ts';
import { closeUnderCase, literalSet } from '../../syntax/standard-sets.ts';
import type { WorkLimit } from '../work-limit.ts';
import { childrenOf, nodesOf } from './tree.ts';

/** The most texts of a group that is split into cases. */
const MAX_CASES = 12;
/** The most nodes that all cases together may add. */
const MAX_CASE_NODES = 10_000;

const EMPTY: FullExpression = { kind: 'concat', items: [] };

export interface ResolvedPattern {
  readonly expression: FullExpression;
  readonly unicode: boolean;
  readonly spans: ReadonlyMap<FullExpression, SourceSpan>;
  /** The whole source. */
  readonly span: SourceSpan;
  readonly covers: ReadonlyMap<Backreference, FullExpression>;
  /** The lookaheads that stand for an atomic group. Their references are gone. */
  readonly atomicGroups: ReadonlySet<FullExpression>;
}

export function resolveBackreferences(pattern: SpannedPattern, work: WorkLimit): ResolvedPattern {
  const { expression, unicode, spans } = pattern;
  const plain = { expression, unicode, spans, span: spans.get(expression)! };
  if (isRegular(pattern)) return { ...plain, covers: new Map(), atomicGroups: new Set() };
  const rewriter = new ReferenceRewriter(spans, unicode, work);
  return {
    ...plain,
    expression: rewriter.rewrite(expression),
    spans: rewriter.spans,
    covers: coversOf(expression, unicode, work),
    atomicGroups: rewriter.atomicGroups,
  };
}

function withChildren(node: FullExpression, map: (child: FullExpression) => FullExpression): FullExpression {
  if ('items' in node) return { ...node, items: node.items.map(map) };
  return 'body' in node ? { ...node, body: map(node.body) } : node;
}

function refersTo(node: FullExpression | undefined, group: number): node is Backreference {
  return node?.kind === 'backreference' && node.groups.length === 1 && node.groups[0] === group;
}

function flatten(node: FullExpression): FullExpression[] {
  return node.kind === 'concat' ? node.items.flatMap(flatten) : [node];
}

/** The text of each way to match `node`, in the order in which they are tried, if they are few. */
function textsOf(node: FullExpression): number[][] | undefined {
  let texts: number[][] = node.kind === 'union' ? [] : [[]];
  if (node.kind === 'chars')
    return node.set.size > MAX_CASES ? undefined : Array.from(node.set, (char) => [char]);
  if (!['concat', 'union', 'group'].includes(node.kind) && !(node.kind === 'repeat' && node.max === 1))
    return undefined;
  for (const child of childrenOf(node)) {
    const ends = textsOf(child);
    if (ends === undefined) return undefined;
    texts =
      node.kind === 'union'
        ? [...texts, ...ends]
        : texts.flatMap((text) => ends.map((end) => [...text, ...end]));
    if (texts.length > MAX_CASES || texts.some((text) => text.length > MAX_CASES)) return undefined;
  }
  if (node.kind !== 'repeat' || node.min === 1) return texts;
  texts = texts.filter((text) => text.length > 0);
  return node.greedy ? [...texts, []] : [[], ...texts];
}

class ReferenceRewriter {
  readonly spans: Map<FullExpression, SourceSpan>;
  readonly atomicGroups = new Set<FullExpression>();
  private readonly unicode: boolean;
  private readonly work: WorkLimit;
  private caseNodes = 0;

  constructor(spans: ReadonlyMap<FullExpression, SourceSpan>, unicode: boolean, work: WorkLimit) {
    this.spans = new Map(spans);
    this.unicode = unicode;
    this.work = work;
  }

  rewrite(node: FullExpression): FullExpression {
    this.work.spend(2);
    // A lookbehind meets its references before their groups.
    if (node.kind === 'look' && node.behind) return node;
    if (node.kind !== 'concat')
      return this.inPlaceOf(
        node,
        withChildren(node, (child) => this.rewrite(child)),
      );
    const items = flatten(node);
    const rewritten: FullExpression[] = [];
    for (let i = 0; i < items.length; i++) {
      const cases = this.splitIntoCases(items, i);
      rewritten.push(cases ?? this.rewrite(items[i]));
      if (cases !== undefined) break;
      const item = items[i];
      if (item.kind !== 'look' || item.behind || item.negated || item.body.kind !== 'group') continue;
      if (!refersTo(items[i + 1], item.body.index)) continue;
      this.atomicGroups.add(rewritten.at(-1)!);
      i++;
    }
    return { kind: 'concat', items: rewritten };
  }

  /** The items from `first` on as a union, with a case for each text of the group at `first`. */
  private splitIntoCases(items: readonly FullExpression[], first: number): FullExpression | undefined {
    const item = items[first];
    const group = item.kind === 'repeat' ? item.body : item;
    if (group.kind !== 'group') return undefined;
    const texts = textsOf(item);
    if (texts === undefined) return undefined;
    const rest: FullExpression = { kind: 'concat', items: items.slice(first + 1) };
    const nodes = nodesOf(rest);
    this.work.spend(nodes.length);
    if (!nodes.some((node) => refersTo(node, group.index))) return undefined;
    this.caseNodes += Math.max(nodes.length, 100) * texts.length;
    if (this.caseNodes > MAX_CASE_NODES) return undefined;

    const caseOf = (text: readonly number[]): FullExpression => {
      const substitute = (node: FullExpression): FullExpression =>
        refersTo(node, group.index)
          ? this.spell(text, node, node.ignoreCase)
          : this.inPlaceOf(node, withChildren(node, substitute));
      return { kind: 'concat', items: [this.spell(text, item, false), this.rewrite(substitute(rest))] };
    };
    return { kind: 'union', items: texts.map(caseOf) };
  }

  private spell(text: readonly number[], source: FullExpression, ignoreCase: boolean): FullExpression {
    const charOf = (char: number): FullExpression =>
      this.inPlaceOf(source, { kind: 'chars', set: literalSet(char, ignoreCase, this.unicode) });
    return { kind: 'concat', items: text.map(charOf) };
  }

  private inPlaceOf(old: FullExpression, node: FullExpression): FullExpression {
    if (this.spans.has(old)) this.spans.set(node, this.spans.get(old)!);
    return node;
  }
}

function coversOf(
  root: FullExpression,
  unicode: boolean,
  work: WorkLimit,
): Map<Backreference, FullExpression> {
  const bodies = new Map<number, FullExpression>();
  for (const node of nodesOf(root)) if (node.kind === 'group') bodies.set(node.index, node.body);
  const anyChar: FullExpression = {
    kind: 'chars',
    set: CharSet.range(0, unicode ? MAX_CODE_POINT : MAX_UNIT),
  };

  /** The group is read again elsewhere, where its assertions need not hold. */
  const loosened = (node: FullExpression, ignoreCase: boolean): FullExpression => {
    work.spend(2);
    if (node.kind === 'chars')
      return { ...node, set: ignoreCase ? closeUnderCase(node.set, unicode) : node.set };
    if (node.kind === 'backreference')
      return { kind: 'repeat', body: anyChar, min: 0, max: Infinity, greedy: true };
    if (node.kind === 'anchor' || node.kind === 'boundary' || node.kind === 'look') return EMPTY;
    return withChildren(node, (child) => loosened(child, ignoreCase));
  };

  const covers = new Map<Backreference, FullExpression>();
  /** The groups that have a text on every path to the node being visited. */
  const filled: number[] = [];
  const visit = (node: FullExpression, isBehind: boolean): void => {
    if (node.kind === 'backreference') {
      work.spend(filled.length / 16);
      const items = node.groups.map((group) => loosened(bodies.get(group)!, node.ignoreCase));
      if (isBehind || !node.groups.some((group) => filled.includes(group))) items.push(EMPTY);
      covers.set(node, { kind: 'union', items });
    }
    const mayBeSkipped =
      node.kind === 'union' ||
      (node.kind === 'repeat' && node.min === 0) ||
      (node.kind === 'look' && node.negated);
    const { length } = filled;
    for (const child of childrenOf(node)) {
      visit(child, isBehind || (node.kind === 'look' && node.behind));
      if (mayBeSkipped) filled.length = length;
    }
    if (node.kind === 'group') filled.push(node.index);
  };
  visit(root, false);
  return covers;
}
