/** The columns of a DFA's table: one for each class of characters that the program cannot tell apart, and two more. */
import { AlphabetClasses } from '../../../core/alphabet-classes.ts';
import { type CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../../core/char-set.ts';
import { countAtMost } from '../../../core/sorted.ts';
import { FIRST_SURROGATE, SURROGATES_END } from '../../../core/utf16.ts';
import { NO_CHAR } from '../../program/characters.ts';
import type { Program } from '../../program/program.ts';
import { conditionSets } from './context.ts';

const PAGE = 256;
const NO_PAGES = /* @__PURE__ */ new Uint16Array(PAGE);

export class DfaAlphabet {
  readonly classes: AlphabetClasses;
  /** The column for the end of the text. */
  readonly end: number;
  /** The column of every surrogate where characters are code points. It stays pending, so that pairs get decoded. */
  readonly escape: number;
  /** A character of each column. */
  readonly samples: number[] = [];
  /** For each column, the first one that looks the same to the program's assertions. */
  readonly contexts: number[];
  readonly hasContexts: boolean;
  /** The columns of the units below 256, and after them of the other pages that the texts have touched. */
  pages: Uint16Array | Int32Array;
  private pageNumbers = NO_PAGES;
  private pagesEnd = PAGE;
  /** Most pages hold a single class, and are shared. */
  private readonly plainPages = new Map<number, number>();
  private readonly unicode: boolean;

  constructor(program: Program) {
    const { ahead, behind, looksBehind } = conditionSets(program);
    const last = program.unicode ? MAX_CODE_POINT : MAX_UNIT;
    this.unicode = program.unicode;
    this.classes = new AlphabetClasses([...program.sets, ...ahead, ...behind], last);
    const { count, runStarts, runClasses } = this.classes;
    runClasses.forEach((column, run) => (this.samples[column] ??= runStarts[run]));
    this.end = this.samples.push(NO_CHAR) - 1;
    this.escape = count + 1;
    this.contexts = looksBehind ? this.contextsFor(behind) : this.samples.map(() => 0);
    this.hasContexts = looksBehind;
    this.pages = this.classes.fill(this.roomFor(PAGE));
  }

  get columnCount(): number {
    return this.escape + 1;
  }

  columnOfUnit(unit: number): number {
    if (unit < PAGE) return this.pages[unit];
    const number = this.pageNumbers[unit >> 8] || this.addPage(unit >> 8);
    return this.pages[number * PAGE + (unit & 0xff)];
  }

  /** Unlike `columnOfUnit`, this takes any character and `NO_CHAR`, and never gives `escape`. */
  columnOf(char: number): number {
    if (char === NO_CHAR) return this.end;
    return char < FIRST_SURROGATE ? this.columnOfUnit(char) : this.classes.classOf(char);
  }

  /** Calls `visit` for each stretch of the units `[from, to)` that has one column. */
  forEachRun(from: number, to: number, visit: (column: number, start: number, end: number) => void): void {
    const { runStarts, runClasses } = this.classes;
    for (let run = countAtMost(runStarts, from) - 1; runStarts[run] < to; run++) {
      visit(runClasses[run], Math.max(from, runStarts[run]), Math.min(to, runStarts[run + 1]));
    }
    if (this.unicode && from < SURROGATES_END && to > FIRST_SURROGATE) {
      visit(this.escape, Math.max(from, FIRST_SURROGATE), Math.min(to, SURROGATES_END));
    }
  }

  private contextsFor(sets: readonly CharSet[]): number[] {
    const firsts = new Map<string, number>();
    return this.samples.map((char, column) => {
      const key = char === NO_CHAR ? 'end' : sets.map((set) => Number(set.has(char))).join('');
      if (!firsts.has(key)) firsts.set(key, column);
      return firsts.get(key)!;
    });
  }

  private roomFor(units: number): Uint16Array | Int32Array {
    return this.escape <= MAX_UNIT ? new Uint16Array(units) : new Int32Array(units);
  }

  /** Returns the page's number in `pages`. */
  private addPage(page: number): number {
    const first = page * PAGE;
    const columns = new Int32Array(PAGE);
    this.forEachRun(first, first + PAGE, (column, start, end) =>
      columns.fill(column, start - first, end - first),
    );
    const isPlain = columns.every((column) => column === columns[0]);
    let start = isPlain ? this.plainPages.get(columns[0]) : undefined;
    if (start === undefined) {
      start = this.pagesEnd;
      this.pagesEnd += PAGE;
      if (this.pagesEnd > this.pages.length) {
        const old = this.pages;
        (this.pages = this.roomFor(2 * old.length)).set(old);
      }
      this.pages.set(columns, start);
      if (isPlain) this.plainPages.set(columns[0], start);
    }
    if (this.pageNumbers === NO_PAGES) this.pageNumbers = new Uint16Array(PAGE);
    return (this.pageNumbers[page] = start / PAGE);
  }
}
