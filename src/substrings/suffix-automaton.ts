/** The public class `SuffixAutomaton`. It checks arguments, and leaves each query to a file in the folders beside it. */
import { checkBoolean, checkInteger, checkOptions, checkString, wrongArgument } from '../core/arguments.ts';
import { buildGraph, extendGraph } from './graph/construction.ts';
import { NO_EDGE } from './graph/nodes.ts';
import type { WordGraph } from './graph/word-graph.ts';
import { checkLength, checkStrings, maxLengthOf } from './limits.ts';
import { Occurrences } from './occurrences/occurrences.ts';
import { automatonView } from './queries/automaton-view.ts';
import { forEachMaximalMatch, matchingStatistics } from './queries/matcher.ts';
import { alphabetOf, shortestAbsent } from './queries/shortest-absent.ts';
import { SubstringRanks } from './queries/substring-ranks.ts';
import { checkWellFormed, longestWhole } from './queries/whole-strings.ts';
import { loadIndex, saveIndex } from './saved/format.ts';
import { verifyIndex } from './saved/verify.ts';
import type { LoadIndexOptions, Occurrence, SharedPassage, SuffixAutomatonOptions } from './types.ts';
import { checkViewSize, type IndexView, type IndexViewOptions } from './view.ts';

/** About what the benchmark measures for prose and DNA. */
export const BYTES_PER_UNIT = 50;

/**
 * An index of every substring of a text, or of many documents. It is built in linear time, and answers in time
 * that depends on the query and not on the text. Like `indexOf`, it compares and counts UTF-16 units.
 *
 * Positions count through the documents as if they were joined end to end, but no match crosses a border.
 * {@link findAll} gives each hit by document instead.
 */
export class SuffixAutomaton {
  #graph: WordGraph;
  #occurrences: Occurrences;
  #ranks: SubstringRanks | undefined;
  readonly #maxLength: number;

  /** Indexes one text, or a list of documents. */
  constructor(text: string | Iterable<string> = '', options: SuffixAutomatonOptions = {}) {
    const { names, onProgress } = checkOptions(options, ['maxLength', 'names', 'onProgress']);
    const texts = textsOf(text);
    const nameList = names === undefined ? [] : checkStrings('names', names);
    if (names !== undefined && nameList.length !== texts.length) {
      throw wrongArgument('the number of names', `${texts.length}, one for each document`, nameList.length);
    }
    if (onProgress !== undefined && typeof onProgress !== 'function') {
      throw wrongArgument('onProgress', 'a function', onProgress);
    }
    this.#maxLength = maxLengthOf(options);
    const length = texts.reduce((sum, item) => sum + item.length, 0);
    checkLength(length, this.#maxLength, BYTES_PER_UNIT);
    this.#graph = buildGraph(texts, onProgress);
    this.#occurrences = new Occurrences(this.#graph);
    nameList.forEach((name, document) => this.#graph.documents.names.set(document, name));
  }

  /** Opens what {@link toBytes} saved, in this or an earlier release. */
  static fromBytes(bytes: Uint8Array, options: LoadIndexOptions = {}): SuffixAutomaton {
    const { maxLength, copy = true, verify = false } = checkOptions(options, ['maxLength', 'copy', 'verify']);
    const index = new SuffixAutomaton([], { maxLength });
    const { graph, table } = loadIndex(bytes, checkBoolean('copy', copy));
    if (checkBoolean('verify', verify)) verifyIndex(graph, table);
    index.#graph = graph;
    index.#occurrences = new Occurrences(graph, table);
    return index;
  }

  /** The number of UTF-16 units in all documents. */
  get length(): number {
    return this.#graph.documents.length;
  }

  /** The number of documents: 1 for an index of one text. */
  get documentCount(): number {
    return this.#graph.documents.count;
  }

  /** The number of states, the root included. */
  get stateCount(): number {
    return this.#graph.stateCount;
  }

  /** The number of transitions. */
  get transitionCount(): number {
    return this.#graph.transitionCount;
  }

  /** Continues the text, or the last document. This changes the index, and returns it. */
  append(text: string): this {
    return this.#grow(text, this.documentCount === 0);
  }

  /** Adds a document after the others. This changes the index, and returns it. */
  addDocument(text: string, name?: string): this {
    if (name !== undefined) checkString('name', name);
    this.#grow(text, true);
    if (name !== undefined) this.#graph.documents.names.set(this.documentCount - 1, name);
    return this;
  }

  /** The text of a document. */
  documentText(document: number): string {
    return this.#graph.documents.textOf(this.#checkDocument(document));
  }

  /** The name that a document was given, if any. */
  documentName(document: number): string | undefined {
    return this.#graph.documents.names.get(this.#checkDocument(document));
  }

  /** Whether `query` occurs. The empty string occurs at every offset of every document, its end included. */
  has(query: string): boolean {
    return query === '' ? this.documentCount > 0 : this.#stateOf(query) !== NO_EDGE;
  }

  /** How often `query` occurs, overlaps included. */
  count(query: string): number {
    if (query === '') return this.length + this.documentCount;
    const state = this.#stateOf(query);
    return state === NO_EDGE ? 0 : this.#occurrences.count(query, state);
  }

  /** Where `query` first starts, or -1. */
  first(query: string): number {
    if (query === '') return this.has(query) ? 0 : -1;
    const state = this.#stateOf(query);
    return state === NO_EDGE ? -1 : this.#occurrences.firstEnd(state) - query.length;
  }

  /** Where `query` last starts, or -1. */
  last(query: string): number {
    if (query === '') return this.has(query) ? this.length : -1;
    const state = this.#stateOf(query);
    return state === NO_EDGE ? -1 : this.#occurrences.lastEnd(query, state) - query.length;
  }

  /** Every start of `query`, ascending. The time follows the number of hits. */
  positions(query: string): number[] {
    const { starts } = this.#graph.documents;
    if (query === '') return this.findAll(query).map(({ document, start }) => starts[document] + start);
    const state = this.#stateOf(query);
    if (state === NO_EDGE) return [];
    const ends = this.#occurrences.ends(query, state);
    const positions = new Array<number>(ends.length);
    for (let i = 0; i < ends.length; i++) positions[i] = ends[i] - query.length;
    return positions;
  }

  /** Every occurrence of `query`, by document and then by offset. */
  findAll(query: string): Occurrence[] {
    if (query !== '') return this.positions(query).map((start) => this.#occurrenceAt(start, query.length));
    const { documents } = this.#graph;
    return documents.starts.flatMap((start, document) =>
      Array.from({ length: documents.endOf(document) - start + 1 }, (_, at) => ({
        document,
        start: at,
        end: at,
      })),
    );
  }

  /** The documents that hold `query`, ascending. The time follows their number, not that of the hits. */
  documentsWith(query: string): number[] {
    if (query === '') return Array.from(this.#graph.documents.starts.keys());
    const state = this.#stateOf(query);
    if (state === NO_EDGE) return [];
    return this.documentCount === 1 ? [0] : this.#occurrences.documentsWith(query, state);
  }

  /** Whether the text, or any document, ends with `query`. */
  isSuffix(query: string): boolean {
    if (query === '') return this.has(query);
    const state = this.#stateOf(query);
    if (state === NO_EDGE) return false;
    if (this.documentCount === 1) return this.#graph.documents.endsWith(0, query);
    return this.#occurrences.endsDocument(query, state);
  }

  /**
   * The number of different substrings, without the empty one. With `wholeCharacters`, those that begin or
   * end with half a surrogate pair are left out, which gives the number that {@link substringAt} ranks.
   */
  distinctSubstrings(options: { readonly wholeCharacters?: boolean } = {}): bigint {
    const { wholeCharacters = false } = checkOptions(options, ['wholeCharacters']);
    const isWhole = checkBoolean('wholeCharacters', wholeCharacters);
    return BigInt(isWhole ? this.#substringRanks().count : this.#graph.substringCount);
  }

  /**
   * The substring that has `rank` different ones before it in the order of `<`, or `undefined` if there are
   * too few. Rank 0 is the least that is not empty. Only strings of whole characters are ranked.
   */
  substringAt(rank: number | bigint): string | undefined {
    if (typeof rank !== 'bigint' || rank < 0n) checkInteger('rank', rank);
    const ranks = this.#substringRanks();
    return rank < ranks.count ? ranks.at(Number(rank)) : undefined;
  }

  /** The longest string that occurs twice, overlaps allowed, or `''`. Among equals, the first in the text. */
  longestRepeat(): string {
    const { documents, nodes, leafLinks } = this.#graph;
    return longestWhole(documents, (end) => nodes.lengthOf(leafLinks[end]));
  }

  /** The longest string that `text` shares with the index, or `''`. Among equals, the first in `text`. */
  longestCommonSubstring(text: string): string {
    let longest = '';
    forEachMaximalMatch(this.#graph, checkString('text', text), (start, end) => {
      if (end - start > longest.length) longest = text.slice(start, end);
    });
    return longest;
  }

  /** For each offset of `text`, the length of the longest string that starts there and is in the index. */
  matchingStatistics(text: string): Uint32Array {
    return matchingStatistics(this.#graph, checkString('text', text));
  }

  /**
   * The spans of `text`, of at least `minLength` units, that the index holds and that lie inside no longer
   * such span. They come from left to right, and neighbours may overlap.
   */
  sharedPassages(text: string, minLength: number): SharedPassage[] {
    checkString('text', text);
    checkInteger('minLength', minLength, 1);
    const passages: SharedPassage[] = [];
    forEachMaximalMatch(this.#graph, text, (start, end, state) => {
      const length = end - start;
      if (length < minLength) return;
      const firstEnd = this.#occurrences.firstEnd(state);
      passages.push({ start, end, source: this.#occurrenceAt(firstEnd - length, length) });
    });
    return passages;
  }

  /**
   * The string of the fewest characters from `alphabet` that does not occur; among equals, the least. The
   * alphabet defaults to the characters of the text. If it is empty, the answer is `undefined`.
   */
  shortestAbsent(alphabet?: string): string | undefined {
    const characters =
      alphabet === undefined ? alphabetOf(this.#graph) : checkWellFormed('alphabet', alphabet);
    return this.has('') ? shortestAbsent(this.#graph, characters) : '';
  }

  /**
   * The states, transitions and suffix links as they are now. States are numbered in the order in which the
   * construction makes them, so each keeps its id through later appends. A label is one UTF-16 unit.
   */
  view(options: IndexViewOptions = {}): IndexView {
    checkViewSize(this.stateCount + this.transitionCount, options);
    return automatonView(this.#graph, this.#occurrences.wholeTable());
  }

  /** The index with its documents and their names, ready for queries as soon as it is loaded. */
  toBytes(): Uint8Array {
    return saveIndex(this.#graph, this.#occurrences.wholeTable());
  }

  #grow(text: string, isNewDocument: boolean): this {
    const { documents } = this.#graph;
    const known = documents.length;
    checkLength(known + checkString('text', text).length, this.#maxLength, BYTES_PER_UNIT);
    if (isNewDocument) documents.open();
    documents.write(text);
    this.#ranks = undefined;
    extendGraph(this.#graph, known, { onSplit: this.#occurrences.followAppend() });
    return this;
  }

  #stateOf(query: string): number {
    return this.#graph.walk(checkString('query', query));
  }

  #occurrenceAt(position: number, length: number): Occurrence {
    const { documents } = this.#graph;
    const document = documents.documentAt(position);
    const start = position - documents.starts[document];
    return { document, start, end: start + length };
  }

  #substringRanks(): SubstringRanks {
    return (this.#ranks ??= new SubstringRanks(this.#graph));
  }

  #checkDocument(document: number): number {
    if (checkInteger('document', document) < this.documentCount) return document;
    throw wrongArgument('document', `less than ${this.documentCount}, the number of documents`, document);
  }
}

function textsOf(text: string | Iterable<string>): string[] {
  if (typeof text === 'string') return [text];
  if (typeof text?.[Symbol.iterator] !== 'function' || ArrayBuffer.isView(text)) {
    throw wrongArgument('text', 'a string or a list of strings', text);
  }
  return checkStrings('documents', text);
}
