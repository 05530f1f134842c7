/** How long a text may be, for every index of this folder. */
import { checkLimit, checkList, checkOptions, checkString } from '../core/arguments.ts';
import { LimitError } from '../core/errors.ts';
import { withCommas } from '../core/wording.ts';

/** The options of every constructor in `nerode/substrings`. */
export interface TextLimitOptions {
  /** The most UTF-16 units that are indexed. Default 50,000,000; nothing raises it past 100,000,000. */
  readonly maxLength?: number;
}

export const DEFAULT_MAX_LENGTH = 50_000_000;

/** Up to here offsets into the tables fit 31 bits, and the number of substrings fits a double exactly. */
export const LONGEST_TEXT = 100_000_000;

export function maxLengthOf({ maxLength = DEFAULT_MAX_LENGTH }: TextLimitOptions): number {
  return checkLimit('maxLength', maxLength);
}

function describeBytes(bytes: number): string {
  const units = ['bytes', 'KB', 'MB', 'GB', 'TB'];
  const power = Math.min(Math.floor(Math.log10(bytes) / 3), units.length - 1);
  return `${Number((bytes / 1000 ** power).toPrecision(2))} ${units[power]}`;
}

/** Refuses a text that is too long, before anything is allocated for it. */
export function checkLength(length: number, maxLength: number, bytesPerUnit: number): void {
  if (length <= Math.min(maxLength, LONGEST_TEXT)) return;
  const problem =
    `an index of ${withCommas(length)} characters ` +
    `would need about ${describeBytes(length * bytesPerUnit)} of memory`;
  throw length > LONGEST_TEXT
    ? new LimitError(problem, LONGEST_TEXT)
    : new LimitError(problem, maxLength, 'maxLength');
}

/** The strings of a list, in a new array. An error names the place of any other item. */
export function checkStrings(name: string, list: Iterable<string>): string[] {
  return Array.from(checkList(name, list), (item, place) => checkString(`${name}[${place}]`, item));
}

/** The one text of a structure whose only option is `maxLength`. */
export function checkText(text: string, options: TextLimitOptions, bytesPerUnit: number): string {
  const maxLength = maxLengthOf(checkOptions(options, ['maxLength']));
  checkLength(checkString('text', text).length, maxLength, bytesPerUnit);
  return text;
}
