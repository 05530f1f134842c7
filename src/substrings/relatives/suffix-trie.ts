/** The suffix trie, which has a state for each substring. */
import { checkLimit, checkOptions, checkString } from '../../core/arguments.ts';
import { LimitError } from '../../core/errors.ts';
import { withCommas } from '../../core/wording.ts';
import { buildGraph } from '../graph/construction.ts';
import { StateTable } from '../graph/state-table.ts';
import { LONGEST_TEXT } from '../limits.ts';
import { OccurrenceTable } from '../occurrences/occurrence-table.ts';
import { SpanGraph } from './span-graph.ts';
import { SpanIndex, type SpanParts } from './span-index.ts';

/** The options of {@link SuffixTrie}. */
export interface SuffixTrieOptions {
  /** The most states. Default 1,000,000, which is enough for any text of 1,400 units. */
  readonly maxStates?: number;
}

const DEFAULT_MAX_STATES = 1_000_000;
const BYTES_PER_STATE = 28;

function checkStates(count: number, maxStates: number): void {
  if (count <= Math.min(maxStates, LONGEST_TEXT)) return;
  const problem =
    `the suffix trie would have at least ${withCommas(count)} states ` + `of ${BYTES_PER_STATE} bytes each`;
  throw count > LONGEST_TEXT
    ? new LimitError(problem, LONGEST_TEXT)
    : new LimitError(problem, maxStates, 'maxStates');
}

/** Unfolds the suffix automaton breadth first, so that each of its paths gets a state. */
function buildTrie(text: string, maxStates: number): SpanParts {
  checkStates(text.length + 1, maxStates);
  const automaton = buildGraph([text]);
  const count = automaton.substringCount + 1;
  checkStates(count, maxStates);
  const table = new StateTable(automaton);
  const occurrences = OccurrenceTable.of(automaton);
  const graph = new SpanGraph(text, count, count - 1);
  /** The state of the automaton that holds each word. */
  const classes = new Int32Array(count);
  const depths = new Int32Array(count);
  const links = new Int32Array(count);
  for (let state = 0, child = 1; state < count; state++) {
    for (const { target } of table.edgesOf(classes[state])) {
      const end = table.firstEnds[target];
      classes[child] = target;
      depths[child] = depths[state] + 1;
      links[child] = state === 0 ? 0 : graph.walk(text[end - 1], links[state]);
      graph.addEdge(end - 1, end, child++);
    }
    graph.closeState();
  }
  return {
    kind: 'suffix-trie',
    graph,
    countOf: (state) => occurrences.countOf(table.states[classes[state]]),
    endPositionsOf: (state) => occurrences.endsOf(table.states[classes[state]]),
    describe(id) {
      const end = table.firstEnds[classes[id]];
      const word = text.slice(end - depths[id], end);
      const link = id === 0 ? undefined : links[id];
      return {
        id,
        isFinal: table.finals[classes[id]] === 1,
        isClone: false,
        link,
        shortest: word,
        longest: word,
      };
    },
  };
}

/** A state for every substring of a short text. Minimized it is the suffix automaton; compacted, the tree. */
export class SuffixTrie extends SpanIndex {
  /** Builds the trie, whose size is quadratic in the text. One that is too large is refused in linear time. */
  constructor(text: string, options: SuffixTrieOptions = {}) {
    const { maxStates = DEFAULT_MAX_STATES } = checkOptions(options, ['maxStates']);
    super(buildTrie(checkString('text', text), checkLimit('maxStates', maxStates)));
  }
}
