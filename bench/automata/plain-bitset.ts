/** The usual bitset simulation of an NFA over a and b: one union of bitsets for each active state. */
import type { Nfa } from 'nerode/automata';

const A = 0x61;

/** The machine must have no epsilon moves. */
export function plainBitset(nfa: Nfa): (word: string) => boolean {
  const { stateCount } = nfa;
  const width = Math.ceil(stateCount / 32);
  const rows = new Int32Array(2 * stateCount * width);
  const [starts, accepting] = [new Int32Array(width), new Int32Array(width)];
  for (const { id, start, accepting: accepts } of nfa.states()) {
    if (start) starts[id >> 5] |= 1 << id;
    if (accepts) accepting[id >> 5] |= 1 << id;
    for (const { chars, to } of nfa.edges(id))
      for (const char of chars!) rows[((char - A) * stateCount + id) * width + (to >> 5)] |= 1 << to;
  }
  return (word) => simulate(word, rows, starts, stateCount).some((bits, i) => (bits & accepting[i]) !== 0);
}

function simulate(word: string, rows: Int32Array, starts: Int32Array, stateCount: number): Int32Array {
  const width = starts.length;
  let current = starts.slice();
  let next = new Int32Array(width);
  for (let at = 0; at < word.length; at++) {
    const first = (word.charCodeAt(at) - A) * stateCount;
    for (let k = 0; k < width; k++) next[k] = 0;
    for (let i = 0; i < width; i++) {
      for (let bits = current[i]; bits !== 0; bits &= bits - 1) {
        const row = (first + 32 * i + 31 - Math.clz32(bits & -bits)) * width;
        for (let k = 0; k < width; k++) next[k] |= rows[row + k];
      }
    }
    const previous = current;
    current = next;
    next = previous;
  }
  return current;
}
