import { int32s, uint16s } from '../core/small-arrays.ts';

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
    const keyword = keywords[k];
    for (let i = 0; i < keyword.length; i++) units[at++] = keyword.charCodeAt(i);
  }
  return { units, starts };
}
