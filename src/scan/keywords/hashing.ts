/**
 * Plans the hashed prefilter of a machine. It runs in kernels/keywords/hashed.ts, on a copy of the text in which each
 * unit is replaced by a *code*. The units of a class that occurs in keywords share a code, which no other unit has.
 *
 * A code is one byte if the prefixes have five to eight units, and otherwise two bytes: the class itself.
 */
import {
  CACHED_GRAM_BITS,
  CODE_OF_CLASS,
  DENSE_GRAM_BITS,
  LONGEST_PREFIX,
  MOST_GRAM_BITS,
  SPARSE_GRAM_BITS,
} from './layout.ts';
import { type Machine, NO_HIT, ROOT, type UnitClasses } from './machine.ts';

/** Prefixes of two units start at too many places of a text, unless the alphabet is as wide as that of Chinese. */
const SHORTEST_PREFIX = 3;
const WIDE_ALPHABET = 400;
const ASCII_END = 0x80;
/** The one-byte code of units that are in no keyword. Eight times 0xff would be taken for an empty slot. */
const OTHER_CODE = 0xfe;

export interface Hashing {
  /** How many units of each keyword are hashed. No keyword is shorter. */
  readonly prefixLength: number;
  /** The table that layout.ts describes at BYTE_CODES, or `undefined` if a code takes two bytes. */
  readonly byteCodes: Uint8Array | undefined;
  /** The bytes of the gram table and the slots of the prefix table, as powers of two. */
  readonly gramBits: number;
  readonly prefixBits: number;
}

/** The code of a class is its first ASCII character if it has one, so that most of an ASCII text is merely copied. */
function byteCodesOf(classes: UnitClasses): Uint8Array | undefined {
  const table = new Uint8Array(CODE_OF_CLASS + classes.count).fill(OTHER_CODE, CODE_OF_CLASS);
  const codes = table.subarray(CODE_OF_CLASS);
  const isInKeywords = (classId: number): boolean => classId !== 0 && classId !== classes.firstWordClass;
  for (let char = 0; char < ASCII_END; char++) {
    const classId = classes.classOf(char);
    if (!isInKeywords(classId)) continue;
    if (codes[classId] === OTHER_CODE) codes[classId] = char;
    table[char] = codes[classId] - char;
  }
  for (let classId = 0, next = ASCII_END; classId < classes.count; classId++) {
    if (!isInKeywords(classId) || codes[classId] !== OTHER_CODE) continue;
    if (next === OTHER_CODE) return undefined;
    codes[classId] = next++;
  }
  return table;
}

export function planHashing({ classes, firstChild, firstHit }: Machine): Hashing | undefined {
  const byteCodes = byteCodesOf(classes);
  const longest = byteCodes ? LONGEST_PREFIX : LONGEST_PREFIX / 2;
  // Nodes are numbered breadth first, so this is the end of a shortest keyword.
  const firstEnd = firstHit.findIndex((hit) => hit !== NO_HIT);
  let prefixLength = 0;
  let levelStart = ROOT;
  for (; prefixLength < longest && firstChild[levelStart] <= firstEnd; prefixLength++)
    levelStart = firstChild[levelStart];
  if (prefixLength < SHORTEST_PREFIX - Number(classes.count > WIDE_ALPHABET)) return undefined;
  const bits = 32 - Math.clz32(firstChild[levelStart] - levelStart - 1);
  return {
    prefixLength,
    byteCodes: prefixLength > LONGEST_PREFIX / 2 ? byteCodes : undefined,
    gramBits: Math.max(
      Math.min(bits + SPARSE_GRAM_BITS, CACHED_GRAM_BITS),
      Math.min(bits + DENSE_GRAM_BITS, MOST_GRAM_BITS),
    ),
    prefixBits: bits + 1,
  };
}
