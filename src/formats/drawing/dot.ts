/** Writes a diagram in Graphviz's DOT language, for users and for the layout of SVG pictures. */
import type { Point } from '../positions.ts';
import { type Diagram, type DiagramEdge, type DiagramState, isLink, linesOf } from './diagram.ts';
import { diagramOf, type Drawable, type DrawOptions } from './drawable.ts';
import { CLONE_FILL, FONT_SIZE, isRound, LINK_COLORS } from './style.ts';

/** Graphviz reads `\N` as the node's name and `&lt;` as an entity, even in a plain string. */
function quote(...lines: string[]): string {
  return `"${lines.map((line) => line.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')).join('\\n')}"`;
}

function stateLine(state: DiagramState, id: number): string {
  const attributes = [`label=${quote(...linesOf(state))}`];
  if (!isRound(state)) attributes.push('shape=ellipse', ...(state.accepting ? ['peripheries=2'] : []));
  else if (state.accepting) attributes.push('shape=doublecircle');
  if (state.clone) attributes.push('style=filled', `fillcolor="${CLONE_FILL}"`);
  return `${id} [${attributes.join(', ')}];`;
}

function edgeAttributes(
  { label, kind = 'transition' }: DiagramEdge,
  { direction, show }: DrawOptions,
): string[] {
  // Graphviz sets a label hard against an edge that goes down.
  const attributes = label ? [`label=${quote(direction === 'down' ? ` ${label} ` : label)}`] : [];
  if (kind === 'transition') return attributes;
  const style = kind === 'suffix-link' ? 'dashed' : 'dotted';
  return [
    ...attributes,

    `style=${style}`,
    `color="${LINK_COLORS[kind]}"`,
    `weight=${show === 'links' ? 1 : 0}`,
  ];
}

/** What a program that reads the layout back adds to the graph. */
export interface LayoutHints {
  /** Whether to write an edge from its target to its source. Its arrow is drawn the same. */
  isTurned(edge: DiagramEdge): boolean;
  /** Where the states and the tails of their start arrows must stand. Graphviz then only draws the edges. */
  readonly pins?: readonly { readonly centre: Point; readonly tail: Point }[];
}

/** With `hints`, each edge has its place in `edges` as its id, by which it can be found in the layout. */
export function dotOf({ states, edges }: Diagram, options: DrawOptions, hints?: LayoutHints): string {
  const lines = [
    `rankdir=${options.direction === 'down' ? 'TB' : 'LR'};`,
    'ranksep=0.35;',
    'nodesep=0.3;',
    `node [shape=circle, fontname=Helvetica, fontsize=${FONT_SIZE}, margin=0.03, width=0.5];`,
    `edge [fontname=Helvetica, fontsize=${FONT_SIZE}, arrowsize=0.8];`,
  ];
  states.forEach((state, id) => {
    if (state.start) lines.push(`start${id} [shape=point, style=invis, width=0];`);
    lines.push(stateLine(state, id));
    if (state.start) lines.push(`start${id} -> ${id} [weight=10];`);
  });
  if (hints?.pins) lines.push('layout=nop;');
  hints?.pins?.forEach(({ centre, tail }, id) => {
    lines.push(`${id} [pos="${centre.x},${centre.y}"];`);
    if (states[id].start) lines.push(`start${id} [pos="${tail.x},${tail.y}"];`);
  });
  edges.forEach((edge, index) => {
    // A link leads back towards the root. Written from its target, it agrees with the order of the transitions.
    const isTurned = hints ? hints.isTurned(edge) : isLink(edge);
    const ends = isTurned ? [edge.to, edge.from] : [edge.from, edge.to];
    const attributes = edgeAttributes(edge, options);
    if (isTurned) attributes.push('dir=back');
    if (hints) attributes.push(`id=${index}`);
    lines.push(`${ends.join(' -> ')} [${attributes.join(', ')}];`);
  });
  return `digraph automaton {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

/** The machine in Graphviz's DOT language. */
export function writeDot(drawable: Drawable, options: DrawOptions = {}): string {
  return dotOf(diagramOf(drawable, options), options);
}
