/** The coordinates of states, as files keep them. */
import { wrongArgument } from '../core/arguments.ts';

/** The centre of a state, in pixels. As on a screen, `y` grows downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Where states are drawn, by name. So a machine keeps its picture through `trim` or `complete`. */
export type Positions = ReadonlyMap<string, Point>;

/** The option of the writers whose formats hold coordinates. */
export interface PositionOptions {
  /** The `positions` of a file that was read, or your own. */
  readonly positions?: Positions | undefined;
}

/** The point of each name, where it has one. */
export function pointsOf(names: readonly string[], positions: Positions | undefined): (Point | undefined)[] {
  if (positions !== undefined && typeof positions?.get !== 'function') {
    throw wrongArgument('positions', 'a Map from state names to points', positions);
  }
  return names.map((name) => {
    const point = positions?.get(name);
    if (point === undefined || (Number.isFinite(point?.x) && Number.isFinite(point.y))) return point;
    throw wrongArgument(`the position of ${name}`, 'an object with finite x and y', point);
  });
}
