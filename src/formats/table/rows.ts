/** The ways to cut a text into rows and cells. */
import { dsvFormat } from 'd3-dsv';
import { readMarks } from './marks.ts';
import { splitOutside } from './notation.ts';

export interface Row {
  readonly line: number;
  /** Trimmed, and without empty ones at the end. */
  readonly cells: readonly string[];
}

/** In order of preference. A space stands for any run of spaces, tabs and bars. */
export const SEPARATORS = ['|', '\t', ';', ',', ' '] as const;
export type Separator = (typeof SEPARATORS)[number];

/** A comment, or a line that is ruled across the table. */
const DECORATION = /^(?:\s*(?:#(?!\s*[,;\t|])|\/\/)|[-+=_|:\s\u2500-\u257f]+$)/;

function clean(cell: string): string {
  // `="0"` is how a program tells a spreadsheet that a cell is text, and two stars each side are bold type.
  return cell
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^\*\*([^*]+)\*\*$/, '$1');
}

/** Drops emphasis, formula signs and escapes. What is between backticks stays as it is. */
function withoutMarkdown(cell: string): string {
  const plain = (text: string): string =>
    text
      .replace(/\*\*([^*]+)\*\*/g, '$1')
      .replace(/\$([^$]+)\$/g, '$1')
      .replace(/\\([*_{}>])/g, '$1');
  const pieces = cell.replaceAll('\\|', '|').split(/`([^`]+)`/);
  return pieces.map((piece, i) => (i % 2 === 1 ? piece : plain(piece))).join('');
}

function splitAtBars(line: string): string[] {
  return line.split(/(?<!\\)[|│┃║]/).map(withoutMarkdown);
}

/** A mark that stands apart from its state is put back with it. */
function splitAtSpaces(line: string): string[] {
  const cells = splitOutside(line.replace(/,[^\S\t](?=\S)/g, ','), /[\s|│┃║]/);
  while (
    cells.length > 1 &&
    [cells[0], cells[1]].some((cell, i) => readMarks(cell).name === '' && (i === 0 || cell.length > 1))
  ) {
    cells.splice(0, 2, `${cells[0]} ${cells[1]}`);
  }
  return cells;
}

/** People type `{p,q}` between commas without the quotes that a spreadsheet would add. */
function joinSets(cells: readonly string[], separator: string): string[] {
  const joined: string[] = [];
  let unclosed = 0;
  let depth = 0;
  for (const cell of cells) {
    if (depth === 0) unclosed = joined.length;
    joined.push(cell);
    if (depth === 0 && cell.trim().length === 1) continue;
    const bare = cell.replace(/"[^"]*"/g, '');
    depth = Math.max(0, depth + bare.split(/[({[]/).length - bare.split(/[)}\]]/).length);
    if (depth === 0) joined.push(joined.splice(unclosed).join(separator));
  }
  return joined;
}

function splitDelimited(text: string, separator: string): Row[] {
  // The parser knows a quote only right beside the separator.
  const tight = text.replace(
    new RegExp(`(?<=^|${separator}) *("(?:[^"\\n]|"")*") *(?=$|${separator})`, 'gm'),
    '$1',
  );
  let next = 1;
  return dsvFormat(separator).parseRows(tight, (cells) => {
    const line = next;
    next += cells.join('').split('\n').length;
    return { line, cells: joinSets(cells, separator) };
  });
}

/** The rows that hold something. Lines must end in LF. */
export function splitRows(text: string, separator: Separator): Row[] {
  const lines = text.split('\n').map((line) => (DECORATION.test(line) ? '' : line));
  const rows =
    separator === '|' || separator === ' '
      ? lines.map((line, i) => ({
          line: i + 1,
          cells: separator === '|' ? splitAtBars(line) : splitAtSpaces(line),
        }))
      : splitDelimited(lines.join('\n'), separator);
  return rows.flatMap(({ line, cells }) => {
    const cleaned = cells.map(clean);
    const length = cleaned.findLastIndex((cell) => cell !== '') + 1;
    return length === 0 ? [] : [{ line, cells: cleaned.slice(0, length) }];
  });
}
