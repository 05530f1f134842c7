/** The full check of a loaded index, for bytes that are not trusted. */
import { buildGraph } from '../graph/construction.ts';
import { damaged, type WordGraph } from '../graph/word-graph.ts';
import { OccurrenceTable } from '../occurrences/occurrence-table.ts';

function areEqual(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

function totalsOf(graph: WordGraph): number[] {
  return [graph.stateCount, graph.transitionCount, graph.substringCount, graph.nodes.count];
}

/** By edges and not by words, since where a hash table lies depends on when the index was saved and loaded. */
function haveEqualNodes({ nodes: right }: WordGraph, { nodes: loaded }: WordGraph): boolean {
  let isEqual = true;
  for (let node = 0; isEqual && node < right.count; node++) {
    isEqual =
      loaded.lengthOf(node) === right.lengthOf(node) &&
      loaded.linkOf(node) === right.linkOf(node) &&
      loaded.degreeOf(node) === right.degreeOf(node);
    right.forEachEdge(node, (unit, target) => (isEqual &&= loaded.next(node, unit) === target));
  }
  return isEqual;
}

/** Throws unless loaded tables are exactly those of their documents, which it builds again. */
export function verifyIndex(graph: WordGraph, table: OccurrenceTable): void {
  const { documents } = graph;
  const right = buildGraph(documents.starts.map((_, document) => documents.textOf(document)));
  const rightTable = OccurrenceTable.of(right);
  const isRight =
    areEqual(totalsOf(right), totalsOf(graph)) &&
    areEqual(right.leafLinks, graph.leafLinks) &&
    haveEqualNodes(right, graph) &&
    areEqual(rightTable.ends, table.ends) &&
    areEqual(rightTable.ranges, table.ranges);
  if (!isRight) throw damaged('its tables are not those of its text');
}
