/**
 * An automaton with one path for each way in which a backtracker takes a character. A state carries the condition
 * under which its paths are explored, so paths that come after a success are not in it (Weideman and others,
 * "Analyzing matching time behavior of backtracking regular expression matchers by using ambiguity of NFA").
 *
 * A lookahead is a side branch. A lookbehind runs against the text's direction, so its paths are guessed in
 * reverse: they start anywhere, run beside the main path, and count once that path gets to the lookbehind.
 */
import { PairIndex } from '../../core/containers/pair-index.ts';
import { groupBy } from '../../core/group-by.ts';
import type { WorkLimit } from '../work-limit.ts';
import { FALSE, type Formula, TRUE } from './bdd.ts';
import { CERTAINLY, Conditions, NO_CONTEXT, type Place, START_CONTEXT } from './conditions.ts';
import type { ChoiceGraph, ChoiceNode } from './graph.ts';
import type { LetterSet, LetterTable } from './letters.ts';
import { MoveTable, type Precision } from './moves.ts';

export interface PathState {
  readonly id: number;
  /** Where the search stands. A state without a node only keeps a finished lookbehind path until the text ends. */
  readonly node: ChoiceNode | undefined;
  /** The character node that the guessed lookbehind path takes leftwards from here. */
  readonly behind: ChoiceNode | undefined;
  readonly context: number;
  readonly condition: Formula;
  /** The most steps that one path in this state stands for. */
  readonly steps: number;
  edges: PathEdge[];
}

export interface PathEdge {
  readonly from: PathState;
  readonly to: PathState;
  letters: LetterSet;
  /** The character node that takes the letter. */
  readonly char: ChoiceNode | undefined;
  /** The number of parallel paths. */
  readonly count: number;
}

export interface PathAutomaton {
  readonly states: readonly PathState[];
  readonly initial: readonly PathState[];
  readonly letters: LetterTable;
  /** A rest of the text on which the paths to this state are explored. */
  ending(state: PathState): number[];
  /** Whether the main search succeeds from this state, whatever text follows. */
  cannotFail(state: PathState): boolean;
}

/** With `only`, it has just the paths on those letters, which give a lower bound. */
export function buildPaths(
  graph: ChoiceGraph,
  precision: Precision,
  work: WorkLimit,
  only: LetterSet = -1n,
): PathAutomaton {
  return new PathBuilder(graph, precision, work).automaton(only);
}

class PathBuilder {
  private readonly states: PathState[] = [];
  private readonly positions = new PairIndex();
  private readonly stateKeys = new PairIndex();
  private readonly graph: ChoiceGraph;
  private readonly letters: LetterTable;
  private readonly conditions: Conditions;
  private readonly moves: MoveTable;
  private readonly work: WorkLimit;
  /** The character nodes of the lookbehinds that are followed. */
  private readonly charsBehind: ChoiceNode[];
  /** The edges of the state that is being expanded, by their character node and target. */
  private readonly edges = new Map<number, PathEdge>();

  constructor(graph: ChoiceGraph, precision: Precision, work: WorkLimit) {
    this.graph = graph;
    this.letters = graph.letters;
    this.work = work;
    this.conditions = new Conditions(graph, work);
    this.moves = new MoveTable(this.conditions, graph.letters, precision, work);
    const goals = new Set(
      graph.nodes.filter((node) => node.follows === 'behind').map((node) => node.body!.goal),
    );
    this.charsBehind = graph.nodes.filter(
      (node) => node.kind === 'char-behind' && node.goal && goals.has(node.goal),
    );
  }

  automaton(only: LetterSet): PathAutomaton {
    const { states, letters, conditions, graph } = this;
    const initial = [this.stateOf(graph.start, undefined, START_CONTEXT, TRUE)!];
    for (const state of states) this.expand(state, only);
    if (this.charsBehind.length > 0) dropFalseGuesses(states);
    return {
      states,
      initial,
      letters,
      ending: ({ context, condition }) =>
        context === NO_CONTEXT ? [] : conditions.textFor(conditions.futureOf(context, condition)),
      cannotFail: ({ node, context }) => {
        if (node?.goal !== graph.match) return false;
        const fails = conditions.bdd.not(conditions.variable(node, CERTAINLY));
        return !conditions.isSatisfiable(conditions.futureOf(context, fails));
      },
    };
  }

  /** The state, or `undefined` if no text meets its condition. */
  private stateOf(
    node: ChoiceNode | undefined,
    behind: ChoiceNode | undefined,
    context: number,
    condition: Formula,
  ): PathState | undefined {
    if (condition === FALSE) return undefined;
    const future = this.conditions.futureOf(context, condition);
    if (condition !== TRUE && !this.conditions.isSatisfiable(future)) return undefined;
    const id = this.stateKeys.idOf(this.positions.idOf(node?.id ?? -1, behind?.id ?? -1), future);
    if (id === this.states.length) {
      this.work.spend(8);
      const steps = behind
        ? 0
        : (node?.steps ?? this.charsBehind.reduce((most, c) => Math.max(most, c.next!.steps), 0));
      this.states.push({ id, node, behind, context, condition, steps, edges: [] });
    }
    return this.states[id];
  }

  private expand(state: PathState, only: LetterSet): void {
    if (state.context === NO_CONTEXT) return;
    const { conditions, letters } = this;
    if (this.edges.size > 0) this.edges.clear();
    for (const letter of letters.list((state.node?.first ?? letters.all) & only)) {
      this.work.spend(1);
      const place = conditions.placeOf(state.context, letter);
      const condition = conditions.derive(state.condition, place);
      if (condition === FALSE) continue;
      const context = letter === letters.end ? NO_CONTEXT : conditions.contextAfter(place);
      if (context === NO_CONTEXT && letter !== letters.end) continue;
      if (state.node === undefined) {
        this.connect(state, letter, undefined, 1, this.stateOf(undefined, undefined, context, condition));
        continue;
      }
      for (const move of this.moves.from(state.node, place)) {
        const asked = conditions.bdd.and(condition, move.condition);
        const next = move.node.kind === 'char' ? move.node.next : undefined;
        if (next !== undefined && state.behind === undefined) {
          this.connect(state, letter, move.node, move.count, this.stateOf(next, undefined, context, asked));
        }
        if (this.charsBehind.length === 0) continue;
        for (const guess of this.guesses(state.behind, move.node, place)) {
          const to = this.stateOf(next, guess.node, context, conditions.bdd.and(asked, guess.condition));
          this.connect(state, letter, guess.node ?? state.behind, move.count * guess.count, to);
        }
      }
    }
  }

  /** How a lookbehind path gets to `behind`, when the main path takes the character or enters the lookbehind `main`. */
  private *guesses(
    behind: ChoiceNode | undefined,
    main: ChoiceNode,
    place: Place,
  ): Generator<{ node: ChoiceNode | undefined; condition: Formula; count: number }> {
    const letter = this.conditions.letterAt(place);
    this.work.spend(this.charsBehind.length);
    const sources =
      main.kind === 'look'
        ? [undefined]
        : this.charsBehind.filter((c) => this.letters.has(c.letters, letter));
    for (const node of sources) {
      if (behind === undefined) {
        if (node !== undefined) yield { node, condition: TRUE, count: 1 };
        continue;
      }
      for (const move of this.moves.from(node?.next ?? main.body!, place)) {
        if (move.node === behind) yield { ...move, node };
      }
    }
  }

  private connect(
    from: PathState,
    letter: number,
    char: ChoiceNode | undefined,
    count: number,
    to: PathState | undefined,
  ): void {
    this.work.spend(3);
    if (to === undefined) return;
    const bit = this.letters.bits[letter];
    const key = to.id * (this.graph.nodes.length + 1) + (char?.id ?? -1);
    const known = this.edges.get(key);
    // Letters come in ascending order, so an edge that is less than this bit does not have it yet.
    if (known?.count === count && known.letters < bit) {
      known.letters |= bit;
      return;
    }
    this.work.spend(3);
    const edge = { from, to, letters: bit, char, count };
    this.edges.set(key, edge);
    from.edges.push(edge);
  }
}

/** Cuts off the guessed lookbehind paths that no search ever takes. */
function dropFalseGuesses(states: readonly PathState[]): void {
  const guessed = states.filter((state) => state.behind !== undefined);
  const edges = guessed.flatMap((state) => state.edges);
  const incoming = new Map(groupBy(edges, (edge) => edge.to.id).map((group) => [group[0].to, group]));
  const kept = new Set(states.filter((state) => state.behind === undefined));
  for (const state of kept) for (const edge of incoming.get(state) ?? []) kept.add(edge.from);
  for (const state of states) state.edges = state.edges.filter((edge) => kept.has(edge.to));
}
