/** The membership oracle: the caller's predicate, with a limit on its calls. */
import { checkLimit, describeValue } from '../../core/arguments.ts';
import { ArgumentError, LimitError } from '../../core/errors.ts';
import { checkFunction, checkVerdict } from './checks.ts';

/** A language as code, and the limit on asking it. */
export interface MemberOptions {
  /** Whether a word is in the language. It must give the same answer each time. */
  readonly member: (word: string) => boolean;
  /** The most calls of `member`: 10,000,000 by default. A word counts once more for each 32 characters. */
  readonly maxQueries?: number;
}

const DEFAULT_MAX_QUERIES = 10_000_000;
const CHARACTERS_PER_QUERY = 32;

export function contradiction(word: string): ArgumentError {
  return new ArgumentError(`member contradicts itself: it both accepted and rejected ${describeValue(word)}`);
}

/** The caller's predicate, with its calls counted. */
export class Oracle {
  queryCount = 0;
  private readonly member: (word: string) => unknown;
  private readonly maxQueries: number;
  private spent = 0;

  constructor({ member, maxQueries = DEFAULT_MAX_QUERIES }: MemberOptions) {
    this.member = checkFunction('member', member);
    this.maxQueries = checkLimit('maxQueries', maxQueries);
  }

  ask(word: string): boolean {
    const cost = 1 + Math.floor(word.length / CHARACTERS_PER_QUERY);
    this.foresee(cost);
    this.spent += cost;
    this.queryCount++;
    const { member } = this;
    return checkVerdict('member', member(word));
  }

  /** Asks again what is known already. */
  confirm(word: string, expected: boolean): void {
    if (this.ask(word) !== expected) throw contradiction(word);
  }

  /** Refuses now the queries that would be refused part of the way through. */
  foresee(queryCount: number): void {
    if (this.spent + queryCount > this.maxQueries) {
      throw new LimitError('there are too many words to ask about', this.maxQueries, 'maxQueries');
    }
  }
}
