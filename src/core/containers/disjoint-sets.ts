/** The union-find structure. */

import { IntList } from './int-list.ts';

/** Union-find with path halving, over any non-negative integers. */
export class DisjointSets {
  /** A parent plus one, or 0 for a root. */
  private readonly parents = new IntList();

  /** Joins the classes of two members, and says whether they were apart. */
  merge(a: number, b: number): boolean {
    const rootA = this.find(a);
    const rootB = this.find(b);
    if (rootA !== rootB) this.parents.set(Math.max(rootA, rootB), Math.min(rootA, rootB) + 1);
    return rootA !== rootB;
  }

  private find(member: number): number {
    const { parents } = this;
    let at = member;
    while (parents.get(at) !== 0) {
      parents.values[at] = parents.get(parents.values[at] - 1) || parents.values[at];
      at = parents.values[at] - 1;
    }
    return at;
  }
}
