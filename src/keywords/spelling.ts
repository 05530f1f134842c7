/** Lays a list of strings out in two typed arrays, for building and for saving. */
import { int32s, uint16s } from '../core/small-arrays.ts';
import { unitAt } from '../core/string-access.ts';

/** A list of keywords as one run of UTF-16 units. Keyword `k` is `units[starts[k], starts[k + 1])`. */
export interface Spelling {
  readonly units: Uint16Array;
  readonly starts: Int32Array;
}

export function spell(keywords: readonly string[]): Spelling {
  const starts = int32s(keywords.length + 1);
  for (let k = 0; k < keywords.length; k++) starts[k + 1] = starts[k] + keywords[k].length;
  const units = uint16s(starts[keywords.length]);
  for (let k = 0, at = 0; k < keywords.length; k++) {
    for (let i = 0; at < starts[k + 1]; i++) units[at++] = unitAt(keywords[k], i);
  }
  return { units, starts };
}
