/** What `grep -F` searches for. */
export interface KeywordQuery {
  /** A line feed ends each keyword, and none is empty. A long list is far quicker to check as one string. */
  readonly list: string;
  readonly ignoreCase: boolean;
  readonly wholeWord: boolean;
  readonly wholeLine: boolean;
  /** Whether, of two matches with one start, the keyword listed first wins rather than the longest. */
  readonly prefersFirst: boolean;
}

export function keywordsOf({ list }: KeywordQuery, most?: number): string[] {
  return list === '' ? [] : list.slice(0, -1).split('\n', most);
}
