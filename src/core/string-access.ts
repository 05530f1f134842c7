/**
 * The methods of strings, for hot code. V8 has many shapes of string, and a call such as `text.charCodeAt(at)` that
 * has seen more than four looks the method up every time, which makes a loop four times slower. So does
 * `text.length`, which a loop should read once.
 */

export function unitAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}

/** The template tells V8 that it is a string, of whatever shape. */
export function lengthOf(text: string): number {
  return `${text}`.length;
}

/** `at` must be inside the text. */
export function codePointAt(text: string, at: number): number {
  return String.prototype.codePointAt.call(text, at)!;
}

export function substringOf(text: string, start: number, end: number): string {
  return String.prototype.substring.call(text, start, end);
}

export function indexOfIn(text: string, part: string, from: number): number {
  return String.prototype.indexOf.call(text, part, from);
}
