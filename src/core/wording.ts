/** As in `1 rule` or `1,200 rules`. */
export function amount(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}

/** As `toLocaleString('en-US')`, whose first call takes tens of milliseconds to load its tables. */
export function withCommas(count: number): string {
  if (!Number.isSafeInteger(count) || count < 0) return count.toLocaleString('en-US');
  return count < 1000 ? `${count}` : `${withCommas((count - (count % 1000)) / 1000)},${`${count}`.slice(-3)}`;
}
