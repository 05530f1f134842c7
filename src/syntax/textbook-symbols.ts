/** The spellings of textbook notation, which its parser and its printer share. */

export const UNION_SIGNS = '+|∪';
export const CONCATENATION_SIGNS = '·⋅∘';
export const STAR_SIGNS = '*∗';
export const EPSILON_SIGNS = 'εϵλΛ!';
export const EMPTY_SET_SIGNS = '∅Øφϕ';
export const ANY_SIGN = 'Σ';

/** Signs that mean one thing to some writers and another to others. They are refused, so as never to be misread. */
export const AMBIGUOUS_SIGNS = '.[]{}∩';

/** A word counts only where no letter touches it, or after a backslash. */
export const EPSILON_WORDS: readonly string[] = ['eps', 'epsilon', 'varepsilon', 'lambda'];
export const EMPTY_SET_WORDS: readonly string[] = ['empty', 'emptyset', 'varnothing'];

/** Whether a character must be escaped to stand for itself. */
export function isReserved(char: string): boolean {
  const signs = [
    UNION_SIGNS,
    CONCATENATION_SIGNS,
    STAR_SIGNS,
    EPSILON_SIGNS,
    EMPTY_SET_SIGNS,
    AMBIGUOUS_SIGNS,
  ];
  return `()\\^?⁺${ANY_SIGN}`.includes(char) || signs.some((some) => some.includes(char));
}
