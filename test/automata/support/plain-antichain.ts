/** The forward antichain search of De Wulf, Doyen, Henzinger and Raskin, as the paper gives it. */

/** A machine without epsilon moves. */
export interface PlainMachine {
  start: string[];
  accept: string[];
  transitions: [from: string, label: string, to: string][];
}

function edgesOf({ transitions }: PlainMachine): Map<string, Map<string, string[]>> {
  const edges = new Map<string, Map<string, string[]>>();
  for (const [from, label, to] of transitions) {
    if (!edges.has(from)) edges.set(from, new Map());
    if (!edges.get(from)!.get(label)?.push(to)) edges.get(from)!.set(label, [to]);
  }
  return edges;
}

function isSubset(small: Set<string>, large: Set<string>): boolean {
  if (small.size > large.size) return false;
  for (const member of small) if (!large.has(member)) return false;
  return true;
}

export function isIncludedPlainly(left: PlainMachine, right: PlainMachine): boolean {
  const [leftEdges, rightEdges] = [left, right].map(edgesOf);
  const [leftAccepts, rightAccepts] = [left, right].map(({ accept }) => new Set(accept));
  const antichains = new Map<string, Set<string>[]>();
  const queue: [string, Set<string>][] = [];

  /** Adds a pair unless a smaller one is known, and says whether it is a counterexample. */
  function visit(state: string, set: Set<string>): boolean {
    const known = antichains.get(state) ?? [];
    if (known.some((other) => isSubset(other, set))) return false;
    antichains.set(state, [...known.filter((other) => !isSubset(set, other)), set]);
    queue.push([state, set]);
    return leftAccepts.has(state) && ![...set].some((member) => rightAccepts.has(member));
  }

  const startSet = new Set(right.start);
  if (left.start.some((state) => visit(state, startSet))) return false;
  for (const [state, set] of queue) {
    if (!antichains.get(state)!.includes(set)) continue;
    for (const [label, targets] of leftEdges.get(state) ?? []) {
      const next = new Set<string>();
      for (const member of set)
        for (const target of rightEdges.get(member)?.get(label) ?? []) next.add(target);
      if (targets.some((target) => visit(target, next))) return false;
    }
  }
  return true;
}
