import { regexKernels, type RegexKernels } from '../../scan/regex/kernels.ts';
import { Backtracker } from '../engines/backtrack/backtracker.ts';
import { backtrackingCapturer } from '../engines/backtrack/look-groups.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import { LazyDfa } from '../engines/dfa/dfa.ts';
import { WasmTable } from '../engines/dfa/wasm-table.ts';
import { DfaWalker } from '../engines/dfa/walker.ts';
import { BitParallel } from '../engines/bit-parallel/bit-parallel.ts';
import { FilterPolicy } from './prefilter-policy.ts';
import { Lookarounds } from './lookarounds.ts';
import { compile } from '../program/compile.ts';
import type { Program } from '../program/program.ts';
import { isAnchored, type Lengths, lengthsOf, literalOf, lookCount } from '../analysis/shape.ts';
import type { Tuning } from './costs.ts';

/** How the cache is shared out. Each lookaround has two DFAs. */
const FORWARD_SHARE = 5 / 8;
const REVERSE_SHARE = 2 / 8;
const LOOKAROUND_SHARE = 1 / 8;

/** The accelerators of one pattern. Each is built when a search first needs it. */
export class Machines {
  readonly pattern: CompiledPattern;
  readonly tuning: Tuning;
  readonly lengths: Lengths;
  /** Whether a match can only start where its search does. */
  readonly isAnchored: boolean;
  /** The pattern as a string, if it is no more than that. */
  readonly literal: string | undefined;
  readonly lookCount: number;
  readonly lookarounds: Lookarounds;
  readonly filters: FilterPolicy;
  /** How far the DFA has read past its matches, in long overshoots, since a search last began at 0. */
  overshoot: number = 0;
  private builtForward: LazyDfa | undefined;
  private builtReverse: DfaWalker | undefined;
  private builtImage: WasmTable | undefined;
  private builtBacktracker: Backtracker | undefined;
  private unitsBeforeKernels: number;

  constructor(pattern: CompiledPattern, tuning: Tuning) {
    const { expression } = pattern;
    this.pattern = pattern;
    this.tuning = tuning;
    this.lengths = lengthsOf(expression);
    this.isAnchored = pattern.sticky || isAnchored(expression, 'text-start');
    this.literal = this.isAnchored ? undefined : literalOf(expression);
    this.lookCount = lookCount(expression);
    const lookShare = LOOKAROUND_SHARE / (2 * this.lookCount);
    this.lookarounds = new Lookarounds(
      pattern.unicode,
      (program) => new DfaWalker(this.dfaOf(program, false, lookShare)),
      (program, { behind, body }, byPike) =>
        behind ? byPike : backtrackingCapturer(program, body, byPike, this.lookarounds, tuning),
    );
    this.filters = new FilterPolicy(pattern, tuning);
    this.unitsBeforeKernels = tuning.usesKernels ? tuning.kernelAfter : Infinity;
  }

  /** Finds where the preferred matches end. */
  get forward(): LazyDfa {
    return (this.builtForward ??= this.dfaOf(this.programOf(false), true, FORWARD_SHARE));
  }

  /** Finds where the matches that end at a given place start. */
  get reverse(): DfaWalker {
    return (this.builtReverse ??= new DfaWalker(this.dfaOf(this.programOf(true), false, REVERSE_SHARE)));
  }

  get image(): WasmTable {
    return (this.builtImage ??= new WasmTable(this.forward));
  }

  get backtracker(): Backtracker {
    const { pattern, lookarounds, tuning } = this;
    return (this.builtBacktracker ??= new Backtracker(
      pattern.program,
      pattern.expression,
      lookarounds,
      tuning,
    ));
  }

  /** What has been built so far. */
  get built(): { forward?: LazyDfa; reverse?: LazyDfa; image?: WasmTable; backtracker?: Backtracker } {
    const { builtForward, builtReverse, builtImage, builtBacktracker } = this;
    return {
      forward: builtForward,
      reverse: builtReverse?.dfa,
      image: builtImage,
      backtracker: builtBacktracker,
    };
  }

  /** The kernels for a search of `units` units, once the pattern has been given enough text to make them pay. */
  kernelsFor(units: number): RegexKernels | undefined {
    if (units < this.tuning.kernelLength) return undefined;
    if (this.unitsBeforeKernels > 0) this.unitsBeforeKernels -= units;
    return this.unitsBeforeKernels > 0 ? undefined : regexKernels();
  }

  /** False only if no match at all ends after `at`. It reads the whole text, bit-parallel, and keeps no tables. */
  mayEndAfter(text: string, at: number): boolean {
    const { program } = this.forward;
    const maxBytes = REVERSE_SHARE * this.pattern.settings.maxCacheBytes;
    if (text.length - at < this.tuning.firstWindow || text.length - at < at) return true;
    const ends = new BitParallel(program, this.lookarounds.conditionsOf(program), false, maxBytes).ends(
      text,
      false,
    );
    return ends === undefined || (ends.at(-1) ?? 0) > at;
  }

  private programOf(backward: boolean): Program {
    const { pattern } = this;
    const { expression, unicode, groupCount } = pattern;
    return groupCount === 0 && !backward ? pattern.program : compile(expression, { unicode, backward });
  }

  private dfaOf(program: Program, ordered: boolean, share: number): LazyDfa {
    const conditions = this.lookarounds.conditionsOf(program);
    return new LazyDfa(program, {
      conditions,
      ordered,
      maxBytes: share * this.pattern.settings.maxCacheBytes,
    });
  }
}
