/** Writes a diagram for Mermaid. */
import { type DiagramState, isLink, linesOf } from './diagram.ts';
import { diagramOf, type Drawable, type DrawOptions } from './drawable.ts';
import { CLONE_FILL, isRound, LINK_COLORS } from './style.ts';

/**
 * Mermaid finds Markdown, HTML, formulas, icons and even its own keywords inside quotes. So all ASCII is written as
 * an entity code, but for letters, digits and the punctuation of sets and classes.
 */
const UNSAFE = /(?<!,) |^-|[^A-Za-z\d ,[\]{}\u00a1-\u{10ffff}-]|[ﬂ¶]/gu;

function quote(...lines: string[]): string {
  const escaped = lines.map((line) => line.replace(UNSAFE, (char) => `#${char.codePointAt(0)};`));
  return `"${escaped.join('<br>') || ' '}"`;
}

function stateLine(state: DiagramState, id: number): string {
  const [open, close] = state.accepting ? ['(((', ')))'] : isRound(state) ? ['((', '))'] : ['([', '])'];
  return `s${id}${open}${quote(...linesOf(state))}${close}${state.clone ? ':::clone' : ''}`;
}

/** The machine as a Mermaid flowchart, which GitHub and many editors show inside Markdown. */
export function writeMermaid(drawable: Drawable, options: DrawOptions = {}): string {
  const { states, edges } = diagramOf(drawable, options);
  // Mermaid puts a target after its source, so the root of a link tree comes first if the direction is reversed.
  const directions = options.show === 'links' ? { right: 'RL', down: 'BT' } : { right: 'LR', down: 'TB' };
  const lines = [
    ...states.map(stateLine),
    ...edges.map((edge) => {
      const label = edge.label ? `|${quote(edge.label)}|` : '';
      return `s${edge.from} ${isLink(edge) ? '-.->' : '-->'}${label} s${edge.to}`;
    }),
    ...states.flatMap(({ start }, id) => (start ? [`start${id}[" "]:::start --> s${id}`] : [])),
    'classDef start fill:none,stroke:none',
  ];
  if (states.some(({ clone }) => clone)) lines.push(`classDef clone fill:${CLONE_FILL},color:#000`);
  for (const [kind, color] of Object.entries(LINK_COLORS)) {
    const indexes = edges.flatMap((edge, index) => (edge.kind === kind ? [index] : []));
    if (indexes.length > 0) lines.push(`linkStyle ${indexes.join()} stroke:${color}`);
  }
  return `flowchart ${directions[options.direction ?? 'right']}\n${lines.map((line) => `  ${line}\n`).join('')}`;
}
