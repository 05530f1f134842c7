/**
 * Exponential ambiguity: some state has two different cycles on one word (Weber and Seidl's criterion EDA). In the
 * product of a component with itself, that is a path that leaves the diagonal and comes back to it.
 */
import { PairIndex } from '../../core/containers/pair-index.ts';
import type { PathState } from '../model/path-automaton.ts';
import type { WorkLimit } from '../work-limit.ts';
import { type Component, type ComponentIndex, shortestPath } from './components.ts';
import { type Pump, pumpOf, type Stride } from './pump.ts';

export function findExponentialPump(components: ComponentIndex, work: WorkLimit): Pump | undefined {
  for (const component of components.all) {
    let last = component.isLoop ? findForkAndJoin(components, component, work) : undefined;
    if (last === undefined) continue;
    const fork = pumpOf(last).left[0].from;
    for (const edge of shortestPath(last.left.to, (state) => state === fork)) {
      last = { letters: edge.letters, left: edge, right: edge, previous: last };
    }
    return pumpOf(last);
  }
  return undefined;
}

/** Two different paths on one word that start in one state and end in one state. */
function findForkAndJoin(
  components: ComponentIndex,
  { states }: Component,
  work: WorkLimit,
): Stride | undefined {
  const seen = new PairIndex();
  const queue = states.map((state): [PathState, PathState, Stride?] => [state, state]);
  for (const [first, second, previous] of queue) {
    const [lefts, rights] = [components.inner(first), components.inner(second)];
    work.spend(3 + (lefts.length * rights.length) / 2);
    for (const left of lefts) {
      for (const right of rights) {
        const letters = left.letters & right.letters;
        if (letters === 0n || (left === right && left.count === 1)) continue;
        if (left.to === right.to) return { letters, left, right, previous };
        const { size } = seen;
        if (seen.idOf(Math.min(left.to.id, right.to.id), Math.max(left.to.id, right.to.id)) < size) continue;
        work.spend(4);
        queue.push([left.to, right.to, { letters, left, right, previous }]);
      }
    }
  }
  return undefined;
}
