/** A regular pattern's own engines, and the facts that they go by. Each is built when a search first needs it. */
import { isAnchored, type Lengths, lengthsOf, lookCount } from '../analysis/shape.ts';
import type { DfaWalker } from '../engines/dfa/walker.ts';
import { WasmDfa } from '../engines/dfa/wasm-table.ts';
import type { PikeVm } from '../engines/pike/pike-vm.ts';
import { compile } from '../program/compile.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { Costs } from './costs.ts';
import { Lookarounds } from './lookarounds.ts';
import { PrefilterPolicy } from './prefilter-policy.ts';

/** How the cache is shared out. */
const FORWARD_SHARE = 5 / 8;
const REVERSE_SHARE = 2 / 8;
const LOOKAROUND_SHARE = 1 / 8;
/** About what an instruction takes in all the programs and their engines. */
const INSTRUCTION_BYTES = 100;

export class Automata {
  readonly pattern: CompiledPattern;
  readonly lengths: Lengths;
  /** Whether a match can only end where the text does. */
  readonly endsWithText: boolean;
  readonly hasLookarounds: boolean;
  readonly lookarounds: Lookarounds;
  readonly prefilters: PrefilterPolicy;
  builtForward: DfaWalker | undefined;
  builtReverse: DfaWalker | undefined;
  private builtTable: WasmDfa | undefined;
  private builtPike: PikeVm | undefined;

  constructor(pattern: CompiledPattern, costs: Costs) {
    const { expression, unicode, budget, settings } = pattern;
    const looks = lookCount(expression);
    this.pattern = pattern;
    this.lengths = lengthsOf(expression);
    this.endsWithText = isAnchored(expression, 'text-end');
    this.hasLookarounds = looks > 0;
    this.lookarounds = new Lookarounds(unicode, budget, (LOOKAROUND_SHARE * settings.maxCacheBytes) / looks);
    budget.onGrowth?.(INSTRUCTION_BYTES * pattern.size);
    this.prefilters = new PrefilterPolicy(pattern, costs);
  }

  /** Finds where the preferred matches end. A pass has a walker of its own on the same DFA. */
  get forward(): DfaWalker {
    return (this.builtForward ??= this.walkerOf(false, FORWARD_SHARE));
  }

  /** Finds where the matches that end at a given place start. */
  get reverse(): DfaWalker {
    return (this.builtReverse ??= this.walkerOf(true, REVERSE_SHARE));
  }

  get wasmTable(): WasmDfa {
    return (this.builtTable ??= new WasmDfa(this.forward.dfa));
  }

  get pike(): PikeVm {
    const { expression, unicode } = this.pattern;
    return (this.builtPike ??= this.lookarounds.vmFor(compile(expression, { unicode, captures: true })));
  }

  private walkerOf(backward: boolean, share: number): DfaWalker {
    const { expression, unicode, settings } = this.pattern;
    const program = compile(expression, { unicode, backward });
    return this.lookarounds.walkerFor(program, share * settings.maxCacheBytes, !backward);
  }
}
