/** Writes a diagram as a picture for TikZ's automata library. */
import { Machine } from '../../automata/machine.ts';
import { checkOptions } from '../../core/arguments.ts';
import { type Point, type PositionOptions, pointsOf } from '../positions.ts';
import { apexOf, bendsOf, controlPoint, isCrowded } from './bends.ts';
import { type DiagramEdge, type DiagramState, linesOf } from './diagram.ts';
import { diagramOf, DRAW_OPTIONS, type Drawable, type DrawOptions } from './drawable.ts';
import { placeStates } from './placement.ts';
import { isRound } from './style.ts';

/** The options of {@link writeTikz}. */
export interface TikzOptions extends DrawOptions, PositionOptions {}

const PIXELS_PER_CENTIMETRE = 50;

const LINK_STYLES = { 'suffix-link': 'dashed, blue!70', 'output-link': 'dotted, thick, orange' } as const;

/** Where a loop can go, in order of preference, as directions on the screen. */
const SIDES: readonly (readonly [name: string, x: number, y: number])[] = [
  ['above', 0, -1],
  ['below', 0, 1],
  ['right', 1, 0],
  ['left', -1, 0],
];
/** The cosine of the least angle between a loop and an edge that does not touch it. */
const LOOP_ROOM = 0.8;
/** How far from the centre of its state a loop and its label reach, in pixels. */
const LOOP_REACH = 80;

/** What TeX would obey, join into a ligature, or lack in its default fonts. */
const TEX: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
  '`': '\\texttt{\\char18}',
  '␣': '\\textvisiblespace{}',
  '…': '\\dots{}',
  '−': '$-$',
  '∅': '$\\emptyset$',
  '∩': '$\\cap$',
  '¬': '$\\neg$',
  ε: '$\\varepsilon$',
  λ: '$\\lambda$',
  Σ: '$\\Sigma$',
};

function escapeTex(text: string): string {
  return text.replace(/([#$%&_{}])|([-'])(?=\2)|[^]/gu, (char, special?: string, doubled?: string) =>
    special ? `\\${char}` : doubled ? `${char}{}` : (TEX[char] ?? char),
  );
}

function stateLine(state: DiagramState, id: number, { x, y }: Point, isDownward: boolean): string {
  // The braces keep a line that starts with `[` or `*` from being read as an argument of `\\`.
  const lines = linesOf(state).map((line) => {
    const subscripted = /^([A-Za-z])_?(\d+)$/.exec(line);
    return subscripted ? `{$${subscripted[1]}_{${subscripted[2]}}$}` : `{${escapeTex(line)}}`;
  });
  const styles = [
    'state',
    state.start && (isDownward ? 'initial above' : 'initial'),
    state.accepting && 'accepting',
    state.clone && 'fill=black!12',
    !isRound(state) && 'rectangle, rounded corners=4mm, inner xsep=2mm',
    lines.length > 1 && 'align=center',
  ];
  const place = [x, -y].map((pixels) => Number((pixels / PIXELS_PER_CENTIMETRE).toFixed(2))).join(', ');
  const content = lines.length > 1 ? `{${lines.join('\\\\')}}` : lines[0];
  return `\\node[${styles.filter(Boolean).join(', ')}] (s${id}) at (${place}) ${content};`;
}

/** The first side of a state that no edge comes from. Edges pass through `neighbours`. */
function loopSide(centre: Point, neighbours: readonly Point[]): string {
  const isFree = ([, x, y]: (typeof SIDES)[number]): boolean =>
    neighbours.every((point) => {
      const [dx, dy] = [point.x - centre.x, point.y - centre.y];
      return dx * x + dy * y < LOOP_ROOM * Math.hypot(dx, dy);
    });
  return (SIDES.find(isFree) ?? SIDES[0])[0];
}

function edgeLine(
  { from, to, label, kind = 'transition' }: DiagramEdge,
  bend: number,
  side?: string,
): string {
  const styles = [
    side !== undefined && `loop ${side}`,
    bend !== 0 && `bend ${bend > 0 ? 'left' : 'right'}=${Math.abs(bend)}`,
    kind !== 'transition' && LINK_STYLES[kind],
  ].filter(Boolean);
  const caption = label ? ` node${bend < 0 ? '[swap]' : ''} {${escapeTex(label)}}` : '';
  return `\\path (s${from}) edge${styles.length > 0 ? `[${styles.join(', ')}]` : ''}${caption} (s${to});`;
}

/** The machine as a `tikzpicture` for LaTeX, in the style of TikZ's `automata` library and fit to edit by hand. */
export function writeTikz(drawable: Drawable, options: TikzOptions = {}): string {
  const { positions, ...look } = checkOptions(options, [...DRAW_OPTIONS, 'positions']);
  const diagram = diagramOf(drawable, look);
  const { states, edges } = diagram;
  const isDownward = look.direction === 'down';
  const names = states.map(({ label }, id) => (drawable instanceof Machine ? drawable.nameOf(id) : label));
  const points = placeStates(diagram, pointsOf(names, positions), isDownward);
  const bends = bendsOf(edges, points);

  const neighbours = points.map(({ x, y }, id): Point[] =>
    states[id].start ? [isDownward ? { x, y: y - 1 } : { x: x - 1, y }] : [],
  );
  edges.forEach(({ from, to }, index) => {
    if (from === to) return;
    for (const end of [from, to]) neighbours[end].push(controlPoint(points[from], points[to], bends[index]));
  });
  const apexes = (isCrowded(points, edges) ? [] : edges).flatMap(({ from, to }, index) =>
    bends[index] === 0 ? [] : [apexOf(points[from], points[to], bends[index])],
  );
  const sideAt = (state: number): string => {
    const { x, y } = points[state];
    const overhead = apexes.filter((apex) => Math.hypot(apex.x - x, apex.y - y) < LOOP_REACH);
    return loopSide(points[state], [...neighbours[state], ...overhead]);
  };

  const lines = [
    ...states.map((state, id) => stateLine(state, id, points[id], isDownward)),
    ...edges.map((edge, index) =>
      edgeLine(edge, bends[index], edge.from === edge.to ? sideAt(edge.from) : undefined),
    ),
  ];
  return [
    '% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}',
    '\\begin{tikzpicture}[->, >=stealth, shorten >=1pt, auto, semithick, initial text=]',
    ...lines.map((line) => `  ${line}`),
    '\\end{tikzpicture}\n',
  ].join('\n');
}
