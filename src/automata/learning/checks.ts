/** Checks on the code and the words that callers hand over. */
import { checkList, checkString, wrongArgument } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';

export function checkFunction<T>(name: string, value: T): T {
  if (typeof value !== 'function') throw wrongArgument(name, 'a function', value);
  return value;
}

/** Any value will do as a truth value but a promise, which would be true whatever it brought. */
export function checkVerdict(name: string, verdict: unknown): boolean {
  if (typeof verdict === 'boolean') return verdict;
  if (typeof (verdict as PromiseLike<unknown> | undefined)?.then !== 'function') return Boolean(verdict);
  throw new ArgumentError(`${name} must answer at once, not with a promise`);
}

export function checkWords(name: string, words: Iterable<string>): string[] {
  return Array.from(checkList(name, words), (word, i) => checkString(`${name}[${i}]`, word));
}
