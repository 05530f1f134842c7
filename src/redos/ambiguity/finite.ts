/**
 * Finite ambiguity. Where growth is linear, the constant may still be huge: `(a|a){30}` has a billion paths. This
 * bounds it by a subset construction that keeps, with each set of states, the most paths that each of them holds.
 */
import { SetIndex } from '../../core/containers/set-index.ts';
import { type CostLimit, TOLERANCE } from '../cost-limit.ts';
import type { LetterSet } from '../model/letters.ts';
import type { PathAutomaton, PathEdge, PathState } from '../model/path-automaton.ts';
import type { WorkLimit } from '../work-limit.ts';
import type { ComponentIndex } from './components.ts';

/** A set whose counts rise this often is taken to have no bound. */
const MAX_RISES = 100;
/** How many letters before a counted repeat are compared to see how often it can be entered. */
const LONGEST_LEAD = 24;
/** A costly text is made longer until it costs this much, or has this many more letters. */
const HOPELESS_STEPS = 1e12;
const LONGEST_EXTENSION = 200;

/** A word, as a list from its last letter back. */
interface Trail {
  readonly letter: number;
  readonly previous: Trail | undefined;
}

/**
 * The paths at one position. A slot is twice the number of a state, plus one if the state is the loop of a counted
 * repeat that was entered at several positions. The count of such a slot is for each one of those positions.
 */
interface PathCounts {
  readonly slots: readonly number[];
  readonly counts: number[];
  trail: Trail | undefined;
}

/** A text, and what must follow for its most costly paths to be explored. */
export interface CostlyText {
  readonly word: readonly number[];
  readonly ending: readonly number[];
}

export interface CostBound {
  /** No text costs more than this multiple of the limit. Past `TOLERANCE` it is infinite. */
  readonly excess: number;
  /** The text that comes nearest to the bound. */
  costliestText(): CostlyText;
}

export function boundCost(components: ComponentIndex, limit: CostLimit, work: WorkLimit): CostBound {
  const { states, initial } = components.automaton;
  const isPastStart = (state: PathState): boolean => state.node !== initial[0].node;
  const loopsOnlyAtStart = states.every(
    (state) =>
      !isPastStart(state) ||
      (!components.of(state).isLoop && state.edges.every((edge) => isPastStart(edge.to))),
  );
  // Then each start can be counted alone, which spares the many sets that overlapping starts make.
  const byStart = loopsOnlyAtStart
    ? new CountingSubsets(components, limit, work, isPastStart).search()
    : undefined;
  return byStart !== undefined && byStart.excess < Infinity
    ? byStart
    : new CountingSubsets(components, limit, work).search();
}

class CountingSubsets {
  private readonly automaton: PathAutomaton;
  private readonly limit: CostLimit;
  private readonly work: WorkLimit;
  private readonly isByStart: boolean;
  /** For each state, whether a loop leads to it. The others hold paths only in the first `prefixLength` positions. */
  private readonly recurs: boolean[];
  private readonly prefixLength: number;
  private readonly gaps = new Map<PathState, number>();
  private incoming: PathEdge[][] | undefined;
  /** Paths enter these states at one position only, which may be any. That position is charged all their steps. */
  private readonly isCountedAlone: ((state: PathState) => boolean) | undefined;
  /** Scratch space for one letter, by state. */
  private readonly entering: number[];
  private readonly staying: number[];
  private readonly staysCrowded: boolean[];

  constructor(
    components: ComponentIndex,
    limit: CostLimit,
    work: WorkLimit,
    isPastStart?: (state: PathState) => boolean,
  ) {
    const { states } = (this.automaton = components.automaton);
    this.limit = limit;
    this.isByStart = isPastStart !== undefined;
    this.work = work;
    const isLookbehind = (state: PathState): boolean =>
      state.behind !== undefined || state.node === undefined;
    this.isCountedAlone = isPastStart ?? (states.some(isLookbehind) ? isLookbehind : undefined);
    this.entering = states.map(() => 0);
    this.staying = states.map(() => 0);
    this.staysCrowded = states.map(() => false);

    const depths = components.all.map(() => 0);
    for (const { index, states: members, isLoop } of components.all) {
      depths[index] += isLoop && !this.isByStart ? Infinity : (members[0].node?.counter?.max ?? 1);
      for (const { edges } of members) {
        for (const { to } of edges) {
          const next = components.of(to).index;
          depths[next] = Math.max(depths[next], depths[index]);
        }
      }
    }
    this.recurs = states.map((state) => depths[components.of(state).index] === Infinity);
    this.prefixLength = depths.reduce((most, depth) => (depth < Infinity ? Math.max(most, depth) : most), 1);
  }

  search(): CostBound {
    const sets = new SetIndex();
    const known: PathCounts[] = [];
    const rises: number[] = [];
    const pending = new Set<PathCounts>();
    const bySlot = new Float64Array(2 * this.automaton.states.length);
    const initial = this.automaton.initial.map((state) => 2 * state.id);
    let worst: PathCounts = { slots: initial, counts: initial.map(() => 1), trail: undefined };
    let excess = 0;
    /** Merges counts into those known for the same slots. */
    const note = (found: PathCounts): void => {
      for (const slot of found.slots) sets.addToDraft(slot);
      const id = sets.commit();
      if (id === known.length) {
        this.work.spend(8 + found.slots.length);
        known.push(found);
        rises.push(0);
      } else {
        const { slots, counts } = known[id];
        found.slots.forEach((slot, i) => (bySlot[slot] = found.counts[i]));
        if (slots.every((slot, i) => bySlot[slot] <= counts[i])) return;
        slots.forEach((slot, i) => (counts[i] = Math.max(counts[i], bySlot[slot])));
        known[id].trail = found.trail;
      }
      pending.add(known[id]);
      const cost = ++rises[id] < MAX_RISES ? this.excessOf(known[id]) : Infinity;
      if (cost > excess) [excess, worst] = [cost > TOLERANCE ? Infinity : cost, known[id]];
    };

    note(worst);
    for (const paths of pending) {
      if (excess === Infinity) break;
      pending.delete(paths);
      this.successors(paths).forEach(note);
    }
    return { excess, costliestText: () => this.extend(worst) };
  }

  private stateAt(slot: number): PathState {
    return this.automaton.states[slot >> 1];
  }

  private stepsAt(slot: number, count: number): number {
    const state = this.stateAt(slot);
    if (slot % 2 === 0) return count * state.steps;
    const { max, lengths } = state.node!.counter!;
    return count * (this.entriesWithin(state, max) + this.entriesWithin(state, lengths) * state.steps);
  }

  private excessOf({ slots, counts }: PathCounts): number {
    let [recurring, passing] = [0, 0];
    slots.forEach((slot, i) => {
      if (this.recurs[slot >> 1]) recurring += this.stepsAt(slot, counts[i]);
      else passing += this.stepsAt(slot, counts[i]);
    });
    const { perChar, once } = this.limit;
    if (this.isByStart) return (passing * this.prefixLength) / perChar;
    return Math.min(
      (recurring + passing) / perChar,
      Math.max(recurring / perChar, (passing * this.prefixLength) / once),
    );
  }

  /** The paths after each letter. Letters that no edge tells apart are read once. */
  private successors(paths: PathCounts): PathCounts[] {
    const { letters } = this.automaton;
    const sets = new Set<LetterSet>();
    for (const slot of paths.slots) for (const edge of this.stateAt(slot).edges) sets.add(edge.letters);
    const signatures = new Array<number>(letters.end + 1).fill(0);
    const splits = [0];
    for (const set of sets) {
      const firstNew = splits.length;
      for (const letter of letters.list(set)) {
        if (splits[signatures[letter]] < firstNew) splits[signatures[letter]] = splits.push(0) - 1;
        signatures[letter] = splits[signatures[letter]];
      }
      this.work.spend(1 + letters.list(set).length / 8);
    }
    const taken = new Map<number, [edge: PathEdge, place: number][]>();
    const leaders = new Array<boolean>(splits.length).fill(false);
    signatures.forEach((signature, letter) => {
      if (signature > 0 && !leaders[signature]) taken.set(letter, []);
      leaders[signature] = true;
    });
    paths.slots.forEach((slot, place) => {
      for (const edge of this.stateAt(slot).edges) {
        const entry: [PathEdge, number] = [edge, place];
        for (const letter of letters.list(edge.letters)) taken.get(letter)?.push(entry);
        this.work.spend(1 + letters.list(edge.letters).length / 4);
      }
    });

    const { isCountedAlone: isAlone } = this;
    if (isAlone === undefined) return Array.from(taken, ([letter, edges]) => this.read(paths, letter, edges));
    const hasEntered = paths.slots.some((slot) => isAlone(this.stateAt(slot)));
    const successors: PathCounts[] = [];
    for (const [letter, edges] of taken) {
      successors.push(
        this.read(
          paths,
          letter,
          edges.filter(([{ from, to }]) => isAlone(from) || !isAlone(to)),
        ),
      );
      if (!hasEntered) successors.push(this.read(paths, letter, edges));
    }
    return successors;
  }

  private read(paths: PathCounts, letter: number, edges: readonly [PathEdge, number][]): PathCounts {
    const { entering, staying, staysCrowded } = this;
    const slots: number[] = [];
    this.work.spend(4 + edges.length);
    for (const [{ from, to, count }, place] of edges) {
      if (entering[to.id] === 0 && staying[to.id] === 0) slots.push(to.id);
      const counter = from.node?.counter;
      const isCrowded = paths.slots[place] % 2 === 1;
      if (counter !== undefined && to.node === from.node) {
        staying[to.id] += paths.counts[place] * count;
        staysCrowded[to.id] ||= isCrowded;
      } else {
        entering[to.id] +=
          paths.counts[place] * count * (isCrowded ? this.entriesWithin(from, counter!.lengths) : 1);
      }
    }
    const counts = slots.map((id, i) => {
      const count = Math.max(entering[id], staying[id]);
      slots[i] = 2 * id + Number(staysCrowded[id] || (entering[id] > 0 && staying[id] > 0));
      entering[id] = staying[id] = 0;
      staysCrowded[id] = false;
      return count;
    });
    return { slots, counts, trail: { letter, previous: paths.trail } };
  }

  /** At how many of `length` positions in a row a counted repeat can be entered. After `key`, at every third. */
  private entriesWithin(state: PathState, length: number): number {
    if (!this.gaps.has(state)) {
      const lead = this.lettersBefore(state);
      let gap = 1;
      while (lead.some((letters, i) => i + gap < lead.length && (letters & lead[i + gap]) === 0n)) gap++;
      this.gaps.set(state, gap);
    }
    return Math.ceil(length / this.gaps.get(state)!);
  }

  /** The letters that can come last, last but one and so on, on a path into the counted repeat of `loop`. */
  private lettersBefore(loop: PathState): LetterSet[] {
    const { states, initial } = this.automaton;
    if (this.incoming === undefined) {
      this.incoming = states.map(() => []);
      for (const { edges } of states) for (const edge of edges) this.incoming[edge.to.id].push(edge);
    }
    this.work.spend(states.length / 4);
    const lead: LetterSet[] = [];
    let edges = states
      .flatMap((state) => (state.node === loop.node ? this.incoming![state.id] : []))
      .filter((edge) => edge.from.node !== loop.node);
    while (lead.length < LONGEST_LEAD) {
      this.work.spend(2 * edges.length);
      lead.push(edges.reduce((letters, edge) => letters | edge.letters, 0n));
      const sources = new Set(edges.map((edge) => edge.from));
      if (initial.some((state) => sources.has(state))) break;
      edges = [...sources].flatMap((state) => this.incoming![state.id]);
    }
    return lead;
  }

  /** Goes on with the most costly letter each time, and keeps the most costly text on the way. */
  private extend(first: PathCounts): CostlyText {
    const stepsOf = ({ slots, counts }: PathCounts): number =>
      slots.reduce((sum, slot, i) => sum + this.stepsAt(slot, counts[i]), 0);
    const costliest = (all: PathCounts[]): PathCounts =>
      all.reduce((a, b) => (stepsOf(b) > stepsOf(a) ? b : a));
    let [paths, worst] = [first, first];
    for (let i = 0; i < LONGEST_EXTENSION && stepsOf(worst) < HOPELESS_STEPS; i++) {
      const successors = this.successors(paths);
      if (successors.length === 0) break;
      paths = costliest(successors);
      worst = costliest([worst, paths]);
    }
    const word: number[] = [];
    for (let { trail } = worst; trail; trail = trail.previous) word.push(trail.letter);
    const steps = worst.slots.map((slot, i) => this.stepsAt(slot, worst.counts[i]));
    const place = steps.reduce((most, value, i) => (value > steps[most] ? i : most), 0);
    return { word: word.reverse(), ending: this.automaton.ending(this.stateAt(worst.slots[place])) };
  }
}
