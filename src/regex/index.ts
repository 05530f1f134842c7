export type { ReplaceFunction } from './api/substitution.ts';
export type { RegexOptions } from './options.ts';
export { Regex } from './regex.ts';
export type { RegexMatch } from './stream/scanner.ts';
export { RegexSet } from './set/regex-set.ts';
