/** What `replace` puts in place of a match: a template with `$` forms, or the result of a function. */
import { appendOutput } from '../../core/long-output.ts';
import type { Pattern } from '../../syntax/expression.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';

/** Called as by `String.prototype.replace`: the match, each group, the offset, the text, and any named groups. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the arguments differ with the pattern
export type ReplaceFunction = (match: string, ...rest: any[]) => string;

/** A match in a text. `match` is sure to be there only for a substitution that needs groups. */
export interface Found {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly matched: string;
  readonly match: RegExpExecArray | null;
}

export interface Substitution {
  readonly needsGroups: boolean;
  apply(found: Found): string;
}

const BEFORE_MATCH = -1;
const AFTER_MATCH = -2;

/** Literal text, or the number of a group, or one of the two constants above. */
type Piece = string | number;

function digitAt(template: string, at: number): number {
  const digit = template.charCodeAt(at) - 0x30;
  return digit >= 0 && digit <= 9 ? digit : NaN;
}

/** The meaning and the length of the form whose `$` is at `at`, or `undefined` if that `$` is only a dollar sign. */
function readForm(template: string, at: number, pattern: Pattern): [readonly Piece[], number] | undefined {
  switch (template[at + 1]) {
    case '$':
      return [['$'], 2];
    case '&':
      return [[0], 2];
    case '`':
      return [[BEFORE_MATCH], 2];
    case "'":
      return [[AFTER_MATCH], 2];
    case '<': {
      const close = pattern.groupNames.size === 0 ? -1 : template.indexOf('>', at);
      // Of the groups that share a name at most one is set, so writing them all writes that one.
      return close < 0
        ? undefined
        : [pattern.groupNames.get(template.slice(at + 2, close)) ?? [], close + 1 - at];
    }
  }
  const first = digitAt(template, at + 1);
  const both = 10 * first + digitAt(template, at + 2);
  if (both >= 1 && both <= pattern.groupCount) return [[both], 3];
  return first >= 1 && first <= pattern.groupCount ? [[first], 2] : undefined;
}

export class Template implements Substitution {
  readonly needsGroups: boolean;
  private readonly pieces: Piece[] = [];

  constructor(template: string, pattern: Pattern) {
    let literalStart = 0;
    for (
      let at = template.indexOf('$');
      at >= 0;
      at = template.indexOf('$', Math.max(at + 1, literalStart))
    ) {
      const form = readForm(template, at, pattern);
      if (form === undefined) continue;
      if (at > literalStart) this.pieces.push(template.slice(literalStart, at));
      this.pieces.push(...form[0]);
      literalStart = at + form[1];
    }
    if (literalStart < template.length) this.pieces.push(template.slice(literalStart));
    this.needsGroups = this.pieces.some((piece) => typeof piece === 'number' && piece > 0);
  }

  /** Whether it quotes the text before or after the match. */
  get needsWholeText(): boolean {
    return this.pieces.includes(BEFORE_MATCH) || this.pieces.includes(AFTER_MATCH);
  }

  apply(found: Found): string {
    const { text, match } = found;
    let result = '';
    for (const piece of this.pieces) {
      let part: string;
      if (typeof piece === 'string') part = piece;
      else if (piece >= 0) part = piece === 0 ? found.matched : (match![piece] ?? '');
      else part = piece === BEFORE_MATCH ? text.substring(0, found.start) : text.substring(found.end);
      result = appendOutput(result, part);
    }
    return result;
  }
}

export class Callback implements Substitution {
  readonly needsGroups: boolean;
  private readonly replace: ReplaceFunction;
  private readonly pattern: CompiledPattern;

  constructor(replace: ReplaceFunction, pattern: CompiledPattern) {
    this.needsGroups = pattern.groupCount > 0;
    this.replace = replace;
    this.pattern = pattern;
  }

  apply(found: Found): string {
    return this.call(found, found.start, found.text);
  }

  /** In a stream, the `offset` and the `whole` text that the function is told are not those of `found`. */
  call({ match, matched }: Found, offset: number, whole: string | undefined): string {
    const { replace } = this;
    const { budget } = this.pattern;
    // The function may search with the same pattern, which begins a budget of its own.
    const { spent } = budget;
    const result =
      match === null ? `${replace(matched, offset, whole)}` : callWith(replace, match, offset, whole);
    budget.spent = spent;
    return result;
  }
}

export function callWith(
  replace: ReplaceFunction,
  match: RegExpExecArray,
  offset: number,
  whole: string | undefined,
): string {
  const all = match as unknown as [string];
  if (match.groups !== undefined) return `${replace(...all, offset, whole, match.groups)}`;
  if (match.length === 1) return `${replace(match[0], offset, whole)}`;
  if (match.length === 2) return `${replace(match[0], match[1], offset, whole)}`;
  if (match.length === 3) return `${replace(match[0], match[1], match[2], offset, whole)}`;
  return `${replace(...all, offset, whole)}`;
}

export function substitutionOf(by: string | ReplaceFunction, pattern: CompiledPattern): Substitution {
  return typeof by === 'function' ? new Callback(by, pattern) : new Template(by, pattern);
}
