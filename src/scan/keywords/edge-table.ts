/** Lets the kernels find a child in constant time, however many a node has. */
import { FEW_CHILDREN, HASH_MULTIPLIER } from './layout.ts';
import type { Edges } from './machine.ts';

/**
 * A hash table of the edges of nodes with too many children to compare at once. It holds only the children,
 * since their numbers and labels tell whose they are. At most a third of it is filled, and it is probed linearly.
 */
export function buildEdgeTable({ nodeCount, firstChild, label }: Edges): Int32Array {
  const wideNodes: number[] = [];
  let edgeCount = 1;
  for (let node = 0; node < nodeCount; node++) {
    const degree = firstChild[node + 1] - firstChild[node];
    if (degree <= FEW_CHILDREN) continue;
    wideNodes.push(node);
    edgeCount += degree;
  }
  const shift = Math.clz32(3 * edgeCount - 1);
  const table = new Int32Array(2 ** (32 - shift));
  for (const node of wideNodes) {
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
      let slot = Math.imul(Math.imul(node, HASH_MULTIPLIER) ^ label[child], HASH_MULTIPLIER) >>> shift;
      while (table[slot] !== 0) slot = (slot + 1) & (table.length - 1);
      table[slot] = child;
    }
  }
  return table;
}
