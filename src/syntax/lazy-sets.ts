/**
 * Sets whose members are worked out when first read. Listing a Unicode property, or folding case beyond ASCII,
 * takes milliseconds, and a pattern that `RegExp` runs never needs the result.
 */
import { CharSet } from '../core/char-set.ts';

const MOST_SHARED = 2000;

const sketches = /* @__PURE__ */ new WeakMap<CharSet, CharSet>();
const shared = /* @__PURE__ */ new Map<string, CharSet>();

/** @param sketch A set with the same ASCII members. */
export function lazySet(sketch: CharSet, build: () => CharSet): CharSet {
  let exact: CharSet | undefined;
  const set: CharSet = Object.create(CharSet.prototype, {
    bounds: { enumerable: true, get: () => (exact ??= build()).bounds },
    has: { value: (char: number) => (char < 0x80 ? sketch : (exact ??= build())).has(char) },
  });
  sketches.set(set, sketch);
  return set;
}

/** For a lazy set, one that is free to read and has the same ASCII members. For any other, `undefined`. */
export function sketchOf(set: CharSet): CharSet | undefined {
  return sketches.get(set);
}

/** The set that was last made under this key, so that equal classes are built once and share their tables. */
export function sharedSet(key: string, make: () => CharSet): CharSet {
  let set = shared.get(key);
  if (set === undefined) {
    if (shared.size === MOST_SHARED) shared.clear();
    shared.set(key, (set = make()));
  }
  return set;
}
