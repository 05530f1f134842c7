/** How far from one of its places a match can read, lookarounds included. */
import { MAX_UNIT, type CharSet } from '../../core/char-set.ts';
import { LF } from '../../core/line-ends.ts';
import type { Expression } from '../../syntax/expression.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';

/** An assertion looks at one more character, which may take two units. */
const MARGIN = 2;
/** A pattern that can read more units than this is bounded by lines, if it can read no more than these. */
const MOST_UNITS = 1024;
const MOST_LINES = 16;

/** The greatest total `weight` of the characters that one match reads. */
function mostRead(expression: Expression, weight: (set: CharSet) => number): number {
  if (expression.kind === 'chars') return weight(expression.set);
  if ('items' in expression) {
    const join = expression.kind === 'union' ? Math.max : (a: number, b: number): number => a + b;
    return expression.items.reduce((most, item) => join(most, mostRead(item, weight)), 0);
  }
  const once = 'body' in expression ? mostRead(expression.body, weight) : 0;
  // Zero times infinity is none.
  return expression.kind === 'repeat' ? once * expression.max || 0 : once;
}

export class Neighbourhood {
  private readonly units: number;
  /** The line feeds to take in on each side, or 0 where `units` is the bound. */
  private readonly lineFeeds: number;

  constructor({ expression, isRegular }: CompiledPattern) {
    this.units = isRegular ? MARGIN + mostRead(expression, (set) => (set.max > MAX_UNIT ? 2 : 1)) : Infinity;
    const lines =
      isRegular && this.units > MOST_UNITS ? 1 + mostRead(expression, (set) => Number(set.has(LF))) : 0;
    this.lineFeeds = lines <= MOST_LINES ? lines : 0;
  }

  start(text: string, place: number): number {
    if (this.lineFeeds === 0) return Math.max(0, place - this.units);
    let at = place;
    for (let i = 0; i < this.lineFeeds && at > 0; i++) at = text.lastIndexOf('\n', at - 1);
    return Math.max(0, at);
  }

  end(text: string, place: number): number {
    if (this.lineFeeds === 0) return Math.min(text.length, place + this.units);
    let at = place;
    for (let i = 0; i < this.lineFeeds; i++) at = text.indexOf('\n', at) + 1 || text.length;
    return at;
  }

  /** The last place with the same neighbourhood. The text must go on after that. */
  lastAlike(text: string, place: number): number {
    return this.lineFeeds === 0 ? place : text.indexOf('\n', place);
  }
}
