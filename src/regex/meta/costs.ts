/** When each accelerator is built and used. No value changes an answer, and the tests set them all low. */
export interface Tuning {
  /** The units that a pattern searches on the Pike VM, which needs no preparation, before anything else is built. */
  readonly warmUp: number;
  /** The units that it searches before it plans a filter, and before it first uses the DFA kernel. */
  readonly filterAfter: number;
  readonly kernelAfter: number;
  /** The backtracker's steps before it is compiled to WebAssembly. */
  readonly generateAfter: number;
  readonly usesKernels: boolean;
  /** The shortest stretch that is worth copying into the shared memory. */
  readonly kernelLength: number;
  /** The units that a kernel reads ahead at first. */
  readonly firstWindow: number;
  /** The units that are copied for the compiled backtracker at first. */
  readonly firstCopy: number;
  /** Without groups, the DFA is through a shorter text before the backtracker has its copy. */
  readonly backtrackLength: number;
  /** How many matches must follow one another before the backtracker reads ahead. */
  readonly shortestRun: number;
  /** The most needles in a sieve. More go to Aho-Corasick. */
  readonly mostSieved: number;
  /** How far a search may read past its match, beyond the size of the program, before it remembers why. */
  readonly shortOvershoot: number;
  /** The steps that the backtracker may take back for each unit, and for each text, before it gives up. */
  readonly creditPerUnit: number;
  readonly creditPerText: number;
  /** How many starts the backtracker tries before the DFA is asked, or 0 to ask the DFA at once. */
  readonly nearby: number;
  /** Use every filter and kernel, also where it does not pay. */
  readonly ignoresCosts: boolean;
}

/** Each threshold is about where the time lost without the accelerator equals the time to build or start it. */
export const TUNING: Tuning = {
  warmUp: 400,
  filterAfter: 20_000,
  kernelAfter: 20_000,
  generateAfter: 100_000,
  usesKernels: true,
  kernelLength: 80,
  firstWindow: 1024,
  firstCopy: 512,
  backtrackLength: 64,
  shortestRun: 3,
  mostSieved: 128,
  shortOvershoot: 32,
  creditPerUnit: 8,
  creditPerText: 100,
  nearby: 2048,
  ignoresCosts: false,
};
