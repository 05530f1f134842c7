/** One model of a search, and the growth that its automaton has. */
import { type Component, ComponentIndex } from './ambiguity/components.ts';
import { findExponentialPump } from './ambiguity/exponential.ts';
import { findLongestChain, type PumpChain } from './ambiguity/polynomial.ts';
import type { ResolvedPattern } from './model/backreferences.ts';
import { compileGraph, type GraphOptions } from './model/compile.ts';
import type { LetterSet, LetterTable } from './model/letters.ts';
import type { Precision } from './model/moves.ts';
import { buildPaths, type PathAutomaton } from './model/path-automaton.ts';
import type { WorkLimit } from './work-limit.ts';

export interface Model extends GraphOptions {
  readonly precision: Precision;
  /** Leaves out the texts that have other letters. */
  readonly only?: LetterSet;
}

/** The degree is infinite for exponential growth. */
export interface Analysis extends PumpChain {
  readonly automaton: PathAutomaton;
  readonly components: ComponentIndex;
  /** Whether the search really takes each of the automaton's paths. */
  readonly isExact: boolean;
}

export function analyze(
  pattern: ResolvedPattern,
  letters: LetterTable,
  model: Model,
  work: WorkLimit,
): Analysis {
  const graph = compileGraph(pattern, letters, model, work);
  const automaton = buildPaths(graph, model.precision, work, model.only);
  return analysisOf(automaton, graph.isExact && model.precision === 'priorities', work);
}

/** The analysis, and then up to `most` others of its degree whose chains end in other loops. */
export function* withOtherChains(analysis: Analysis, most: number, work: WorkLimit): Generator<Analysis> {
  const { components, degree } = analysis;
  const avoided: Component[] = [];
  for (
    let chain: PumpChain = analysis;
    chain.degree === degree;
    chain = findLongestChain(components, work, avoided)
  ) {
    yield { ...analysis, ...chain };
    if (degree === Infinity || avoided.push(components.of(chain.pumps.at(-1)!.exit)) > most) return;
  }
}

export function analysisOf(automaton: PathAutomaton, isExact: boolean, work: WorkLimit): Analysis {
  const components = new ComponentIndex(automaton);
  const pump = findExponentialPump(components, work);
  const chain = pump === undefined ? findLongestChain(components, work) : { degree: Infinity, pumps: [pump] };
  return { ...chain, automaton, components, isExact };
}
