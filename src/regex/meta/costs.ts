/**
 * Every figure by which an engine is chosen. No value changes an answer, and the tests force each engine by changing
 * them. Costs are in nanoseconds, as measured on V8 with the workloads of the benchmark `regex`. Only their ratios
 * matter, and nothing is timed while searching, so the choice is the same in every process.
 */
export const COSTS = {
  // To read one unit of text.
  walkUnit: 2,
  lanesUnit: 0.6,
  /** A unit of a match is read again by the reverse DFA for its start, and by the backtracker for its groups. */
  reverseUnit: 8,
  groupsUnit: 25,
  /** `RegExp`, by what a match can begin with: one character, a few, many, or a Unicode property. */
  nativeLiteralUnit: 0.25,
  nativeSkipUnit: 1.5,
  nativeTryUnit: 7,
  nativePropertyUnit: 12,
  /** And this much more for each instruction of the pattern, since it tries alternatives one by one. */
  nativeInstructionUnit: 0.004,

  // For each step, call or match.
  backtrackStep: 8,
  /** To begin a pass over a text. A text that the DFA walks in less time is simply walked. */
  passStart: 500,
  lanesStart: 160,
  /** What a match costs more on our own engines than on `RegExp`, and what its groups add. */
  match: 150,
  groups: 100,

  // To build or load, once. Each is put off until the slower way has cost as much.
  /** The tight backtracking bound or a DFA, and what each instruction adds to that. */
  prepare: 80_000,
  compileInstruction: 200,
  loadLanes: 100_000,
  planPrefilter: 200_000,
  /** All of these together with the states of a DFA, which is what leaving `RegExp` costs. */
  buildAutomata: 3_000_000,
  buildInstruction: 10_000,

  // The prefilter's finders. Teddy works out its own cost for a unit.
  shift: 3,
  memchrCall: 20,
  memchrUnit: 0.02,
  checkPlace: 6,
  teddyStart: 90,
  keywordsStart: 500,
  keywordsUnit: 0.4,
  /** To stop the DFA and restart it at a candidate. */
  candidate: 40,
  /** How much a prefilter may lose before it is suspended, and how much saved time it may live on. */
  prefilterLoss: 4000,
  prefilterSavings: 100_000,
  /** To plan a suspended prefilter again, for each instruction. */
  replanInstruction: 30_000,

  // The rest are counts. They bound work, and are not compared with anything.
  /** The steps that `RegExp` may take for each instruction and unit. The Pike VM takes about as long at worst. */
  nativeSteps: 128,
  /** How many steps of `RegExp` count as one against `maxSteps`. */
  nativeStepsPerStep: 16,
  /** The steps that a match counts for, beside one for each group. */
  stepsPerMatch: 8,
  /** The steps after which the backtracker gives up. */
  backtrackingPerUnit: 64,
  backtrackingPerSearch: 200,
  /** The steps that it must have saved against the automata to go first, and the most that it may save up. */
  leastSavings: 500,
  mostSavings: 20_000,
  /** What each search adds to those, so that it is tried again. */
  retrySteps: 4,
  /** The units that a kernel reads ahead at first. */
  firstWindow: 1024,
  /** More needles than these go to Aho-Corasick. */
  mostTeddyNeedles: 128,
  /** How far a search may read past its match, beyond the size of the program, before it remembers why. */
  shortOvershoot: 32,
  /** `ends` runs bit-parallel from the start on a text this long, if the program is no larger than this. */
  shortestUnrolled: 100_000,
  largestUnrolled: 128,
};

export type Costs = Readonly<typeof COSTS>;

// Counts that no test needs to change. First those of the proof for `RegExp`.
/** Our own engines have a fixed cost too, so a pattern counts as at least this large, and on a short text as larger. */
export const LEAST_SIZE = 10;
export const LEAST_SIZE_IF_SHORT = 100;
export const SHORT_TEXT = 256;
/** With a lower limit on runs, looking for them takes as long as a search. */
export const SHORTEST_RUN_LIMIT = 24;
/** Looking at so many texts takes as long as the tight bound, which may make that needless. */
export const MANY_TEXTS = 2000;
/** An anchored search may read little of a longer text, and counting characters would then take longer than it. */
export const LONGEST_COUNTED = 4000;

// The choice between `RegExp` and the automata.
/** A smaller pattern never costs `RegExp` more on a short text than a DFA would. */
export const LARGE_PATTERN = 2000;
/** With more first characters than these, `RegExp` makes an attempt at most positions. */
export const FEW_FIRST_CHARS = 30;
/** A sample is taken again after so many units, and later if it was dear, as one with many matches is. */
export const SAMPLING_PERIOD: number = 1 << 20;

// The backtracker's steps.
export const STEPS_PER_START = 2;
/** A search that has begun on a new pattern's backtracker gets these steps to finish. */
export const COLD_OVERRUN = 2000;
/** Each of its searches counts as so many more, since the runtime has not yet compiled the code. */
export const COLD_CALL = 500;
/** Where other engines can take over, it stops before its stacks grow past some megabytes. */
export const MOST_BACKTRACKING: number = 1 << 21;
