/** What `replace` puts in place of a match: a template with `$` forms, or the result of a function. */
import type { Pattern } from '../../syntax/expression.ts';
import { byName, groupText } from '../meta/match-array.ts';

/** Called as by `String.prototype.replace`: the match, each group, the offset, the text, and any named groups. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the arguments differ with the pattern
export type ReplaceFunction = (match: string, ...rest: any[]) => string;

export interface Substitution {
  readonly needsGroups: boolean;
  /** The replacement for the match in `slots`. */
  apply(text: string, slots: Int32Array): string;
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

  apply(text: string, slots: Int32Array): string {
    let result = '';
    for (const piece of this.pieces) {
      if (typeof piece === 'string') result += piece;
      else if (piece >= 0) result += groupText(text, slots, piece) ?? '';
      else result += piece === BEFORE_MATCH ? text.substring(0, slots[0]) : text.substring(slots[1]);
    }
    return result;
  }
}

export class Callback implements Substitution {
  readonly needsGroups = true;
  private readonly replace: ReplaceFunction;
  private readonly pattern: Pattern;

  constructor(replace: ReplaceFunction, pattern: Pattern) {
    this.replace = replace;
    this.pattern = pattern;
  }

  apply(text: string, slots: Int32Array): string {
    return this.call(text, slots, slots[0], text);
  }

  /** In a stream, the `offset` and the `whole` text that the function is told are not those of `text`. */
  call(text: string, slots: Int32Array, offset: number, whole: string | undefined): string {
    const { replace, pattern } = this;
    const match = text.substring(slots[0], slots[1]);
    if (pattern.groupCount === 0) return `${replace(match, offset, whole)}`;
    const args: unknown[] = [match];
    for (let group = 1; group <= pattern.groupCount; group++) args.push(groupText(text, slots, group));
    const named = byName(pattern, args);
    args.push(offset, whole);
    if (named !== undefined) args.push(named);
    return `${Reflect.apply(replace, undefined, args)}`;
  }
}

export function substitutionOf(by: string | ReplaceFunction, pattern: Pattern): Substitution {
  return typeof by === 'function' ? new Callback(by, pattern) : new Template(`${by}`, pattern);
}
