/** Turns the runtime's refusal to make a very long result into a typed error. */
import { LimitError } from './errors.ts';

/** The longest string in V8. Other runtimes allow more, so the error waits until the runtime refuses. */
const LONGEST_STRING = 2 ** 29 - 24;

export function outputTooLong(container: 'string' | 'array', limit: number): LimitError {
  const remedy = 'give the text in chunks to replacer() or replaceStream()';
  return new LimitError(`the result is too long for one ${container}: ${remedy}`, limit);
}

/** `head + tail`, for building the result of a `replace`. */
export function appendOutput(head: string, tail: string): string {
  try {
    return head + tail;
  } catch {
    throw outputTooLong('string', LONGEST_STRING);
  }
}
