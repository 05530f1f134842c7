/** Which capture slots the groups of an expression use. */
import type { Expression } from '../../syntax/expression.ts';
import type { SlotRange } from './program.ts';

export const NO_SLOTS: SlotRange = { start: 0, end: 0 };

/** The slots of the groups in `expression`. Groups are numbered from left to right, so there are no gaps. */
export function slotsOf(expression: Expression): SlotRange {
  switch (expression.kind) {
    case 'group': {
      const start = 2 * expression.index;
      return { start, end: Math.max(start + 2, slotsOf(expression.body).end) };
    }
    case 'repeat':
    case 'look':
      return slotsOf(expression.body);
    case 'concat':
    case 'union': {
      let range = NO_SLOTS;
      for (const item of expression.items) {
        const inner = slotsOf(item);
        if (inner === NO_SLOTS) continue;
        range =
          range === NO_SLOTS
            ? inner
            : { start: Math.min(range.start, inner.start), end: Math.max(range.end, inner.end) };
      }
      return range;
    }
    default:
      return NO_SLOTS;
  }
}
