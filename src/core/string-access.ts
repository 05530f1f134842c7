/**
 * The methods of strings, for hot code. V8 has many shapes of string, and a call such as `text.charCodeAt(at)` that
 * has seen more than four looks the method up every time, which makes a loop four times slower. So does
 * `text.length`, which a loop should read once.
 */

export function unitAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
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
