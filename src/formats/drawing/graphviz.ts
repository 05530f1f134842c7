/** Has Graphviz place the states, curves and labels. It is a megabyte of WebAssembly, so it is loaded on first use. */
import type { Viz } from '@viz-js/viz';
import { NerodeError } from '../../core/errors.ts';
import type { Point } from '../positions.ts';
import { type Diagram, type DiagramEdge, isLink, linesOf } from './diagram.ts';
import { type DrawOptions } from './drawable.ts';
import { dotOf, type LayoutHints } from './dot.ts';
import { breadthFirstOrder } from './placement.ts';

export interface Shape {
  readonly centre: Point;
  readonly width: number;
  readonly height: number;
}

export interface Route {
  /** A cubic Bézier spline, which stops short of `tip` by the length of an arrowhead. */
  readonly points: readonly Point[];
  readonly tip: Point;
  readonly labelCentre: Point | undefined;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** In the order of the diagram's states. */
  readonly shapes: readonly Shape[];
  /** In the order of the diagram's edges. */
  readonly routes: readonly Route[];
  readonly startArrows: readonly Route[];
}

/** The part of Graphviz's `json0` output that is used here. */
interface Output {
  readonly bb: string;
  readonly objects?: readonly { name: string; pos: string; width: string; height: string }[];
  readonly edges?: readonly { id?: string; pos: string; lp?: string }[];
}

const POINTS_PER_INCH = 72;
/** Up to this many states and edges, Graphviz is quick whatever the order of its columns. */
const LARGEST_FREE_LAYOUT = 150;
/** Graphviz takes about two seconds where the edges cross this many columns in all, and its time grows steeply from there. */
const MOST_CROSSED_COLUMNS = 1500;
/** In points: the room for a state on a circle, and from its centre to the tail of a start arrow. */
const ROOM_ON_CIRCLE = 110;
const START_ARROW_REACH = 60;
const POINTS_PER_CHARACTER = 9;

let loaded: Promise<Viz> | undefined;

async function render(dot: string): Promise<Output> {
  try {
    const viz = await (loaded ??= import('@viz-js/viz').then(({ instance }) => instance()));
    return JSON.parse(viz.renderString(dot, { format: 'json0' })) as Output;
  } catch (cause) {
    // An instance that has failed may be left in any state.
    loaded = undefined;
    throw new NerodeError(`Graphviz could not lay out the picture: ${(cause as Error).message}`, { cause });
  }
}

/** How many columns the edges cross in all, if each points to the later of its states and that stands as far left as it can. */
function crossedColumns({ edges }: Diagram, places: readonly number[]): number {
  const arcs = edges
    .filter(({ from, to }) => from !== to)
    .map(({ from, to }) => [Math.min(places[from], places[to]), Math.max(places[from], places[to])])
    .sort(([a], [b]) => a - b);
  const columns = places.map(() => 0);
  for (const [first, last] of arcs) columns[last] = Math.max(columns[last], columns[first] + 1);
  return arcs.reduce((sum, [first, last]) => sum + columns[last] - columns[first], 0);
}

/** Clockwise from the left, so that the edges are chords and none runs through a state. */
function pinsOnCircle({ states }: Diagram, places: readonly number[]): LayoutHints['pins'] {
  const width = POINTS_PER_CHARACTER * Math.max(...states.flatMap(linesOf).map(({ length }) => length));
  const radius = (states.length * (ROOM_ON_CIRCLE + width)) / (2 * Math.PI);
  return places.map((place) => {
    const angle = (2 * Math.PI * place) / states.length;
    const at = (distance: number): Point => ({
      x: Math.round(-distance * Math.cos(angle)),
      y: Math.round(distance * Math.sin(angle)),
    });
    return { centre: at(radius), tail: at(radius + START_ARROW_REACH + width / 2) };
  });
}

/**
 * Graphviz breaks cycles depth first, which makes many columns, and its time goes by the columns that edges cross.
 * With every edge pointing away from the start, a DFA of 128 states takes a fraction of a second instead of many.
 * A graph that is too dense even for that has no useful columns, and goes on a circle.
 */
function hintsFor(diagram: Diagram): LayoutHints {
  const { states, edges } = diagram;
  if (states.length + edges.length <= LARGEST_FREE_LAYOUT || edges.every(isLink)) return { isTurned: isLink };
  const places = states.map(() => 0);
  breadthFirstOrder(diagram).forEach((state, place) => (places[state] = place));
  const isTurned = ({ from, to }: DiagramEdge): boolean => places[from] > places[to];
  const isDense = crossedColumns(diagram, places) > MOST_CROSSED_COLUMNS;
  return isDense ? { isTurned, pins: pinsOnCircle(diagram, places) } : { isTurned };
}

export async function layOut(diagram: Diagram, options: DrawOptions): Promise<Layout> {
  const { bb, objects = [], edges = [] } = await render(dotOf(diagram, options, hintsFor(diagram)));
  const [left, bottom, right, top] = bb.split(',').map(Number);
  const point = (text: string): Point => {
    const [x, y] = text.split(',').slice(-2).map(Number);
    return { x: x - left, y: top - y };
  };

  const shapes: Shape[] = [];
  for (const { name, pos, width, height } of objects) {
    if (name.startsWith('start')) continue;
    const [wide, high] = [width, height].map((inches) => Number(inches) * POINTS_PER_INCH);
    shapes[Number(name)] = { centre: point(pos), width: wide, height: high };
  }

  const routes: Route[] = [];
  const startArrows: Route[] = [];
  for (const { id, pos, lp } of edges) {
    // The tip comes first, marked `e` if it is at the spline's end and `s` if at its start.
    const [tip, ...points] = pos.split(' ').map(point);
    if (pos.startsWith('s')) points.reverse();
    const route = { points, tip, labelCentre: lp ? point(lp) : undefined };
    if (id) routes[Number(id)] = route;
    else startArrows.push(route);
  }
  return { width: right - left, height: top - bottom, shapes, routes, startArrows };
}
