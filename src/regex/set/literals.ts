/** Finds words that every match of a pattern contains, when case is ignored. */
import { simpleFolding } from '../../core/case-folding.ts';
import type { CharSet } from '../../core/char-set.ts';
import type { Expression } from '../../syntax/expression.ts';

/** A single letter occurs in nearly every text. Words longer than the longest are hardly rarer. */
const SHORTEST_WORD = 2;
const LONGEST_WORD = 12;
/** A class or a product of alternatives is spelled out only up to these sizes. */
const LARGEST_CLASS = 10;
const LARGEST_PRODUCT = 16;
const MOST_CLAUSES = 3;
/** Clauses are worth a search if together they are about as rare as a few words of three letters. */
const HIGHEST_FREQUENCY = 1 / 100;

/** Every match contains at least one of these words. */
export type Clause = readonly string[];

interface Literals {
  readonly clauses: readonly Clause[];
  /** Whether there is one clause, and every match is one of its words. Then they can be joined to their neighbours. */
  readonly isWhole: boolean;
}

const NOTHING_KNOWN: Literals = { clauses: [], isWhole: false };
const ALWAYS: Clause = [''];

function whole(words: Clause): Literals {
  return { clauses: [words], isWhole: true };
}

/** How often the words would occur at a position, if each letter were one of eight. */
function frequency(words: Clause): number {
  return words.reduce((sum, word) => sum + 8 ** -Math.min(word.length, LONGEST_WORD), 0);
}

/** The clauses that can be searched for, the rarest first. */
function rarest(clauses: readonly Clause[]): Clause[] {
  return clauses
    .filter((words) => words.every((word) => word.length >= SHORTEST_WORD))
    .sort((a, b) => frequency(a) - frequency(b))
    .slice(0, MOST_CLAUSES);
}

function ofSet(set: CharSet): Literals {
  if (set.size > LARGEST_CLASS) return NOTHING_KNOWN;
  const letters = new Set<string>();
  for (const char of set) {
    // Half a pair could be folded along with its other half in the text, and then be missed.
    if (char >= 0xd800 && char <= 0xdfff) return NOTHING_KNOWN;
    letters.add(String.fromCodePoint(simpleFolding().variants(char)[0]));
  }
  return whole([...letters]);
}

function ofSequence(parts: readonly Literals[]): Literals {
  const closed: Clause[] = [];
  let run = ALWAYS;
  for (const { clauses, isWhole } of parts) {
    if (isWhole && run.length * clauses[0].length <= LARGEST_PRODUCT) {
      run = run.flatMap((head) => clauses[0].map((tail) => head + tail));
    } else {
      closed.push(run, ...(isWhole ? [] : clauses));
      run = isWhole ? clauses[0] : ALWAYS;
    }
  }
  return closed.length === 0 ? whole(run) : { clauses: rarest([...closed, run]), isWhole: false };
}

function ofAlternatives(branches: readonly Literals[]): Literals {
  const words = branches.flatMap(({ clauses }) => clauses.at(0) ?? ALWAYS);
  return { clauses: [words], isWhole: branches.every(({ isWhole }) => isWhole) };
}

function literalsOf(expression: Expression): Literals {
  switch (expression.kind) {
    case 'chars':
      return ofSet(expression.set);
    case 'group':
      return literalsOf(expression.body);
    case 'concat':
      return ofSequence(expression.items.map(literalsOf));
    case 'union':
      return ofAlternatives(expression.items.map(literalsOf));
    case 'repeat': {
      const { min, max } = expression;
      if (min === 0 && max !== 1) return NOTHING_KNOWN;
      const body = literalsOf(expression.body);
      if (min === 0) return ofAlternatives([whole(ALWAYS), body]);
      if (!body.isWhole) return body;
      const copies = new Array<Literals>(Math.min(min, LONGEST_WORD)).fill(body);
      return ofSequence(copies.length < max ? [...copies, NOTHING_KNOWN] : copies);
    }
    default:
      return whole(ALWAYS);
  }
}

function shortened(word: string): string {
  return [...word.slice(0, 2 * LONGEST_WORD)].slice(0, LONGEST_WORD).join('');
}

/** A few clauses that all hold of every match, or none if they are not worth searching for. */
export function requiredClauses(expression: Expression): Clause[] {
  const clauses = rarest(literalsOf(expression).clauses);
  if (clauses.reduce((product, words) => product * frequency(words), 1) > HIGHEST_FREQUENCY) return [];
  return clauses.map((words) => [...new Set(words.map(shortened))]);
}
