/** From a pattern as the user wrote it to JavaScript's syntax, which is all that the library's matchers read. */
import { load } from '../lazy.ts';
import { escapeLiteral, toStrictSyntax } from './extended-dialect.ts';
import type { Query } from './query.ts';

export function toJavaScript(
  pattern: string,
  { fixed, syntax, ignoreCase }: Query,
): { source: string; flags: string } {
  const flags = ignoreCase ? 'isu' : 'su';
  if (fixed) return { source: escapeLiteral(pattern), flags };
  if (syntax === 're2') return load('dialects').translateRe2(pattern, ignoreCase ? 'i' : '');
  const source =
    syntax === 'perl' ? load('dialects').fromPerlSyntax(pattern, ignoreCase) : toStrictSyntax(pattern);
  return { source, flags };
}
