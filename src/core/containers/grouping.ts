/** Groups indexes by an integer key. */
import { int32s } from '../small-arrays.ts';

/** The indexes that have key `k` are `members[offsets[k] .. offsets[k + 1])`, ascending. */
export interface Grouping {
  readonly offsets: Int32Array;
  readonly members: Int32Array;
}

/** A counting sort of the indexes of `keys`. Those with a negative key are left out. */
export function groupByKey(keys: Int32Array, keyCount: number): Grouping {
  const offsets = int32s(keyCount + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) offsets[keys[i]]++;
  for (let key = 0; key < keyCount; key++) offsets[key + 1] += offsets[key];
  const members = int32s(offsets[keyCount]);
  for (let i = keys.length - 1; i >= 0; i--) if (keys[i] >= 0) members[--offsets[keys[i]]] = i;
  return { offsets, members };
}

export function groupOf({ offsets, members }: Grouping, key: number): number[] {
  return Array.from(members.subarray(offsets[key], offsets[key + 1]));
}
