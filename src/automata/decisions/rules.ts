/** Checks an ordered list of rules, of which the first that matches wins. */
import type { Automaton } from '../model/automaton.ts';
import { Budget, type LimitOptions } from '../model/budget.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { asTable, type Table, tabulate } from '../model/table.ts';
import { align } from '../operations/align.ts';
import { BOTH, product } from '../operations/product.ts';
import { union } from '../operations/rational.ts';
import { isIncluded } from './inclusion.ts';
import { shortestDifference } from './shortest.ts';

/** What is wrong, or may be, with a list of rules. Rules are given by their places in it. */
export interface RuleReport {
  /** The pairs that share a string, with a shortest one. They are ordered by `second`, then by `first`. */
  readonly overlaps: readonly { readonly first: number; readonly second: number; readonly example: string }[];
  /**
   * The rules that can never win. `by` lists earlier rules that take all their strings, none of which can be
   * spared. It is empty for a rule that matches nothing.
   */
  readonly shadowed: readonly { readonly rule: number; readonly by: readonly number[] }[];
}

/** The options of `Language.overlaps`. The limit holds for each rule and each pair. */
export interface RuleOptions extends LimitOptions {
  /** The notation of the rules that are strings, as for `Language.of`. */
  readonly syntax?: 'ecmascript' | 'textbook' | 're2' | 'route';
  /** Called after each rule. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** One product with all the earlier rules at once, which costs far less than setting up one for each. */
function rulesMeeting(rule: Table, earlier: readonly Table[], budget: Budget): number[] {
  if (earlier.length === 0) return [];
  const owners = new PairIndex();
  const pairs = new PairIndex();
  const { table, sources } = tabulate(product([rule, union(earlier, budget, owners)], BOTH, budget, pairs));
  const met = sources
    .filter((_, state) => table.isAccepting(state))
    .map((pair) => owners.left(pairs.right(pair)));
  return [...new Set(met.sort())];
}

/** Some of `suspects` that cover a rule between them: one alone if any does, and else as few as can be dropped to. */
function cover(suspects: number[], covers: (rules: number[]) => boolean): number[] | undefined {
  if (!covers(suspects)) return undefined;
  const single = suspects.find((suspect) => covers([suspect]));
  if (single !== undefined) return [single];
  return suspects.reduceRight((needed, suspect) => {
    const others = needed.filter((rule) => rule !== suspect);
    return covers(others) ? others : needed;
  }, suspects);
}

export function checkRules(
  automata: readonly Automaton[],
  { maxStates, onProgress }: RuleOptions,
): RuleReport {
  const overlaps: RuleReport['overlaps'][number][] = [];
  const shadowed: RuleReport['shadowed'][number][] = [];
  const rules = automata.length === 0 ? [] : align(automata, new Budget(Infinity)).map(asTable);
  rules.forEach((rule, second) => {
    const met = rulesMeeting(rule, rules.slice(0, second), new Budget(maxStates));
    for (const first of met) {
      const budget = new Budget(maxStates);
      overlaps.push({
        first,
        second,
        example: shortestDifference(product([rules[first], rule], BOTH, budget), undefined, budget)!,
      });
    }
    const by = cover(met, (chosen) => {
      const budget = new Budget(maxStates);
      const earlier = chosen.map((index) => rules[index]);
      return isIncluded(rule, earlier.length === 0 ? undefined : union(earlier, budget), budget);
    });
    if (by !== undefined) shadowed.push({ rule: second, by });
    onProgress?.(second + 1, rules.length);
  });
  return { overlaps, shadowed };
}
