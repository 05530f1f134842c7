/** The look that the picture formats share. */
import { type DiagramState, linesOf } from './diagram.ts';

export const FONT_SIZE = 14;
export const CLONE_FILL = '#dde3ea';
export const LINK_COLORS = { 'suffix-link': '#2f7ed8', 'output-link': '#d9730d' } as const;

const LONGEST_IN_CIRCLE = 3;

/** A long label gets an ellipse, since a circle round it would be mostly empty. */
export function isRound(state: DiagramState): boolean {
  return linesOf(state).every((line) => line.length <= LONGEST_IN_CIRCLE);
}
