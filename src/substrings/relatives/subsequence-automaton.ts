/** The public class `SubsequenceAutomaton`, and the counting of subsequences. */
import { checkInteger, checkLimit, checkOptions, checkString } from '../../core/arguments.ts';
import { LimitError } from '../../core/errors.ts';
import { checkText, type TextLimitOptions } from '../limits.ts';
import { checkWellFormed } from '../queries/whole-strings.ts';
import {
  checkViewSize,
  type IndexTransition,
  type IndexView,
  type IndexViewOptions,
  viewStates,
} from '../view.ts';
import { distinguishingSubsequence } from './distinguishing-subsequence.ts';
import { STUCK, SubsequenceGraph } from './subsequence-graph.ts';

/** The options of {@link SubsequenceAutomaton.distinctSubsequences}. */
export interface SubsequenceCountOptions {
  /** Gives the remainder by this number, which takes linear time for a text of any length. */
  readonly modulo?: number | bigint;
  /** The most characters that are counted without `modulo`, where the time is quadratic. Default 100,000. */
  readonly maxLength?: number;
}

const BYTES_PER_UNIT = 12;
/** About a second of arithmetic on numbers of up to as many bits. */
const DEFAULT_MAX_COUNTED = 100_000;
/** A few seconds. */
const DEFAULT_MAX_STEPS = 20_000_000;

/** Accepts what is left of a text when any of its characters are struck out. It reads code points. */
export class SubsequenceAutomaton {
  readonly #text: string;
  readonly #graph: SubsequenceGraph;
  readonly #options: TextLimitOptions;

  /** Builds the automaton in linear time and memory, whatever the alphabet. Lone surrogates are refused. */
  constructor(text: string, options: TextLimitOptions = {}) {
    this.#text = checkWellFormed('text', checkText(text, options, BYTES_PER_UNIT));
    this.#graph = new SubsequenceGraph(text);
    this.#options = { ...options };
  }

  /** The number of states: one more than the characters of the text. */
  get stateCount(): number {
    return this.#graph.stateCount;
  }

  /** The number of transitions. */
  get transitionCount(): number {
    return this.#graph.edgeCount;
  }

  /** Whether `query` is a subsequence of the text. The empty string is. */
  has(query: string): boolean {
    return this.#graph.accepts(checkString('query', query));
  }

  /** The number of different subsequences, without the empty one. */
  distinctSubsequences(options: SubsequenceCountOptions = {}): bigint {
    const { modulo, maxLength = DEFAULT_MAX_COUNTED } = checkOptions(options, ['modulo', 'maxLength']);
    checkLimit('maxLength', maxLength);
    if (modulo === undefined) {
      if (this.stateCount - 1 <= maxLength) return this.#countWords((count) => count);
      throw new LimitError(
        'the text is too long to count its subsequences without modulo',
        maxLength,
        'maxLength',
      );
    }
    const modulus =
      typeof modulo === 'bigint' && modulo > 0n ? modulo : BigInt(checkInteger('modulo', modulo, 1));
    return this.#countWords((count) => (count + modulus) % modulus);
  }

  /**
   * The shortest subsequence of this text that is not one of `other`; among equals, the least. It is
   * `undefined` if this whole text is a subsequence of `other`. `maxSteps` defaults to 20,000,000.
   */
  shortestNotIn(
    other: string | SubsequenceAutomaton,
    options: { readonly maxSteps?: number } = {},
  ): string | undefined {
    const { maxSteps = DEFAULT_MAX_STEPS } = checkOptions(options, ['maxSteps']);
    const rival =
      other instanceof SubsequenceAutomaton
        ? other
        : new SubsequenceAutomaton(checkString('other', other), this.#options);
    checkLimit('maxSteps', maxSteps);
    return rival.has(this.#text) ? undefined : distinguishingSubsequence(this.#graph, rival.#graph, maxSteps);
  }

  /** State i stands after i characters of the text. All states are final, and there are no suffix links. */
  view(options: IndexViewOptions = {}): IndexView {
    checkViewSize(this.stateCount + this.transitionCount, options);
    const graph = this.#graph;
    const transitions: IndexTransition[] = [];
    const offsets = [0];
    const shortest = [''];
    let live = graph.alphabet;
    for (let from = 0; from < graph.stateCount; from++) {
      if (from > 0) offsets.push(offsets[from - 1] + graph.characterInto(from).length);
      live = live.filter((letter) => graph.next(from, letter) !== STUCK);
      for (const letter of live) {
        const to = graph.next(from, letter);
        const label = graph.characterInto(to);
        transitions.push({ from, label, to });
        const word = shortest[from] + label;
        if (shortest[to] === undefined || word.length < shortest[to].length) shortest[to] = word;
      }
    }
    const states = viewStates(
      graph.stateCount,
      (id) => {
        const longest = this.#text.slice(0, offsets[id]);
        return { id, isFinal: true, isClone: false, link: undefined, shortest: shortest[id], longest };
      },
      (id) => [offsets[id]],
    );
    return { kind: 'subsequence-automaton', roots: [0], states, transitions };
  }

  /** A character extends every word so far, but for those that its last occurrence already extended. */
  #countWords(reduce: (count: bigint) => bigint): bigint {
    const extended = new Map<string, bigint>();
    let words = 1n;
    for (const character of this.#text) {
      const before = words;
      words = reduce(words + words - (extended.get(character) ?? 0n));
      extended.set(character, before);
    }
    return reduce(words - 1n);
  }
}
