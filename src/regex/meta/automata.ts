/** A regular pattern's own engines, and the facts that they go by. Each is built when a search first needs it. */
import { isAnchored, type Lengths, lengthsOf, lookCount } from '../analysis/shape.ts';
import { Backtracker } from '../engines/backtrack/backtracker.ts';
import { Plan } from '../engines/backtrack/plan.ts';
import type { DfaWalker } from '../engines/dfa/walker.ts';
import { WasmTable } from '../engines/dfa/wasm-table.ts';
import type { PikeVm } from '../engines/pike/pike-vm.ts';
import { compile } from '../program/compile.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { Program } from '../program/program.ts';
import type { Costs } from './costs.ts';
import { Lookarounds } from './lookarounds.ts';
import { PrefilterPolicy } from './prefilter-policy.ts';

/** How the cache is shared out. */
const FORWARD_SHARE = 5 / 8;
const REVERSE_SHARE = 2 / 8;
const LOOKAROUND_SHARE = 1 / 8;

export class Automata {
  readonly pattern: CompiledPattern;
  readonly lengths: Lengths;
  /** Whether a match can only start where its search does, and whether it can only end where the text does. */
  readonly isAnchored: boolean;
  readonly endsWithText: boolean;
  readonly hasLookarounds: boolean;
  readonly lookarounds: Lookarounds;
  readonly prefilters: PrefilterPolicy;
  builtForward: DfaWalker | undefined;
  builtReverse: DfaWalker | undefined;
  private builtProgram: Program | undefined;
  private builtTable: WasmTable | undefined;
  private builtBacktracker: Backtracker | undefined;
  private builtPike: PikeVm | undefined;

  constructor(pattern: CompiledPattern, costs: Costs) {
    const { expression, unicode, budget, settings } = pattern;
    const looks = lookCount(expression);
    this.pattern = pattern;
    this.lengths = lengthsOf(expression);
    this.isAnchored = pattern.sticky || isAnchored(expression, 'text-start');
    this.endsWithText = isAnchored(expression, 'text-end');
    this.hasLookarounds = looks > 0;
    const lookBytes = costs.walkUnit === Infinity ? 0 : LOOKAROUND_SHARE * settings.maxCacheBytes;
    this.lookarounds = new Lookarounds(unicode, budget, lookBytes / looks);
    this.prefilters = new PrefilterPolicy(pattern, costs);
  }

  /** The forward program, with groups. */
  get program(): Program {
    const { expression, unicode } = this.pattern;
    return (this.builtProgram ??= compile(expression, { unicode, captures: true }));
  }

  /** Finds where the preferred matches end. A pass has a walker of its own on the same DFA. */
  get forward(): DfaWalker {
    return (this.builtForward ??= this.walkerOf(false, FORWARD_SHARE));
  }

  /** Finds where the matches that end at a given place start. */
  get reverse(): DfaWalker {
    return (this.builtReverse ??= this.walkerOf(true, REVERSE_SHARE));
  }

  get wasmTable(): WasmTable {
    return (this.builtTable ??= new WasmTable(this.forward.dfa));
  }

  get backtracker(): Backtracker {
    return (this.builtBacktracker ??= new Backtracker(
      new Plan(this.program, this.pattern.expression),
      this.lookarounds.conditionsOf(this.program),
      this.pattern.budget,
    ));
  }

  get pike(): PikeVm {
    return (this.builtPike ??= this.lookarounds.vmFor(this.program));
  }

  private walkerOf(backward: boolean, share: number): DfaWalker {
    const { expression, unicode, groupCount, settings } = this.pattern;
    const program = groupCount === 0 && !backward ? this.program : compile(expression, { unicode, backward });
    return this.lookarounds.walkerFor(program, share * settings.maxCacheBytes, !backward);
  }
}
