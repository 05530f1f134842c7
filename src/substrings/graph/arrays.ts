/** Modest, since an index that was just enlarged should still be within its stated memory. */
const GROWTH = 1.5;

/** `array` if it has `length` entries, or else a longer copy, which has no room to spare past `most`. */
export function withRoom<T extends Uint8Array | Uint16Array | Int32Array>(
  array: T,
  length: number,
  most: number = Infinity,
): T {
  if (length <= array.length) return array;
  const type = array.constructor as new (length: number) => T;
  const longer = new type(Math.max(length, Math.min(Math.ceil(array.length * GROWTH), most)));
  longer.set(array);
  return longer;
}

/** The places of `keys`, which are not negative, in ascending order of key. A stable counting sort. */
export function orderByKey(keys: Int32Array): Int32Array {
  let largest = 0;
  for (let i = 0; i < keys.length; i++) largest = Math.max(largest, keys[i]);
  const starts = new Int32Array(largest + 2);
  for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++;
  for (let key = 1; key <= largest; key++) starts[key] += starts[key - 1];
  const order = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) order[starts[keys[i]]++] = i;
  return order;
}
