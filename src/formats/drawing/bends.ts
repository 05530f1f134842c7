/** Curves the edges between placed states, so that none runs through a state or along another edge. */
import { PairIndex } from '../../core/containers/pair-index.ts';
import type { Point } from '../positions.ts';
import { type DiagramEdge, isLink } from './diagram.ts';

/** In degrees to the left of the way that the edge goes, the mildest first. */
const ANGLES = [0, 15, -15, 28, -28, 42, -42, 60, -60];
/** How near an edge may pass to the centre of a state, and to the middle of another edge, in pixels. */
const STATE_CLEARANCE = 32;
const LABEL_CLEARANCE = 16;
/** Each edge is checked against everything. Nobody reads a larger picture, so there only pairs are kept apart. */
const LARGEST_CHECKED = 600;
/** Whether a transition goes to the state with the higher number or the lower. */
const UPWARD = 1;
const DOWNWARD = 2;

/** How far the middle of a bent edge is from the straight line, as a share of its length. This is TikZ's curve. */
function bulgeOf(angle: number): number {
  return 0.3 * Math.sin((angle * Math.PI) / 180);
}

/** The point that pulls a quadratic curve into this bend. */
export function controlPoint(from: Point, to: Point, angle: number): Point {
  const pull = 2 * bulgeOf(angle);
  return { x: (from.x + to.x) / 2 + pull * (to.y - from.y), y: (from.y + to.y) / 2 - pull * (to.x - from.x) };
}

/** The middle of a bent edge, where its label goes. */
export function apexOf(from: Point, to: Point, angle: number): Point {
  const control = controlPoint(from, to, angle);
  return { x: (from.x + 2 * control.x + to.x) / 4, y: (from.y + 2 * control.y + to.y) / 4 };
}

/** How far an edge passes from a point, or `Infinity` if the point is beyond one of its ends. */
function gapBetween(obstacle: Point, from: Point, to: Point, angle: number): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const along = ((obstacle.x - from.x) * dx + (obstacle.y - from.y) * dy) / length ** 2;
  const leftward = ((obstacle.x - from.x) * dy - (obstacle.y - from.y) * dx) / length;
  const curve = 4 * along * (1 - along) * bulgeOf(angle) * length;
  return along > 0 && along < 1 ? Math.abs(leftward - curve) : Infinity;
}

export function isCrowded(points: readonly Point[], edges: readonly DiagramEdge[]): boolean {
  return points.length + edges.length > LARGEST_CHECKED;
}

/** The edges in the order in which they choose: transitions before links, and short ones before those that go round them. */
function choosingOrder(edges: readonly DiagramEdge[], points: readonly Point[]): number[] {
  const lengths = edges.map(({ from, to }) =>
    Math.hypot(points[to].x - points[from].x, points[to].y - points[from].y),
  );
  return [...edges.keys()].sort(
    (a, b) => Number(isLink(edges[a])) - Number(isLink(edges[b])) || lengths[a] - lengths[b],
  );
}

/** The angle at which each edge leaves its straight line. Loops get 0. */
export function bendsOf(edges: readonly DiagramEdge[], points: readonly Point[]): number[] {
  const pairs = new PairIndex();
  const pairOf = edges.map(({ from, to }) => pairs.idOf(Math.min(from, to), Math.max(from, to)));
  const directions = new Uint8Array(pairs.size);
  edges.forEach((edge, index) => {
    if (!isLink(edge)) directions[pairOf[index]] |= edge.from < edge.to ? UPWARD : DOWNWARD;
  });
  /** For each pair, a bit for each of `ANGLES` that is in use, as seen from its lower state. */
  const taken = new Uint16Array(pairs.size);
  const isLarge = isCrowded(points, edges);
  const bends = edges.map(() => 0);
  const labels: Point[] = [];
  for (const index of choosingOrder(edges, points)) {
    const { from, to } = edges[index];
    if (from === to) continue;
    const pair = pairOf[index];
    const bitOf = (angle: number): number => 1 << ANGLES.indexOf(from < to ? angle : -angle);
    const hasOpposite = (directions[pair] & (from < to ? DOWNWARD : UPWARD)) !== 0;
    const isFree = (angle: number): boolean =>
      (taken[pair] & bitOf(angle)) === 0 && (angle !== 0 || !hasOpposite);
    const gap = (point: Point, angle: number): number => gapBetween(point, points[from], points[to], angle);
    const missesStates = (angle: number): boolean =>
      points.every((point, id) => id === from || id === to || gap(point, angle) >= STATE_CLEARANCE);
    const missesLabels = (angle: number): boolean =>
      labels.every((point) => gap(point, angle) >= LABEL_CLEARANCE);
    const clear = isLarge ? [] : ANGLES.filter(isFree).filter(missesStates);
    const angle = clear.find(missesLabels) ?? clear[0] ?? ANGLES.find(isFree) ?? 0;
    bends[index] = angle;
    taken[pair] |= bitOf(angle);
    if (!isLarge && !isLink(edges[index])) labels.push(apexOf(points[from], points[to], angle));
  }
  return bends;
}
