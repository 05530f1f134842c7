/** What makes a term short depends on how it is written: textbook notation has no `?`, no classes and no counts. */
import { printTextbook } from '../../syntax/print-textbook.ts';
import { alternativesOf, factorsOf, type Term, type Terms } from './terms.ts';

export interface TermNotation {
  lengthOf(term: Term): number;
  /** A last rewrite that suits only this notation. */
  adapt(term: Term, terms: Terms): Term;
}

export const ECMASCRIPT: TermNotation = { lengthOf: (term) => term.length, adapt: (term) => term };

/** `(ε+` and `)` take four characters, and a second alternative takes a `+` and a copy of the other factors. */
const MOST_LETTERS_TO_COPY = 2;

/** (ε+a)b is b+ab, where it is one alternative of several or the body of a star, and so needs no new parentheses. */
function spellOutOption(term: Term, terms: Terms): readonly Term[] {
  const factors = factorsOf(term);
  const at = factors.findIndex((factor) => factor.kind === 'repeat' && factor.min === 0 && factor.max === 1);
  const option = factors[at];
  const others = factors.toSpliced(at, 1);
  const isLetter = (factor: Term): boolean => factor.kind === 'chars' && factor.set.size === 1;
  if (option?.kind !== 'repeat' || others.length === 0 || others.length > MOST_LETTERS_TO_COPY) return [term];
  if (
    !others.every(isLetter) ||
    option.body.kind === 'union' ||
    (option.body.kind === 'chars' && !isLetter(option.body))
  )
    return [term];
  return [terms.sequence(others), terms.sequence(factors.with(at, option.body))];
}

function spellOutOptions(root: Term, terms: Terms): Term {
  const known = new Map<Term, Term>();
  const asChoice = (term: Term): Term =>
    terms.choice(alternativesOf(term).flatMap((item) => spellOutOption(visit(item), terms)));
  function visit(term: Term): Term {
    if (term.kind === 'chars') return term;
    if (!known.has(term)) {
      if (term.kind === 'repeat') known.set(term, terms.loop(asChoice(term.body), term.min, term.max));
      else known.set(term, term.kind === 'union' ? asChoice(term) : terms.sequence(term.items.map(visit)));
    }
    return known.get(term)!;
  }
  return asChoice(root);
}

export const TEXTBOOK: TermNotation = {
  lengthOf: (term) => printTextbook(term).length,
  adapt: spellOutOptions,
};
