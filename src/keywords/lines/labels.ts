/** The alphabet of the lazy trie: a small number for each character in a list of keywords. */
import { MAX_CODE_POINT } from '../../core/char-set.ts';
import { LF } from '../../core/line-ends.ts';
import { codePointAt } from '../../core/string-access.ts';
import { widthOf } from '../../core/utf16.ts';
import { literalSet } from '../../syntax/standard-sets.ts';

/** The label of the line feed that ends a keyword, and of every character that is in none. */
export const NO_LABEL = 0;

/** Reads a list in which a line feed ends each keyword, for where the keywords start and what they are made of. */
export class Labels {
  readonly starts: Int32Array;
  /** The characters that have a label. Case variants share one. */
  readonly chars: number[] = [];
  readonly count: number;
  private readonly ofChar = new Int32Array(MAX_CODE_POINT + 1);

  constructor(list: string, ignoreCase: boolean) {
    const { ofChar } = this;
    const { length } = list;
    const starts = new Int32Array((length >> 1) + 1);
    let keywordCount = 0;
    let count = NO_LABEL + 1;
    for (let at = 0; at < length;) {
      const char = codePointAt(list, at);
      at += widthOf(char);
      if (char === LF) starts[++keywordCount] = at;
      else if (ofChar[char] === NO_LABEL) this.add(char, ignoreCase, count++);
    }
    this.starts = starts.subarray(0, keywordCount);
    this.count = count;
  }

  of(char: number): number {
    return this.ofChar[char];
  }

  private add(char: number, ignoreCase: boolean, label: number): void {
    for (const variant of literalSet(char, ignoreCase, true)) {
      this.ofChar[variant] = label;
      this.chars.push(variant);
    }
  }
}
