/**
 * A saved index is its tables as they lie in memory, so loading is a copy and a check. Version 1 has:
 *
 *   Float64  the numbers of states, transitions and distinct substrings
 *   Uint16   the documents, end to end
 *   Int32    where each document starts
 *   Uint8    the names, as JSON in UTF-8: an array of [document, name]
 *   Int32    the suffix link of each leaf
 *   Int32    the records of the nodes
 *   Int32    their hash tables
 *   Int32    the end positions in tree order
 *   Int32    the range of those for each node
 *
 * The rest follows from the documents, so a release with other tables can always read this by building anew.
 */
import { ContainerReader, type Format, writeContainer } from '../../core/container.ts';
import { LimitError } from '../../core/errors.ts';
import { withCommas } from '../../core/wording.ts';
import { Documents } from '../graph/documents.ts';
import { EdgeTables } from '../graph/edge-tables.ts';
import { Nodes, RECORD_WORDS } from '../graph/nodes.ts';
import { WordGraph } from '../graph/word-graph.ts';
import { OccurrenceTable } from '../occurrences/occurrence-table.ts';
import { checkStructure } from './structure.ts';

export const INDEX_FORMAT: Format = { kind: 'SUBS', name: 'substring index', version: 1 };

/** A little under the longest `Uint8Array` of Node 20. */
const MOST_BYTES = 4_290_000_000;

export function saveIndex(graph: WordGraph, table: OccurrenceTable): Uint8Array {
  const { documents, nodes } = graph;
  const sections = [
    Float64Array.of(graph.stateCount, graph.transitionCount, graph.substringCount),
    documents.units.subarray(0, documents.length),
    Int32Array.from(documents.starts),
    new TextEncoder().encode(JSON.stringify([...documents.names])),
    graph.leafLinks.subarray(0, documents.length + 1),
    nodes.records.subarray(0, nodes.count * RECORD_WORDS),
    nodes.tables.words.subarray(0, nodes.tables.used),
    table.ends,
    table.ranges,
  ];
  const size = sections.reduce((sum, section) => sum + section.byteLength, 0);
  if (size > MOST_BYTES) {
    throw new LimitError(`the saved index would take ${withCommas(size)} bytes`, MOST_BYTES);
  }
  return writeContainer(INDEX_FORMAT, sections);
}

export function loadIndex(bytes: Uint8Array, copy: boolean): { graph: WordGraph; table: OccurrenceTable } {
  const reader = new ContainerReader(INDEX_FORMAT, bytes);
  const totals = reader.next(Float64Array);
  const isCount = (total: number): boolean => Number.isSafeInteger(total) && total >= 0;
  reader.expect(totals.length === 3 && totals.every(isCount), 'its totals are not counts');
  const units = reader.next(Uint16Array);
  const documents = readDocuments(reader, copy ? units.slice() : units);
  const nextTable = (): Int32Array => (copy ? reader.next(Int32Array).slice() : reader.next(Int32Array));
  const leafLinks = nextTable();
  const nodes = new Nodes(nextTable(), new EdgeTables(nextTable()));
  const table = new OccurrenceTable(nextTable(), nextTable());
  reader.finish();
  const graph = new WordGraph(documents, nodes, leafLinks);
  [graph.stateCount, graph.transitionCount, graph.substringCount] = totals;
  graph.isLoaded = true;
  checkStructure(graph, table);
  return { graph, table };
}

function readDocuments(reader: ContainerReader, units: Uint16Array): Documents {
  const starts = reader.next(Int32Array);
  const coversText = starts.length === 0 ? units.length === 0 : starts[0] === 0;
  const isOrdered = starts.every((start, document) => start <= (starts[document + 1] ?? units.length));
  reader.expect(coversText && isOrdered, 'its documents do not divide its text');
  const documents = Documents.of(units, starts);
  const names = parseJson(reader.next(Uint8Array));
  const isName = (entry: unknown): boolean =>
    Array.isArray(entry) && Number.isInteger(entry[0]) && entry[0] in starts && typeof entry[1] === 'string';
  reader.expect(Array.isArray(names) && names.every(isName), 'its document names cannot be read');
  for (const [document, name] of names as [number, string][]) documents.names.set(document, name);
  return documents;
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}
