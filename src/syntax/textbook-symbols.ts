/** The spellings of textbook notation, which its parser and its printer share. */

export const UNION_SIGNS = '+|∪⋃∣';
export const CONCATENATION_SIGNS = '·⋅∘∙';
export const STAR_SIGNS = '*∗⁎⋆✱﹡';
export const EPSILON_SIGNS = 'εϵɛλΛ!';
export const EMPTY_SET_SIGNS = '∅Øø⌀φϕ';
export const ANY_SIGN = 'Σ';
export const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Signs that mean one thing to some writers and another to others. They are refused, so as never to be misread. */
export const AMBIGUOUS_SIGNS = '.[]{}∩';

/** A word counts only where no letter touches it, or after a backslash. */
export const EPSILON_WORDS: readonly string[] = ['eps', 'epsilon', 'varepsilon', 'lambda'];
export const EMPTY_SET_WORDS: readonly string[] = ['empty', 'emptyset', 'varnothing'];

/** The commands of LaTeX that stand for a sign. */
export const LATEX_SIGNS: ReadonlyMap<string, string> = new Map([
  ['\\cup', '∪'],
  ['\\mid', '|'],
  ['\\cdot', '·'],
  ['\\circ', '∘'],
  ['\\ast', '*'],
  ['\\star', '*'],
  ['\\Sigma', ANY_SIGN],
]);

/** What equation editors and East Asian keyboards give in place of the plain characters. */
export const STYLED: RegExp = /[\u{1d400}-\u{1d7ff}\uff01-\uff5e]/u;

/** The sign that a token spells, as `𝜀` does `ε` and `\cup` does `∪`. Any other token stays as it is. */
export function plainSign(token: string): string {
  if (token === '∑') return ANY_SIGN;
  const plain = STYLED.test(token) ? token.normalize('NFKC') : token;
  return `()+|*ελΛφ${ANY_SIGN}`.includes(plain) ? plain : (LATEX_SIGNS.get(token) ?? token);
}

/** Whether a character must be escaped to stand for itself. */
export function isReserved(written: string): boolean {
  const char = plainSign(written);
  const signs = [
    UNION_SIGNS,
    CONCATENATION_SIGNS,
    STAR_SIGNS,
    EPSILON_SIGNS,
    EMPTY_SET_SIGNS,
    AMBIGUOUS_SIGNS,
    SUPERSCRIPT_DIGITS,
  ];
  return `()\\^?⁺${ANY_SIGN}`.includes(char) || signs.some((some) => some.includes(char));
}
