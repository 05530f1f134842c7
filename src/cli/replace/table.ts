/** Reads a table of replacements: two columns as a spreadsheet saves them or a person types them. */
import { dsvFormat } from 'd3-dsv';
import { FormatError } from '../../index.ts';
import { describeValue } from '../../internal.ts';
import type { Entries } from '../io/pattern-json.ts';

export interface TableOptions {
  readonly delimiter?: string;
  /** Whether the first row of two cells holds headings. A title above it is then passed over too. */
  readonly header?: boolean;
}

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const DELIMITERS = ['\t', ';', ','];

/** White space is a keyword like any other where the row has a replacement, and the space is no plain, bare one. */
function isBlank(cells: readonly string[], written: string): boolean {
  if (cells.some((cell) => cell.trim() !== '')) return false;
  return cells.length < 2 || cells[0] === '' || (/^ +$/.test(cells[0]) && !written.startsWith('"'));
}

function rowsOf(text: string, delimiter: string, hasHeader: boolean): Row[] {
  const lines = text.split('\n');
  let next = 1;
  const rows = dsvFormat(delimiter)
    .parseRows(text, (cells) => {
      const line = next;
      next += cells.join('').split('\n').length;
      // Spreadsheets pad rows with empty cells.
      return { line, cells: cells.slice(0, Math.max(2, cells.findLastIndex((cell) => cell !== '') + 1)) };
    })
    .filter(({ line, cells }) => !isBlank(cells, lines[line - 1]));
  return hasHeader ? rows.slice(rows.findIndex(({ cells }) => cells[1]) + 1) : rows;
}

function misfit(rows: readonly Row[]): Row | undefined {
  return rows.find(({ cells }) => cells.length !== 2);
}

function splitTable(text: string, { delimiter, header = false }: TableOptions): Row[] {
  // Excel may name the delimiter on a first line of its own.
  const declared = /^sep=(.)$/m.exec(text.slice(0, 'sep=;\n'.length))?.[1];
  const body = declared === undefined ? text : text.slice('sep=;'.length);
  const named = delimiter ?? declared;
  const readings = (named === undefined ? DELIMITERS : [named]).map((each) => rowsOf(body, each, header));
  const pairsIn = (rows: readonly Row[]): number => rows.filter(({ cells }) => cells.length >= 2).length;
  const mostPairs = Math.max(...readings.map(pairsIn));
  const likeliest = readings.filter((rows) => pairsIn(rows) === mostPairs);
  const fitting = likeliest.filter((rows) => misfit(rows) === undefined);
  if (fitting.length === 0) {
    const { line, cells } = misfit(likeliest[0])!;
    const hint =
      cells.length > 2
        ? 'remove other columns, and quote a cell that holds the delimiter'
        : 'use --header after a title, or --with for a plain list';
    throw new FormatError(
      `line ${line} needs a keyword and its replacement, but has ${cells.length} cell(s): ${hint}`,
    );
  }
  // Nobody types a tab into a keyword, but a comma or a semicolon may be part of one.
  if (fitting.length > 1 && fitting[0] !== readings[0]) {
    throw new FormatError('both commas and semicolons split every row in two: choose with --delimiter');
  }
  return fitting[0];
}

function readDelimited(text: string, options: TableOptions): Map<string, string> {
  const rows = splitTable(text.replace(/\r\n?/g, '\n'), options);
  // "colour, color": where every row has them, spaces beside the delimiter belong to it.
  const isPadded =
    rows.every(({ cells }) => /^ |^$/.test(cells[1]) && !cells[0].startsWith(' ')) &&
    rows.some(({ cells }) => cells[1].trim() !== '');
  const table = new Map<string, string>();
  for (const { line, cells } of rows) {
    const [keyword, replacement] = isPadded
      ? [cells[0].replace(/(?<! ) +$/, ''), cells[1].replace(/^ +/, '')]
      : cells;
    if (keyword === '') throw new FormatError(`line ${line} has an empty keyword`);
    if ((table.get(keyword) ?? replacement) !== replacement) {
      throw new FormatError(`line ${line} gives ${describeValue(keyword)} a second, different replacement`);
    }
    table.set(keyword, replacement);
  }
  return table;
}

export function readTable(text: string, options: TableOptions): Entries {
  const table = readDelimited(text, options);
  return { keywords: [...table.keys()], replacements: [...table.values()] };
}
