/** Finds long lists of literal needles by Aho-Corasick. */
import { simpleFolding } from '../../core/case-folding.ts';
import { CharSet } from '../../core/char-set.ts';
import { FIRST_SURROGATE } from '../../core/utf16.ts';
import { Keywords } from '../../keywords/keywords.ts';
import { WINDOW_LENGTH } from '../../scan/layout.ts';
import { type FinderCosts, WindowFinder } from './finder.ts';
import { LONGEST_NEEDLE, type Needle } from '../analysis/literals.ts';

/** Shorter keywords are found too often for a prefilter. */
const SHORTEST_KEYWORD = 3;
const LAST_SURROGATE = 0xdfff;

/** The character that stands for all of `units` if case is ignored, or the empty string. */
function letterOf(units: CharSet): string {
  const { min, size } = units;
  if (size === 0 || (min >= FIRST_SURROGATE && min <= LAST_SURROGATE)) return '';
  const isLetter = size === 1 || (size <= 4 && units.isSubsetOf(CharSet.from(simpleFolding().variants(min))));
  return isLetter ? String.fromCharCode(min) : '';
}

export class KeywordFinder extends WindowFinder {
  readonly name: string = 'Aho-Corasick';
  readonly cost: number;
  readonly startCost: number;
  private readonly keywords: Keywords;

  private constructor(keywords: Keywords, costs: FinderCosts) {
    super(costs.firstWindow, WINDOW_LENGTH / 2);
    this.cost = costs.keywordsUnit;
    this.startCost = costs.keywordsStart;
    this.keywords = keywords;
  }

  /** Gives `undefined` unless every needle starts with a few literal characters. */
  static of(needles: readonly Needle[], costs: FinderCosts): KeywordFinder | undefined {
    const letters = new Map<CharSet, string>();
    const words = new Set<string>();
    let ignoreCase = false;
    for (const needle of needles) {
      let word = '';
      for (const units of needle) {
        if (!letters.has(units)) letters.set(units, letterOf(units));
        if (letters.get(units) === '') break;
        word += letters.get(units);
        ignoreCase ||= units.size > 1;
      }
      if (word.length < SHORTEST_KEYWORD) return undefined;
      words.add(word);
    }
    return new KeywordFinder(new Keywords(words, { ignoreCase, maxSize: Infinity }), costs);
  }

  protected examine(text: string, start: number, end: number): number {
    const hits = this.keywords.findAll(text.slice(start, end + LONGEST_NEEDLE));
    for (const place of Int32Array.from(hits, (hit) => start + hit.start).sort()) {
      if (place < end) this.places[this.count++] = place;
    }
    return end;
  }
}
