/**
 * Where a word occurs, in a text that may be growing. The table is made at the first question and outlives
 * small appends: it answers for the text that it covers, and the tail is searched directly. Once those
 * searches have cost as much as a new table, one is made. So a loop of appending a letter and asking takes
 * about the square root of the text for each turn, and a run of appends alone takes nothing.
 */
import { countAtMost } from '../../core/sorted.ts';
import type { WordGraph } from '../graph/word-graph.ts';
import { DocumentListing } from './document-listing.ts';
import { OccurrenceTable } from './occurrence-table.ts';
import { RangeExtremes } from './range-extremes.ts';
import { endsAfter } from './tail-search.ts';

/** Making the table takes about as long as searching the text this many times. */
const SEARCHES_PER_TABLE = 6;
/** Setting up a search takes about as long as reading this many units. */
const SEARCH_OVERHEAD = 32;
/** A tail that is more than this share of the text would soon pay for a new table anyway. */
const LARGEST_TAIL = 1 / 8;

/** The end positions of a word: a range of the table's, and some that it does not list there. */
interface Hits {
  readonly begin: number;
  readonly end: number;
  /** Ascending, and past all those in the range. */
  readonly loose: readonly number[];
}

/** A table, with what has been derived from it and what has happened since it was made. */
interface Epoch {
  readonly table: OccurrenceTable;
  /** For each newer node, the state whose end positions it shares in the text that the table covers. */
  readonly origins: number[];
  searchedUnits: number;
  least?: RangeExtremes;
  greatest?: RangeExtremes;
  listing?: DocumentListing;
  /** The ascending places in the table of the documents' ends, but for its very last position. */
  borderPlaces?: number[];
}

function originOf({ table, origins }: Epoch, state: number): number {
  return state < table.nodeCount ? state : origins[state - table.nodeCount];
}

/** Each question takes a word that is not empty, and the state that it leads to. */
export class Occurrences {
  private readonly graph: WordGraph;
  private epoch: Epoch | undefined;

  constructor(graph: WordGraph, table?: OccurrenceTable) {
    this.graph = graph;
    if (table) this.adopt(table);
  }

  /** Call when the documents have grown, before the graph does. Returns what to tell of each new node. */
  followAppend(): ((source: number) => void) | undefined {
    if (!this.epoch) return undefined;
    const { epoch } = this;
    if (this.tailLength(epoch.table) <= this.graph.documents.length * LARGEST_TAIL) {
      return (source) => epoch.origins.push(originOf(epoch, source));
    }
    this.epoch = undefined;
    return undefined;
  }

  /** A table of the whole text. */
  wholeTable(): OccurrenceTable {
    const table = this.epoch?.table;
    return table && this.tailLength(table) === 0 ? table : this.adopt(OccurrenceTable.of(this.graph));
  }

  count(word: string, state: number): number {
    const table = this.epoch?.table;
    if (table && this.tailLength(table) === 0) return table.countOf(state);
    const { begin, end, loose } = this.hits(word, state);
    return end - begin + loose.length;
  }

  /** The tail need not be searched: a state first ends where its origin does. */
  firstEnd(state: number): number {
    if (state < 0) return -state;
    if (!this.epoch) this.wholeTable();
    const epoch = this.epoch!;
    const { table } = epoch;
    const origin = originOf(epoch, state);
    if (origin < 0) return -origin;
    const begin = table.beginOf(origin);
    return (epoch.least ??= new RangeExtremes(table.ends, 'least')).over(
      begin,
      begin + table.countOf(origin),
    );
  }

  lastEnd(word: string, state: number): number {
    const { begin, end, loose } = this.hits(word, state);
    return loose.at(-1) ?? this.greatestIn(begin, end);
  }

  /** All end positions, ascending. */
  ends(word: string, state: number): Int32Array {
    const { begin, end, loose } = this.hits(word, state);
    const ends = new Int32Array(end - begin + loose.length);
    if (begin < end) this.epoch!.table.sortInto(ends, begin, end);
    ends.set(loose, end - begin);
    return ends;
  }

  /** The documents that hold the word, ascending. */
  documentsWith(word: string, state: number): number[] {
    const { documents } = this.graph;
    const { begin, end, loose } = this.hits(word, state);
    const found = new Set(loose.map((position) => documents.documentAt(position - 1)));
    if (begin < end) {
      const epoch = this.epoch!;
      const { ends } = epoch.table;
      epoch.listing ??= new DocumentListing(documents, ends);
      for (const place of epoch.listing.placesIn(begin, end))
        found.add(documents.documentAt(ends[place] - 1));
    }
    return Array.from(Int32Array.from(found).sort());
  }

  /** Whether some document ends with the word. */
  endsDocument(word: string, state: number): boolean {
    const { documents } = this.graph;
    const { begin, end, loose } = this.hits(word, state);
    if (loose.some((position) => documents.isEnd(position))) return true;
    if (begin === end) return false;
    // Only of the table's last position can an append change whether it ends a document.
    if (documents.isEnd(this.greatestIn(begin, end))) return true;
    const places = (this.epoch!.borderPlaces ??= this.findBorderPlaces());
    return countAtMost(places, end - 1) > countAtMost(places, begin - 1);
  }

  private findBorderPlaces(): number[] {
    const { ends } = this.epoch!.table;
    const places: number[] = [];
    for (let place = 0; place < ends.length; place++) {
      if (this.graph.documents.isStart(ends[place])) places.push(place);
    }
    return places;
  }

  private greatestIn(begin: number, end: number): number {
    const epoch = this.epoch!;
    return (epoch.greatest ??= new RangeExtremes(epoch.table.ends, 'greatest')).over(begin, end);
  }

  private hits(word: string, state: number): Hits {
    if (state < 0) return { begin: 0, end: 0, loose: [-state] };
    const epoch = this.epochFor(word);
    const { table } = epoch;
    const known = table.ends.length;
    const tail = this.tailLength(table) === 0 ? [] : endsAfter(this.graph.documents, known, word);
    const origin = originOf(epoch, state);
    if (origin < 0) return { begin: 0, end: 0, loose: -origin <= known ? [-origin, ...tail] : tail };
    const begin = table.beginOf(origin);
    return { begin, end: begin + table.countOf(origin), loose: tail };
  }

  /** Charges a search for `word` to the table, and replaces the table if that is now cheaper. */
  private epochFor(word: string): Epoch {
    const { epoch } = this;
    if (epoch) {
      const tailLength = this.tailLength(epoch.table);
      if (tailLength > 0) epoch.searchedUnits += tailLength + word.length + SEARCH_OVERHEAD;
      if (epoch.searchedUnits <= this.graph.documents.length * SEARCHES_PER_TABLE) return epoch;
    }
    this.wholeTable();
    return this.epoch!;
  }

  private tailLength(table: OccurrenceTable): number {
    return this.graph.documents.length - table.ends.length;
  }

  private adopt(table: OccurrenceTable): OccurrenceTable {
    this.epoch = { table, origins: [], searchedUnits: 0 };
    return table;
  }
}
