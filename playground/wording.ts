/** Numbers and lists as the page and the worker both write them. */

export function numeral(value: number | bigint): string {
  return value.toLocaleString('en-US');
}

/** As in `1 state` and `2,048 states`. */
export function counted(count: number | bigint, noun: string): string {
  return `${numeral(count)} ${noun}${Number(count) === 1 ? '' : 's'}`;
}

/** The first few items between commas, and how many more there are. */
export function listed(items: readonly (string | number)[], most: number = 24): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${numeral(rest)} more` : '');
}

/** The text, or its start and an ellipsis if it is longer than `most`. */
export function clipped(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/\p{Cs}$/u, '')}…` : text;
}

/** A clause with a capital and a full stop. */
export function sentenceOf(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}${/[.?]$/.test(clause) ? '' : '.'}`;
}
