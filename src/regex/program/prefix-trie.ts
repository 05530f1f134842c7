/** Turns a long list of alternatives into a trie, so that an engine follows one thread where it had thousands. */
import { CharSet } from '../../core/char-set.ts';
import type { Expression } from '../../syntax/expression.ts';

/** Below this many alternatives, factoring costs more than it saves. */
const FEWEST_ALTERNATIVES = 8;
/** Real word lists have thinned out long before this many forks. */
const MOST_FORKS = 12;
/** Keeps the test for overlap cheap where alternatives start with thousands of different characters. */
const MOST_OPEN = 1024;
/** Each fork deepens the tree, so only this many nested unions are factored. */
const MOST_LEVELS = 8;

/** An alternative's terms in reading order, of which the first `taken` are already in the trie. */
interface Branch {
  readonly terms: readonly Expression[];
  taken: number;
}

function leadOf({ terms, taken }: Branch): CharSet | undefined {
  const term = terms[taken] as Expression | undefined;
  return term?.kind === 'chars' ? term.set : undefined;
}

function sharesLead(bundle: readonly Branch[]): boolean {
  const lead = leadOf(bundle[0]);
  return lead !== undefined && bundle.every((branch) => leadOf(branch)?.equals(lead));
}

/**
 * Gathers the branches that start with the same set. A branch may overtake others only if no text can match
 * both, so any other kind of term, or a set that partly overlaps an earlier one, is a barrier.
 */
function gather(branches: readonly Branch[]): Branch[][] {
  const bundles: Branch[][] = [];
  const open = new Map<number, Branch[]>();
  let covered = CharSet.empty;
  for (const branch of branches) {
    const lead = leadOf(branch);
    const same = lead && open.get(lead.min);
    if (same && leadOf(same[0])!.equals(lead)) {
      same.push(branch);
      continue;
    }
    if (lead === undefined || covered.intersects(lead) || open.size === MOST_OPEN) {
      open.clear();
      covered = CharSet.empty;
    }
    bundles.push([branch]);
    if (lead === undefined) continue;
    open.set(lead.min, bundles[bundles.length - 1]);
    covered = covered.union(lead);
  }
  return bundles;
}

function trieOf(bundle: readonly Branch[], forksLeft: number, backward: boolean): Expression {
  const [first] = bundle;
  const from = first.taken;
  let items: Expression[];
  if (bundle.length === 1) {
    items = first.terms.slice(from);
  } else {
    while (sharesLead(bundle)) for (const branch of bundle) branch.taken++;
    items = first.terms.slice(from, first.taken);
    const forks = forksLeft > 0 ? gather(bundle) : bundle.map((branch) => [branch]);
    items.push({ kind: 'union', items: forks.map((fork) => trieOf(fork, forksLeft - 1, backward)) });
  }
  return { kind: 'concat', items: backward ? items.reverse() : items };
}

function factorAlternatives(items: readonly Expression[], backward: boolean): Expression {
  const branches = items.map((item) => {
    const terms = item.kind === 'concat' ? item.items : [item];
    return { terms: backward ? terms.toReversed() : terms, taken: 0 };
  });
  return trieOf(branches, MOST_FORKS, backward);
}

/**
 * An expression with the same matches in the same order of preference, when read in the given direction.
 * Lookarounds are kept as they are, since they have their own direction.
 */
export function withPrefixTries(
  expression: Expression,
  backward: boolean,
  levels: number = MOST_LEVELS,
): Expression {
  if (levels === 0) return expression;
  switch (expression.kind) {
    case 'group':
    case 'repeat': {
      const body = withPrefixTries(expression.body, backward, levels);
      return body === expression.body ? expression : { ...expression, body };
    }
    case 'concat':
    case 'union': {
      if (expression.kind === 'union' && expression.items.every((item) => item.kind === 'chars')) {
        return { kind: 'chars', set: CharSet.unionOf(expression.items.map((item) => item.set)) };
      }
      const isLong = expression.kind === 'union' && expression.items.length >= FEWEST_ALTERNATIVES;
      const items = expression.items.map((item) =>
        withPrefixTries(item, backward, isLong ? levels - 1 : levels),
      );
      if (isLong) return factorAlternatives(items, backward);
      return items.every((item, i) => item === expression.items[i])
        ? expression
        : { kind: expression.kind, items };
    }
    default:
      return expression;
  }
}
