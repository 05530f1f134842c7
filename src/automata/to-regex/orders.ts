/**
 * Searches for a good order in which to eliminate the states of a small machine. The order can change the length of
 * the expression many times over, and no rule finds the best. This is a beam search: after each round it keeps the
 * few sets of eliminated states that leave the least text on the edges.
 */
import { labelledEdges } from '../model/labelled-edges.ts';
import type { Table } from '../model/table.ts';
import { usefulStates } from '../operations/trim.ts';
import { concatenate, repeat, unite } from './algebra.ts';
import type { Term, Terms } from './terms.ts';

/** The search takes about `BEAM_WIDTH` × n² / 2 eliminations for n states. */
const MOST_STATES = 12;
const BEAM_WIDTH = 6;
/** No order gives a dense machine a readable expression, so the search gives up once the edges hold this much. */
const MOST_TEXT = 2000;

interface Stage {
  readonly order: readonly number[];
  /** The label of each pair of places. The last two places are the added start and end. */
  readonly labels: readonly (readonly Term[])[];
  readonly length: number;
}

function firstStage(table: Table, states: readonly number[], terms: Terms): Stage {
  const [start, end] = [states.length, states.length + 1];
  const labels = Array.from({ length: end + 1 }, () => new Array<Term>(end + 1).fill(terms.nothing));
  states.forEach((state, from) => {
    if (table.starts.includes(state)) labels[start][from] = terms.empty;
    if (table.isAccepting(state)) labels[from][end] = terms.empty;
    for (const edge of labelledEdges(table, state)) {
      const to = states.indexOf(edge.to);
      if (to >= 0)
        labels[from][to] = unite(terms, [
          labels[from][to],
          edge.chars ? terms.chars(edge.chars) : terms.empty,
        ]);
    }
  });
  return { order: [], labels, length: 0 };
}

function without({ order, labels }: Stage, place: number, terms: Terms): Stage {
  const { nothing } = terms;
  const loop = repeat(terms, labels[place][place], 0, Infinity);
  let length = 0;
  const remaining = labels.map((row, from) =>
    row.map((direct, to) => {
      if (from === place || to === place) return nothing;
      const detour = concatenate(terms, [row[place], loop, labels[place][to]]);
      const label =
        detour === nothing ? direct : direct === nothing ? detour : unite(terms, [direct, detour]);
      length += label.length;
      return label;
    }),
  );
  return { order: [...order, place], labels: remaining, length };
}

/** A few promising orders of the useful states, or none if the machine is too large or leaves no choice. */
export function promisingOrders(table: Table, terms: Terms): number[][] {
  const useful = usefulStates(table);
  const count = useful.reduce((sum, flag) => sum + flag, 0);
  if (count < 2 || count > MOST_STATES) return [];
  const states = [...useful.keys()].filter((state) => useful[state] === 1);
  let beam = [firstStage(table, states, terms)];
  for (let round = 1; round <= count; round++) {
    const stages = beam.flatMap((stage) =>
      [...states.keys()]
        .filter((place) => !stage.order.includes(place))
        .map((place) => without(stage, place, terms)),
    );
    // Orders of the same states lead to the same choices, so only the best of them goes on.
    const best = new Map<string, Stage>();
    for (const stage of stages.sort((a, b) => a.length - b.length)) {
      const key = (round === count ? stage.order : stage.order.toSorted()).join();
      if (!best.has(key)) best.set(key, stage);
    }
    beam = [...best.values()].slice(0, BEAM_WIDTH);
    if (beam[0].length > MOST_TEXT) return [];
  }
  return beam.map(({ order }) => order.map((place) => states[place]));
}
