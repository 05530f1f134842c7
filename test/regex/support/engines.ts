import { chooseEngine } from '../../../src/regex/meta/strategy.ts';
import { CompiledPattern } from '../../../src/regex/program/compiled-pattern.ts';
import type { Engine } from '../../../src/regex/engine.ts';
import { PikeEngine } from '../../../src/regex/engines/pike/pike-engine.ts';
import { type Tuning, TUNING } from '../../../src/regex/meta/costs.ts';

/** Every accelerator is used at once and on any text, whether or not it pays. */
const EAGER: Tuning = {
  ...TUNING,
  warmUp: 0,
  filterAfter: 0,
  kernelAfter: 0,
  kernelLength: 1,
  firstWindow: 3,
  backtrackLength: 0,
  shortestRun: 1,
  firstCopy: 3,
  shortOvershoot: -Infinity,
  nearby: 0,
  ignoresCosts: true,
};

function tuned(changes: Partial<Tuning>, maxCacheBytes?: number): (pattern: CompiledPattern) => Engine {
  return (pattern) => {
    const settings = { ...pattern.settings, maxCacheBytes: maxCacheBytes ?? pattern.settings.maxCacheBytes };
    const copy = new CompiledPattern(pattern.source, pattern.flags, settings, pattern);
    return chooseEngine(copy, { ...EAGER, ...changes });
  };
}

/** Every engine, each of which runs the table of cases and the comparisons. `undefined` declines a pattern. */
export const ENGINES: Record<string, (pattern: CompiledPattern) => Engine | undefined> = {
  pike: (pattern) => new PikeEngine(pattern),
  chosen: (pattern) => chooseEngine(pattern),
  'plain DFA, groups by Pike VM': tuned({
    usesKernels: false,
    filterAfter: Infinity,
    creditPerUnit: 0,
    creditPerText: 0,
  }),
  'plain filter, interpreter': tuned({ usesKernels: false, nearby: 4 }),
  'lanes, generated groups': tuned({ filterAfter: Infinity, firstWindow: 250, generateAfter: 0 }),
  'SIMD filter, generated search': tuned({ generateAfter: 0, nearby: 4 }),
  'keyword filter': tuned({ mostSieved: 0 }),
  'thrashing DFA': tuned({ creditPerUnit: 0.25, creditPerText: 2 }, 2000),
};
