/** Questions about another text, each answered in one pass over it. */
import { isHighSurrogate, isLowSurrogate } from '../../core/utf16.ts';
import { NO_EDGE, ROOT } from '../graph/nodes.ts';
import type { WordGraph } from '../graph/word-graph.ts';

/** Follows the longest suffix, of what it has read, that the graph holds. */
export class Matcher {
  state: number = ROOT;
  length = 0;
  private readonly graph: WordGraph;

  constructor(graph: WordGraph) {
    this.graph = graph;
  }

  read(unit: number): void {
    const { graph } = this;
    let { state, length } = this;
    let target = graph.next(state, unit);
    while (target === NO_EDGE && state !== ROOT) {
      state = graph.linkOf(state);
      length = Math.min(length, graph.nodes.lengthOf(state));
      target = graph.next(state, unit);
    }
    this.state = target;
    this.length = target === NO_EDGE ? 0 : length + 1;
  }

  /** Gives up the first unit of the match. */
  shorten(): void {
    const link = this.graph.linkOf(this.state);
    if (--this.length <= this.graph.nodes.lengthOf(link)) this.state = link;
  }
}

/** For each offset of `text`, the length of the longest string that starts there and is in the graph. */
export function matchingStatistics(graph: WordGraph, text: string): Uint32Array {
  const lengths = new Uint32Array(text.length);
  const matcher = new Matcher(graph);
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    matcher.read(text.charCodeAt(at));
    for (; start < at + 1 - matcher.length; start++) lengths[start] = at - start;
  }
  for (; start < text.length; start++) lengths[start] = text.length - start;
  return lengths;
}

/** Visits, from left to right, each whole span of `text` that is in the graph and lies in no longer one. */
export function forEachMaximalMatch(
  graph: WordGraph,
  text: string,
  visit: (start: number, end: number, state: number) => void,
): void {
  const matcher = new Matcher(graph);
  let heldStart = 0;
  let heldEnd = 0;
  let heldState = ROOT;
  for (let end = 1; end <= text.length; end++) {
    const unit = text.charCodeAt(end - 1);
    matcher.read(unit);
    while (matcher.state !== ROOT && isLowSurrogate(text.charCodeAt(end - matcher.length))) matcher.shorten();
    if (isHighSurrogate(unit)) continue;
    const start = end - matcher.length;
    if (start > heldStart && heldEnd > heldStart) visit(heldStart, heldEnd, heldState);
    heldStart = start;
    heldEnd = end;
    heldState = matcher.state;
  }
  if (heldEnd > heldStart) visit(heldStart, heldEnd, heldState);
}
