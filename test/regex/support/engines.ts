import { chooseEngine } from '../../../src/regex/choose-engine.ts';
import type { CompiledPattern } from '../../../src/regex/compiled-pattern.ts';
import type { Engine } from '../../../src/regex/engine.ts';
import { PikeEngine } from '../../../src/regex/pike/pike-engine.ts';

/** Every engine, each of which runs the table of cases and the comparisons. `undefined` declines a pattern. */
export const ENGINES: Record<string, (pattern: CompiledPattern) => Engine | undefined> = {
  pike: (pattern) => new PikeEngine(pattern),
  chosen: chooseEngine,
};
