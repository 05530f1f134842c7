import { MOST_NEEDLES, planByteFilter } from '../../regex/lines/byte-filter.ts';
import type { Teddy } from '../../scan/teddy/teddy.ts';
import type { Expression } from '../../syntax/expression.ts';
import { literalSet } from '../../syntax/standard-sets.ts';
import { patternsOf, type Query } from './query.ts';

export { planByteFilter };

export function planKeywordFilter(query: Query, sample: Uint8Array): Teddy | undefined {
  const keywords = patternsOf(query, MOST_NEEDLES + 1);
  if (keywords.length > MOST_NEEDLES) return undefined;
  const items = keywords.map((keyword): Expression => ({
    kind: 'concat',
    items: Array.from(keyword, (char) => ({
      kind: 'chars',
      set: literalSet(char.codePointAt(0)!, query.ignoreCase, true),
    })),
  }));
  return planByteFilter(items.length === 1 ? items[0] : { kind: 'union', items }, sample);
}
