/** Every small pattern and every short text, as RE2 tests itself. */

const ATOMS = ['a', 'b', '', '.', '^', '$', '\\b'];
const WRAPPERS = '(X) (?:X)* (?:X)*? (?:X)+ (?:X)+? (?:X)? (?:X)?? (?:X){2} (?=X) (?!X) (?<=X) (?<!X)'.split(
  ' ',
);

/** The patterns whose trees have exactly `size` nodes. */
export function* patternsOfSize(size: number): Generator<string> {
  if (size === 1) return yield* ATOMS;
  for (const body of patternsOfSize(size - 1))
    for (const wrapper of WRAPPERS) yield wrapper.replace('X', () => body);
  for (let leftSize = 1; leftSize < size - 1; leftSize++) {
    for (const left of patternsOfSize(leftSize)) {
      for (const right of patternsOfSize(size - 1 - leftSize)) yield* [left + right, `(?:${left}|${right})`];
    }
  }
}

export function textsUpTo(length: number, letters: string): string[] {
  if (length === 0) return [''];
  return [
    '',
    ...textsUpTo(length - 1, letters).flatMap((rest) => Array.from(letters, (letter) => letter + rest)),
  ];
}
