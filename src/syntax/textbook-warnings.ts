/** Finds the letters of a textbook expression that its author may have meant as operators or constants. */
import { showText } from './labels.ts';
import { STYLED } from './textbook-symbols.ts';
import { symbolsIn } from './textbook.ts';

const DOUBTFUL: readonly (readonly [letter: RegExp, advice: string])[] = [
  [/[,;/∨]/, 'for union write +'],
  [/[∈∊єЄℇℰ€]/, 'for the empty word write ε'],
  [/[Φθ⊘]/, 'for the empty language write ∅'],
  [/[×•]/, 'for concatenation write the operands side by side'],
  [/[&∧¬~′’'−∖]/, 'the notation has no intersection, complement or difference'],
  [/[ⁿⁱᵏᵐʲᴿʳ⁻]/, 'an exponent must be a number, * or +'],
  [/[=≠≥≤]/, 'write the expression alone'],
  [/[→⟶]/, 'this is an expression, not a grammar'],
  [/[\p{M}\p{Cf}]/u, 'it cannot be seen on its own, and may have come along with pasted text'],
];

function adviceFor(letter: string, source: string, letters: ReadonlySet<string>): string | undefined {
  if (STYLED.test(letter)) return `it is not the plain ${letter.normalize('NFKC')}`;
  if (letter === '>' && source.includes('->')) return adviceFor('→', source, letters);
  if (letter === '$' && /^\s*\$.+\$\s*$/.test(source)) return 'leave out the dollar signs of LaTeX';
  if (/[oO]/.test(letter) && /[^\s+|]\s+or\s+[^\s+|]/i.test(source)) return 'for "or" write +';
  if (letter !== 'U' && letter !== 'u') return DOUBTFUL.find(([pattern]) => pattern.test(letter))?.[1];
  // Among other capitals, a U is just a letter, unless spaces set it apart.
  const standsOut = letter === 'U' && ![...letters].some((other) => other !== letter && /[A-Z]/.test(other));
  const isInfix = new RegExp(
    standsOut ? `[^(+|]${letter}[^)+|*]` : `[^\\s(+|=]\\s+${letter}\\s+[^\\s)+|*=]`,
  ).test(source);
  return isInfix ? 'for union write + or ∪' : undefined;
}

/** One sentence for each doubtful letter that `isExpected` does not vouch for. Throws as `parseTextbook` does. */
export function textbookWarnings(
  source: string,
  isExpected: (letter: string) => boolean = () => false,
): string[] {
  const { bare: letters } = symbolsIn(source);
  return [...letters].flatMap((letter) => {
    const advice = isExpected(letter) ? undefined : adviceFor(letter, source, letters);
    return advice === undefined ? [] : [`"${showText(letter)}" is read as a letter; ${advice}`];
  });
}
