/** Finds long lists of literal needles by Aho-Corasick. The class `Keywords` would add a fifth to the bundle. */
import { simpleFolding } from '../../core/case-folding.ts';
import { CharSet } from '../../core/char-set.ts';
import { FIRST_SURROGATE } from '../../core/utf16.ts';
import { Automaton } from '../../keywords/automaton.ts';
import { PlainSearch } from '../../keywords/search.ts';
import { windowEnd } from '../../keywords/windows.ts';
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
  private readonly automaton: Automaton;

  private constructor(automaton: Automaton, costs: FinderCosts) {
    super(costs.firstWindow, WINDOW_LENGTH / 2);
    this.cost = costs.keywordsUnit;
    this.startCost = costs.keywordsStart;
    this.automaton = automaton;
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
    return new KeywordFinder(
      new Automaton([...words], { match: 'overlapping', ignoreCase, wholeWord: false }),
      costs,
    );
  }

  protected examine(text: string, start: number, end: number): number {
    const search = new PlainSearch(this.automaton, false);
    const limit = Math.min(text.length, end + LONGEST_NEEDLE);
    const found: number[] = [];
    const hits = { add: (place: number) => start + place < end && found.push(start + place) };
    for (let at = start, stop; at < limit; at = stop) {
      stop = windowEnd(text, at, limit, search.longestStep, search.keepsPairs);
      search.step(text, at, stop, stop === limit, hits);
    }
    for (const place of Int32Array.from(found).sort()) this.places[this.count++] = place;
    return end;
  }
}
