/** The public functions that explain an algorithm or check a proof. */
export { type ClassesExplanation, explainClasses } from './classes.ts';
export {
  type DeterminizationExplanation,
  explainDeterminization,
  type SubsetStep,
} from './determinization.ts';
export {
  type EliminationEdge,
  type EliminationExplanation,
  type EliminationOptions,
  type EliminationStep,
  explainElimination,
} from './elimination.ts';
export type { Explained } from './explanation.ts';
export { checkFoolingSet, type FoolingSetCheck } from './fooling-set.ts';
export { checkLaw, type LawCheck, type LawCounterexample } from './laws.ts';
export { explainLowerBound, type LowerBound, type LowerBoundOptions } from './lower-bound.ts';
export type { MinimizationExplanation } from './minimization.ts';
export { explainPumping, type PumpingExplanation, type PumpingSplit } from './pumping.ts';
export {
  explainRefinement,
  type RefinementExplanation,
  type RefinementOptions,
  type RefinementStep,
} from './refinement.ts';
export type { Separator } from './separators.ts';
export { explainTableFilling, type MarkStep, type TableFillingExplanation } from './pair-marking.ts';
