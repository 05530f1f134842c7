/** The longest common substring of several texts. */
import { checkOptions } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import { buildGraph } from '../graph/construction.ts';
import { ROOT } from '../graph/nodes.ts';
import type { WordGraph } from '../graph/word-graph.ts';
import { checkLength, checkStrings, maxLengthOf, type TextLimitOptions } from '../limits.ts';
import { Matcher } from './matcher.ts';
import { longestWhole } from './whole-strings.ts';

const BYTES_PER_UNIT = 55;

/** For each slot, the length of the longest suffix of that state's longest word that `text` holds. */
function sharedLengths(graph: WordGraph, byLength: Int32Array, text: string): Int32Array {
  const { nodes, leafLinks } = graph;
  const shared = new Int32Array(graph.slotCount);
  const matcher = new Matcher(graph);
  for (let at = 0; at < text.length; at++) {
    matcher.read(text.charCodeAt(at));
    if (matcher.state === ROOT) continue;
    // The states up the links are matched in full. Above one that already is, there is nothing to do.
    for (let node = graph.linkOf(matcher.state); shared[node] < nodes.lengthOf(node);) {
      shared[node] = nodes.lengthOf(node);
      node = nodes.linkOf(node);
    }
    const slot = graph.slotOf(matcher.state);
    shared[slot] = Math.max(shared[slot], matcher.length);
  }
  for (const node of byLength.subarray(1)) shared[node] ||= shared[nodes.linkOf(node)];
  for (let end = 1; end <= graph.documents.length; end++)
    shared[graph.slotOf(-end)] ||= shared[leafLinks[end]];
  return shared;
}

/**
 * The longest string that occurs in every one of `texts`, or `''`. Among equals, it is the one that comes
 * first in the shortest text. Only that text is indexed, and the time is linear in all of them together.
 */
export function longestCommonSubstring(texts: Iterable<string>, options: TextLimitOptions = {}): string {
  const [shortest, ...others] = checkStrings('texts', texts).sort((a, b) => a.length - b.length);
  const maxLength = maxLengthOf(checkOptions(options, ['maxLength']));
  if (shortest === undefined) throw new ArgumentError('texts must hold at least one string');
  checkLength(shortest.length, maxLength, BYTES_PER_UNIT);
  const graph = buildGraph([shortest]);
  const byLength = graph.nodesByLength();
  const common = new Int32Array(shortest.length + 1).map((_, end) => end);
  for (const text of others) {
    const shared = sharedLengths(graph, byLength, text);
    for (let end = 1; end < common.length; end++)
      common[end] = Math.min(common[end], shared[graph.slotOf(-end)]);
  }
  return longestWhole(graph.documents, (end) => common[end]);
}
