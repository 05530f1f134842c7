/** Which characters are equal when case is ignored. */
import { CharSet } from './char-set.ts';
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

function groupBy(chars: Iterable<number>, keyOf: (char: string) => string): number[][] {
  const groups = new Map<string, number[]>();
  for (const char of chars) {
    const key = keyOf(String.fromCodePoint(char));
    if (!groups.get(key)?.push(char)) groups.set(key, [char]);
  }
  return [...groups.values()];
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
  return (simple ??= new CaseFolding(
    groupBy(propertySet('Changes_When_Casemapped', LAST_CASED), (char) =>
      char === DOTLESS_I ? char : char.toLowerCase().toUpperCase(),
    ),
  ));
}

/** Case as `RegExp` has it under `i` alone: by upper case, on single units, and never from outside ASCII into it. */
export function legacyFolding(): CaseFolding {
  return (legacy ??= new CaseFolding(
    groupBy(propertySet('Changes_When_Casemapped', 0xffff), (char) => {
      const upper = char.toUpperCase();
      return upper.length > 1 || (char > '\x7f' && upper <= '\x7f') ? char : upper;
    }),
  ));
}
