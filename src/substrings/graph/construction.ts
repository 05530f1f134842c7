/**
 * Blumer's online construction. One step serves a single text and many documents alike: a prefix that is
 * already known adds no edge, and so gets a hollow leaf.
 */
import { withRoom } from './arrays.ts';
import { NO_EDGE, NO_LINK, ROOT } from './nodes.ts';
import { damaged, WordGraph } from './word-graph.ts';

/** Room is reserved and progress is reported once for this many units. */
const BLOCK_UNITS = 2048;

/** Prose has 0.5 nodes for each unit and DNA up to 0.8, so neither is copied to a larger array on the way. */
const EXPECTED_NODES = 0.82;
/** Words of hash table for each unit. English and Russian need 1.5; Chinese needs 2.6, and one copy. */
const EXPECTED_TABLE_WORDS = 1.8;

export interface Observer {
  /** Told of each new node, which has the end positions of `source` and one more. */
  onSplit?(source: number): void;
  onProgress?(done: number, total: number): void;
}

/** The graph of these documents. */
export function buildGraph(texts: readonly string[], onProgress?: Observer['onProgress']): WordGraph {
  const graph = new WordGraph();
  const { documents, nodes } = graph;
  const length = texts.reduce((sum, text) => sum + text.length, 0);
  documents.reserve(length);
  for (const text of texts) {
    documents.open();
    documents.write(text);
  }
  nodes.reserve(Math.ceil(length * EXPECTED_NODES));
  nodes.tables.reserve(Math.ceil(length * EXPECTED_TABLE_WORDS));
  extendGraph(graph, 0, { onProgress });
  return graph;
}

/** Brings the graph up to date with its documents, of which it knows the first `known` units. */
export function extendGraph(graph: WordGraph, known: number, observer: Observer): void {
  const { documents, nodes } = graph;
  graph.leafLinks = withRoom(graph.leafLinks, documents.length + 1);
  for (let from = known; from < documents.length; from += BLOCK_UNITS) {
    const to = Math.min(from + BLOCK_UNITS, documents.length);
    // Each unit makes at most one node.
    nodes.reserve(nodes.count + to - from, nodes.count + documents.units.length - from);
    addUnits(graph, from, to, observer);
    observer.onProgress?.(to, documents.length);
  }
}

function addUnits(graph: WordGraph, from: number, to: number, observer: Observer): void {
  const { documents, nodes, leafLinks } = graph;
  const { units } = documents;
  let start = documents.starts[documents.documentAt(from)];
  // The state of the longest suffix, of the document so far, that also occurs earlier.
  let repeated = leafLinks[from];
  let states = 0;
  let transitions = 0;
  let substrings = 0;
  for (let at = from; at < to; at++) {
    if (documents.isStart(at)) {
      start = at;
      repeated = ROOT;
    }
    const unit = units[at];
    // The last leaf has gained its edge, unless it is hollow.
    if (nodes.lengthOf(repeated) < at - start) transitions++;

    let node = repeated;
    let target = NO_EDGE;
    while (node !== NO_LINK && (target = nodes.next(node, unit)) === NO_EDGE) {
      nodes.addEdge(node, unit, -(at + 1));
      transitions++;
      node = nodes.linkOf(node);
    }

    if (node === NO_LINK) repeated = ROOT;
    else if (target > 0 && nodes.lengthOf(target) === nodes.lengthOf(node) + 1) repeated = target;
    else {
      repeated = split(graph, node, unit, target);
      observer.onSplit?.(target);
    }
    leafLinks[at + 1] = repeated;

    const newWords = at + 1 - start - nodes.lengthOf(repeated);
    substrings += newWords;
    if (newWords > 0) states++;
  }
  graph.stateCount += states;
  graph.transitionCount += transitions;
  graph.substringCount += substrings;
}

/** Moves the words of `target` that come from `node` or its suffixes to a new node, and returns that. */
function split(graph: WordGraph, node: number, unit: number, target: number): number {
  const { documents, nodes } = graph;
  const length = nodes.lengthOf(node) + 1;
  if (graph.isLoaded) checkSplit(graph, target, length);
  const clone = nodes.create(length, graph.linkOf(target));
  if (target > 0) {
    nodes.copyEdges(target, clone);
    nodes.setLink(target, clone);
  } else {
    if (!documents.isEnd(-target)) nodes.addEdge(clone, documents.units[-target], target - 1);
    graph.leafLinks[-target] = clone;
  }
  // A leaf that gives up all its words is hollow from now on: the state has only moved.
  if (target > 0 || !documents.isStart(-target - length)) {
    graph.stateCount++;
    graph.transitionCount += nodes.degreeOf(clone);
  }
  let suffix = node;
  while (suffix !== NO_LINK && nodes.redirect(suffix, unit, target, clone)) suffix = nodes.linkOf(suffix);
  return clone;
}

/** Every climb ends because links lead to shorter words, so wrong tables must not be allowed to break that. */
function checkSplit(graph: WordGraph, target: number, length: number): void {
  const { nodes } = graph;
  const fits = target > 0 ? length < nodes.lengthOf(target) : length <= -target;
  if (!fits || length <= nodes.lengthOf(graph.linkOf(target))) {
    throw damaged('a transition does not fit the suffix links');
  }
}
