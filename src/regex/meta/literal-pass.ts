import { indexOfIn } from '../../core/string-access.ts';
import { NO_MATCH } from '../engines/dfa/walker.ts';
import type { FilterPolicy } from './prefilter-policy.ts';
import type { Filter } from '../prefilter/filter.ts';
import { NOT_FOUND } from '../prefilter/finder.ts';
import { Pass } from './pass.ts';

/** For a pattern that is one plain string. The host's `indexOf` finds it, from where the filter first sees it. */
export class LiteralPass extends Pass {
  private readonly literal: string;
  private readonly filters: FilterPolicy;
  private filter: Filter | undefined;

  constructor(literal: string, filters: FilterPolicy) {
    super();
    this.literal = literal;
    this.filters = filters;
  }

  firstEnd(text: string, from: number): number {
    const start = indexOfIn(text, this.literal, from);
    return start < 0 ? NO_MATCH : start + this.literal.length;
  }

  protected startAt(from: number): void {
    const filter = this.filters.filterFor(this.text, from);
    if (filter === undefined) this.filters.passed(this.text.length - from);
    this.filter = filter?.outruns(this.literal.charCodeAt(0)) ? filter : undefined;
  }

  protected advance(): void {
    const { text, queue, filter } = this;
    const from = filter === undefined ? queue.lastEnd : filter.skip(text, queue.lastEnd);
    const end = from === NOT_FOUND ? NO_MATCH : this.firstEnd(text, from);
    if (end === NO_MATCH) this.isDone = true;
    else queue.add(end - this.literal.length, end);
  }
}
