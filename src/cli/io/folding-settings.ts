/** The options that folding-flags.ts reads, as plain data that grep can send to its threads. */
import type { KeywordSettings } from '../../internal.ts';

export type FoldingSettings = Omit<KeywordSettings, 'match' | 'ignoreCase'>;

/** Whether characters outside ASCII can matter to a keyword that is all ASCII. */
export function looksBeyondAscii({
  normalize,
  ignoreAccents,
  aliases,
  skip,
  allow,
}: FoldingSettings): boolean {
  return normalize || ignoreAccents || /[^\0-\x7f]/.test(JSON.stringify([aliases, skip, allow]));
}
