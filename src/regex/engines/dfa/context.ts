/** Conditions that depend only on the two characters around a position. A DFA folds them into its table. */
import { CharSet } from '../../../core/char-set.ts';
import type { Expression, Look } from '../../../syntax/expression.ts';
import { LINE_TERMINATORS } from '../../../syntax/standard-sets.ts';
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

/** What a match of `expression` reads first in one direction, and whether it can do without reading. */
function edgeOf(expression: Expression, backward: boolean): { sets: CharSet[]; mayBeEmpty: boolean } {
  switch (expression.kind) {
    case 'chars':
      return { sets: [expression.set], mayBeEmpty: false };
    case 'group':
      return edgeOf(expression.body, backward);
    case 'repeat': {
      const { sets, mayBeEmpty } = edgeOf(expression.body, backward);
      return { sets, mayBeEmpty: mayBeEmpty || expression.min === 0 };
    }
    case 'union': {
      const edges = expression.items.map((item) => edgeOf(item, backward));
      return {
        sets: edges.flatMap(({ sets }) => sets),
        mayBeEmpty: edges.some(({ mayBeEmpty }) => mayBeEmpty),
      };
    }
    case 'concat': {
      const sets: CharSet[][] = [];
      for (const item of backward ? expression.items.toReversed() : expression.items) {
        const edge = edgeOf(item, backward);
        sets.push(edge.sets);
        if (!edge.mayBeEmpty) return { sets: sets.flat(), mayBeEmpty: false };
      }
      return { sets: sets.flat(), mayBeEmpty: true };
    }
    default:
      return { sets: [], mayBeEmpty: true };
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
