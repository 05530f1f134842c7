/** The rows as lines, with each column as wide as its widest cell. Unless `padsLast`, no line ends in spaces. */
export function alignColumns(
  rows: readonly (readonly string[])[],
  gap: string = '  ',
  padsLast: boolean = false,
): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach(({ length }, i) => (widths[i] = Math.max(widths[i] ?? 0, length)));
  const lines = rows.map((row) => row.map((cell, i) => cell.padEnd(widths[i])).join(gap));
  return padsLast ? lines : lines.map((line) => line.trimEnd());
}
