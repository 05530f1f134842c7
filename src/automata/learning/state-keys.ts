/** Text that two values share exactly when they have the same contents. It also serves as the name of a state. */
import { LimitError } from '../../core/errors.ts';

const MAX_DEPTH = 200;

/** Whether an object is an object literal, from this realm or another. */
function isRecord(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A function, a symbol or an instance of a class may hide what it holds, and gives `undefined`. */
export function contentKey(root: unknown): string | undefined {
  let isOpaque = false;

  function keyOf(value: unknown, depth: number): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    isOpaque ||= typeof value === 'function' || typeof value === 'symbol';
    if (typeof value !== 'object' || value === null) return String(value);
    if (depth > MAX_DEPTH)
      throw new LimitError('a state or a label nests too deeply, or holds itself', MAX_DEPTH);
    const inner = (item: unknown): string => keyOf(item, depth + 1);
    if (Array.isArray(value)) return `[${value.map(inner).join()}]`;
    if (ArrayBuffer.isView(value) && 'length' in value) return `[${(value as Uint8Array).join()}]`;
    if (value instanceof Set) return `{${Array.from(value, inner).sort().join()}}`;
    if (value instanceof Map) {
      return `Map{${Array.from(value, ([key, item]) => `${inner(key)}:${inner(item)}`)
        .sort()
        .join()}}`;
    }
    isOpaque ||= !isRecord(value);
    if (isOpaque) return '';
    const fields = Object.entries(value).map(
      ([name, item]) => `${/^\w+$/.test(name) ? name : JSON.stringify(name)}:${inner(item)}`,
    );
    return `(${fields.sort().join()})`;
  }

  const key = keyOf(root, 0);
  return isOpaque ? undefined : key;
}
