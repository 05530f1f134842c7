/**
 * Decides a pattern's growth by closing in from both sides. Each model of the search, from the cheapest to the exact
 * one, gives an upper bound and suggests an attack, and a checked attack gives a lower bound. Most patterns are proved
 * linear by the first model.
 */
import { LimitError, UnsupportedError } from '../core/errors.ts';
import type { SourceSpan, SpannedPattern } from '../syntax/spans.ts';
import { ComponentIndex } from './ambiguity/components.ts';
import { findExponentialPump } from './ambiguity/exponential.ts';
import { type CostLimit, type CostlyText, findCostlyText } from './ambiguity/finite.ts';
import { findLongestChain, type PumpChain } from './ambiguity/polynomial.ts';
import { type Attack, attackThrough, rootOf, textOf } from './attack.ts';
import { competingParts } from './competing-parts.ts';
import { AttackChecker } from './confirm.ts';
import { type ResolvedPattern, resolveBackreferences } from './model/backreferences.ts';
import { compileGraph, type GraphOptions, lettersOf } from './model/compile.ts';
import type { LetterTable } from './model/letters.ts';
import type { Precision } from './model/moves.ts';
import { buildPaths, type PathAutomaton } from './model/path-automaton.ts';
import { nodesOf, withoutGroups } from './model/tree.ts';
import { withOneWinningPath } from './model/winning-path.ts';
import type { StepCounter } from './step-counter.ts';
import type { WorkLimit } from './work-limit.ts';

/** A safe pattern takes at most this many steps for each character, and ten more for each character of its source. */
const STEPS_PER_CHAR = 10_000;
/** And this many more in all. */
const STEPS_ONCE = 10_000_000;
/** Iterations that compete for the same text are called exponential once a repeat allows this many. */
const MANY_ITERATIONS = 20;
/** The part of the whole work that one model may take. */
const MODEL_SHARE = 0.3;

export interface Finding {
  /** `Infinity` for exponential growth. */
  readonly degree: number;
  readonly attack: Attack;
  readonly spans: readonly SourceSpan[];
  /** Whether the growth ends where the counted repeats are full, at a cost that is already too high. */
  readonly isBounded: boolean;
}

interface Model extends GraphOptions {
  readonly precision: Precision;
}

interface Analysis extends PumpChain {
  readonly automaton: PathAutomaton;
  readonly components: ComponentIndex;
  /** Whether the automaton's paths are just those of the search. */
  readonly isExact: boolean;
}

/** `undefined` proves the pattern safe. */
export function decide(
  pattern: SpannedPattern,
  flags: string,
  counter: StepCounter,
  work: WorkLimit,
): Finding | undefined {
  return new Decider(pattern, flags, counter, work).decide();
}

class Decider {
  private readonly pattern: ResolvedPattern;
  private readonly backreferenceAt: number | undefined;
  private readonly letters: LetterTable;
  private readonly flags: string;
  private readonly counter: StepCounter;
  private readonly work: WorkLimit;
  private readonly limit: CostLimit;
  /** The largest count of each counted repeat. */
  private readonly counts: number[] = [];
  private hasManyIterations = false;

  private upperBound = Infinity;
  private isSafe = false;
  private finding: Finding | undefined;
  /** A text that may be too costly for a pattern with linear growth. */
  private suspect: { text: CostlyText; automaton: PathAutomaton } | undefined;
  private refusal: LimitError | undefined;

  constructor(pattern: SpannedPattern, flags: string, counter: StepCounter, work: WorkLimit) {
    this.pattern = resolveBackreferences(pattern, work);
    this.backreferenceAt = pattern.backreferenceAt;
    this.letters = lettersOf(this.pattern);
    this.flags = flags;
    this.counter = counter;
    this.work = work;
    this.limit = { perChar: STEPS_PER_CHAR + 10 * this.pattern.span.end, once: STEPS_ONCE };
    for (const node of nodesOf(pattern.expression)) {
      const count = node.kind !== 'repeat' ? 0 : node.max === Infinity ? node.min : node.max;
      if (node.kind !== 'repeat' || count < 2) continue;
      this.counts.push(count);
      this.hasManyIterations ||= count >= MANY_ITERATIONS && withoutGroups(node.body).kind !== 'chars';
    }
  }

  decide(): Finding | undefined {
    const isGlobal = this.flags.includes('g');
    const isSticky = this.flags.includes('y');
    const one = isSticky ? 'sticky' : 'first';
    // The loop of `g` tries no start twice, so a search that tries them all and ignores priorities covers it.
    const search = isSticky && !isGlobal ? 'sticky' : 'first';
    let rough: Analysis | undefined;
    const withPriorities = (counts: Model['counts']): ((work: WorkLimit) => void)[] => [
      // An attack on one search is also one on the loop, and serves more callers.
      (work) => this.weigh({ search: one, counts, precision: 'priorities' }, !isGlobal, work),
      (work) =>
        isGlobal &&
        this.weigh({ search: isSticky ? 'all-sticky' : 'all', counts, precision: 'priorities' }, true, work),
    ];
    const hasCounts = this.counts.length > 0;
    const attempts: ((work: WorkLimit) => unknown)[] = [
      (work) =>
        this.boundBy(
          (rough = this.analyze({ search, counts: 'relaxed', precision: 'next-letter' }, work)),
          work,
        ),
      (work) => {
        const automaton = rough && withOneWinningPath(rough.automaton);
        if (automaton !== undefined) this.boundBy(analysisOf(automaton, false, work), work);
      },
      (work) => this.hasManyIterations && this.attackWithoutBounds(MANY_ITERATIONS, Infinity, work),
      ...withPriorities('relaxed'),
      (work) => rough && this.tryAttack(rough, work),
      (work) => this.weigh({ search, counts: 'relaxed', precision: 'assertions' }, true, work),
      (work) => hasCounts && this.weigh({ search, counts: 'exact', precision: 'next-letter' }, true, work),
      ...[100, MANY_ITERATIONS, 7, 2]
        .filter((least, i, all) => this.counts.some((count) => count >= least && !(count >= all[i - 1])))
        .map((least) => (work: WorkLimit) => this.finding ?? this.attackWithoutBounds(least, 2, work)),
      ...(hasCounts ? withPriorities('exact') : []),
      (work) => this.finding ?? this.attackSuspect(work),
    ];
    for (const attempt of attempts) {
      try {
        attempt(this.work.share(MODEL_SHARE));
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        this.refusal = error;
      }
      if (this.isSafe) return undefined;
      if (this.finding !== undefined && this.finding.degree >= this.upperBound) return this.finding;
    }
    if (this.refusal !== undefined) throw this.refusal;
    if (this.backreferenceAt !== undefined) {
      const known =
        this.finding === undefined
          ? 'no proof and no attack was found'
          : 'the pattern is not safe, but its growth is not known';
      throw new UnsupportedError('backreference', this.backreferenceAt, known);
    }
    throw new LimitError(
      'the growth is linear, but the steps for each character may be too many',
      this.limit.perChar,
    );
  }

  private analyze(model: Model, work: WorkLimit): Analysis {
    const graph = compileGraph(this.pattern, this.letters, model, work);
    const automaton = buildPaths(graph, model.precision, work);
    return analysisOf(automaton, graph.isExact && model.precision === 'priorities', work);
  }

  private weigh(model: Model, isUpperBound: boolean, work: WorkLimit): void {
    const analysis = this.analyze(model, work);
    if (isUpperBound) this.boundBy(analysis, work);
    this.tryAttack(analysis, work);
  }

  private boundBy({ degree, automaton, components }: Analysis, work: WorkLimit): void {
    this.upperBound = Math.min(this.upperBound, degree);
    if (degree > 1) return;
    const text = findCostlyText(components, this.limit, work);
    this.isSafe = text === undefined;
    if (text !== undefined && automaton.initial.length === 1) this.suspect = { text, automaton };
  }

  private tryAttack({ automaton, degree, pumps, isExact }: Analysis, work: WorkLimit): void {
    if (degree <= (this.finding?.degree ?? 1) || degree > this.upperBound) return;
    const checker = new AttackChecker(this.counter, this.limit, work);
    const leastLength = isExact ? 0 : Math.max(0, ...this.counts);
    const found = attackThrough(automaton, pumps);
    for (const attack of isExact ? [found] : this.withOtherEndings(found)) {
      // The exact automaton has proved the degree, which is hard to see in short texts when it is high.
      if (!checker.grows(attack, isExact ? 2 : degree, leastLength)) continue;
      const simple = checker.simplest(attack);
      const isAsGood = simple !== attack && checker.grows(simple, degree, leastLength);
      this.finding = {
        degree,
        attack: isAsGood ? simple : attack,
        spans: this.orWhole(competingParts(pumps)),
        isBounded: false,
      };
      return;
    }
  }

  /** Looks for an attack of at least this degree as if the repeats that count to `least` had no bound. */
  private attackWithoutBounds(least: number, leastDegree: number, work: WorkLimit): void {
    const search = this.flags.includes('y') ? 'sticky' : 'first';
    const { automaton, degree, pumps } = this.analyze(
      { search, counts: least, precision: 'priorities' },
      work,
    );
    if (degree < leastDegree) return;
    const checker = new AttackChecker(this.counter, this.limit, work);
    const found = attackThrough(automaton, pumps);
    // Each pump gets a part of the room that the repeats leave, and the whole is what is repeated.
    const room = Math.max(...this.counts) / (2 * Math.max(...found.pumps.map((pump) => pump.length)));
    const block = textOf(
      { ...found, fixed: [...found.fixed.slice(0, -1), ''] },
      Math.ceil(Math.min(room, 1000)),
    );
    const periodic = { fixed: ['', found.fixed.at(-1)!], pumps: [rootOf(block)] };
    const attack = (pumps.length > 1 ? [periodic, found] : [found, periodic]).find((one) =>
      checker.isCostly(one),
    );
    if (attack === undefined) return;
    this.finding = { degree, attack, spans: this.orWhole(competingParts(pumps)), isBounded: true };
  }

  /** For choices that are written out many times, as in `a?a?a?…aaa`. Their paths multiply with each copy. */
  private attackSuspect(work: WorkLimit): void {
    if (this.suspect === undefined) return;
    const { text, automaton } = this.suspect;
    const checker = new AttackChecker(this.counter, this.limit, work);
    const [word, ending] = [text.word, automaton.ending(text.state)].map((part) => this.letters.spell(part));
    const attacks = this.withOtherEndings({ fixed: ['', ending], pumps: [word] });
    const attack = word === '' ? undefined : attacks.find((one) => checker.isCostly(one));
    if (attack !== undefined)
      this.finding = { degree: Infinity, attack, spans: this.orWhole([]), isBounded: true };
  }

  /** A rough model does not know how a text must end for the search to fail. */
  private withOtherEndings(attack: Attack): Attack[] {
    const endings = new Set([attack.fixed.at(-1)!, '\n!', '!']);
    return Array.from(endings, (ending) => ({ ...attack, fixed: attack.fixed.with(-1, ending) }));
  }

  private orWhole(spans: readonly SourceSpan[]): readonly SourceSpan[] {
    return spans.length > 0 ? spans : [{ ...this.pattern.span }];
  }
}

function analysisOf(automaton: PathAutomaton, isExact: boolean, work: WorkLimit): Analysis {
  const components = new ComponentIndex(automaton);
  const pump = findExponentialPump(components, work);
  const chain = pump === undefined ? findLongestChain(components, work) : { degree: Infinity, pumps: [pump] };
  return { ...chain, automaton, components, isExact };
}
