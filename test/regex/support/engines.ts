import { COSTS, type Costs } from '../../../src/regex/meta/costs.ts';
import { Searcher } from '../../../src/regex/meta/searcher.ts';
import { Strategy } from '../../../src/regex/meta/strategy.ts';
import type { Settings } from '../../../src/regex/options.ts';
import { CompiledPattern } from '../../../src/regex/program/compiled-pattern.ts';

/** Every accelerator is used at once and on any text, whether or not it pays. */
const EAGER: Costs = {
  ...COSTS,
  buildDfa: -1,
  planPrefilter: 0,
  loadLanes: 0,
  passStart: 1,
  firstWindow: 3,
  shortOvershoot: -Infinity,
  prefilterLoss: Infinity,
};

function forced(costs: Partial<Costs>, settings: Partial<Settings> = {}) {
  return ({ source, flags, settings: usual, tree }: CompiledPattern): Searcher => {
    // With `d`, a match has the spans of its groups.
    const ownFlags = `d${flags.replace('d', '')}`;
    const copy = new CompiledPattern(source, ownFlags, { ...usual, native: false, ...settings }, tree);
    return new Searcher(new Strategy(copy, { ...EAGER, ...costs }));
  };
}

const NO_KERNELS = { loadLanes: Infinity, teddyStart: Infinity };

/** Every engine, each of which runs the table of cases and the comparisons. The first is the plainest. */
export const ENGINES: Record<string, (pattern: CompiledPattern) => Searcher> = {
  'Pike VM': forced({ walkUnit: Infinity }),
  'by default': forced(COSTS, { native: true }),
  'reference matcher': forced({ buildDfa: 1e6 }),
  'own engines': forced(COSTS),
  'RegExp and automata in turn': forced(
    { buildAutomata: 0, buildInstruction: 0, match: 10 },
    { native: true },
  ),
  'plain DFA, groups by Pike VM': forced({
    ...NO_KERNELS,
    planPrefilter: Infinity,
    retriesPerUnit: 0,
    retriesPerText: 0,
  }),
  'short walk': forced({ passStart: Infinity }),
  'plain prefilter': forced(NO_KERNELS),
  lanes: forced({ planPrefilter: Infinity, firstWindow: 250 }),
  Teddy: forced({ shift: 1e9, memchrUnit: 1e9 }),
  'Aho-Corasick': forced({ mostTeddyNeedles: 0 }),
  'thrashing DFA': forced({ retriesPerUnit: 0.25, retriesPerText: 2 }, { maxCacheBytes: 2000 }),
};
