/** Tells whether a backtracking matcher such as `RegExp` can be made slow on a pattern, and by which text. */
import { checkLimit, checkOptions, checkString, wrongArgument } from '../core/arguments.ts';
import { LimitError } from '../core/errors.ts';
import { isRegExp } from '../regex/api/source-text.ts';
import { parseWithSpans, type SpannedPattern } from '../syntax/spans.ts';
import { decide } from './decide.ts';
import { type RegexReport, reportOf } from './report.ts';
import { StepCounter } from './step-counter.ts';
import { WorkLimit } from './work-limit.ts';

const DEFAULT_MAX_WORK = 3_000_000;
/** What it costs to read one node of the expression tree. */
const WORK_PER_NODE = 20;

export interface CheckRegexOptions {
  /** How much work the analysis may do before it throws `LimitError`. The default is 3,000,000 units. */
  readonly maxWork?: number | undefined;
}

/**
 * The worst-case growth of the steps that the standard's backtracking algorithm takes in one search, or under the
 * flag `g` in finding all matches. "Safe" is proved, and "not safe" comes with an attack whose steps were counted.
 *
 * Throws `SyntaxError` for a malformed pattern, and `LimitError` or `UnsupportedError` for one that it cannot decide.
 *
 * @param flags They replace those of a `RegExp`, as in its constructor.
 */
export function checkRegex(
  pattern: string | RegExp,
  flags?: string,
  options: CheckRegexOptions = {},
): RegexReport {
  if (typeof pattern !== 'string' && !isRegExp(pattern))
    throw wrongArgument('pattern', 'a string or a RegExp', pattern);
  const source = typeof pattern === 'string' ? pattern : checkString('source', pattern.source);
  if (flags === undefined) flags = typeof pattern === 'string' ? '' : pattern.flags;
  checkString('flags', flags);
  const { maxWork = DEFAULT_MAX_WORK } = checkOptions(options, ['maxWork']);
  const work = new WorkLimit(checkLimit('maxWork', maxWork));

  let parsed: SpannedPattern;
  try {
    parsed = parseWithSpans(source, flags, maxWork === Infinity ? undefined : maxWork / WORK_PER_NODE);
  } catch (error) {
    throw error instanceof LimitError && error.option === 'maxSize' ? work.exceeded() : error;
  }
  const counter = new StepCounter(parsed, flags);
  return reportOf(decide(parsed, flags, counter, work), counter);
}
