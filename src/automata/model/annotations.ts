/** What a machine knows beyond its table. Names and origins are worked out only when someone asks. */
import type { CharSet } from '../../core/char-set.ts';

export interface Annotations<Output = unknown> {
  /** The declared alphabet, which holds every character that is on an edge. */
  readonly alphabet?: CharSet | undefined;
  /** Without it, states are called q0, q1 and so on. */
  readonly nameOf?: ((state: number) => string) | undefined;
  /** How many machines `nameOf` goes back through. */
  readonly generations?: number | undefined;
  /** The states that this one stands for, in the machine that it was made from. */
  readonly originOf?: ((state: number) => number[]) | undefined;
  /** One for each state. Labels are compared as the keys of a `Map` are, and `undefined` is no label. */
  readonly outputs?: readonly (Output | undefined)[] | undefined;
}

export function stateName({ nameOf }: Annotations, state: number): string {
  return nameOf === undefined ? `q${state}` : nameOf(state);
}

/** Names that are made of names can grow without end in a loop of operations, so they start afresh after this many. */
const MAX_GENERATIONS = 16;

/** The part of the annotations that names states after those of other machines. */
export function namedAfter(
  parents: readonly Annotations[],
  nameOf: (state: number) => string,
): Pick<Annotations, 'nameOf' | 'generations'> {
  const generations = 1 + Math.max(...parents.map((parent) => parent.generations ?? 0));
  return generations > MAX_GENERATIONS ? {} : { nameOf, generations };
}

/** The annotations of a machine whose state `i` was `sources[i]`. */
export function carriedOver<Output>(notes: Annotations<Output>, sources: Int32Array): Annotations<Output> {
  const { alphabet, outputs } = notes;
  return {
    alphabet,
    ...namedAfter([notes], (state) => stateName(notes, sources[state])),
    originOf: (state) => [sources[state]],
    outputs: outputs && Array.from(sources, (source) => outputs[source]),
  };
}

/** The annotations of a machine whose states each stand for several, and are named as in `{p,q}`. */
export function standingFor(notes: Annotations, originOf: (state: number) => number[]): Annotations<never> {
  const nameOf = (state: number): string => `{${originOf(state).map((member) => stateName(notes, member))}}`;
  return { alphabet: notes.alphabet, ...namedAfter([notes], nameOf), originOf };
}

/** The alphabet of a result has the characters of both operands. One that declares none has them all. */
export function jointAlphabet(left: CharSet | undefined, right: CharSet | undefined): CharSet | undefined {
  return left && right && left.union(right);
}
