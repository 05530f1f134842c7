/** Conditions that depend only on the two characters around a position. A DFA folds them into its table. */
import type { CharSet } from '../../core/char-set.ts';
import type { Expression } from '../../syntax/expression.ts';
import { LINE_TERMINATORS } from '../../syntax/standard-sets.ts';
import { holdsBetween } from '../characters.ts';
import type { Program } from '../program/program.ts';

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

/** The sets that the local conditions of `program` tell apart, or `undefined` if it has no such condition. */
export function contextSets({ assertions, looks }: Program): CharSet[] | undefined {
  const conditions = [...assertions, ...looks.map((look) => look.body).filter(isLocal)];
  return conditions.length === 0 ? undefined : [...new Set(conditions.flatMap(setsIn))];
}
