/**
 * Decides a pattern's growth by closing in from both sides. A model of the search gives an upper bound and suggests
 * an attack, and a checked attack gives a lower bound. The models go from the cheapest to the exact one, and the
 * first proves most patterns safe.
 */
import { LimitError, UnsupportedError } from '../core/errors.ts';
import type { SpannedPattern } from '../syntax/spans.ts';
import { boundCost, type CostBound } from './ambiguity/finite.ts';
import { type Analysis, analysisOf, analyze, type Model, withOtherChains } from './analysis.ts';
import { attackThrough, textOf } from './attack.ts';
import { AttackChecker } from './confirm.ts';
import { type CostLimit, costLimitOf } from './cost-limit.ts';
import { findCostlyAttack, findGrowingAttack, type Finding, findWrittenOutAttack } from './find-attack.ts';
import { type ResolvedPattern, resolveBackreferences } from './model/backreferences.ts';
import { lettersOf } from './model/compile.ts';
import type { LetterTable } from './model/letters.ts';
import { countedLength, nodesOf, searchSize, withoutGroups } from './model/tree.ts';
import { withOneWinningPath } from './model/winning-path.ts';
import type { StepCounter } from './step-counter.ts';
import type { WorkLimit } from './work-limit.ts';

/** Iterations that compete for the same text are called exponential once a repeat allows this many. */
const MANY_ITERATIONS = 20;
/** Attacks on counted repeats are sought with the bounds from each of these on dropped. */
const DROPPED_BOUNDS = [100, MANY_ITERATIONS, 7, 2];

/** The part of the whole work that one attempt may take. */
const [SMALL, LARGE] = [0.1, 0.4];
/** How many more attacks a rough model may suggest when its first one fails. */
const OTHER_CHAINS = 6;

type Attempt = readonly [share: number, run: (work: WorkLimit) => unknown];

/** `undefined` proves the pattern safe. */
export function decide(
  pattern: SpannedPattern,
  flags: string,
  counter: StepCounter,
  work: WorkLimit,
): Finding | undefined {
  // Without loops the tree itself gives a bound, which settles lists of words however long they are.
  const { perChar } = costLimitOf(pattern.spans.get(pattern.expression)!.end);
  if (searchSize(pattern.expression, false).steps <= perChar) return undefined;
  return new Decider(pattern, flags, counter, work).decide();
}

class Decider {
  private readonly pattern: ResolvedPattern;
  private readonly backreferenceAt: number | undefined;
  private readonly letters: LetterTable;
  private readonly counter: StepCounter;
  private readonly work: WorkLimit;
  private readonly limit: CostLimit;
  /** The searches that priorities apply to. An attack on one search also serves under `g`, so it is tried first. */
  private readonly searches: readonly Model['search'][];
  /** Without priorities: the loop of `g` tries no start twice, so one search that tries them all covers it. */
  private readonly roughSearch: Model['search'];
  /** The largest count of each counted repeat. */
  private readonly counts: number[] = [];
  /** About the most text that counted repeats can take. */
  private readonly reach: number;
  private hasManyIterations = false;
  private hasLookarounds = false;

  private upperBound = Infinity;
  /** The latest model without priorities. */
  private rough: Analysis | undefined;
  /** The least bound on the cost, once the growth is known to be linear. */
  private cost: CostBound | undefined;
  private finding: Finding | undefined;

  constructor(pattern: SpannedPattern, flags: string, counter: StepCounter, work: WorkLimit) {
    this.pattern = resolveBackreferences(pattern, work);
    this.backreferenceAt = pattern.backreferenceAt;
    this.letters = lettersOf(this.pattern, work);
    this.counter = counter;
    this.work = work;
    this.limit = costLimitOf(this.pattern.span.end);
    const searches = flags.includes('y') ? (['sticky', 'all-sticky'] as const) : (['first', 'all'] as const);
    this.searches = flags.includes('g') ? searches : [searches[0]];
    this.roughSearch = flags.includes('g') ? 'first' : searches[0];
    this.reach = countedLength(pattern.expression);
    for (const node of nodesOf(pattern.expression)) {
      this.hasLookarounds ||= node.kind === 'look';
      if (node.kind !== 'repeat') continue;
      const count = node.max === Infinity ? node.min : node.max;
      if (count > 1) this.counts.push(count);
      this.hasManyIterations ||= count >= MANY_ITERATIONS && withoutGroups(node.body).kind !== 'chars';
    }
  }

  decide(): Finding | undefined {
    let refusal: LimitError | undefined;
    for (const [share, run] of this.attempts()) {
      try {
        run(this.work.share(share));
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        refusal = error;
      }
      const { cost, finding } = this;
      if (cost !== undefined && cost.excess <= 1) return undefined;
      if (finding !== undefined && finding.degree >= this.upperBound) {
        return finding.spans.length > 0 ? finding : { ...finding, spans: [this.pattern.span] };
      }
    }
    if (this.isTolerable()) return undefined;
    if (refusal !== undefined) throw refusal;
    if (this.backreferenceAt === undefined) {
      throw new LimitError(
        'the growth is linear, but the steps for each character may be too many',
        this.limit.perChar,
      );
    }
    const known = this.finding
      ? 'the pattern is not safe, but its growth is not known'
      : 'neither a proof nor an attack was found';
    throw new UnsupportedError('backreference', this.backreferenceAt, known);
  }

  /** It is resumed after each attempt, so its conditions see what has been learned. */
  private *attempts(): Generator<Attempt> {
    yield* this.withoutPriorities('relaxed', 'next-letter', 1);
    if (this.hasManyIterations) yield [SMALL, (work) => this.attackCounts(MANY_ITERATIONS, Infinity, work)];
    yield* this.attacksFromRough(0);
    if (this.upperBound > 1) yield* this.withPriorities('relaxed', SMALL / 2);
    if (this.upperBound > 1 && this.hasLookarounds)
      yield* this.withoutPriorities('relaxed', 'assertions', LARGE);
    yield* this.attacksFromRough(OTHER_CHAINS);

    const isLinear = this.upperBound === 1;
    if (isLinear) yield* this.attacksOnCounts();
    const hasCounts = this.counts.length > 0;
    if (!this.isTolerable() && hasCounts) yield* this.withoutPriorities('exact', 'next-letter', SMALL);
    if (!this.isTolerable()) yield* this.withPriorities('relaxed', isLinear ? SMALL : LARGE);
    if (!isLinear && this.finding === undefined) yield* this.attacksOnCounts();
    if (!this.isTolerable() && hasCounts) yield* this.withPriorities('exact', LARGE);
    const { cost } = this;
    if (cost === undefined) return;
    yield [
      LARGE,
      (work) => (this.finding = findWrittenOutAttack(cost.costliestText(), this.letters, this.checker(work))),
    ];
  }

  private *withoutPriorities(
    counts: Model['counts'],
    precision: Model['precision'],
    share: number,
  ): Generator<Attempt> {
    let rough: Analysis | undefined;
    yield [
      share,
      (work) =>
        this.boundBy(
          (this.rough = rough = this.analyze({ search: this.roughSearch, counts, precision }, work)),
          work,
        ),
    ];
    yield [
      Math.min(share, 2 * SMALL),
      (work) => {
        const automaton = rough && withOneWinningPath(rough.automaton);
        if (automaton !== undefined) this.boundBy(analysisOf(automaton, false, work), work);
      },
    ];
  }

  private *withPriorities(counts: Model['counts'], share: number): Generator<Attempt> {
    for (const search of this.searches) {
      let analysis: Analysis | undefined;
      yield [share, (work) => (analysis = this.analyze({ search, counts, precision: 'priorities' }, work))];
      if (analysis === undefined) return;
      if (search === this.searches.at(-1)) yield [share, (work) => this.boundBy(analysis!, work)];
      yield [LARGE, (work) => this.attack(analysis!, work)];
    }
  }

  private *attacksFromRough(others: number): Generator<Attempt> {
    const { rough } = this;
    if (rough === undefined || this.upperBound === 1) return;
    const chains = withOtherChains(rough, others, this.work.share(SMALL));
    for (let isLeft = true; isLeft;) {
      let chain: Analysis | undefined;
      yield [SMALL, () => (chain = chains.next().value)];
      isLeft = chain !== undefined;
      for (const search of isLeft ? this.searches : []) {
        yield [LARGE, (work) => this.attack(this.narrowed(chain!, search, 'relaxed'), work)];
      }
    }
  }

  private *attacksOnCounts(): Generator<Attempt> {
    for (const [i, least] of DROPPED_BOUNDS.entries()) {
      const isNew = this.counts.some(
        (count) => count >= least && count < (DROPPED_BOUNDS[i - 1] ?? Infinity),
      );
      if (isNew) yield [SMALL, (work) => this.attackCounts(least, 2, work)];
    }
  }

  /**
   * The model with priorities on just the letters of a rough attack. It is small, and knows how the text must end.
   * Where it is too large after all, the rough attack has to do.
   */
  private narrowed(rough: Analysis, search: Model['search'], counts: Model['counts']): Analysis {
    const only = this.letters.ofText(textOf(attackThrough(rough.automaton, rough.pumps), 1));
    try {
      return this.analyze({ search, counts, precision: 'priorities', only }, this.work.share(SMALL / 2));
    } catch (error) {
      if (error instanceof LimitError) return rough;
      throw error;
    }
  }

  private isTolerable(): boolean {
    return this.cost !== undefined && this.cost.excess < Infinity;
  }

  private analyze(model: Model, work: WorkLimit): Analysis {
    return analyze(this.pattern, this.letters, model, work);
  }

  private checker(work: WorkLimit): AttackChecker {
    return new AttackChecker(this.counter, this.limit, work);
  }

  private boundBy({ degree, components }: Analysis, work: WorkLimit): void {
    this.upperBound = Math.min(this.upperBound, degree);
    if (degree > 1) return;
    const cost = boundCost(components, this.limit, work.share(LARGE));
    if (this.cost === undefined || cost.excess < this.cost.excess) this.cost = cost;
  }

  private attack(analysis: Analysis, work: WorkLimit): void {
    if (analysis.degree <= (this.finding?.degree ?? 1) || analysis.degree > this.upperBound) return;
    this.finding = findGrowingAttack(analysis, this.checker(work), this.reach) ?? this.finding;
  }

  /** Looks for an attack of at least this degree, as if the repeats that count to `least` had no bound. */
  private attackCounts(least: number, leastDegree: number, work: WorkLimit): void {
    const rough = this.analyze({ search: this.roughSearch, counts: least, precision: 'assertions' }, work);
    if (rough.degree < leastDegree) return;
    const narrow = this.narrowed(rough, this.searches.at(-1)!, least);
    const analysis = narrow.degree >= leastDegree ? narrow : rough;
    this.finding = findCostlyAttack(analysis, this.checker(this.work), this.reach + 100) ?? this.finding;
  }
}
