/** The options and results of `SuffixAutomaton`. */
import type { TextLimitOptions } from './limits.ts';

/** The options of {@link SuffixAutomaton}. */
export interface SuffixAutomatonOptions extends TextLimitOptions {
  /** A name for each document, such as its file. Names are saved with the index. */
  readonly names?: Iterable<string>;
  /** Called now and then while the constructor runs, with the units that are indexed and their total. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** The options of {@link SuffixAutomaton.fromBytes}. `maxLength` limits later appends. */
export interface LoadIndexOptions extends TextLimitOptions {
  /**
   * Also builds the index again and compares, for bytes that someone may have forged with a valid checksum.
   * Without this, such bytes can give wrong answers, but no query hangs. Default false.
   */
  readonly verify?: boolean;
  /**
   * With `false` the index takes the bytes over, which is faster and needs half the memory. The caller must
   * not use them afterwards. Default true.
   */
  readonly copy?: boolean;
}

/** One occurrence of a string in an index. */
export interface Occurrence {
  /** The place of the document in the order in which they were given. */
  readonly document: number;
  /** Where the string starts in that document. */
  readonly start: number;
  /** Where it ends in that document. */
  readonly end: number;
}

/** A span of another text that an index also holds. */
export interface SharedPassage {
  /** Where it starts in the other text. */
  readonly start: number;
  /** Where it ends in the other text. */
  readonly end: number;
  /** Its first occurrence in the index. */
  readonly source: Occurrence;
}
