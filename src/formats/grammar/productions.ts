/**
 * Turns the productions of a regular grammar into an NFA, with a state for each variable. In a right-linear grammar
 * A → wB is a path from A to B that reads w. In a left-linear one, A → Bw is a path from B to A.
 */
import { describeValue } from '../../core/arguments.ts';
import type { CharSet } from '../../core/char-set.ts';
import { Language } from '../../automata/language.ts';
import { type AutomatonFile, type Draft, errorAt } from '../draft.ts';

export type Linearity = 'right' | 'left';

/** A variable by its name, or a terminal: one character or a class. */
export type GrammarSymbol = { readonly variable: string } | { readonly terminal: string | CharSet };

export interface Production {
  readonly head: string;
  readonly body: readonly GrammarSymbol[];
  /** The production as it was written, for messages. */
  readonly text: string;
  /** Finding the line may take a pass over the file. */
  readonly line: () => number;
}

export interface Grammar {
  readonly start: string;
  /** The variables that have a rule, even one without alternatives. */
  readonly heads: ReadonlySet<string>;
  readonly productions: readonly Production[];
}

function variablesIn({ body }: Production): string[] {
  return body.flatMap((symbol) => ('variable' in symbol ? [symbol.variable] : []));
}

/** The side that a production forces. One with no variable, or with nothing else, suits both. */
function sideOf(production: Production): Linearity | undefined {
  const { body, text, line } = production;
  const count = variablesIn(production).length;
  if (count === 0 || body.length === 1) return undefined;
  if (count === 1 && 'variable' in body.at(-1)!) return 'right';
  if (count === 1 && 'variable' in body[0]) return 'left';
  const problem = count > 1 ? `has ${count} variables` : 'has terminals on both sides of its variable';
  throw errorAt(
    line(),
    `the grammar is neither right-linear nor left-linear: ${describeValue(text)} ${problem}`,
  );
}

function linearityOf(productions: readonly Production[]): Linearity {
  const sides = productions.map(sideOf);
  const [right, left] = [productions[sides.indexOf('right')], productions[sides.indexOf('left')]];
  if (right === undefined || left === undefined) return left === undefined ? 'right' : 'left';
  throw errorAt(
    Math.max(right.line(), left.line()),
    `${describeValue(right.text)} is right-linear and ${describeValue(left.text)} is left-linear; a grammar that has both kinds need not be regular`,
  );
}

export function machineOfGrammar(
  { start, heads, productions }: Grammar,
  draft: Draft,
  format: AutomatonFile['format'],
): AutomatonFile {
  const linearity = linearityOf(productions);
  const variables = new Set([start, ...heads]);
  for (const production of productions) {
    for (const variable of variablesIn(production).filter((name) => !variables.has(name))) {
      variables.add(variable);
      draft.warn(
        `the variable ${describeValue(variable)} has no rule, so it derives nothing`,
        production.line,
      );
    }
  }
  if (
    start !== 'S' &&
    heads.has('S') &&
    productions[0]?.head === start &&
    !productions.some((production) => variablesIn(production).includes('S'))
  )
    draft.warn(`the start variable is ${describeValue(start)}, and "S" is never used`);
  for (const variable of variables) draft.addState(variable);
  // The productions without a variable end in one more state, or for a left-linear grammar begin there.
  let extra: string | undefined;
  const extraState = (): string => (extra ??= draft.addState(linearity === 'right' ? 'end' : 'start'));
  const [opening, closing] =
    linearity === 'right' ? [draft.start, draft.accept] : [draft.accept, draft.start];
  opening.push(start);

  for (const production of productions) {
    const { head, body } = production;
    if (body.length === 0) {
      closing.push(head);
      continue;
    }
    const other = variablesIn(production)[0] ?? extraState();
    const word = body.flatMap((symbol) => ('terminal' in symbol ? [symbol.terminal] : []));
    if (linearity === 'right') draft.addPath(head, word, other);
    else draft.addPath(other, word, head);
  }
  if (closing.length === 0) extraState();
  if (extra !== undefined) closing.push(extra);
  const file = draft.finish(format);
  if (Language.of(file.automaton).isEmpty({ maxStates: Infinity }))
    file.warnings.push('the grammar derives no word');
  return { ...file, grammar: `${linearity}-linear` };
}
