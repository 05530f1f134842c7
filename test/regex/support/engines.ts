import { COSTS, type Costs } from '../../../src/regex/meta/costs.ts';
import { Lookarounds } from '../../../src/regex/meta/lookarounds.ts';
import { Searcher } from '../../../src/regex/meta/searcher.ts';
import { ANY, type Goal, Strategy } from '../../../src/regex/meta/strategy.ts';
import type { Settings } from '../../../src/regex/options.ts';
import { compile } from '../../../src/regex/program/compile.ts';
import { CompiledPattern } from '../../../src/regex/program/compiled-pattern.ts';

/** Every accelerator is used at once and on any text, whether or not it pays. */
const EAGER: Costs = {
  ...COSTS,
  prepare: -Infinity,
  leastSavings: Infinity,
  planPrefilter: 0,
  loadLanes: 0,
  passStart: 1,
  lanesStart: 1,
  firstWindow: 3,
  shortOvershoot: -Infinity,
  prefilterLoss: Infinity,
};

/** Does all the work on Pike VMs, those of lookarounds included. */
class PikeSearcher extends Searcher {
  private readonly lookarounds = new Lookarounds(this.pattern.unicode, this.pattern.budget, 0);
  private readonly vm = this.lookarounds.vmFor(
    compile(this.pattern.expression, { unicode: this.pattern.unicode, captures: true }),
  );

  protected override find(goal: Goal, text: string, from: number): boolean {
    const { vm, lookarounds } = this;
    const { slots } = this.strategy;
    if (goal === ANY) return vm.test(text, from, this.pattern.sticky);
    if (!vm.capture(text, from, this.pattern.sticky, slots)) return false;
    slots.set([vm.origin, vm.finish]);
    lookarounds.fillCaptures(vm.program, text, slots);
    return true;
  }
}

function forced(costs: Partial<Costs>, settings: Partial<Settings> = {}, Class = Searcher) {
  return ({ source, flags, settings: usual, tree }: CompiledPattern): Searcher => {
    // With `d`, a match has the spans of its groups.
    const ownFlags = `d${flags.replace('d', '')}`;
    const copy = new CompiledPattern(source, ownFlags, { ...usual, native: false, ...settings }, tree);
    return new Class(new Strategy(copy, { ...EAGER, ...costs }));
  };
}

const NO_KERNELS = { loadLanes: Infinity, teddyStart: Infinity };

/** Every engine, each of which runs the table of cases and the comparisons. The first is the plainest. */
export const ENGINES: Record<string, (pattern: CompiledPattern) => Searcher> = {
  'Pike VM': forced({ passStart: Infinity }, {}, PikeSearcher),
  'by default': forced(COSTS, { native: true }),
  backtracker: forced({ prepare: 1e6 }),
  'backtracker and automata in turn': forced({ leastSavings: 8, mostSavings: 30 }),
  'own engines': forced(COSTS),
  'RegExp and automata in turn': forced(
    { buildAutomata: 0, buildInstruction: 0, match: 10 },
    { native: true },
  ),
  'plain DFA, groups by Pike VM': forced({
    ...NO_KERNELS,
    planPrefilter: Infinity,
    backtrackingPerUnit: 0,
    backtrackingPerSearch: -1e9,
  }),
  'short walk': forced({ passStart: Infinity }),
  'plain prefilter': forced(NO_KERNELS),
  lanes: forced({ planPrefilter: Infinity, firstWindow: 250 }),
  Teddy: forced({ shift: 1e9, memchrUnit: 1e9 }),
  'Aho-Corasick': forced({ mostTeddyNeedles: 0 }),
  'thrashing DFA': forced({ backtrackingPerUnit: 0.01, backtrackingPerSearch: 20 }, { maxCacheBytes: 2000 }),
};
