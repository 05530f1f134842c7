/** Names, origins and outputs for a quotient, whose states each stand for a class of old ones. */
import { type Annotations, namedAfter, stateName } from './annotations.ts';
import { groupByKey, type Grouping, groupOf } from '../../core/containers/grouping.ts';

/**
 * The annotations of a machine in which old state `s` became `stateOf[s]`, or was dropped where that is -1. A
 * state that was merged with no other keeps its name, and a machine without names stays without.
 */
export function mergedAnnotations<Output>(
  notes: Annotations<Output>,
  stateOf: Int32Array,
  stateCount: number,
): Annotations<Output> {
  let groups: Grouping | undefined;
  const originOf = (state: number): number[] => groupOf((groups ??= groupByKey(stateOf, stateCount)), state);
  const { alphabet, nameOf, outputs } = notes;
  const mergedName = (state: number): string => {
    const names = originOf(state).map((member) => stateName(notes, member));
    return names.length === 1 ? names[0] : `{${names}}`;
  };
  return {
    alphabet,
    originOf,
    ...(nameOf && namedAfter([notes], mergedName)),
    outputs: outputs && Array.from({ length: stateCount }, (_, state) => outputs[originOf(state)[0]]),
  };
}
