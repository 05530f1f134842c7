/** A hash index that numbers the states which `Dfa.explore` finds. */
import { unitAt } from '../../core/string-access.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';

export type Key = string | number;

/** A 32-bit integer is its own hash. Anything else gets the FNV-1a of its text. */
function hashOf(key: Key): number {
  if (typeof key === 'number' && (key | 0) === key) return key | 0;
  const text = String(key);
  let hash = 0x811c9dc5 | 0;
  for (let at = 0, { length } = text; at < length; at++)
    hash = Math.imul(hash ^ unitAt(text, at), 0x01000193);
  return hash;
}

/**
 * Numbers keys from 0, in order of first sight. A `Map` of millions of strings spends most of its time fetching
 * keys that do not match. Here a key is known by its hash and its turn among the keys of that hash.
 */
export class KeyIndex {
  readonly keys: Key[] = [];
  private readonly ids = new PairIndex();

  idOf(key: Key): number {
    const hash = hashOf(key);
    for (let turn = 0; ; turn++) {
      const id = this.ids.idOf(hash, turn);
      if (id === this.keys.length) return this.keys.push(key) - 1;
      if (this.keys[id] === key || Object.is(this.keys[id], key)) return id;
    }
  }
}
