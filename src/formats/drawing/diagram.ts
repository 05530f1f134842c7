/** The plain graph from which every picture format is written. */

/** A state of a {@link Diagram}. */
export interface DiagramState {
  /** The text inside it. */
  readonly label: string;
  /** A second line of text, such as an output. */
  readonly note?: string;
  /** Whether an arrow points at it. */
  readonly start?: boolean;
  /** Whether it has a double border. */
  readonly accepting?: boolean;
  /** Whether it is shaded, as a clone in a suffix automaton is. */
  readonly clone?: boolean;
}

/** An edge of a {@link Diagram}. */
export interface DiagramEdge {
  /** The place in `states` of the state that it leaves. */
  readonly from: number;
  /** The place in `states` of the state that it enters. */
  readonly to: number;
  /** The text beside it. */
  readonly label?: string;
  /** A transition, the default, is solid. A suffix link is dashed, and an output link dotted. */
  readonly kind?: 'transition' | 'suffix-link' | 'output-link';
}

/** What a picture shows, as plain data. */
export interface Diagram {
  /** Each state of a machine or view is at the place of its id. */
  readonly states: readonly DiagramState[];
  /** Transitions and links. */
  readonly edges: readonly DiagramEdge[];
}

export function isLink({ kind = 'transition' }: DiagramEdge): boolean {
  return kind !== 'transition';
}

export function linesOf({ label, note }: DiagramState): string[] {
  return note === undefined ? [label] : [label, note];
}
