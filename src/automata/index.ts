/** The entry point `nerode/automata`. */
export { type CharRange, CharSet } from '../core/char-set.ts';
export { ArgumentError, LimitError, NerodeError, UnsupportedError } from '../core/errors.ts';
export { Dfa, type LearnedDfa, type LearnOptions, Nfa } from './dfa-and-nfa.ts';
export { Machine, type State, type Trace } from './machine.ts';
export type { AlphabetLike } from './model/alphabet.ts';
export type { LimitOptions } from './model/budget.ts';
export type { MachineDescription, StateName, Transition } from './model/description.ts';
export type { Edge } from './model/labelled-edges.ts';
export type { Comparison, Relation } from './decisions/comparison.ts';
export { Language, type LanguageLike } from './language.ts';
export type { LanguageOptions, RegExpLike } from './lazy/sources.ts';
export type { Substitution } from './operations/homomorphism.ts';
export type { ExpressionOptions } from './to-regex/shortest-expression.ts';
export { Countable } from './counting/countable.ts';
export { AcceptedNumbers, type RangeTotals, type Totals } from './counting/numbers.ts';
export type {
  CountingLimits,
  CountOptions,
  FillingOptions,
  LengthOptions,
  NumberOptions,
  SampleOptions,
  Weighing,
} from './counting/options.ts';
export type { Semiring } from './counting/semiring.ts';
export {
  type Annotation,
  type Construction,
  CONSTRUCTIONS,
  type EpsilonAnnotation,
  RegularExpression,
} from './from-regex/regular-expression.ts';
export { type Minimization, MINIMIZATIONS, type MinimizeOptions } from './minimization/minimizations.ts';
export type { ExploreOptions } from './learning/explore.ts';
export type { Checked } from './learning/learn.ts';
export type { MemberOptions } from './learning/oracle.ts';
export * from './explanations/exports.ts';
export type { RuleOptions, RuleReport } from './decisions/rules.ts';
export type { SubstringIndex } from './from-words/indexes.ts';
