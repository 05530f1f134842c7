/** Finds the states and transitions in the two layouts of JFLAP's files. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { Point } from '../positions.ts';
import { childOf, childrenOf, textOf } from './xml.ts';

export interface StateEntry {
  readonly element: XmlElement;
  readonly id: string | undefined;
  readonly name: string | undefined;
  readonly point: Point | undefined;
}

/** A place where the file names a state by its id. */
export interface Mention {
  readonly element: XmlElement;
  readonly id: string | undefined;
}

export interface TransitionEntry {
  readonly element: XmlElement;
  readonly from: string | undefined;
  readonly to: string | undefined;
  readonly label: string;
}

export interface Entries {
  readonly states: readonly StateEntry[];
  readonly initial: readonly Mention[];
  readonly final: readonly Mention[];
  readonly transitions: readonly TransitionEntry[];
  readonly hasRanges: boolean;
}

function pointIn(element: XmlElement | undefined): Point | undefined {
  const [x, y] = ['x', 'y'].map((axis) => parseFloat(textOf(element, axis) ?? ''));
  return Number.isFinite(x) && Number.isFinite(y) ? { x, y } : undefined;
}

/** In versions 6 and 7. Older files have no `automaton` element. */
export function entriesOfVersion7(root: XmlElement): Entries {
  const automaton = childOf(root, 'automaton') ?? root;
  const states = childrenOf(automaton, 'state').map((element) => {
    const { id, name } = element.attributes as Partial<Record<string, string>>;
    return { element, id: id?.trim(), name, point: pointIn(element) };
  });
  return {
    states,
    initial: states.filter(({ element }) => childOf(element, 'initial')),
    final: states.filter(({ element }) => childOf(element, 'final')),
    transitions: childrenOf(automaton, 'transition').map((element) => ({
      element,
      from: textOf(element, 'from'),
      to: textOf(element, 'to'),
      label: childOf(element, 'read')?.text ?? '',
    })),
    hasRanges: true,
  };
}

/** Version 8 calls nearly everything `structure`, and tells the parts by their `type`. */
export function partOf(parent: XmlElement, type: string): XmlElement | undefined {
  return childrenOf(parent, 'structure').find((element) => element.attributes.type === type);
}

export function entriesOfVersion8(machine: XmlElement): Entries {
  const points = new Map(
    childrenOf(childOf(machine.parent as XmlElement, 'state_point_map'), 'state_point').map((entry) => [
      textOf(entry, 'state'),
      pointIn(childOf(entry, 'point')),
    ]),
  );
  const statesIn = (type: string): StateEntry[] =>
    childrenOf(partOf(machine, type), 'state').map((element) => {
      const id = textOf(element, 'id');
      return { element, id, name: textOf(element, 'name'), point: points.get(id) };
    });
  return {
    states: statesIn('state_set'),
    // A machine without a start state has an empty element in its place.
    initial: statesIn('start_state').filter(({ id }) => id !== undefined),
    final: statesIn('final_states'),
    transitions: childrenOf(partOf(machine, 'transition_set'), 'fsa_trans').map((element) => ({
      element,
      from: textOf(childOf(element, 'from'), 'id'),
      to: textOf(childOf(element, 'to'), 'id'),
      label: childOf(element, 'input')?.text ?? '',
    })),
    hasRanges: false,
  };
}
