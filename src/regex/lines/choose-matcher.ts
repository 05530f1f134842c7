/**
 * Picks the engine with which grep searches for regexes. Mostly that is the line table of their union, which reads
 * bytes, with `UnionMatcher` for the lines that it cannot judge. A list of rules with wide gaps goes to `SetMatcher`.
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
/** From this many patterns with this many optional places among them, the states of the union are too many and too large. */
const MANY_PATTERNS = 5;
const WIDE_GAPS = 300;

/** What a short search does without. The caller loads the code for each only when it is called. */
export interface RegexLineParts {
  unionMatcher(pattern: LinePattern): LineMatcher;
  setMatcher(pattern: LinePattern): LineMatcher | undefined;
  planPrefilter(expression: Expression, sample: Uint8Array): Teddy | undefined;
}

/** The turns that counted repeats may take or leave, as the 50 of `[\w.-]{0,50}`. */
function gapWidth(expression: Expression): number {
  if ('items' in expression) return expression.items.reduce((sum, item) => sum + gapWidth(item), 0);
  const own = expression.kind === 'repeat' && expression.max < Infinity ? expression.max - expression.min : 0;
  return (own > 1 ? own : 0) + ('body' in expression ? gapWidth(expression.body) : 0);
}

export function regexLineMatcher(
  query: RegexQuery,
  parts: RegexLineParts,
  tuning: LineTuning = LINE_TUNING,
): LineMatcher {
  const pattern = linePattern(query);
  const { expression } = compileForLines(unionOf(pattern), query.maxSize);
  const isRuleList = pattern.branches.length >= MANY_PATTERNS && gapWidth(expression) >= WIDE_GAPS;
  const setMatcher = isRuleList ? parts.setMatcher(pattern) : undefined;
  if (setMatcher !== undefined) return setMatcher;
  const program = compile(forOneLine(expression), { unicode: true });
  const machine = new LineDfa(program, pattern.seeksReturn, STATE_BYTES_PER_ROW * tuning.mostRows);
  const scanner = new LineScanner(machine, (sample) => parts.planPrefilter(expression, sample), tuning);
  return new TableMatcher(scanner, () => parts.unionMatcher(pattern));
}
