/** Pictures as the page receives them: a drawing that seldom changes, and marks on it that change with each step. */
import { Machine } from 'nerode/automata';
import { type Diagram, diagramOf, type DrawOptions, writeSvg } from 'nerode/formats';
import { counted } from '../wording.ts';
import { remember } from './remember.ts';

/** `lit` is where the action is, `soft` what led to it, and `unseen` what is yet to be found. */
export type Emphasis = 'lit' | 'soft' | 'unseen';

export interface Marks {
  readonly states?: ReadonlyMap<number, Emphasis>;
  /** Keyed by `from to`. Only transitions are marked. */
  readonly edges?: ReadonlyMap<string, Emphasis>;
  /** States with the same number get the same colour. */
  readonly colours?: ReadonlyMap<number, number>;
}

/** What is to be drawn. */
export interface Sketch {
  readonly title: string;
  readonly subject: Machine | Diagram;
  readonly direction?: DrawOptions['direction'];
  readonly facts?: string;
  readonly marks?: Marks;
  readonly note?: string;
}

export interface Figure {
  readonly title: string;
  readonly facts?: string;
  /** Missing if the subject is too large, and then the note says so. */
  readonly svg?: string;
  readonly note?: string;
  readonly marks?: Marks;
  /** Whether the subject is an automaton, which JFLAP could open. */
  readonly isMachine?: boolean;
}

/** States and edges together. Nobody can read a larger picture, and its layout takes seconds. */
export const LARGEST_DRAWING = 300;

export const TOO_LARGE = `Too large to draw: a picture holds up to ${LARGEST_DRAWING} states and edges.`;

export function emphasize<Key>(keys: Iterable<Key>, emphasis: Emphasis): [Key, Emphasis][] {
  return Array.from(keys, (key) => [key, emphasis]);
}

export function edgeKey({ from, to }: { readonly from: number; readonly to: number }): string {
  return `${from} ${to}`;
}

export function sizeOf(states: number, edges: number): string {
  return `${counted(states, 'state')} · ${counted(edges, 'edge')}`;
}

export function isDrawable(subject: Machine | Diagram): boolean {
  return subject instanceof Machine
    ? subject.stateCount <= LARGEST_DRAWING && subject.stateCount + subject.edgeCount <= LARGEST_DRAWING
    : subject.states.length + subject.edges.length <= LARGEST_DRAWING;
}

const svgOf = remember(32, ([diagram, options]: [Diagram, DrawOptions]) => writeSvg(diagram, options));

export async function draw({ subject, direction, ...rest }: Sketch): Promise<Figure> {
  const isMachine = subject instanceof Machine;
  const figure = { facts: isMachine ? sizeOf(subject.stateCount, subject.edgeCount) : undefined, ...rest };
  if (!isDrawable(subject)) return { ...figure, isMachine, marks: undefined, note: TOO_LARGE };
  return { ...figure, isMachine, svg: await svgOf([diagramOf(subject), { direction }]) };
}
