import { CharSet } from '../../../../core/char-set.ts';
import type { Plan } from '../plan.ts';
import { needlesAt } from '../../../analysis/literals.ts';
import { termsOf } from '../../../analysis/shape.ts';
import { MARGIN } from './resident-text.ts';
import { SetCode } from './set-code.ts';

/** Whether vectors can pass over the starts at which no match can begin. They may stop inside a pair, so none may begin there. */
export function skipsByVectors({ guard, program }: Plan): boolean {
  const sets = new SetCode(program.unicode);
  return guard !== undefined && !sets.needsPairs(guard.set) && sets.outsiders(guard.set) !== undefined;
}

/** What the first few units of every match must be, as far as vectors can test them and the margin allows. */
export function leadingColumns(plan: Plan): CharSet[] {
  if (!skipsByVectors(plan)) return [];
  const sets = new SetCode(plan.program.unicode);
  const needles = needlesAt(termsOf(plan.expression), 0);
  const columns = [plan.guard!.set];
  for (let i = 1; i <= MARGIN && needles.every((needle) => i < needle.length); i++) {
    const units = CharSet.unionOf(new Set(needles.map((needle) => needle[i])));
    if (sets.outsiders(units) === undefined) break;
    columns.push(units);
  }
  return columns;
}
