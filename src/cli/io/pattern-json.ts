/** Reads keywords, and perhaps their replacements, from JSON: an object, or an array of strings, pairs or objects. */
import { FormatError } from '../../index.ts';
import { describeValue } from '../../internal.ts';

export interface Entries {
  readonly keywords: readonly string[];
  readonly replacements?: readonly string[];
}

/** These tell the two fields of an object apart, since a program that writes JSON may sort them. */
const KEYWORD_FIELD =
  /^(?:from|find|search|keyword|key|word|term|pattern|match|old|original|source|src|before|wrong)$/i;
const REPLACEMENT_FIELD = /^(?:to|with|by|new|value|target|dst|after|right|correct|repl.*|subst.*)$/i;

export function looksLikeJson(text: string): boolean {
  return /^\s*(?:\{\s*(?:"|\}\s*$)|\[\s*(?:"|[[{]\s*"|\]\s*$))/.test(text);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The field of the keyword, then that of the replacement. Where their names do not tell, their order does. */
function fieldsOf(first: unknown): string[] {
  const fields = isRecord(first) ? Object.keys(first) : [];
  const rank = (field: string): number =>
    Number(REPLACEMENT_FIELD.test(field)) - Number(KEYWORD_FIELD.test(field));
  return fields.sort((a, b) => rank(a) - rank(b));
}

function rowsOf(items: readonly unknown[]): unknown[][] {
  const fields = fieldsOf(items[0]);
  const cellsOf = (item: unknown): unknown[] => {
    if (!isRecord(item)) return Array.isArray(item) ? item : [item];
    return Object.keys(item).length === fields.length ? fields.map((field) => item[field]) : [];
  };
  const rows = items.map(cellsOf);
  const width = rows[0]?.length === 1 ? 1 : 2;
  const wrong = rows.findIndex((row) => row.length !== width || row.some((cell) => typeof cell !== 'string'));
  if (wrong < 0) return rows;
  throw new FormatError(
    `item ${wrong + 1} does not fit: the items must all be strings, pairs of strings, or objects with the same two strings`,
  );
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new FormatError(`not valid JSON: ${(cause as Error).message}`, { cause });
  }
}

export function readJsonEntries(text: string): Entries {
  const value = parse(text);
  if (!Array.isArray(value) && !isRecord(value)) throw new FormatError('the JSON is no array and no object');
  const rows = Array.isArray(value) ? rowsOf(value) : Object.entries(value);
  const table = new Map<string, string>();
  for (const [i, [keyword, replacement = '']] of (rows as string[][]).entries()) {
    if (typeof replacement !== 'string')
      throw new FormatError(`the replacement of ${describeValue(keyword)} is not a string`);
    if (keyword === '') throw new FormatError(`item ${i + 1} has an empty keyword`);
    if ((table.get(keyword) ?? replacement) !== replacement)
      throw new FormatError(`item ${i + 1} gives ${describeValue(keyword)} a second, different replacement`);
    table.set(keyword, replacement);
  }
  return rows[0]?.length === 1
    ? { keywords: rows.map(([keyword]) => keyword as string) }
    : { keywords: [...table.keys()], replacements: [...table.values()] };
}
