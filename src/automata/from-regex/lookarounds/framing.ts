/**
 * Turns a pattern into an expression for whole strings. Anchors at its very ends are settled here, which spares
 * most patterns the machinery for guards.
 */
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../../core/char-set.ts';
import type { Expression, Pattern } from '../../../syntax/expression.ts';

/** Whether a match must span the string, start at its start (the flag `y`), or may be anywhere in it. */
export type Extent = 'whole' | 'prefix' | 'anywhere';

type Side = 'text-start' | 'text-end';

const NOTHING: Expression = { kind: 'concat', items: [] };

/** Whether some path through `expression` has the anchor as the outermost thing on its side. */
function touches(expression: Expression, side: Side): boolean {
  switch (expression.kind) {
    case 'anchor':
      return expression.at === side;
    case 'group':
      return touches(expression.body, side);
    case 'union':
      return expression.items.some((item) => touches(item, side));
    case 'concat':
      return (
        expression.items.length > 0 && touches(expression.items.at(side === 'text-start' ? 0 : -1)!, side)
      );
    default:
      return false;
  }
}

/** `expression` with `padding` on one side, except on the paths that are anchored there, which lose the anchor. */
function pad(expression: Expression, side: Side, padding: Expression): Expression {
  const isStart = side === 'text-start';
  if (!touches(expression, side)) {
    if (padding === NOTHING) return expression;
    return { kind: 'concat', items: isStart ? [padding, expression] : [expression, padding] };
  }
  switch (expression.kind) {
    case 'group':
      return pad(expression.body, side, padding);
    case 'union':
      return { kind: 'union', items: expression.items.map((item) => pad(item, side, padding)) };
    case 'concat': {
      const outermost = isStart ? 0 : expression.items.length - 1;
      return {
        kind: 'concat',
        items: expression.items.with(outermost, pad(expression.items[outermost], side, padding)),
      };
    }
    default:
      return NOTHING;
  }
}

export function frame({ expression, unicode }: Pattern, extent: Extent): Expression {
  const body: Expression = { kind: 'chars', set: CharSet.range(0, unicode ? MAX_CODE_POINT : MAX_UNIT) };
  const anything: Expression = { kind: 'repeat', body, min: 0, max: Infinity, greedy: true };
  const started = pad(expression, 'text-start', extent === 'anywhere' ? anything : NOTHING);
  return pad(started, 'text-end', extent === 'whole' ? NOTHING : anything);
}
