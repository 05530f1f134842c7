import { isAsciiOnly } from '../io/text-stream.ts';

/** What grep searches for. It is plain data, so that each thread can build its own matcher from it. */
export interface Query {
  /** A line feed ends each pattern. A long list is far quicker to check and to send as one string. */
  readonly list: string;
  readonly fixed: boolean;
  readonly ignoreCase: boolean;
  readonly wholeWord: boolean;
  readonly wholeLine: boolean;
  /** Whether `-o` prefers the pattern listed first to the longest, as a compiled matcher may ask. */
  readonly prefersFirst: boolean;
  readonly maxSize: number | undefined;
}

export function patternsOf({ list }: Query, most?: number): string[] {
  return list === '' ? [] : list.slice(0, -1).split('\n', most);
}

/** Whether every pattern stands for itself. The empty one is no keyword, but matches in every line. */
export function isKeywordList({ list, fixed }: Query): boolean {
  return (fixed || !/[\\^$.*+?()[{|]/.test(list)) && !list.startsWith('\n') && !list.includes('\n\n');
}

const NAMES_OTHER_SCRIPTS = /\\[pPu<>]|\\x[89a-fA-F]|\[:/;
/** Unless it is repeated without bound, it matters to a wildcard where a character ends. */
const COUNTS_CHARACTERS = /(?:(?<!\\)\.|\\[DSW]|\[\^[^\]]{0,99}\])(?![*+])/;

/** Whether the answer could change with the meaning of bytes outside ASCII. */
export function dependsOnEncoding({ list, fixed, wholeWord }: Query): boolean {
  if (wholeWord || !isAsciiOnly(list)) return true;
  return !fixed && (NAMES_OTHER_SCRIPTS.test(list) || COUNTS_CHARACTERS.test(list));
}
