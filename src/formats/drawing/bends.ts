/** Curves the edges between placed states, so that none runs through a state or along another edge. */
import type { Point } from '../positions.ts';
import type { DiagramEdge } from './diagram.ts';

/** In degrees to the left of the way that the edge goes, the mildest first. */
const ANGLES = [0, 15, -15, 28, -28, 42, -42, 60, -60];
/** How near to the centre of a state an edge may pass, in pixels. */
const CLEARANCE = 32;
/** Each edge is checked against each state. Nobody reads a larger picture, so there only pairs are kept apart. */
const MOST_OBSTACLES = 300;

/** How far the middle of a bent edge is from the straight line, as a share of its length. This is TikZ's curve. */
function bulgeOf(angle: number): number {
  return 0.3 * Math.sin((angle * Math.PI) / 180);
}

/** The point that pulls a quadratic curve into this bend. */
export function controlPoint(from: Point, to: Point, angle: number): Point {
  const pull = 2 * bulgeOf(angle);
  return { x: (from.x + to.x) / 2 + pull * (to.y - from.y), y: (from.y + to.y) / 2 - pull * (to.x - from.x) };
}

function isInTheWay(obstacle: Point, from: Point, to: Point, angle: number): boolean {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const along = ((obstacle.x - from.x) * dx + (obstacle.y - from.y) * dy) / length ** 2;
  const leftward = ((obstacle.x - from.x) * dy - (obstacle.y - from.y) * dx) / length;
  const curve = 4 * along * (1 - along) * bulgeOf(angle) * length;
  return along > 0 && along < 1 && Math.abs(leftward - curve) < CLEARANCE;
}

/** The angle at which each edge leaves its straight line. Loops get 0. */
export function bendsOf(edges: readonly DiagramEdge[], points: readonly Point[]): number[] {
  const pairs = new Set(edges.map(({ from, to }) => `${from} ${to}`));
  const obstacles = points.length > MOST_OBSTACLES ? [] : points;
  const taken = new Set<string>();
  return edges.map(({ from, to }) => {
    if (from === to) return 0;
    const hasOpposite = pairs.has(`${to} ${from}`);
    const free = ANGLES.filter(
      (angle) => !taken.has(`${from} ${to} ${angle}`) && (angle !== 0 || !hasOpposite),
    );
    const isClear = (angle: number): boolean =>
      !obstacles.some(
        (point, id) => id !== from && id !== to && isInTheWay(point, points[from], points[to], angle),
      );
    const angle = free.find(isClear) ?? free[0] ?? 0;
    taken.add(`${from} ${to} ${angle}`).add(`${to} ${from} ${-angle}`);
    return angle;
  });
}
