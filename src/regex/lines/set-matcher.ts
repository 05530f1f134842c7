/** Searches decoded lines for a list of rules as `RegexSet` does: each rule runs only where its words occur. */
import { IntList } from '../../core/containers/int-list.ts';
import { lineEnd, windowEnd } from '../../scan/lines/bounds.ts';
import type { LineMatcher, VisitMatch } from '../../scan/lines/matcher.ts';
import { WINDOW_LENGTH } from '../../scan/layout.ts';
import { StepBudget } from '../program/step-budget.ts';
import { SetSearcher } from '../set/set-searcher.ts';
import type { LineDecoder } from './decoder.ts';
import { compileForLines, eachAlone, type LinePattern } from './line-pattern.ts';
import { UnionMatcher } from './union-matcher.ts';

const MOST_UNIONS = 256;

export class SetMatcher implements LineMatcher {
  private readonly pattern: LinePattern;
  private readonly decoder: LineDecoder;
  private readonly set: SetSearcher;
  /** By the rules that match a line together. Mostly that is one. */
  private readonly unions = new Map<string, UnionMatcher>();

  private constructor(pattern: LinePattern, decoder: LineDecoder, set: SetSearcher) {
    this.pattern = pattern;
    this.decoder = decoder;
    this.set = set;
  }

  /** Gives `undefined` if most of the rules have no word to search for. */
  static of(pattern: LinePattern, decoder: LineDecoder): SetMatcher | undefined {
    const budget = new StepBudget();
    const set = new SetSearcher(
      eachAlone(pattern).map((rule) => compileForLines(rule, Infinity, budget)),
      budget,
    );
    return 2 * set.planned().countWithWords > set.members.length
      ? new SetMatcher(pattern, decoder, set)
      : undefined;
  }

  matchingLines(block: Uint8Array, ends: IntList): void {
    for (let base = 0, stop; base < block.length; base = stop) {
      stop = windowEnd(block, base, WINDOW_LENGTH);
      const text = this.decoder.decode(block.subarray(base, stop));
      const places = new IntList();
      for (const { member, start, end } of this.set.regionsOf(text)) {
        const region = text.slice(start, end);
        for (let at = 0, found; (found = member.regionSearcher.findEnd(region, at)) >= 0;) {
          places.push(start + found);
          if ((at = region.indexOf('\n', found) + 1) === 0) break;
        }
      }
      let next = 0;
      for (const place of places.toArray().sort())
        if (place >= next) next = this.decoder.addLine(place, base, ends);
    }
  }

  /** Matches must not overlap, so those of a line come from the union of the rules that match it. */
  forEachMatch(lines: Uint8Array, visit: VisitMatch): void {
    for (let base = 0, stop; base < lines.length; base = stop + 1) {
      stop = lineEnd(lines, base);
      const line = lines.subarray(base, stop);
      const rules = this.set.matching(this.decoder.decode(line));
      if (rules.length === 0) continue;
      this.unionOf(rules).forEachMatch(line, (start, end, i) => visit(base + start, base + end, rules[i]));
    }
  }

  private unionOf(rules: readonly number[]): UnionMatcher {
    const { unions, pattern } = this;
    const key = rules.join();
    if (!unions.has(key)) {
      if (unions.size === MOST_UNIONS) unions.clear();
      const branches = rules.map((rule) => pattern.branches[rule]);
      unions.set(key, new UnionMatcher({ ...pattern, branches }, this.decoder));
    }
    return unions.get(key)!;
  }
}
