/** How far before one of its inner parts a match can begin. */
import { unitAt } from '../../core/string-access.ts';
import { CharSet, MAX_UNIT } from '../../core/char-set.ts';
import type { Expression } from '../../syntax/expression.ts';
import { lengthsOf } from '../analysis/shape.ts';

/** At most `max` UTF-16 units, all of them in `units`. */
export interface Stretch {
  readonly units: CharSet;
  readonly max: number;
}

const SURROGATES = /* @__PURE__ */ CharSet.range(0xd800, 0xdfff);

function collectSets(expression: Expression, sets: Set<CharSet>): Set<CharSet> {
  if (expression.kind === 'chars') sets.add(expression.set);
  else if ('items' in expression) for (const item of expression.items) collectSets(item, sets);
  else if ('body' in expression && expression.kind !== 'look') collectSets(expression.body, sets);
  return sets;
}

/** A stretch that covers every match of `expression`. */
export function stretchOf(expression: Expression): Stretch {
  const chars =
    expression.kind === 'chars' ? expression.set : CharSet.unionOf(collectSets(expression, new Set()));
  const units = chars.max > MAX_UNIT ? chars.intersect(CharSet.range(0, MAX_UNIT)).union(SURROGATES) : chars;
  return { units, max: lengthsOf(expression).max };
}

/** Stretches in a row, ready to be walked from right to left. */
export class Reach {
  private readonly members: readonly CharSet[];
  private readonly maxima: readonly number[];

  constructor(stretches: readonly Stretch[]) {
    this.members = stretches.map(({ units }) => units);
    this.maxima = stretches.map(({ max }) => Math.min(max, 2 ** 30 - 1));
  }

  /**
   * No row of these stretches that ends at or after `end` begins before the result, unless it begins before
   * `floor`. Each stretch goes back as far as it can, and one that ends later cannot begin sooner.
   */
  earliestStart(text: string, end: number, floor: number): number {
    let at = end;
    for (let i = this.members.length - 1; i >= 0; i--) {
      const members = this.members[i];
      const stop = Math.max(floor, at - this.maxima[i]);
      while (at > stop && members.has(unitAt(text, at - 1))) at--;
    }
    return at;
  }
}
