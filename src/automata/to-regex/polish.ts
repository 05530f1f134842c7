/** The algebra factors and counts all that it can. This undoes what a person would not have done, and rolls up repeats. */
import { concatenate, isStar } from './algebra.ts';
import { alternativesOf, factorsOf, PARENTHESES, type Term, type Terms } from './terms.ts';

/** Up to this many copies of a letter are written out. */
const LONGEST_RUN = 3;
/** The most factors in a sequence that is looked for again right after itself. */
const LONGEST_PERIOD = 8;

function copiesAt(factors: readonly Term[], at: number, period: number): number {
  let end = at + period;
  while (end < factors.length && factors[end] === factors[end - period]) end++;
  return Math.floor((end - at) / period);
}

function firstCharacter(term: Term): number {
  if (term.kind === 'chars') return term.set.min;
  return term.kind === 'repeat' ? firstCharacter(term.body) : firstCharacter(term.items[0]);
}

class Polisher {
  private readonly terms: Terms;
  private readonly polished = new Map<Term, Term>();

  constructor(terms: Terms) {
    this.terms = terms;
  }

  polish(term: Term): Term {
    let result = this.polished.get(term);
    if (result === undefined) this.polished.set(term, (result = this.rewrite(term)));
    return result;
  }

  private rewrite(term: Term): Term {
    const { terms } = this;
    switch (term.kind) {
      case 'chars':
        return term;
      case 'union':
        return this.choiceOf(term.items);
      case 'concat': {
        const separated = this.separateLists(term.items);
        if (separated !== undefined) return this.polish(separated);
        return this.multiplyOut(this.rollUp(term.items.flatMap((item) => factorsOf(this.polish(item)))));
      }
      case 'repeat': {
        const isRun = term.body.length <= 2 && term.body.kind === 'chars' && term.body.set.size === 1;
        if (isRun && term.min === term.max && term.max <= LONGEST_RUN)
          return terms.sequence(Array(term.max).fill(term.body));
        return terms.loop(this.polish(term.body), term.min, term.max);
      }
    }
  }

  private choiceOf(items: readonly Term[]): Term {
    const alternatives = items.flatMap((item) => alternativesOf(this.polish(item)));
    // People put the alternatives without parentheses first.
    const byLook = (a: Term, b: Term): number =>
      Math.sign(a.nesting) - Math.sign(b.nesting) || firstCharacter(a) - firstCharacter(b);
    return this.terms.choice(alternatives.sort(byLook));
  }

  /** x(y?x)* is x+(yx+)*, the usual way to write a list with separators. */
  private separateLists(factors: readonly Term[]): Term | undefined {
    const { terms } = this;
    for (let at = 1; at < factors.length; at++) {
      const loop = factors[at];
      if (!isStar(loop) || factorsOf(loop.body).length !== 2) continue;
      const [optional, letter] = factorsOf(loop.body);
      if (letter.kind !== 'chars' || letter !== factors[at - 1]) continue;
      if (optional.kind !== 'repeat' || optional.min !== 0 || optional.max !== 1) continue;
      const word = terms.loop(letter, 1, Infinity);
      const more = terms.loop(concatenate(terms, [optional.body, word]), 0, Infinity);
      return concatenate(terms, factors.toSpliced(at - 1, 2, word, more));
    }
    return undefined;
  }

  /** xyxyxy is (xy){3}, where that is shorter. */
  private rollUp(factors: readonly Term[]): Term[] {
    const rolled: Term[] = [];
    for (let at = 0; at < factors.length;) {
      let best = { term: factors[at], width: 1, saving: 0 };
      for (let period = 2; period <= LONGEST_PERIOD; period++) {
        const copies = copiesAt(factors, at, period);
        if (copies < 2) continue;
        const body = this.terms.sequence(factors.slice(at, at + period));
        const term = this.terms.loop(body, copies, copies);
        const saving = copies * body.length - term.length;
        if (saving > best.saving) best = { term, width: copies * period, saving };
      }
      rolled.push(best.term);
      at += best.width;
    }
    return rolled;
  }

  /** (appl|orang)e is apple|orange, where the parentheses cost as much as they save. */
  private multiplyOut(factors: readonly Term[]): Term {
    const whole = this.terms.sequence(factors);
    const at = factors.findIndex((factor) => factor.kind === 'union');
    if (at < 0) return whole;
    const alternatives = alternativesOf(factors[at]);
    const shared = whole.length - factors[at].length - PARENTHESES;
    if ((alternatives.length - 1) * shared > PARENTHESES) return whole;
    return this.choiceOf(
      alternatives.map((alternative) => concatenate(this.terms, factors.with(at, alternative))),
    );
  }
}

export function polish(terms: Terms, term: Term): Term {
  return new Polisher(terms).polish(term);
}
