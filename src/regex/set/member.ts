import { Searcher } from '../meta/searcher.ts';
import { Strategy } from '../meta/strategy.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';

/** One pattern of a set. */
export class Member {
  readonly index: number;
  readonly pattern: CompiledPattern;
  /** The number of the last query that settled this pattern. It saves clearing a table for each short text. */
  settledIn = 0;
  private searcher: Searcher | undefined;

  constructor(index: number, pattern: CompiledPattern) {
    this.index = index;
    this.pattern = pattern;
  }

  /** Searches for this pattern alone. */
  test(text: string, from: number): boolean {
    return (this.searcher ??= new Searcher(new Strategy(this.pattern))).test(text, from);
  }
}

/** One text, and the patterns that have been found in it so far. */
export class Query {
  readonly text: string;
  readonly found: number[] = [];
  /** Positive, and different from that of every earlier query. */
  readonly number: number;
  private readonly wanted: number;

  /** The search may stop after `wanted` patterns. */
  constructor(text: string, number: number, wanted: number) {
    this.text = text;
    this.number = number;
    this.wanted = wanted;
  }

  get isDone(): boolean {
    return this.found.length >= this.wanted;
  }

  /** True the first time only. The caller must then decide whether the pattern matches. */
  claim(member: Member): boolean {
    if (member.settledIn === this.number) return false;
    member.settledIn = this.number;
    return true;
  }
}

/** A way to search for some of a set's patterns. */
export interface Part {
  search(query: Query): void;
}

/** Searches for each pattern in turn. */
export class Singles implements Part {
  private readonly members: readonly Member[];

  constructor(members: readonly Member[]) {
    this.members = members;
  }

  search(query: Query): void {
    for (const member of this.members) {
      if (query.isDone) return;
      if (query.claim(member) && member.test(query.text, 0)) query.found.push(member.index);
    }
  }
}
