/** Checks for callers that TypeScript does not guard. Each returns the value or throws an error that names it. */
import { ArgumentError } from './errors.ts';

const LONGEST_QUOTE = 40;

/** Spells out the characters that would not show, or that would join the opening quote. */
function quote(text: string): string {
  const unseen = new RegExp('\\p{DI}|(?<=^")\\p{M}', 'gu');
  return JSON.stringify(text).replace(unseen, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
}

/** A short rendering of any value, for an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') {
    return quote(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : `an object (${value.constructor?.name ?? 'no prototype'})`;
}

export function wrongArgument(name: string, expected: string, value: unknown): ArgumentError {
  return new ArgumentError(`${name} must be ${expected}, not ${describeValue(value)}`);
}

export function checkString(name: string, value: unknown): string {
  if (typeof value !== 'string') throw wrongArgument(name, 'a string', value);
  return value;
}

export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw wrongArgument(name, 'true or false', value);
  return value;
}

export function checkInteger(name: string, value: unknown, least: number = 0): number {
  if (!Number.isSafeInteger(value) || (value as number) < least) {
    throw wrongArgument(name, `an integer of at least ${least}`, value);
  }
  return value as number;
}

/** A limit is a positive integer, or `Infinity` for none. */
export function checkLimit(name: string, value: unknown): number {
  return value === Infinity ? Infinity : checkInteger(name, value, 1);
}

export function checkChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (!choices.includes(value as T)) {
    throw wrongArgument(name, `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`, value);
  }
  return value as T;
}

/** Refuses unknown names, since a misspelt option would otherwise change the answer in silence. */
export function checkOptions<T extends object>(options: T, known: readonly (keyof T & string)[]): T {
  if (typeof options !== 'object' || options === null) throw wrongArgument('options', 'an object', options);
  for (const name of Object.keys(options)) {
    if (!(known as readonly string[]).includes(name)) {
      throw new ArgumentError(`unknown option ${describeValue(name)}; the options are ${known.join(', ')}`);
    }
  }
  return options;
}

/** Any iterable but a string, whose characters are seldom what the caller meant. */
export function checkList<T>(name: string, value: Iterable<T>): Iterable<T> {
  if (typeof value !== 'object' || typeof value?.[Symbol.iterator] !== 'function') {
    throw wrongArgument(name, 'an array or another iterable', value);
  }
  return value;
}

/** Unlike `instanceof`, this also knows arrays from another realm, such as a test sandbox or a frame. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}
