/**
 * Samples for test data. Each word is a path of the minimal DFA, so it is a member whatever the pattern was made of.
 * Most words are built round a goal that no earlier one reached, and the rest take the short lengths in turn.
 */
import type { CharSet } from '../../../core/char-set.ts';
import type { CountingDfa } from '../counting-dfa.ts';
import type { Meter } from '../meter.ts';
import type { Random } from '../random.ts';
import { nothingToSample } from '../sampling.ts';
import { Agenda, GoalGraph } from './goals.ts';
import { readableWords } from './readable.ts';

/** The share of the samples that aim at a length, and how far above the shortest a length counts as short. */
const LENGTH_SHARE = 0.3;
const SHORT_LENGTHS = 16;
/** Under `maxLength`, longer words are also aimed at, up to this far above the shortest. */
const LONG_LENGTHS = 1000;
/** A word round a goal is longer than it must be by one more character with this chance, again and again. */
const CHANCE_OF_LONGER = 0.75;
/** Bounds on the length can put goals out of reach. After this many such, a sample aims at a length instead. */
const GOALS_PER_SAMPLE = 8;
/** How much likelier an edge is while no word has taken it. */
const NOVELTY = 8;

type Bounds = readonly [least: number, most: number];

function drawCharacter(set: CharSet, random: Random): string {
  const { bounds } = set;
  let place = random.index(set.size);
  let i = 0;
  for (; place >= bounds[i + 1] - bounds[i]; i += 2) place -= bounds[i + 1] - bounds[i];
  return String.fromCodePoint(bounds[i] + place);
}

/** The lengths to aim at, in two groups: the short ones, and the longer ones that `most` allows. */
function lengthsIn({ table, forwards }: GoalGraph, [least, most]: Bounds, meter: Meter): number[][] {
  const lengths: number[] = [];
  const reach = most === Infinity ? SHORT_LENGTHS : LONG_LENGTHS;
  for (let length = least; length <= Math.min(most, (lengths[0] ?? Infinity) + reach); length++) {
    if (forwards.endsBefore(length, meter)) break;
    if (forwards.exists(table.starts[0], length, meter)) lengths.push(length);
  }
  const isShort = (length: number): boolean => length <= lengths[0] + SHORT_LENGTHS;
  return [lengths.filter(isShort), lengths.filter((length) => !isShort(length))].filter(
    ({ length }) => length > 0,
  );
}

/** One series of samples. */
class SpreadSeries {
  private readonly graph: GoalGraph;
  private readonly bounds: Bounds;
  private readonly random: Random;
  private readonly meter: Meter;
  private readonly goals: Agenda;
  private readonly lengths: readonly Agenda[];

  constructor(graph: GoalGraph, lengths: number[][], bounds: Bounds, random: Random, meter: Meter) {
    this.graph = graph;
    this.bounds = bounds;
    this.random = random;
    this.meter = meter;
    this.goals = new Agenda(graph.groups);
    this.lengths = lengths.map((group) => new Agenda([group]));
  }

  *words(): Generator<string, never> {
    const { graph, random } = this;
    const { starts, symbols, targets } = graph.table;
    for (;;) {
      this.meter.restart();
      const path =
        (random.fraction() < LENGTH_SHARE ? undefined : this.pathToSomeGoal()) ?? this.pathOfSomeLength();
      for (const edge of path) this.goals.reach(edge);
      this.goals.reach(targets.length + (path.length === 0 ? starts[0] : targets[path.at(-1)!]));
      yield path.map((edge) => drawCharacter(graph.palettes[symbols[edge]], random)).join('');
    }
  }

  private readonly weightOf = (edge: number): number =>
    this.graph.shares[edge] * (this.goals.isReached(edge) ? 1 : NOVELTY);

  private pathOfSomeLength(): number[] {
    const { graph, lengths, random } = this;
    const length = lengths[random.index(lengths.length)].next(random);
    return graph.forwards.draw(graph.table.starts[0], length, this.weightOf, random, this.meter);
  }

  private pathToSomeGoal(): number[] | undefined {
    for (let tries = 0; tries < GOALS_PER_SAMPLE; tries++) {
      const path = this.pathThrough(this.goals.next(this.random));
      if (path !== undefined) return path;
    }
    return undefined;
  }

  private pathThrough(goal: number): number[] | undefined {
    const { random, meter, weightOf } = this;
    const { forwards, backwards } = this.graph;
    const [from, to] = this.graph.endsOf(goal);
    const leastBefore = backwards.distances[from];
    const shortest = leastBefore + (to === undefined ? 0 : 1 + forwards.distances[to]);
    for (const length of this.lengthsToTry(shortest)) {
      // The characters to spare go before the goal or after it. All the splits are tried, from a random one on.
      const spare = length - shortest;
      const splits = to === undefined ? 1 : spare + 1;
      for (let i = 0, first = random.index(splits); i < splits; i++) {
        const before = leastBefore + spare - ((first + i) % splits);
        const after = length - before - 1;
        if (!backwards.exists(from, before, meter)) continue;
        if (to !== undefined && !forwards.exists(to, after, meter)) continue;
        const prefix = backwards.draw(from, before, weightOf, random, meter).reverse();
        return to === undefined
          ? prefix
          : prefix.concat(goal, forwards.draw(to, after, weightOf, random, meter));
      }
    }
    return undefined;
  }

  /** A length a little above the least that is possible, then those below it, and then a few above. */
  private *lengthsToTry(shortest: number): Generator<number, void> {
    const [least, most] = [Math.max(this.bounds[0], shortest), this.bounds[1]];
    let wanted = least;
    while (wanted < most && this.random.fraction() < CHANCE_OF_LONGER) wanted++;
    for (let length = wanted; length >= least && length <= most; length--) yield length;
    for (let length = wanted + 1; length <= Math.min(most, least + SHORT_LENGTHS); length++) yield length;
  }
}

/** Keeps the tables of one language for all its series. */
export class SpreadSampler {
  private readonly dfa: CountingDfa;
  private readonly readable: GoalGraph;
  private whole: GoalGraph | undefined;

  constructor(dfa: CountingDfa) {
    this.dfa = dfa;
    this.readable = new GoalGraph(readableWords(dfa.table));
  }

  /** Throws at once if there is nothing to draw, and not when the first word is asked for. */
  samples(bounds: Bounds, random: Random, meter: Meter): Generator<string, never> {
    let graph = this.readable;
    let lengths = lengthsIn(graph, bounds, meter);
    if (lengths.length === 0) {
      graph = this.whole ??= new GoalGraph(this.dfa.table);
      lengths = lengthsIn(graph, bounds, meter);
    }
    if (lengths.length === 0) throw nothingToSample(this.dfa.table, ...bounds);
    return new SpreadSeries(graph, lengths, bounds, random, meter).words();
  }
}
