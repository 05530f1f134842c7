/** The part of a text that the page shows, with the stretches to highlight. */

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Excerpt {
  readonly text: string;
  /** Where it starts in the whole text. */
  readonly offset: number;
  /** Ascending and apart, in offsets of the excerpt. A stretch has the number of hits that cover it. */
  readonly stretches: readonly (Span & { readonly depth: number })[];
}

/** A browser lays out this much highlighted text without a pause that can be felt. */
export const EXCERPT_LENGTH = 10_000;
const LEAD_IN = 200;

/** A long text is shown from just before its first hit, and from the start of a line if one is near. */
function startOf(text: string, firstHit: number): number {
  if (text.length <= EXCERPT_LENGTH || firstHit <= LEAD_IN) return 0;
  return firstHit - LEAD_IN + text.slice(firstHit - LEAD_IN, firstHit).indexOf('\n') + 1;
}

/** @param hits In any order that reaches the earlier ones first. They are read only as far as the excerpt goes. */
export function excerptOf(whole: string, hits: Iterable<Span>): Excerpt {
  let offset: number | undefined;
  const changes = new Map<number, number>();
  const change = (at: number, by: number): unknown => changes.set(at, (changes.get(at) ?? 0) + by);
  for (const { start, end } of hits) {
    offset ??= startOf(whole, start);
    if (start >= offset + EXCERPT_LENGTH) break;
    change(Math.max(start - offset, 0), 1);
    change(Math.min(end - offset, EXCERPT_LENGTH), -1);
  }
  offset ??= 0;

  const borders = [...changes.keys()].sort((a, b) => a - b);
  let depth = 0;
  const stretches = borders.flatMap((start, index) => {
    depth += changes.get(start)!;
    return depth > 0 ? [{ start, end: borders[index + 1], depth }] : [];
  });
  return { text: whole.slice(offset, offset + EXCERPT_LENGTH), offset, stretches };
}
