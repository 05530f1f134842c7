/**
 * A few keywords as a `RegExp`, for `test` and `replace` on short strings. There it is several times as fast as a
 * table walk in JavaScript, since it is machine code that reads the string in place. It tries each keyword at each
 * place, which is linear time only because the list is small.
 */
import { simpleFolding } from '../core/case-folding.ts';
import { lengthOf, substringOf, unitAt } from '../core/string-access.ts';
import { ASCII_END, type Folding } from './folding/folding.ts';
import type { KeywordList } from './keyword-list.ts';

const MOST_KEYWORDS = 8;
const LONGEST_KEYWORD = 32;
/** On a longer text the kernels are quicker. */
const LONGEST_TEXT = 2048;
/** With a replacement up to this length, no result is too long for a string. */
const LONGEST_REPLACEMENT = 1 << 16;
/** If all keywords are this long, skipping through the text beats `RegExp`. */
const SHORTEST_TO_SKIP = 9;

/** The low five bits of two units, which are the same for both cases of an ASCII letter. */
function hashOf(first: number, second: number): number {
  return ((first & 31) << 5) | (second & 31);
}

/** Each method gives `undefined` where it takes a search to tell, as it does for a hit that must be a whole word. */
export class Alternation {
  private readonly once: RegExp;
  private readonly everywhere: RegExp;
  private readonly isExact: boolean;
  private readonly shortest: number;
  /** Wu and Manber's shift table: how far a window of `shortest` units can move on, by its last two. */
  private readonly shifts: Uint8Array | undefined;

  private constructor(words: string[], { settings, rules }: Folding) {
    const variantsAt = (word: string, at: number): readonly number[] => {
      const unit = unitAt(word, at);
      return rules.variants?.(unit) ?? (rules.ignoreCase ? simpleFolding().variants(unit) : [unit]);
    };
    const flags = rules.ignoreCase && !rules.variants ? 'i' : '';
    const escaped = (unit: number): string => `\\u${unit.toString(16).padStart(4, '0')}`;
    // The flag `i` knows fewer variants than Unicode does, and the flag `u` is slow.
    const spell = (variants: readonly number[]): string =>
      flags === 'i' && variants.at(-1)! < ASCII_END
        ? escaped(variants[0])
        : `[${variants.map(escaped).join('')}]`;
    if (settings.match !== 'leftmost-first') words.sort((a, b) => b.length - a.length);
    const source = words
      .map((word) => word.replace(/[^]/g, (_, at) => spell(variantsAt(word, at))))
      .join('|');
    this.once = new RegExp(source, flags);
    this.everywhere = new RegExp(source, `g${flags}`);
    this.isExact = settings.wholeWord === false;

    const shortest = (this.shortest = Math.min(...words.map((word) => word.length)));
    if (shortest < SHORTEST_TO_SKIP || rules.variants) return;
    const shifts = (this.shifts = new Uint8Array(hashOf(-1, -1) + 1).fill(shortest - 1));
    for (let at = 1; at < shortest; at++) {
      for (const word of words) {
        for (const first of variantsAt(word, at - 1))
          for (const second of variantsAt(word, at)) shifts[hashOf(first, second)] = shortest - 1 - at;
      }
    }
  }

  static of(list: KeywordList): Alternation | undefined {
    if (!list.folding.isPlain || list.length > MOST_KEYWORDS) return undefined;
    const words = list.words.filter((word) => word !== '');
    const fits = (word: string): boolean => word.length <= LONGEST_KEYWORD && !/[\ud800-\udfff]/.test(word);
    return words.length > 0 && words.every(fits) ? new Alternation(words, list.folding) : undefined;
  }

  test(text: string): boolean | undefined {
    const length = lengthOf(text);
    if (length > LONGEST_TEXT) return undefined;
    return this.mayHaveHit(text, length) && this.once.test(text) && (this.isExact || undefined);
  }

  replace(text: string, by: string): string | undefined {
    const length = lengthOf(text);
    if (length > LONGEST_TEXT || by.length > LONGEST_REPLACEMENT) return undefined;
    if (!this.mayHaveHit(text, length)) return text;
    const { everywhere } = this;
    let output = '';
    let copied = (everywhere.lastIndex = 0);
    for (let hit; (hit = everywhere.exec(text)) !== null; copied = everywhere.lastIndex) {
      if (!this.isExact) return undefined;
      output += substringOf(text, copied, hit.index) + by;
    }
    return copied === 0 ? text : output + substringOf(text, copied, length);
  }

  private mayHaveHit(text: string, length: number): boolean {
    const { shifts } = this;
    let end = this.shortest - 1;
    for (let shift = 1; shifts !== undefined && shift > 0 && end < length; end += shift)
      shift = shifts[hashOf(unitAt(text, end - 1), unitAt(text, end))];
    return end < length;
  }
}
