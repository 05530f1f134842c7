/** The entry point `nerode/regex`. */
export { ArgumentError, LimitError, NerodeError, UnsupportedError } from '../core/errors.ts';
export type { Replacer, Scanner, Text } from '../core/streams.ts';
export type { ReplaceFunction } from './api/substitution.ts';
export type { RegexOptions } from './options.ts';
export { Regex } from './regex.ts';
export { RegexSet, type RegexSetMatch } from './set/regex-set.ts';
export type { RegexMatch } from './stream/scanner.ts';
