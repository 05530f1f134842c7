/** Divides the patterns of a set among the ways to search for them. */
import { isLocal } from '../engines/dfa/context.ts';
import type { Settings } from '../options.ts';
import { contains } from '../program/walk.ts';
import { join } from './joint-dfa.ts';
import { type Clause, requiredWords } from './words.ts';
import { type Member, type Part, Singles } from './member.ts';
import { WordFilter } from './word-filter.ts';

/** States multiply with the patterns of a DFA. At 256 of them, the passes saved did not pay for the building. */
const MOST_JOINED = 64;
const LARGEST_JOINED = 2000;
/** The DFAs of a set share one pattern's cache, or this much for each pattern if that is more. */
const CACHE_BYTES_PER_PATTERN = 32 << 10;

function canJoin({ pattern }: Member): boolean {
  const needsOwnSearch = contains(pattern.expression, (node) => node.kind === 'look' && !isLocal(node.body));
  return pattern.size <= LARGEST_JOINED && !needsOwnSearch;
}

/** The parts, cheapest first. */
export function planSet(members: readonly Member[], { maxCacheBytes }: Settings): Part[] {
  const clausesOf = new Map<Member, readonly Clause[]>();
  const joinable: Member[] = [];
  const singles: Member[] = [];
  for (const member of members) {
    const clauses = requiredWords(member.pattern.expression);
    if (clauses.length > 0) clausesOf.set(member, clauses);
    else (canJoin(member) ? joinable : singles).push(member);
  }

  const parts: Part[] = clausesOf.size > 0 ? [new WordFilter(clausesOf)] : [];
  const bytesEach = Math.max(CACHE_BYTES_PER_PATTERN, maxCacheBytes / joinable.length);
  for (const unicode of [false, true]) {
    const alike = joinable.filter((member) => member.pattern.unicode === unicode);
    for (let start = 0; start < alike.length; start += MOST_JOINED) {
      const group = alike.slice(start, start + MOST_JOINED);
      parts.push(join(group, Math.min(maxCacheBytes, bytesEach * group.length)));
    }
  }
  return [...parts, new Singles(singles)];
}
