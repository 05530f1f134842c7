/**
 * Graphviz gives the geometry, and the markup is written here so that a page can use it. It has no ids, which would
 * clash between pictures, and its colours are attributes, which any CSS rule overrides.
 */
import { checkLimit, checkOptions } from '../../core/arguments.ts';
import { LimitError } from '../../core/errors.ts';
import { escapeXml } from '../markup.ts';
import type { Point } from '../positions.ts';
import { type DiagramEdge, type DiagramState, linesOf } from './diagram.ts';
import { diagramOf, DRAW_OPTIONS, type Drawable, type DrawOptions } from './drawable.ts';
import { layOut, type Route, type Shape } from './graphviz.ts';
import { CLONE_FILL, FONT_SIZE, LINK_COLORS } from './style.ts';

/** The options of {@link writeSvg}. */
export interface SvgOptions extends DrawOptions {
  /** The most states and edges, taken together, that are laid out. Default 600. */
  readonly maxSize?: number;
}

const DEFAULT_MAX_SIZE = 600;
const MARGIN = 8;
/** The gap that Graphviz leaves between the two borders of an accepting state. */
const RING_GAP = 4;
const LINE_HEIGHT = 1.2 * FONT_SIZE;
/** From the middle of a line of text down to its baseline. */
const BASELINE = 0.35 * FONT_SIZE;
/** Keeps descenders and brackets off the edge beneath them. */
const LABEL_LIFT = 2;
/** Half the width of an arrowhead, as a share of its length. */
const ARROW_SPREAD = 0.38;
const DASHES = { 'suffix-link': '5 3', 'output-link': '1.5 3' } as const;

type Attributes = Readonly<Record<string, string | number | undefined>>;

const round = (value: number): number => Math.round(10 * value) / 10;
const pair = ({ x, y }: Point): string => `${round(x)},${round(y)}`;

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? round(value) : value}"`)
    .join('');
  return content === undefined ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

function text(lines: readonly string[], { x, y }: Point, lift: number = 0): string {
  const top = y - lift + BASELINE - ((lines.length - 1) * LINE_HEIGHT) / 2;
  return lines
    .map((line, i) => element('text', { x, y: top + i * LINE_HEIGHT, fill: 'currentColor' }, escapeXml(line)))
    .join('');
}

function arrow({ points, tip }: Route, dashes?: string): string {
  const base = points.at(-1)!;
  const corner = (side: number): Point => ({
    x: base.x + side * ARROW_SPREAD * (tip.y - base.y),
    y: base.y - side * ARROW_SPREAD * (tip.x - base.x),
  });
  const d = `M${pair(points[0])}C${points.slice(1).map(pair).join(' ')}`;
  return (
    element('path', { d, fill: 'none', stroke: 'currentColor', 'stroke-dasharray': dashes }) +
    element('polygon', { points: [tip, corner(1), corner(-1)].map(pair).join(' '), fill: 'currentColor' })
  );
}

function edgeGroup({ from, to, label, kind = 'transition' }: DiagramEdge, route: Route): string {
  const [color, dashes] = kind === 'transition' ? [] : [LINK_COLORS[kind], DASHES[kind]];
  const caption = label && route.labelCentre ? text([label], route.labelCentre, LABEL_LIFT) : '';
  const attributes = { class: `edge ${kind}`, 'data-from': from, 'data-to': to, color };
  return element('g', attributes, arrow(route, dashes) + caption);
}

function stateGroup(state: DiagramState, id: number, { centre, width, height }: Shape): string {
  const border = (name: string, inset: number, fill: string): string => {
    const geometry = { cx: centre.x, cy: centre.y, rx: width / 2 - inset, ry: height / 2 - inset };
    return element('ellipse', { class: name, ...geometry, fill, stroke: 'currentColor' });
  };
  const traits = (['start', 'accepting', 'clone'] as const).filter((trait) => state[trait]);
  const shape = border('shape', 0, state.clone ? CLONE_FILL : '#fff');
  const ring = state.accepting ? border('ring', RING_GAP, 'none') : '';
  const attributes = { class: ['state', ...traits].join(' '), 'data-state': id };
  return element('g', attributes, shape + ring + text(linesOf(state), centre));
}

/**
 * The machine as an SVG picture, laid out by Graphviz. A state is a `g.state` with `data-state`, and an edge a
 * `g.edge` with `data-from` and `data-to`. Throws `LimitError` above `maxSize`.
 */
export async function writeSvg(drawable: Drawable, options: SvgOptions = {}): Promise<string> {
  const { maxSize = DEFAULT_MAX_SIZE, ...look } = checkOptions(options, [...DRAW_OPTIONS, 'maxSize']);
  const diagram = diagramOf(drawable, look);
  const { states, edges } = diagram;
  if (states.length + edges.length > checkLimit('maxSize', maxSize)) {
    const problem = `${states.length} states and ${edges.length} edges are too many to lay out`;
    throw new LimitError(problem, maxSize, 'maxSize');
  }
  const layout = await layOut(diagram, look);
  const size = { width: Math.ceil(layout.width) + 2 * MARGIN, height: Math.ceil(layout.height) + 2 * MARGIN };
  const parts = [
    element('rect', { class: 'background', x: -MARGIN, y: -MARGIN, ...size, fill: '#fff' }),
    ...layout.startArrows.map((route) => element('g', { class: 'start-arrow' }, arrow(route))),
    ...edges.map((edge, index) => edgeGroup(edge, layout.routes[index])),
    ...states.map((state, id) => stateGroup(state, id, layout.shapes[id])),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'nerode-diagram',
    ...size,
    viewBox: `${-MARGIN} ${-MARGIN} ${size.width} ${size.height}`,
    color: '#1f2328',
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    'stroke-width': 1.2,
    'text-anchor': 'middle',
  };
  return `${element('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}
