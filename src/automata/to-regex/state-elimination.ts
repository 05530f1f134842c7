/**
 * State elimination. Edges are labelled by expressions, and a state is removed by joining each edge into it to each
 * edge out of it. Unless an order is given, the next to go is the one whose removal adds the least text, which is
 * Delgado and Morais's order.
 */
import type { Expression } from '../../syntax/expression.ts';
import { labelledEdges } from '../model/labelled-edges.ts';
import { MinHeap } from '../../core/containers/min-heap.ts';
import type { Table } from '../model/table.ts';
import { usefulStates } from '../operations/trim.ts';
import { concatenate, repeat, unite } from './algebra.ts';
import { findLinks, followChain } from './chains.ts';
import { polish } from './polish.ts';
import type { Term, Terms } from './terms.ts';

/** Two states are added to those of the table: `stateCount` is the one start, and `stateCount + 1` the one end. */
export interface ExpressionEdge {
  readonly from: number;
  readonly to: number;
  readonly expression: Expression;
}

export interface EliminationObserver {
  /** The edges at the outset. States that are on no accepting path have none. */
  start(edges: ExpressionEdge[]): void;
  /** A state was removed. `edges` are those that were made or changed, with their new labels. */
  eliminate(step: { state: number; loop: Expression | undefined; edges: ExpressionEdge[] }): void;
}

/** The alternatives of an edge are united only when they are needed, so that each is looked at once. */
interface Label {
  alternatives: Term[];
  length: number;
}

class Vertex {
  readonly into = new Map<number, Label>();
  readonly outOf = new Map<number, Label>();
  loop: Label | undefined;
  lengthInto = 0;
  lengthOutOf = 0;
  /** Counts changes, so that the queue can tell its stale entries. */
  version = 0;
}

interface Candidate {
  readonly state: number;
  readonly version: number;
  readonly growth: number;
  /** Ties go to short labels, so that a chain is joined in halves and not a letter at a time. */
  readonly length: number;
}

/** What a vertex or a label costs, in cells. */
const VERTEX_CELLS = 120;
const LABEL_CELLS = 40;
/** Below this many states memory is no concern, and every state takes its turn in the order. */
const STATES_FOR_CHAINS = 10_000;

class Elimination {
  private readonly terms: Terms;
  private readonly vertices: (Vertex | undefined)[] = [];
  private readonly start: number;
  private readonly end: number;
  private readonly queue = new MinHeap<Candidate>(
    (a, b) => (a.growth - b.growth || a.length - b.length || b.state - a.state) < 0,
  );

  constructor(table: Table, terms: Terms, joinsChains: boolean) {
    this.terms = terms;
    this.start = table.stateCount;
    this.end = table.stateCount + 1;
    const useful = usefulStates(table);
    const links = joinsChains ? findLinks(table, useful) : new Uint8Array(table.stateCount);
    const isVertex = useful.map((flag, state) => flag - links[state]);
    terms.budget.hold(VERTEX_CELLS * isVertex.reduce((count, flag) => count + flag, 0));
    for (let state = 0; state <= this.end; state++)
      this.vertices.push(isVertex[state] === 0 ? undefined : new Vertex());
    for (const state of table.starts) this.connect(this.start, state, terms.empty);
    for (let state = 0; state < table.stateCount; state++) {
      if (isVertex[state] === 0) continue;
      if (table.isAccepting(state)) this.connect(state, this.end, terms.empty);
      for (const edge of labelledEdges(table, state)) {
        if (links[edge.to] === 1) this.connect(state, ...followChain(table, links, edge, terms));
        else this.connect(state, edge.to, edge.chars ? terms.chars(edge.chars) : terms.empty);
      }
    }
  }

  run(order: readonly number[], observer?: EliminationObserver): Term {
    observer?.start(
      this.vertices.flatMap((vertex, from) => {
        const targets = vertex === undefined ? [] : [...(vertex.loop ? [from] : []), ...vertex.outOf.keys()];
        return targets.map((to) => this.edge(from, to));
      }),
    );
    for (const state of order) if (this.vertices[state] !== undefined) this.eliminate(state, observer);
    for (let state = 0; state < this.start; state++) this.enqueue(state);
    for (let next; (next = this.queue.pop());) {
      if (this.vertices[next.state]?.version === next.version) this.eliminate(next.state, observer);
    }
    const label = this.vertices[this.start]!.outOf.get(this.end);
    return label === undefined ? this.terms.nothing : this.termOf(label);
  }

  private eliminate(state: number, observer?: EliminationObserver): void {
    const { terms, vertices } = this;
    const { into, outOf, loop } = vertices[state]!;
    const middle = loop === undefined ? terms.empty : repeat(terms, this.termOf(loop), 0, Infinity);
    vertices[state] = undefined;
    for (const [to, after] of outOf) {
      vertices[to]!.into.delete(state);
      vertices[to]!.lengthInto -= after.length;
    }
    for (const [from, before] of into) {
      vertices[from]!.outOf.delete(state);
      vertices[from]!.lengthOutOf -= before.length;
      for (const [to, after] of outOf) {
        this.connect(from, to, concatenate(terms, [this.termOf(before), middle, this.termOf(after)]));
      }
    }
    for (const neighbour of new Set([...into.keys(), ...outOf.keys()])) this.enqueue(neighbour);
    observer?.eliminate({
      state,
      loop: loop && polish(terms, this.termOf(loop)),
      edges: [...into.keys()].flatMap((from) => Array.from(outOf.keys(), (to) => this.edge(from, to))),
    });
  }

  private connect(from: number, to: number, term: Term): void {
    const source = this.vertices[from];
    const target = this.vertices[to];
    if (source === undefined || target === undefined) return;
    let label = from === to ? source.loop : source.outOf.get(to);
    if (label === undefined) {
      this.terms.budget.hold(LABEL_CELLS);
      label = { alternatives: [], length: 0 };
      if (from === to) {
        source.loop = label;
      } else {
        source.outOf.set(to, label);
        target.into.set(from, label);
      }
    }
    label.alternatives.push(term);
    // Even the empty word costs something, or states between epsilon moves would multiply edges freely.
    const length = Math.max(1, term.length);
    label.length += length;
    if (from === to) return;
    source.lengthOutOf += length;
    target.lengthInto += length;
  }

  private enqueue(state: number): void {
    const vertex = this.vertices[state];
    if (vertex === undefined || state >= this.start) return;
    const { into, outOf, loop, lengthInto, lengthOutOf } = vertex;
    const growth =
      lengthInto * (outOf.size - 1) +
      lengthOutOf * (into.size - 1) +
      (loop?.length ?? 0) * (into.size * outOf.size - 1);
    this.queue.push({ state, version: ++vertex.version, growth, length: lengthInto + lengthOutOf });
  }

  private termOf(label: Label): Term {
    label.alternatives = [unite(this.terms, label.alternatives)];
    return label.alternatives[0];
  }

  /** Leaves the label as it is, so that watching does not change the result. */
  private edge(from: number, to: number): ExpressionEdge {
    const { loop, outOf } = this.vertices[from]!;
    const { alternatives } = from === to ? loop! : outOf.get(to)!;
    return { from, to, expression: polish(this.terms, unite(this.terms, alternatives)) };
  }
}

/**
 * An expression for the words that a table accepts. The table may be nondeterministic and have epsilon moves.
 * @param order The states that go first.
 */
export function eliminateStates(
  table: Table,
  terms: Terms,
  order: readonly number[] = [],
  observer?: EliminationObserver,
): Term {
  const joinsChains = observer === undefined && order.length === 0 && table.stateCount > STATES_FOR_CHAINS;
  return polish(terms, new Elimination(table, terms, joinsChains).run(order, observer));
}
