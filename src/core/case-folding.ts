/** Which characters are equal when case is ignored. */
import { CharSet } from './char-set.ts';
import { groupBy } from './group-by.ts';
import { propertySet } from './unicode-properties.ts';

/** No script above the first two planes has case. */
const LAST_CASED = 0x1ffff;

/** Groups of two or more characters that equal one another, each ascending. */
export class CaseFolding {
  readonly groups: readonly (readonly number[])[];
  private readonly groupOf = new Map<number, readonly number[]>();

  constructor(groups: readonly (readonly number[])[]) {
    this.groups = groups.filter((group) => group.length > 1);
    for (const group of this.groups) for (const char of group) this.groupOf.set(char, group);
  }

  /** The characters equal to `char`, itself included, ascending. */
  variants(char: number): readonly number[] {
    return this.groupOf.get(char) ?? [char];
  }

  /** `set` and every character that equals one of its members. */
  close(set: CharSet): CharSet {
    const missing: number[] = [];
    const complete = (group: readonly number[] | undefined = []): void => {
      for (const char of group) if (!set.has(char)) missing.push(char);
    };
    if (set.size < this.groups.length) for (const char of set) complete(this.groupOf.get(char));
    else for (const group of this.groups) if (group.some((char) => set.has(char))) complete(group);
    return missing.length === 0 ? set : set.union(CharSet.from(missing));
  }
}

/** Groups the characters up to `last` that have a case, by a key for each. */
function foldingBy(last: number, keyOf: (char: string) => string): CaseFolding {
  const cased = propertySet('Changes_When_Casemapped', last);
  return new CaseFolding(groupBy(cased, (char) => keyOf(String.fromCodePoint(char))));
}

const DOTLESS_I = 'ı';

let simple: CaseFolding | undefined;
let legacy: CaseFolding | undefined;

/**
 * Unicode simple case folding, as `RegExp` has it under `iu` and `iv`. Two characters fold alike exactly when
 * their full case mappings agree, except that the dotless i equals `I` only in Turkic text. A group never
 * mixes characters of different UTF-16 lengths.
 */
export function simpleFolding(): CaseFolding {
  return (simple ??= foldingBy(LAST_CASED, (char) =>
    char === DOTLESS_I ? char : char.toLowerCase().toUpperCase(),
  ));
}

/** Case as `RegExp` has it under `i` alone: by upper case, on single units, and never from outside ASCII into it. */
export function legacyFolding(): CaseFolding {
  return (legacy ??= foldingBy(0xffff, (char) => {
    const upper = char.toUpperCase();
    return upper.length > 1 || (char > '\x7f' && upper <= '\x7f') ? char : upper;
  }));
}

/** Whether two characters are equal under `iu`, or if not `unicode`, under `i`. ASCII needs no tables. */
export function equalIgnoringCase(a: number, b: number, unicode: boolean): boolean {
  if (a > 0x7f || b > 0x7f) return (unicode ? simpleFolding() : legacyFolding()).variants(a).includes(b);
  const lower = a | 0x20;
  return a === b || (lower === (b | 0x20) && lower >= 0x61 && lower <= 0x7a);
}
