/** What grep searches for. It is plain data, so that each thread can build its own matcher from it. */
import type { RegexQuery } from '../../../internal.ts';
import { type FoldingSettings, looksBeyondAscii } from '../../io/folding-settings.ts';
import { isAsciiOnly } from '../../io/transcoder.ts';

export interface Query extends Omit<RegexQuery, 'patterns'> {
  /** A line feed ends each pattern. A long list is far quicker to check and to send as one string. */
  readonly list: string;
  readonly fixed: boolean;
  /** How the patterns are read unless they are fixed. */
  readonly syntax: 'extended' | 'perl' | 're2';
  readonly ignoreCase: boolean;
  /** Whether `-o` prefers the pattern listed first to the longest, as a compiled matcher may ask. */
  readonly prefersFirst: boolean;
  /** The options that only a list of keywords can have, if any is in use. */
  readonly folding?: FoldingSettings | undefined;
}

export function patternsOf({ list }: Query, most?: number): string[] {
  return list === '' ? [] : list.slice(0, -1).split('\n', most);
}

/** Whether every pattern stands for itself. The empty one is no keyword, but matches in every line. */
export function isKeywordList({ list, fixed, nullData, wholeLine }: Query): boolean {
  // The keyword matchers cannot exchange a zero for a line feed, and take a carriage return for part of a line end.
  if (nullData && (wholeLine || list.includes('\0'))) return false;
  return (fixed || !/[\\^$.*+?()[{|]/.test(list)) && !list.startsWith('\n') && !list.includes('\n\n');
}

const NAMES_OTHER_SCRIPTS = /\\[pPu<>hHvVR2-7]|\\[xo][{89a-fA-F]|\[:/;
/** Unless it is repeated without bound, it matters to a wildcard where a character ends. */
const COUNTS_CHARACTERS = /(?:(?<!\\)\.|\\[DNSW]|\[\^[^\]]{0,99}\])(?![*+])/;

/** Whether the answer could change with the meaning of bytes outside ASCII. */
export function dependsOnEncoding({ list, fixed, wholeWord, folding }: Query): boolean {
  if (wholeWord || !isAsciiOnly(list) || (folding && looksBeyondAscii(folding))) return true;
  return !fixed && (NAMES_OTHER_SCRIPTS.test(list) || COUNTS_CHARACTERS.test(list));
}
