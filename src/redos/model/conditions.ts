/**
 * What must hold of the rest of the text for a backtracker to take a path: its lookarounds pass, and every choice
 * that it prefers fails. A condition is a formula whose variables say "the search succeeds from this node", and
 * reading a letter turns it into its derivative. What lookbehinds know of the text so far is the context.
 */
import { PairIndex } from '../../core/containers/pair-index.ts';
import type { WorkLimit } from '../work-limit.ts';
import { Bdd, FALSE, type Formula, TRUE } from './bdd.ts';
import type { ChoiceGraph, ChoiceNode } from './graph.ts';
import type { LetterTable } from './letters.ts';

/** With `unknown` nodes, success has two senses: it is possible, or it is certain. In an exact graph they agree. */
export const POSSIBLY = 0;
export const CERTAINLY = 1;

/** The context at the start of the text. */
export const START_CONTEXT = 0;
/** The context after a letter that cannot follow the one before it. */
export const NO_CONTEXT = -1;

/** A context and the letter that comes next, as one number. */
export type Place = number;

const UNSATISFIABLE = -1;

export class Conditions {
  readonly bdd: Bdd;
  private readonly graph: ChoiceGraph;
  private readonly letters: LetterTable;
  private readonly work: WorkLimit;
  private readonly senses: number;
  /** The `char-behind` nodes, each with its first slot in a context. */
  private readonly slots = new Map<ChoiceNode, number>();
  /** For each slot, when the search succeeds leftwards from that node. A last entry tells of a lone high surrogate. */
  private readonly contexts: Formula[][] = [];
  private readonly contextIds = new Map<string, number>();
  private readonly nextContexts = new Map<Place, number>();
  private readonly successKeys = new PairIndex();
  private readonly successes: Formula[] = [];
  private readonly derivativeKeys = new PairIndex();
  private readonly derivatives: Formula[] = [];
  /** Pairs of a context and a condition, and for those examined the first letter of a text that meets it. */
  private readonly futures = new PairIndex();
  private readonly firstLetters = new Map<number, number>();

  constructor(graph: ChoiceGraph, work: WorkLimit) {
    this.graph = graph;
    this.letters = graph.letters;
    this.work = work;
    this.bdd = new Bdd(work);
    this.senses = graph.isExact ? 1 : 2;
    for (const node of graph.nodes) {
      if (node.kind === 'char-behind') this.slots.set(node, this.slots.size * this.senses);
    }
    this.contextOf(new Array<Formula>(this.slots.size * this.senses + 1).fill(FALSE));
  }

  placeOf(context: number, letter: number): Place {
    return context * (this.letters.end + 1) + letter;
  }

  letterAt(place: Place): number {
    return place % (this.letters.end + 1);
  }

  contextAfter(place: Place): number {
    let next = this.nextContexts.get(place);
    if (next !== undefined) return next;
    const letter = this.letterAt(place);
    const formulas: Formula[] = [];
    this.work.spend(2 + this.slots.size);
    for (const node of this.slots.keys()) {
      const passes = this.letters.has(node.letters, letter);
      for (let sense = 0; sense < this.senses; sense++) {
        formulas.push(passes ? this.succeeds(node.next!, sense, place) : FALSE);
      }
    }
    formulas.push(this.letters.isLoneHigh(letter) ? TRUE : FALSE);
    const joinsPair = this.contextAt(place).at(-1) === TRUE && this.letters.isLoneLow(letter);
    next = joinsPair ? NO_CONTEXT : this.contextOf(formulas);
    this.nextContexts.set(place, next);
    return next;
  }

  /** The condition that the search succeeds from `node` at the present position. */
  variable(node: ChoiceNode, sense: number): Formula {
    return node.cannotFail ? TRUE : this.bdd.variable(node.id * 2 + (sense % this.senses));
  }

  /** When the search succeeds from `node` at `place`, as a condition on the text after that letter. */
  succeeds(node: ChoiceNode, sense: number, place: Place): Formula {
    if (node.cannotFail) return TRUE;
    if (!this.letters.has(node.first, this.letterAt(place))) return FALSE;
    switch (node.kind) {
      case 'char':
        return this.variable(node.next!, sense);
      case 'char-behind':
        return this.derive(this.contextAt(place)[this.slots.get(node)! + (sense % this.senses)], place);
      case 'unknown':
        return sense === POSSIBLY ? this.succeeds(node.next!, sense, place) : FALSE;
      case 'look': {
        const passes = this.passes(node, sense, place);
        return passes === FALSE ? FALSE : this.bdd.and(passes, this.succeeds(node.next!, sense, place));
      }
      default: {
        const id = this.successKeys.idOf(node.id * 2 + (sense % this.senses), place);
        if (id < this.successes.length) return this.successes[id];
        this.successes.push(FALSE);
        this.work.spend(1 + node.options.length / 2);
        let any = FALSE;
        // Variables are ordered as the nodes were made, and a diagram grows most cheaply at its top.
        for (let i = node.options.length - 1; i >= 0 && any !== TRUE; i--) {
          any = this.bdd.or(any, this.succeeds(node.options[i], sense, place));
        }
        return (this.successes[id] = any);
      }
    }
  }

  /** When the assertion of a `look` node holds. */
  passes({ body, negated }: ChoiceNode, sense: number, place: Place): Formula {
    this.work.spend(1);
    return negated
      ? this.bdd.not(this.succeeds(body!, 1 - sense, place))
      : this.succeeds(body!, sense, place);
  }

  /** What a condition still asks once the letter at `place` is read. After the end of the text, it is a constant. */
  derive(condition: Formula, place: Place): Formula {
    if (condition === FALSE || condition === TRUE) return condition;
    const id = this.derivativeKeys.idOf(condition, place);
    if (id < this.derivatives.length) return this.derivatives[id];
    this.derivatives.push(FALSE);
    this.work.spend(3);
    const { bdd } = this;
    const top = bdd.top(condition);
    const test = this.succeeds(this.graph.nodes[top >> 1], top & 1, place);
    const ifTrue = test === FALSE ? FALSE : bdd.and(test, this.derive(bdd.high(condition), place));
    const ifFalse = test === TRUE ? FALSE : bdd.and(bdd.not(test), this.derive(bdd.low(condition), place));
    return (this.derivatives[id] = bdd.or(ifTrue, ifFalse));
  }

  /** A number for a context together with a condition. */
  futureOf(context: number, condition: Formula): number {
    return this.futures.idOf(context, condition);
  }

  /** Whether some rest of the text meets the condition. */
  isSatisfiable(future: number): boolean {
    if (!this.firstLetters.has(future)) this.searchText(future);
    return this.firstLetters.get(future) !== UNSATISFIABLE;
  }

  /** A short rest of the text that meets a satisfiable condition. */
  textFor(future: number): number[] {
    const word: number[] = [];
    while (this.isSatisfiable(future) && this.firstLetters.get(future) !== this.letters.end) {
      word.push(this.firstLetters.get(future)!);
      future = this.futureAfter(future, word.at(-1)!)!;
    }
    return word;
  }

  private futureAfter(future: number, letter: number): number | undefined {
    const place = this.placeOf(this.futures.left(future), letter);
    const condition = this.derive(this.futures.right(future), place);
    if (condition === FALSE || this.contextAfter(place) === NO_CONTEXT) return undefined;
    return this.futureOf(this.contextAfter(place), condition);
  }

  private canEnd(future: number): boolean {
    const { end } = this.letters;
    const canEnd =
      this.derive(this.futures.right(future), this.placeOf(this.futures.left(future), end)) === TRUE;
    if (canEnd) this.firstLetters.set(future, end);
    return canEnd;
  }

  /** Breadth first through the derivatives, up to one that is known to be satisfiable. */
  private searchText(root: number): void {
    if (this.canEnd(root)) return;
    const { firstLetters } = this;
    const parents = new Map<number, [parent: number, letter: number] | undefined>([[root, undefined]]);
    for (const future of parents.keys()) {
      this.work.spend(4 + 2 * this.letters.end);
      for (let letter = 0; letter < this.letters.end; letter++) {
        const next = this.futureAfter(future, letter);
        if (next === undefined || parents.has(next) || firstLetters.get(next) === UNSATISFIABLE) continue;
        parents.set(next, [future, letter]);
        if (!firstLetters.has(next) && !this.canEnd(next)) continue;
        for (let step = parents.get(next); step; step = parents.get(step[0])) firstLetters.set(...step);
        return;
      }
    }
    for (const future of parents.keys()) firstLetters.set(future, UNSATISFIABLE);
  }

  private contextAt(place: Place): Formula[] {
    return this.contexts[Math.floor(place / (this.letters.end + 1))];
  }

  private contextOf(formulas: Formula[]): number {
    const key = formulas.join();
    if (!this.contextIds.has(key)) this.contextIds.set(key, this.contexts.push(formulas) - 1);
    return this.contextIds.get(key)!;
  }
}
