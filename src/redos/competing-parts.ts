/** Finds the parts of the source behind the paths that compete for the same text. */
import type { SourceSpan } from '../syntax/spans.ts';
import type { Pump } from './ambiguity/pump.ts';
import type { Part } from './model/graph.ts';
import type { PathEdge } from './model/path-automaton.ts';

function partsOf(edges: readonly PathEdge[]): Part[] {
  return edges.flatMap((edge) => edge.char?.part ?? []);
}

function covers(outer: SourceSpan, inner: SourceSpan): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The innermost repeat around all of the parts. */
function commonRepeat(parts: readonly Part[]): Part | undefined {
  let repeat = parts[0]?.repeat;
  for (const { span } of parts)
    while (repeat !== undefined && !covers(repeat.span, span)) repeat = repeat.repeat;
  return repeat;
}

/** How many times the tighter of the repeats that a pump goes round may repeat. */
export function roomOf({ left, right }: Pump): number {
  return Math.min(...[left, right].map((cycle) => commonRepeat(partsOf(cycle))?.max ?? Infinity));
}

/** The repeat that a cycle goes round. The retry at each start has no part, and the loop of `g` has no repeat. */
function loopSpans(cycle: readonly PathEdge[]): SourceSpan[] {
  const parts = partsOf(cycle);
  const repeat = commonRepeat(parts);
  return (repeat === undefined ? parts.map((part) => part.repeat ?? part) : [repeat]).map(
    (part) => part.span,
  );
}

/** Two cycles through one state differ in the parts that they use, or else in which repeat around them goes on. */
function forkSpans({ left, right }: Pump): SourceSpan[] {
  const differing = [
    ...partsOf(left.filter((edge, i) => edge !== right[i] || edge.count > 1)),
    ...partsOf(right.filter((edge, i) => edge !== left[i])),
  ];
  const outer = commonRepeat(differing);
  const spans = merged(
    differing.map((part) => {
      while (part.repeat !== undefined && part.repeat.span !== outer?.span) part = part.repeat;
      return part.span;
    }),
    true,
  );
  if (spans.length > 1 || outer === undefined) return spans;
  const isOnePart = differing.every((part) => part.span === differing[0].span);
  return [(isOnePart ? (outer.repeat ?? outer) : outer).span];
}

/** In order and without overlaps. With `joinsNeighbours`, spans that touch become one too. */
function merged(spans: readonly SourceSpan[], joinsNeighbours: boolean): SourceSpan[] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last !== undefined && start < last.end + Number(joinsNeighbours)) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

export function competingParts(pumps: readonly Pump[]): SourceSpan[] {
  return merged(
    pumps.flatMap((pump) =>
      pump.entry === pump.exit ? forkSpans(pump) : [...loopSpans(pump.left), ...loopSpans(pump.right)],
    ),
    false,
  );
}
