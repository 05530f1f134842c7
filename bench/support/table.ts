/** Formats results, and prints them as Markdown tables. */
import { readFileSync, writeFileSync } from 'node:fs';

/** Three significant digits, with thousands marked. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

export function ratio(value: number): string {
  return `${figure(value)}x`;
}

/** Puts `table` in place of the one that follows the line `<!-- table: TITLE -->`. */
function writeToPage(page: string, title: string, table: string): void {
  const marker = `<!-- table: ${title} -->\n`;
  const [before, after] = readFileSync(page, 'utf8').split(marker);
  if (after === undefined) {
    console.error(`${page} has no line ${marker}`);
    process.exitCode = 1;
  } else {
    writeFileSync(page, `${before}${marker}\n${table}\n${after.replace(/^\n*(?:\|.*\n)+/, '')}`);
  }
}

/** Under `npm run bench -- --write`, the table also goes into the suite's page. */
export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const cells = [header, ...rows].map((row) =>
    row.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)),
  );
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => (row[column] ?? '').length)));
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, i) => (row[i] ?? '').padEnd(width)).join(' | ')} |`;
  const rule = line(widths.map((width) => '-'.repeat(width)));
  const table = [line(cells[0]), rule, ...cells.slice(1).map(line)].join('\n');
  console.log(`\n${title}\n\n${table}`);
  const page = process.env.NERODE_BENCH_PAGE;
  if (page !== undefined) writeToPage(page, title, table);
}
