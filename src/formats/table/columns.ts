/** Tells what each column of a table holds. */
import { describeValue } from '../../core/arguments.ts';
import { errorAt } from '../draft.ts';
import { type Grid, lacksCorner, roleOf, STATE_HEADING, usualWidth } from './header.ts';
import { readMarkCell } from './marks.ts';
import { readSymbols, type Symbols } from './notation.ts';

export interface Columns {
  /** The number of columns. */
  readonly width: number;
  readonly names: number;
  /** Those before the names that hold `->` and `*`. */
  readonly marks: readonly number[];
  /** Those that are headed "start" or "accepting", and hold yes or no. */
  readonly flags: readonly { readonly index: number; readonly role: 'start' | 'accepting' }[];
  readonly symbols: readonly { readonly index: number; readonly chars: Symbols }[];
}

/** The headings, each above its column. */
function alignedHeadings({ separator, header, body }: Grid): readonly string[] {
  const width =
    separator === ' ' ? usualWidth(body) : body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (lacksCorner(header, width)) return ['', ...header.cells];
  // Between spaces, a corner such as "current state" has become two cells.
  const extra = separator === ' ' ? header.cells.length - width : 0;
  return extra > 0 && readSymbols(header.cells[extra]) === undefined
    ? header.cells.slice(extra)
    : header.cells;
}

export function columnsOf(grid: Grid): Columns {
  const { header, body } = grid;
  const headings = alignedHeadings(grid);
  const marks: number[] = [];
  const flags: Columns['flags'][number][] = [];
  const symbols: Columns['symbols'][number][] = [];
  const holdsMarks = (index: number): boolean => body.every(({ cells }) => readMarkCell(cells[index] ?? ''));
  // A heading that spans the marks and the names stands above the marks.
  const headed = headings.findIndex(
    (heading, index) => STATE_HEADING.test(heading) && !(holdsMarks(index) && headings[index + 1] === ''),
  );
  const names =
    headed >= 0 ? headed : headings.findIndex((heading, index) => !roleOf(heading) && !holdsMarks(index));
  headings.forEach((heading, index) => {
    if (index === names) return;
    const role = roleOf(heading);
    if (role !== undefined) {
      if (role !== 'note') flags.push({ index, role });
    } else if (index < names && holdsMarks(index) && (headed < 0 || readSymbols(heading) === undefined)) {
      marks.push(index);
    } else if (heading === '') {
      const stray = body.find(({ cells }) => cells[index]);
      if (stray)
        throw errorAt(stray.line, `${describeValue(stray.cells[index])} is in a column that has no heading`);
    } else {
      const chars = readSymbols(heading);
      if (chars === undefined) {
        const expected = 'one character, a class such as [a-z], or ε';
        throw errorAt(
          header.line,
          `the heading ${describeValue(heading)} is not a symbol: it must be ${expected}`,
        );
      }
      if (
        symbols.some((other) => (chars && other.chars ? chars.equals(other.chars) : chars === other.chars))
      ) {
        throw errorAt(header.line, `two columns are headed ${describeValue(heading)}`);
      }
      symbols.push({ index, chars });
    }
  });
  // A letter may head the states, as Q does, but a digit is a symbol whose states are missing.
  if (names < 0 || /^\d$/.test(headings[names]) || symbols.length === 0) {
    throw errorAt(header.line, 'a table needs a column of states, and then one for each symbol');
  }
  return { width: headings.length, names, marks, flags, symbols };
}
