import { type Annotations, standingFor } from './annotations.ts';
import { groupByKey, type Grouping, groupOf } from './grouping.ts';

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
  const setName = standingFor(notes, originOf).nameOf!;
  return {
    alphabet,
    originOf,
    nameOf:
      nameOf && ((state) => (originOf(state).length === 1 ? nameOf(originOf(state)[0]) : setName(state))),
    outputs: outputs && Array.from({ length: stateCount }, (_, state) => outputs[originOf(state)[0]]),
  };
}
