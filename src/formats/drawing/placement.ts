/**
 * Points for the formats that hold one point for a state and leave the edges to their reader: JFLAP and TikZ.
 * Graphviz's points suit only its own winding edges, so states go on a grid, in columns by distance from the start.
 */
import type { Point } from '../positions.ts';
import { type Diagram, isLink, linesOf } from './diagram.ts';

/** In pixels, for states with a radius of 20, which is JFLAP's. */
const MARGIN = 80;
const COLUMN_GAP = 120;
const ROW_GAP = 100;
const PIXELS_PER_CHARACTER = 9;
/** A label of this length fits in the usual gap. */
const SHORT_LABELS = 9;
/** With so few edges for each state, as after Thompson's construction, a machine reads best as one flow. */
const SPARSE_DEGREE = 1.35;

/** A tree of links hangs from its root, against the direction of its arrows. */
function successorsOf({ states, edges }: Diagram): number[][] {
  const successors = states.map((): number[] => []);
  const hasTransitions = !edges.every(isLink);
  for (const edge of edges) {
    if (!hasTransitions) successors[edge.to].push(edge.from);
    else if (!isLink(edge) && edge.from !== edge.to) successors[edge.from].push(edge.to);
  }
  return successors;
}

/** The states by the longest path that reaches them, so that every edge goes forward. None if there is a cycle. */
function topologicalColumns(successors: readonly number[][]): number[][] | undefined {
  const waiting = new Int32Array(successors.length);
  for (const target of successors.flat()) waiting[target]++;
  const columns: number[][] = [];
  let column = [...successors.keys()].filter((state) => waiting[state] === 0);
  while (column.length > 0) {
    columns.push(column);
    column = column.flatMap((state) => successors[state].filter((target) => --waiting[target] === 0));
  }
  return waiting.every((count) => count === 0) ? columns : undefined;
}

/** The states by the shortest path that reaches them. Those that no start reaches follow the others. */
function breadthFirstColumns(successors: readonly number[][], starts: readonly number[]): number[][] {
  const isSeen = new Uint8Array(successors.length);
  const visit = (state: number): boolean => !isSeen[state] && (isSeen[state] = 1) === 1;
  const columns: number[][] = [];
  for (const roots of [starts, ...successors.map((_, state) => [state])]) {
    let column = roots.filter(visit);
    while (column.length > 0) {
      columns.push(column);
      column = column.flatMap((state) => successors[state].filter(visit));
    }
  }
  return columns;
}

function startsOf({ states }: Diagram): number[] {
  return [...states.keys()].filter((state) => states[state].start);
}

/** The states, nearest to the start first. */
export function breadthFirstOrder(diagram: Diagram): number[] {
  return breadthFirstColumns(successorsOf(diagram), startsOf(diagram)).flat();
}

/** Without the edges that close a cycle in a depth-first search from the starts. */
function forwardEdges(successors: readonly number[][], starts: readonly number[]): number[][] {
  const forward = successors.map((): number[] => []);
  const next = new Int32Array(successors.length).fill(-1);
  const isOpen = (state: number): boolean => next[state] >= 0 && next[state] <= successors[state].length;
  for (const root of [...starts, ...successors.keys()]) {
    const path = next[root] < 0 ? [root] : [];
    while (path.length > 0) {
      const state = path.at(-1)!;
      next[state] = Math.max(next[state], 0);
      const target = successors[state].at(next[state]++);
      if (target === undefined) path.pop();
      else if (!isOpen(target)) {
        forward[state].push(target);
        if (next[target] < 0) path.push(target);
      }
    }
  }
  return forward;
}

function onGrid(diagram: Diagram, isDownward: boolean): Point[] {
  const { states, edges } = diagram;
  const successors = successorsOf(diagram);
  const starts = startsOf(diagram);
  const isSparse = successors.flat().length <= SPARSE_DEGREE * states.length;
  const columns =
    topologicalColumns(isSparse ? forwardEdges(successors, starts) : successors) ??
    breadthFirstColumns(successors, starts);
  const longest = (texts: readonly string[]): number =>
    texts.reduce((most, { length }) => Math.max(most, length), 0);
  const letters = longest(states.flatMap(linesOf)) + longest(edges.map(({ label = '' }) => label));
  const extra = PIXELS_PER_CHARACTER * Math.max(0, letters - SHORT_LABELS);
  const rowCount = columns.reduce((most, { length }) => Math.max(most, length), 0);
  const points: Point[] = [];
  columns.forEach((column, along) => {
    column.forEach((state, row) => {
      const across = row + (rowCount - column.length) / 2;
      const [x, y] = isDownward ? [across, along] : [along, across];
      points[state] = { x: MARGIN + x * (COLUMN_GAP + extra), y: MARGIN + y * ROW_GAP };
    });
  });
  return points;
}

/**
 * A point for each state. Given points are kept, and the other states go in a row beneath them, unless those are
 * the greater part: then it is another machine, and all are placed anew.
 */
export function placeStates(
  diagram: Diagram,
  given: readonly (Point | undefined)[],
  isDownward: boolean = false,
): Point[] {
  const known = given.filter((point) => point !== undefined);
  if (2 * known.length < diagram.states.length) return onGrid(diagram, isDownward);
  let x = known.reduce((least, point) => Math.min(least, point.x), Infinity);
  const y = known.reduce((most, point) => Math.max(most, point.y), -Infinity) + ROW_GAP;
  return given.map((point) => point ?? { x: (x += COLUMN_GAP), y });
}
