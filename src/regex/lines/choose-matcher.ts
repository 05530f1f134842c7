/**
 * Picks the engine with which grep searches for regexes. Mostly that is the line table of their union, which reads
 * bytes, with `UnionMatcher` for the lines that it cannot judge. A list of rules that start with gaps goes to `SetMatcher`.
 */
import type { LineMatcher } from '../../scan/lines/matcher.ts';
import { LINE_TUNING, LineScanner, type LineTuning } from '../../scan/lines/scanner.ts';
import { TableMatcher } from '../../scan/lines/table-matcher.ts';
import type { Teddy } from '../../scan/teddy/teddy.ts';
import type { Expression } from '../../syntax/expression.ts';
import { compile } from '../program/compile.ts';
import { LineDfa } from './line-dfa.ts';
import {
  compileForLines,
  forOneLine,
  type LinePattern,
  linePattern,
  type RegexQuery,
  unionOf,
} from './line-pattern.ts';

/** The DFA's states may take this much for each row of the table, which comes to 6 MB. */
const STATE_BYTES_PER_ROW = 150;
/**
 * Every word of a text enters such gaps, and a state of the union holds a place in each. From this many of them, of
 * this width or more, the states are too large to build. Gaps after a word cost nothing until the word occurs.
 */
const MANY_GAPS = 5;
const WIDE_GAP = 10;
const ASSERTIONS = ['anchor', 'boundary', 'look'];

/** What a short search does without. The caller loads the code for each only when it is called. */
export interface RegexLineParts {
  unionMatcher(pattern: LinePattern): LineMatcher;
  setMatcher(pattern: LinePattern): LineMatcher | undefined;
  planPrefilter(expression: Expression, sample: Uint8Array): Teddy | undefined;
}

/** The turns that a pattern may take or leave before its first letter, as the 50 of `[\w.-]{0,50}key`. */
function leadingGap(expression: Expression): number {
  if (expression.kind === 'repeat') return expression.max < Infinity ? expression.max - expression.min : 0;
  if (expression.kind === 'union')
    return expression.items.reduce((most, item) => Math.max(most, leadingGap(item)), 0);
  const first =
    expression.kind === 'concat' && expression.items.find((item) => !ASSERTIONS.includes(item.kind));
  return first ? leadingGap(first) : 0;
}

export function regexLineMatcher(
  query: RegexQuery,
  parts: RegexLineParts,
  tuning: LineTuning = LINE_TUNING,
): LineMatcher {
  const pattern = linePattern(query);
  const { expression } = compileForLines(unionOf(pattern), query.maxSize);
  const isRuleList = pattern.branches.filter((branch) => leadingGap(branch) >= WIDE_GAP).length >= MANY_GAPS;
  const setMatcher = isRuleList ? parts.setMatcher(pattern) : undefined;
  if (setMatcher !== undefined) return setMatcher;
  const program = compile(forOneLine(expression), { unicode: true });
  const machine = new LineDfa(program, pattern.seeksReturn, STATE_BYTES_PER_ROW * tuning.mostRows);
  const scanner = new LineScanner(machine, (sample) => parts.planPrefilter(expression, sample), tuning);
  return new TableMatcher(scanner, () => parts.unionMatcher(pattern));
}
