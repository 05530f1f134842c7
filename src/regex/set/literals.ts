/** Finds words of which every match of a pattern contains one, when case is ignored. */
import { simpleFolding } from '../../core/case-folding.ts';
import type { CharSet } from '../../core/char-set.ts';
import type { Expression } from '../../syntax/expression.ts';

/** Shorter words occur in too many texts to be worth a search. Longer ones are hardly rarer. */
const SHORTEST_WORD = 3;
const LONGEST_WORD = 12;
/** A class or a product of alternatives is spelled out only up to these sizes. */
const LARGEST_CLASS = 4;
const LARGEST_PRODUCT = 16;

type Words = readonly string[];

interface Literals {
  /** Every match contains one of these. */
  readonly words: Words;
  /** Whether every match is one of them, so that they can be joined to their neighbours. */
  readonly areWhole: boolean;
}

const NOTHING_KNOWN: Literals = { words: [''], areWhole: false };
const EMPTY_MATCH: Literals = { words: [''], areWhole: true };

/** Proportional to how often the words would occur, if each letter were one of eight. */
function frequency(words: Words): number {
  return words.reduce((sum, word) => sum + 8 ** -Math.min(word.length, LONGEST_WORD), 0);
}

function rarer(left: Words, right: Words): Words {
  return frequency(right) < frequency(left) ? right : left;
}

function ofSet(set: CharSet): Literals {
  if (set.size > LARGEST_CLASS) return NOTHING_KNOWN;
  const letters = new Set<string>();
  for (const char of set) {
    // Half a pair could be folded along with its other half in the text, and then be missed.
    if (char >= 0xd800 && char <= 0xdfff) return NOTHING_KNOWN;
    letters.add(String.fromCodePoint(simpleFolding().variants(char)[0]));
  }
  return { words: [...letters], areWhole: true };
}

function ofSequence(parts: readonly Literals[]): Literals {
  let best = NOTHING_KNOWN.words;
  let run = EMPTY_MATCH.words;
  let areWhole = true;
  for (const { words, areWhole: canJoin } of parts) {
    if (canJoin && run.length * words.length <= LARGEST_PRODUCT) {
      run = run.flatMap((head) => words.map((tail) => head + tail));
    } else {
      best = rarer(rarer(best, run), words);
      run = canJoin ? words : EMPTY_MATCH.words;
      areWhole = false;
    }
  }
  return { words: areWhole ? run : rarer(best, run), areWhole };
}

function literalsOf(expression: Expression): Literals {
  switch (expression.kind) {
    case 'chars':
      return ofSet(expression.set);
    case 'group':
      return literalsOf(expression.body);
    case 'concat':
      return ofSequence(expression.items.map(literalsOf));
    case 'union': {
      const each = expression.items.map(literalsOf);
      return { words: each.flatMap(({ words }) => words), areWhole: each.every(({ areWhole }) => areWhole) };
    }
    case 'repeat': {
      const { min, max } = expression;
      if (min === 0 && max !== 1) return NOTHING_KNOWN;
      const body = literalsOf(expression.body);
      if (min === 0) return body.areWhole ? { words: ['', ...body.words], areWhole: true } : NOTHING_KNOWN;
      const copies = new Array<Literals>(Math.min(min, LONGEST_WORD)).fill(body);
      return ofSequence(copies.length < max ? [...copies, NOTHING_KNOWN] : copies);
    }
    default:
      return EMPTY_MATCH;
  }
}

/** The words, or `undefined` if the pattern has none that are worth searching for. */
export function requiredWords(expression: Expression): Words | undefined {
  const { words } = literalsOf(expression);
  if (words.some((word) => word.length < SHORTEST_WORD)) return undefined;
  return [
    ...new Set(words.map((word) => [...word.slice(0, 2 * LONGEST_WORD)].slice(0, LONGEST_WORD).join(''))),
  ];
}
