import type { CompiledPattern } from './compiled-pattern.ts';
import type { Engine } from './engine.ts';
import { PikeEngine } from './pike/pike-engine.ts';

/** Called once for each pattern, at its first search. */
export function chooseEngine(pattern: CompiledPattern): Engine {
  return new PikeEngine(pattern);
}
