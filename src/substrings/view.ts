/** The one shape in which every structure of this folder shows itself, to be drawn or converted. */
import { checkLimit, checkOptions } from '../core/arguments.ts';
import { LimitError } from '../core/errors.ts';
import { withCommas } from '../core/wording.ts';

/** A read-only snapshot of a suffix automaton or one of its relatives, as plain data. */
export interface IndexView {
  /** Which structure this is. */
  readonly kind:
    | 'suffix-automaton'
    | 'suffix-tree'
    | 'suffix-trie'
    | 'compact-dawg'
    | 'subsequence-automaton'
    | 'palindromic-tree';
  /** Where reading starts: state 0, and in a palindromic tree also state 1, the root of the odd lengths. */
  readonly roots: readonly number[];
  /** Each state at the place of its `id`. */
  readonly states: readonly IndexState[];
  /** Ordered by `from`, then by `label`. */
  readonly transitions: readonly IndexTransition[];
}

/** A state of an {@link IndexView}. */
export interface IndexState {
  /** Its place in `states`. */
  readonly id: number;
  /** Whether its words are suffixes of the text. In a subsequence automaton every state is final. */
  readonly isFinal: boolean;
  /** Whether no prefix of the text leads here. Only suffix automata and compact DAWGs have clones. */
  readonly isClone: boolean;
  /** The state that its suffix link leads to, if it has one. */
  readonly link: number | undefined;
  /** The shortest word that leads here. */
  readonly shortest: string;
  /** The longest word that leads here. */
  readonly longest: string;
  /** The ascending offsets at which its words end in the text. Worked out each time it is read. */
  readonly endPositions: readonly number[];
}

/** A transition of an {@link IndexView}. */
export interface IndexTransition {
  /** The state that it leaves. */
  readonly from: number;
  /** What it reads: one symbol, or in a suffix tree or compact DAWG one or more. */
  readonly label: string;
  /** The state that it enters. */
  readonly to: number;
}

/** The options of `view()`. */
export interface IndexViewOptions {
  /** The most states and transitions, taken together, that are turned into objects. Default 5,000,000. */
  readonly maxSize?: number;
}

/** A view of this size takes about 600 MB of heap. */
const DEFAULT_MAX_SIZE = 5_000_000;

export function checkViewSize(size: number, options: IndexViewOptions): void {
  const { maxSize = DEFAULT_MAX_SIZE } = checkOptions(options, ['maxSize']);
  if (size > checkLimit('maxSize', maxSize)) {
    const problem = `the view would hold ${withCommas(size)} states and transitions`;
    throw new LimitError(problem, maxSize, 'maxSize');
  }
}

/** End positions are left to a getter, because all of them together can be quadratic in the text. */
export function viewStates(
  count: number,
  describe: (id: number) => Omit<IndexState, 'endPositions'>,
  endPositionsOf: (id: number) => number[],
): IndexState[] {
  const endPositions = {
    enumerable: true,
    get(this: IndexState): number[] {
      return endPositionsOf(this.id);
    },
  };
  return Array.from(
    { length: count },
    (_, id) => Object.defineProperty(describe(id), 'endPositions', endPositions) as IndexState,
  );
}
