/** Conditions that depend only on the two characters around a position. A DFA folds them into its table. */
import { CharSet } from '../../../core/char-set.ts';
import type { Expression, Look } from '../../../syntax/expression.ts';
import { LINE_TERMINATORS } from '../../../syntax/standard-sets.ts';
import { edgeOf } from '../../analysis/shape.ts';
import { holdsBetween } from '../../program/characters.ts';
import type { Program } from '../../program/program.ts';

/** Whether an assertion, or the body of a lookaround, sees no further than one character, as in `(?<=^|\s)`. */
export function isLocal(expression: Expression): boolean {
  switch (expression.kind) {
    case 'chars':
    case 'anchor':
    case 'boundary':
      return true;
    case 'group':
      return isLocal(expression.body);
    case 'union':
      return expression.items.every(isLocal);
    default:
      return false;
  }
}

/** Whether a local expression matches between `before` and `after`, one of which it reads as `char`. */
export function matchesLocally(expression: Expression, char: number, before: number, after: number): boolean {
  switch (expression.kind) {
    case 'chars':
      return expression.set.has(char);
    case 'anchor':
    case 'boundary':
      return holdsBetween(expression, before, after);
    case 'group':
      return matchesLocally(expression.body, char, before, after);
    case 'union':
      return expression.items.some((item) => matchesLocally(item, char, before, after));
    default:
      return false;
  }
}

/** The characters next to which the body of a lookaround can match, or `undefined` for all. */
export function neighboursOf({ body, behind }: Look): CharSet | undefined {
  const { sets, mayBeEmpty } = edgeOf(body, behind);
  return mayBeEmpty ? undefined : CharSet.unionOf(new Set(sets));
}

function setsIn(expression: Expression): CharSet[] {
  switch (expression.kind) {
    case 'chars':
      return [expression.set];
    case 'anchor':
      return expression.at.startsWith('line') ? [LINE_TERMINATORS] : [];
    case 'boundary':
      return [expression.word];
    case 'group':
      return setsIn(expression.body);
    case 'union':
      return expression.items.flatMap(setsIn);
    default:
      return [];
  }
}

export interface ConditionSets {
  /** The sets that conditions test the character ahead against, and the one behind. */
  readonly ahead: readonly CharSet[];
  readonly behind: readonly CharSet[];
  /** Whether any condition looks behind, if only for the edge of the text. */
  readonly looksBehind: boolean;
}

/** Ahead and behind go by the program's direction of reading. */
export function conditionSets({ assertions, looks, backward }: Program): ConditionSets {
  const local = [...assertions, ...looks.map((look) => look.body).filter(isLocal)];
  const far = looks.filter((look) => !isLocal(look.body));
  const neighbours = (behind: boolean): CharSet[] =>
    far.flatMap((look) => (look.behind === behind ? (neighboursOf(look) ?? []) : []));
  const behind = [...new Set(local.flatMap(setsIn)), ...neighbours(!backward)];
  return { ahead: neighbours(backward), behind, looksBehind: local.length + behind.length > 0 };
}
