/** The table in which a Myhill-Nerode argument is written: a row for each prefix, and a column for each suffix. */
import { alignColumns } from '../../core/columns.ts';
import { showWord } from '../../syntax/labels.ts';
import type { Budget } from '../model/budget.ts';

/** Each column is as wide as its suffix, so the text can grow with the cube of the number of prefixes. */
const LONGEST_TEXT = 1_000_000;

/** @param isMember Takes places in `prefixes` and `suffixes`. */
export function membershipTable(
  prefixes: readonly string[],
  suffixes: readonly string[],
  isMember: (prefix: number, suffix: number) => boolean,
  budget: Budget,
): { table: boolean[][]; lines: string[] } {
  budget.hold(prefixes.length * suffixes.length);
  const table = prefixes.map((_, row) => suffixes.map((_, column) => isMember(row, column)));
  if (suffixes.length === 0) return { table, lines: [] };
  if (prefixes.length * suffixes.reduce((width, { length }) => width + length + 2, 0) > LONGEST_TEXT)
    return { table, lines: ['The table of prefixes by suffixes is too large to print.'] };
  const rows = table.map((cells, row) => [
    showWord(prefixes[row]),
    ...cells.map((cell) => (cell ? '+' : '−')),
  ]);
  const lines = [
    'A + says that the prefix of its row and the suffix of its column make a member. No two rows are alike.',
    '',
    ...alignColumns([['', ...suffixes.map(showWord)], ...rows]),
  ];
  return { table, lines };
}
