/** Finds the separator of a table and its header, below whatever title it has. */
import { ACCEPTING_WORD, readMarks, START_WORD } from './marks.ts';
import { readSymbols } from './notation.ts';
import { type Row, type Separator, SEPARATORS, splitRows } from './rows.ts';

export interface Grid {
  readonly separator: Separator;
  readonly header: Row;
  readonly body: readonly Row[];
}

/** The header is sought among this many rows, and this many more tell how wide the table is. */
const ROWS_SEARCHED = 50;
/** A heading for the marks, and one for the names. */
const MOST_CORNER_CELLS = 2;

export const STATE_HEADING: RegExp = /^states?$/i;
const CORNER = /^(?:states?|δ|Δ|\\?delta)$/i;
const NOTE = /^(?:notes?|comments?|descriptions?|meaning|remarks?)$/i;

/** What a column is for, if its heading says that it holds no transitions. */
export function roleOf(heading: string): 'start' | 'accepting' | 'note' | undefined {
  if (NOTE.test(heading)) return 'note';
  const word = heading.replace(/^is[ _]?|[ _]?states?\??$|\?$/gi, '');
  if (!/^[a-z]+$/i.test(word)) return undefined;
  return START_WORD.test(word) ? 'start' : ACCEPTING_WORD.test(word) ? 'accepting' : undefined;
}

const isSymbol = (cell: string): boolean => readSymbols(cell) !== undefined;

function isMarked({ cells }: Row): boolean {
  const { start, accepting } = readMarks(cells.find((cell) => cell !== '')!);
  return (start || accepting) && cells.length > 1;
}

function hasOnlySymbols({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== '' && roleOf(cell) === undefined);
  const state = filled.findIndex((cell) => STATE_HEADING.test(cell));
  const headings = filled.filter((_, index) => index !== state);
  const first = headings.findIndex(isSymbol);
  // Other words may come before "state", but one after it makes a title, as in "State table 1".
  return (
    first >= 0 && first <= (state < 0 ? MOST_CORNER_CELLS : state) && headings.slice(first).every(isSymbol)
  );
}

/** The commonest number of cells in a row, or the greater of two that are as common. */
export function usualWidth(rows: readonly Row[]): number {
  const widths = rows.slice(0, ROWS_SEARCHED).map(({ cells }) => cells.length);
  const count = (width: number): number => widths.filter((other) => other === width).length;
  return widths.toSorted((a, b) => count(b) - count(a) || b - a)[0] ?? 0;
}

/** Whether the header starts with its first symbol, and so is a cell shorter than the rows. */
export function lacksCorner({ cells }: Row, width: number): boolean {
  return cells.length === width - 1 && isSymbol(cells[0]) && !CORNER.test(cells[0]);
}

/** The place of the header, and how sure that is: 0 is best. A title such as "DFA over a, b" can look like one. */
function findHeader(rows: readonly Row[]): { index: number; doubt: number } | undefined {
  const head = rows.slice(0, Math.min(ROWS_SEARCHED, rows.length - 1));
  const firstMarked = head.findIndex(isMarked);
  if (firstMarked > 0) head.length = firstMarked;
  const hasCorner = ({ cells }: Row): boolean => cells.length > 1 && cells.some((cell) => CORNER.test(cell));
  const fits = (row: Row, index: number): boolean => {
    const width = usualWidth(rows.slice(index + 1, index + 1 + ROWS_SEARCHED));
    return width > 1 && (row.cells.length === width || lacksCorner(row, width));
  };
  const tests: ((row: Row, index: number) => boolean)[] = [
    (row) => hasOnlySymbols(row) && hasCorner(row),
    (row, index) => hasOnlySymbols(row) && fits(row, index),
    (row) => hasOnlySymbols(row) && row.cells.length > 1,
    // These have a bad heading, which is worth a message of its own.
    (row, index) => fits(row, index) && (hasCorner(row) || firstMarked === index + 1),
  ];
  for (const [doubt, test] of tests.entries()) {
    const index = head.findIndex((row, i) => !isMarked(row) && test(row, i));
    if (index >= 0) return { index, doubt };
  }
  return undefined;
}

/** Of the separators that give a header, the one that gives most rows of its width. */
export function findGrid(text: string): Grid | undefined {
  let best: { grid: Grid; score: number } | undefined;
  for (const separator of SEPARATORS) {
    const rows = splitRows(text, separator);
    const found = findHeader(rows);
    if (found === undefined) continue;
    const [header, body] = [rows[found.index], rows.slice(found.index + 1)];
    const usual = usualWidth(body);
    const width = lacksCorner(header, usual) ? usual : header.cells.length;
    const fitting = body.filter(({ cells }) => cells.length === width);
    const score = fitting.length / body.length - 2 * found.doubt;
    if (best === undefined || score > best.score) best = { grid: { separator, header, body }, score };
  }
  return best?.grid;
}
