/** Tells whether a `RegExp` can be made slow (ReDoS), and by which text. */
export { ArgumentError, LimitError, NerodeError, UnsupportedError } from '../core/errors.ts';
export { checkRegex, type CheckRegexOptions } from './check-regex.ts';
export type { RegexReport, SafeReport, UnsafeReport } from './report.ts';
export type { SourceSpan } from '../syntax/spans.ts';
