/** Writes a machine as a regular grammar, with a variable for each state. */
import type { Machine } from '../../automata/machine.ts';
import { Nfa } from '../../automata/dfa-and-nfa.ts';
import { checkChoice, checkOptions } from '../../core/arguments.ts';
import type { CharSet } from '../../core/char-set.ts';
import { charsOf, escapeChar } from '../../syntax/labels.ts';
import { isVisible } from '../../syntax/print-char-set.ts';
import { isReserved, STYLED } from '../../syntax/textbook-symbols.ts';
import { storableStates, withOneStart } from '../storable.ts';
import { spellClass } from '../table/write-table.ts';
import type { Linearity } from './productions.ts';

/** The options of {@link writeGrammar} and {@link writeJflapGrammar}. */
export interface GrammarOptions {
  /** The side of each production on which its variable stands: `'right'`, the default, or `'left'`. */
  readonly linear?: 'right' | 'left';
}

/** The start variable comes first. */
export const CAPITALS = 'SABCDEFGHIJKLMNOPQRTUVWXYZ';
/** A larger set of terminals is written as a class. */
const MOST_LISTED = 12;

/** The productions of one variable. Variables are numbered from the start, which is 0. */
export interface Alternatives {
  readonly steps: readonly { readonly chars: CharSet | null; readonly variable: number }[];
  readonly hasEpsilon: boolean;
}

/** A left-linear grammar is the right-linear one of the reversed machine, with each production turned round. */
export function grammarOf(
  machine: Machine,
  options: GrammarOptions,
): [rules: Alternatives[], side: Linearity] {
  const side = checkChoice('linear', checkOptions(options, ['linear']).linear ?? 'right', ['right', 'left']);
  storableStates(machine);
  const useful = new Nfa(machine.table).trim();
  const source = withOneStart(side === 'right' ? useful : useful.reverse());
  const variables = new Map([[source.starts[0], 0]]);
  const rules: Alternatives[] = [];
  for (const state of variables.keys()) {
    const steps = source.edges(state).map(({ chars, to }) => {
      if (!variables.has(to)) variables.set(to, variables.size);
      return { chars, variable: variables.get(to)! };
    });
    rules.push({ steps, hasEpsilon: source.isAccepting(state) });
  }
  return [rules, side];
}

function spellTerminals(chars: CharSet | null): string[] {
  if (chars === null) return [''];
  if (chars.size > MOST_LISTED) return [spellClass(chars)];
  return charsOf(chars).map((char) => {
    if (/[a-z\d]/.test(char)) return char;
    return /[A-Z]|(?![;,])[!-/:-@[-`{-~]/.test(char)
      ? `\\${char}`
      : isPlainLetter(char)
        ? char
        : escapeChar(char);
  });
}

function isPlainLetter(char: string): boolean {
  return (
    isVisible(char.codePointAt(0)!) &&
    /\p{L}/u.test(char) &&
    !isReserved(char) &&
    !STYLED.test(char) &&
    !/[єЄ]/.test(char)
  );
}

/** The machine as a grammar in text, as in `S -> aS | bA`, which `readAutomaton` reads back. */
export function writeGrammar(machine: Machine, options: GrammarOptions = {}): string {
  const [rules, side] = grammarOf(machine, options);
  const nameOf = (variable: number): string =>
    rules.length <= CAPITALS.length ? CAPITALS[variable] : `<q${variable}>`;
  const lines = rules.map(({ steps, hasEpsilon }, head) => {
    const bodies = steps.flatMap(({ chars, variable }) =>
      spellTerminals(chars).map((terminal) => {
        const parts = side === 'right' ? [terminal, nameOf(variable)] : [nameOf(variable), terminal];
        // An escape such as `\n` would take in a letter that follows it.
        return parts.join(terminal.startsWith('\\') ? ' ' : '');
      }),
    );
    return `${nameOf(head)} -> ${[...bodies, ...(hasEpsilon ? ['ε'] : [])].join(' | ') || '∅'}\n`;
  });
  return lines.join('');
}
