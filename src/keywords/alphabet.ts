/**
 * Numbers the units that occur in keywords. Case variants and aliases share a class, so they cost a scan nothing.
 * All other units share class 0, or for whole words `firstWordClass` if they are parts of words.
 *
 * A unit is classed by its *symbol*: its first variant, tagged if it is part of a word. Both halves of a
 * surrogate pair take their case and their tag from the whole character.
 */
import { simpleFolding } from '../core/case-folding.ts';
import { MAX_UNIT } from '../core/char-set.ts';
import { LimitError } from '../core/errors.ts';
import { uint16s } from '../core/small-arrays.ts';
import {
  FIRST_SURROGATE,
  highSurrogateOf,
  isHighSurrogate,
  isLowSurrogate,
  isSurrogate,
  joinSurrogates,
  lowSurrogateOf,
  SURROGATES_END,
} from '../core/utf16.ts';
import { isWordChar, wordChars } from '../core/word-chars.ts';
import { ASK, type UnitClasses } from '../scan/keywords/machine.ts';
import type { Rules } from './options.ts';
import type { Spelling } from './spelling.ts';

const WORD_TAG = 0x10000;
const ASCII_END = 0x80;
/** Classes are 16-bit numbers, one of which is `ASK` and two of which stand for the other units. */
const MOST_SYMBOLS = ASK - 2;

function distinctUnits(units: Uint16Array): number[] {
  let allBits = 0;
  for (let at = 0; at < units.length; at++) allBits |= units[at];
  const isSeen = uint16s(allBits + 1);
  const distinct: number[] = [];
  for (let at = 0; at < units.length; at++) {
    if (isSeen[units[at]] === 0) distinct.push(units[at]);
    isSeen[units[at]] = 1;
  }
  return distinct;
}

/** Calls `visit` for each surrogate, with its neighbours inside its keyword. */
function forEachSurrogate(
  { units, starts }: Spelling,
  visit: (before: number, unit: number, after: number, at: number) => void,
): void {
  for (let k = 0; k + 1 < starts.length; k++) {
    for (let at = starts[k], before = 0; at < starts[k + 1]; before = units[at++]) {
      if (isSurrogate(units[at])) visit(before, units[at], at + 1 < starts[k + 1] ? units[at + 1] : 0, at);
    }
  }
}

export class Alphabet implements UnitClasses {
  readonly count: number;
  readonly firstWordClass: number;
  readonly map: Uint16Array;
  readonly beyondMap: number;
  readonly readsPairs: boolean;
  private readonly variants: Rules['variants'];
  private readonly wholeWord: boolean;
  private readonly hasSurrogates: boolean;
  /** The symbol of each class. */
  private readonly symbols: number[];
  private readonly surrogateClasses = new Map<number, number>();

  constructor(spelling: Spelling, { ignoreCase, wholeWord, variants }: Rules) {
    this.variants = variants ?? (ignoreCase ? (char) => simpleFolding().variants(char) : undefined);
    this.wholeWord = wholeWord;
    const units = distinctUnits(spelling.units);
    this.hasSurrogates = units.some(isSurrogate);
    this.readsPairs = wholeWord || (ignoreCase && this.hasSurrogates);
    this.beyondMap = this.readsPairs ? ASK : 0;

    const found = new Set<number>();
    for (const unit of units) if (!isSurrogate(unit)) found.add(this.symbolOf(0, unit, 0));
    if (this.hasSurrogates) {
      forEachSurrogate(spelling, (before, unit, after) => found.add(this.symbolOf(before, unit, after)));
    }
    if (found.size > MOST_SYMBOLS)
      throw new LimitError('the keywords use too many different UTF-16 units', MOST_SYMBOLS);
    const sorted = [...found].sort((a, b) => a - b);
    this.symbols = [0, ...sorted.filter((symbol) => symbol < WORD_TAG)];
    this.firstWordClass = this.symbols.length;
    if (wholeWord) this.symbols = this.symbols.concat(WORD_TAG, sorted.slice(this.firstWordClass - 1));
    this.count = this.symbols.length;
    this.map = this.buildMap();
  }

  classOf(unit: number): number {
    return this.classBetween(0, unit, 0);
  }

  classBetween(before: number, unit: number, after: number): number {
    if (isSurrogate(unit)) {
      const symbol = this.symbolOf(before, unit, after);
      return this.surrogateClasses.get(symbol) ?? (symbol < WORD_TAG ? 0 : this.firstWordClass);
    }
    return unit < this.map.length ? this.map[unit] : this.otherClassOf(unit);
  }

  unitsOf(classId: number): readonly number[] {
    const unit = this.symbols[classId] & MAX_UNIT;
    return this.variants?.(unit) ?? [unit];
  }

  writeFullMap(target: Uint16Array): void {
    target.fill(0);
    if (this.wholeWord)
      for (const [first, last] of wordChars(MAX_UNIT).ranges())
        target.fill(this.firstWordClass, first, last + 1);
    target.set(this.map);
    if (!this.readsPairs) return;
    target.fill(0, FIRST_SURROGATE, SURROGATES_END);
    for (const [symbol, classId] of this.surrogateClasses) if (symbol < WORD_TAG) target[symbol] = classId;
  }

  /** The class of each unit of the keywords. */
  translate(spelling: Spelling): Uint16Array {
    const { units } = spelling;
    const classes = uint16s(units.length);
    for (let at = 0; at < units.length; at++) classes[at] = this.map[units[at]];
    if (this.hasSurrogates) {
      forEachSurrogate(
        spelling,
        (before, unit, after, at) => (classes[at] = this.classBetween(before, unit, after)),
      );
    }
    return classes;
  }

  private otherClassOf(unit: number): number {
    return this.wholeWord && isWordChar(unit) ? this.firstWordClass : 0;
  }

  private symbolOf(before: number, unit: number, after: number): number {
    let char = unit;
    if (isHighSurrogate(unit) && isLowSurrogate(after)) char = joinSurrogates(unit, after);
    else if (isLowSurrogate(unit) && isHighSurrogate(before)) char = joinSurrogates(before, unit);
    const tag = this.wholeWord && isWordChar(char) ? WORD_TAG : 0;
    const folded = this.variants?.(char)[0] ?? char;
    if (folded <= MAX_UNIT) return tag + folded;
    return tag + (isHighSurrogate(unit) ? highSurrogateOf(folded) : lowSurrogateOf(folded));
  }

  /** The map ends at the greatest unit in use, which keeps small matchers small. */
  private buildMap(): Uint16Array {
    const members = this.symbols.map((_, id) =>
      id === 0 || id === this.firstWordClass ? [] : this.unitsOf(id),
    );
    const map = uint16s(members.reduce((end, units) => Math.max(end, (units.at(-1) ?? 0) + 1), ASCII_END));
    if (this.wholeWord) for (let unit = 0; unit < map.length; unit++) map[unit] = this.otherClassOf(unit);
    members.forEach((units, id) => {
      for (const unit of units) {
        map[unit] = id;
        if (isSurrogate(unit)) this.surrogateClasses.set(this.symbols[id], id);
      }
    });
    return this.readsPairs ? map.fill(ASK, FIRST_SURROGATE, SURROGATES_END) : map;
  }
}
