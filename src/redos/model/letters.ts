/** The alphabet of the analysis: one letter for each class of characters that the pattern cannot tell apart. */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { CharSet } from '../../core/char-set.ts';
import type { WorkLimit } from '../work-limit.ts';

/** A set of letters, with bit `i` for letter `i`. */
export type LetterSet = bigint;

/** Attacks are spelled with the first of these that will do. */
const PREFERRED =
  'abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ !#%&,-./:;<=>@_~*+?^|$()[]{}"\'`\\\n\t\r';

/** A set of letters is as long as the alphabet. With this many more letters, each unit of work costs one more. */
const LETTERS_PER_UNIT = 1000;

const HIGH_SURROGATES = /* @__PURE__ */ CharSet.range(0xd800, 0xdbff);
const LOW_SURROGATES = /* @__PURE__ */ CharSet.range(0xdc00, 0xdfff);
const SURROGATES = /* @__PURE__ */ CharSet.range(0xd800, 0xdfff);

/** Letters are numbered from the most readable to the least. */
export class LetterTable {
  /** The letter that stands for the end of the text. The real ones are those below it. */
  readonly end: number;
  /** All real letters. */
  readonly all: LetterSet;
  /** The set of each single letter, `end` included. */
  readonly bits: LetterSet[] = [];
  private readonly classes: AlphabetClasses;
  private readonly letterOfClass = new Map<number, number>();
  private readonly spellings: string[] = [];
  private readonly ofSets = new Map<CharSet, LetterSet>();
  private readonly lists = new Map<LetterSet, number[]>();
  private readonly unicode: boolean;
  private readonly work: WorkLimit;

  constructor(sets: readonly CharSet[], last: number, work: WorkLimit) {
    this.unicode = last > 0xffff;
    this.work = work;
    this.classes = new AlphabetClasses(sets, last);
    const splitsSurrogates = sets.some((set) => set.bounds.some((edge) => edge >= 0xd800 && edge <= 0xe000));
    if (this.unicode && splitsSurrogates) {
      this.classes = new AlphabetClasses([...sets, HIGH_SURROGATES, LOW_SURROGATES], last);
    }
    for (const char of PREFERRED) this.offer(char.charCodeAt(0));
    const { runStarts } = this.classes;
    const starts = [...runStarts.subarray(0, -1), 0xe000];
    for (const char of starts) if (!SURROGATES.has(char)) this.offer(char);
    for (const char of starts) this.offer(char);
    this.end = this.spellings.length;
    work.raisePrice(1 + this.end / LETTERS_PER_UNIT);
    work.spend(4 * this.end);
    for (let letter = 0; letter <= this.end; letter++) this.bits.push(1n << BigInt(letter));
    this.all = this.bits[this.end] - 1n;
  }

  of(set: CharSet): LetterSet {
    let letters = this.ofSets.get(set);
    if (letters === undefined) {
      const classes = this.classes.classesOf(set);
      this.work.spend(classes.length / 2);
      letters = 0n;
      for (const id of classes) letters |= this.bits[this.letterOfClass.get(id)!];
      this.ofSets.set(set, letters);
    }
    return letters;
  }

  /** The letters of a text, and its end. */
  ofText(text: string): LetterSet {
    const chars = this.unicode
      ? CharSet.from(text)
      : CharSet.from(text.split('').map((unit) => unit.charCodeAt(0)));
    return this.of(chars) | this.bits[this.end];
  }

  has(letters: LetterSet, letter: number): boolean {
    return (letters & this.bits[letter]) !== 0n;
  }

  /** Ascending. */
  list(letters: LetterSet): readonly number[] {
    let list = this.lists.get(letters);
    if (list === undefined) {
      list = [];
      const digits = letters.toString(2);
      this.work.spend(digits.length / 16);
      for (let i = 0; i < digits.length; i++) if (digits[digits.length - 1 - i] === '1') list.push(i);
      this.lists.set(letters, list);
    }
    return list;
  }

  spell(word: readonly number[]): string {
    return word.map((letter) => this.spellings[letter] ?? '').join('');
  }

  /** Where characters are code points, no text has a lone low surrogate right after a lone high one. */
  isLoneHigh(letter: number): boolean {
    return this.unicode && HIGH_SURROGATES.has(this.spellings[letter]?.codePointAt(0) ?? 0);
  }

  isLoneLow(letter: number): boolean {
    return this.unicode && LOW_SURROGATES.has(this.spellings[letter]?.codePointAt(0) ?? 0);
  }

  private offer(char: number): void {
    const id = this.classes.classOf(char);
    if (!this.letterOfClass.has(id))
      this.letterOfClass.set(id, this.spellings.push(String.fromCodePoint(char)) - 1);
  }
}
