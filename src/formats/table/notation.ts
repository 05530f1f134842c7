/** How symbols, names and sets are spelled in a cell. */
import { soleCodePoint } from '../../automata/model/alphabet.ts';
import { CharSet, MAX_CODE_POINT } from '../../core/char-set.ts';
import { parseEcmascript } from '../../syntax/ecmascript.ts';

/** The characters of a column, or `null` for epsilon. */
export type Symbols = CharSet | null;

export const EPSILON_HEADING: RegExp = /^(?:[εϵɛλΛ]|\\?(?:eps|epsilon|varepsilon|lambda))$/;
const EPSILON_WORD = /^(?:eps|epsilon|lambda)$/i;
const CLASS = /^(?:\[[^]+\]|\\[^]+)$/;
const QUOTED_CHAR = /^['"‘“]([^])['"’”]$/u;
/** A digit that has been through a column of floating-point numbers. */
const DECIMAL_DIGIT = /^(\d)\.0+$/;
/** As in `Input 0`, `x = 0` or `δ(q, 0)`. */
const WORDED = /^(?:(?:input|symbol|on)\s+|(?:input|symbol|x)\s*[=:]\s*|δ\(\w+,\s*(?=.\)$))(.)\)?$/iu;
const ESCAPE = /\\u\{([\da-f]{1,6})\}|\\([tnr])/gi;
const CONTROLS: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r' };

function readClass(cell: string): CharSet | undefined {
  try {
    const { expression } = parseEcmascript(cell, 'u');
    return expression.kind === 'chars' ? expression.set : undefined;
  } catch {
    return undefined;
  }
}

function readChars(cell: string): CharSet | undefined {
  const char =
    soleCodePoint(cell) ??
    soleCodePoint(cell.normalize()) ??
    soleCodePoint((QUOTED_CHAR.exec(cell) ?? DECIMAL_DIGIT.exec(cell))?.[1]);
  if (char !== undefined) return CharSet.of(char);
  return CLASS.test(cell) ? readClass(cell) : undefined;
}

/** A heading: a character, a class, a list such as `a, b`, or a name of epsilon. `undefined` if it is none. */
export function readSymbols(heading: string): Symbols | undefined {
  const cell = WORDED.exec(heading)?.[1] ?? heading;
  if (EPSILON_HEADING.test(cell) || EPSILON_WORD.test(cell)) return null;
  const single = readChars(cell);
  if (single !== undefined) return single;
  const parts = cell.split(',').map((part) => part.trim());
  const sets = parts.map((part) => (EPSILON_HEADING.test(part) ? undefined : readChars(part)));
  return sets.every((set) => set !== undefined) ? CharSet.unionOf(sets) : undefined;
}

/** A name in double quotes may hold anything, with `\u{…}` for what cannot be typed there. */
export function readName(spelling: string): string {
  if (!/^".*"$/s.test(spelling)) return spelling;
  return spelling.slice(1, -1).replace(ESCAPE, (escape, hex?: string, control?: string) => {
    if (control !== undefined) return CONTROLS[control] ?? escape;
    return parseInt(hex!, 16) <= MAX_CODE_POINT ? String.fromCodePoint(parseInt(hex!, 16)) : escape;
  });
}

/** For each opening bracket or quote that is closed, the offset of its partner. */
function partnersIn(text: string): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: token, index } of text.matchAll(/"[^"]*"|[({[]|[)}\]]/g)) {
    if (token.length > 1) partners.set(index, index + token.length - 1);
    else if ('({['.includes(token)) open.push(index);
    else if (open.length > 0) partners.set(open.pop()!, index);
  }
  return partners;
}

/** Splits at the separators that are outside all brackets and quotes, and drops empty pieces. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const partners = partnersIn(text);
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0; at <= text.length; at = (partners.get(at) ?? at) + 1) {
    if (at < text.length && !separator.test(text[at])) continue;
    if (at > start) pieces.push(text.slice(start, at));
    start = at + 1;
  }
  return pieces;
}

/** The members of `{p, q}`, `[p, q]`, `p, q` or `p q`, as they are spelled. */
export function membersOf(cell: string): string[] {
  const isEnclosed = /^[[{]/.test(cell) && partnersIn(cell).get(0) === cell.length - 1;
  return splitOutside(isEnclosed ? cell.slice(1, -1) : cell, /[\s,;|]/);
}
