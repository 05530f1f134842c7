export type { RegexOptions } from './options.ts';
export { Regex } from './regex.ts';
