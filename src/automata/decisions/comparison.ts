/** How one language stands to another. An empty language is a subset of any other, not disjoint from it. */
export type Relation = 'equal' | 'subset' | 'superset' | 'disjoint' | 'overlapping';

/** A relation, with a shortest string from each of the three regions that has any. */
export interface Comparison {
  readonly relation: Relation;
  /** In the first language and not in the second. */
  readonly onlyLeft?: string;
  /** In the second language and not in the first. */
  readonly onlyRight?: string;
  /** In both. */
  readonly both?: string;
}

type Example = string | undefined;

function relationOf(onlyLeft: Example, onlyRight: Example, both: Example): Relation {
  if (onlyLeft === undefined) return onlyRight === undefined ? 'equal' : 'subset';
  if (onlyRight === undefined) return 'superset';
  return both === undefined ? 'disjoint' : 'overlapping';
}

export function comparisonOf(onlyLeft: Example, onlyRight: Example, both: Example): Comparison {
  return {
    relation: relationOf(onlyLeft, onlyRight, both),
    ...(onlyLeft !== undefined && { onlyLeft }),
    ...(onlyRight !== undefined && { onlyRight }),
    ...(both !== undefined && { both }),
  };
}
