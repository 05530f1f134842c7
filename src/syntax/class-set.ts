/** Character classes while they are read, with the set operations and the strings of the flag `v`. */
import { CharSet } from '../core/char-set.ts';
import type { Expression } from './expression.ts';

const NO_STRINGS: ReadonlyMap<string, readonly CharSet[]> = /* @__PURE__ */ new Map();

/**
 * The value of a character class. Under `v` it may hold strings as well as characters. Where case is ignored,
 * every operand is closed under case before it gets here, so the set operations need not know about it.
 */
export class ClassSet {
  readonly chars: CharSet;
  /** The members whose length is not one, as a set for each place, keyed by their least spelling. */
  private readonly strings: ReadonlyMap<string, readonly CharSet[]>;

  constructor(chars: CharSet, strings: ReadonlyMap<string, readonly CharSet[]> = NO_STRINGS) {
    this.chars = chars;
    this.strings = strings;
  }

  static ofStrings(members: readonly (readonly CharSet[])[]): ClassSet {
    const singles = members.filter((member) => member.length === 1);
    const others = members.filter((member) => member.length !== 1);
    return new ClassSet(
      CharSet.unionOf(singles.flat()),
      new Map(others.map((member) => [member.map((set) => set.min).join(), member])),
    );
  }

  static unionOf(sets: readonly ClassSet[]): ClassSet {
    if (sets.length === 1) return sets[0];
    const chars = CharSet.unionOf(sets.map((set) => set.chars));
    if (sets.every((set) => set.strings.size === 0)) return new ClassSet(chars);
    return new ClassSet(chars, new Map(sets.flatMap((set) => [...set.strings])));
  }

  /** The characters in all its strings. */
  get stringsLength(): number {
    let length = 0;
    if (this.strings.size > 0) for (const member of this.strings.values()) length += member.length;
    return length;
  }

  intersect(other: ClassSet): ClassSet {
    const strings = [...this.strings].filter(([key]) => other.strings.has(key));
    return new ClassSet(this.chars.intersect(other.chars), new Map(strings));
  }

  minus(other: ClassSet): ClassSet {
    const strings = [...this.strings].filter(([key]) => !other.strings.has(key));
    return new ClassSet(this.chars.minus(other.chars), new Map(strings));
  }

  /** A class tries its longest members first. */
  toExpression(): Expression {
    if (this.strings.size === 0) return { kind: 'chars', set: this.chars };
    const members = [...this.strings.values()];
    if (!this.chars.isEmpty) members.push([this.chars]);
    members.sort((a, b) => b.length - a.length);
    return {
      kind: 'union',
      items: members.map((member) => ({
        kind: 'concat',
        items: member.map((set) => ({ kind: 'chars', set })),
      })),
    };
  }
}
