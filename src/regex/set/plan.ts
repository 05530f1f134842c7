/** Divides the patterns of a set among the ways to find out which of them are worth running on a text. */
import type { Expression } from '../../syntax/expression.ts';
import { isAnchored } from '../analysis/shape.ts';
import { isLocal } from '../engines/dfa/context.ts';
import { contains } from '../program/walk.ts';
import { JointDfa } from './joint-dfa.ts';
import type { Member } from './member.ts';
import { SET_COSTS } from './set-costs.ts';
import { CandidateFinder, RegionFinder } from './word-prefilter.ts';
import { type Clause, frequency, requiredWords } from './words.ts';

/** States multiply with the patterns of a DFA. At 256 of them, the passes saved did not pay for the building. */
const MOST_JOINED = 64;
const LARGEST_JOINED = 2000;
const WIDE_GAP = 8;
const WIDE_SET = 60_000;
/** The DFAs of a set share one pattern's cache, or this much for each pattern if that is more. */
const CACHE_BYTES_PER_PATTERN = 32 << 10;
/**
 * The words of a pattern are searched for if they are rare, as a few of three letters are. Common ones, of two
 * letters, are better than nothing, but worse than a joint DFA that many patterns share.
 */
const RARE = 1 / 100;
const COMMON = 1 / 8;
/** A shorter word is too frequent in a long text. The pattern's own prefilter, which knows its case, does better. */
const SHORTEST_IN_LONG_TEXT = 3;

/** A prefilter, and a bit for each pattern that it and the joint DFAs leave to be run on every text. */
interface Division<Finder> {
  readonly finder: Finder | undefined;
  readonly always: Int32Array;
}

/** A gap such as `.*` doubles the states of a joint DFA, and a far lookaround needs a search of its own. */
function canJoin({ pattern }: Member): boolean {
  const spoils = (node: Expression): boolean =>
    node.kind === 'look'
      ? !isLocal(node.body)
      : node.kind === 'repeat' &&
        node.max > WIDE_GAP &&
        node.body.kind === 'chars' &&
        node.body.set.size > WIDE_SET;
  return pattern.isRegular && pattern.size <= LARGEST_JOINED && !contains(pattern.expression, spoils);
}

export function startsWithText({ pattern }: Member): boolean {
  return pattern.sticky || isAnchored(pattern.expression, 'text-start');
}

export class SetPlan {
  /** For patterns without words, in the order of their first patterns. */
  readonly joints: JointDfa[] = [];
  private readonly members: readonly Member[];
  private readonly clauses: readonly (readonly Clause[])[];
  private short: Division<CandidateFinder> | undefined;
  private long: Division<RegionFinder> | undefined;

  constructor(members: readonly Member[]) {
    this.members = members;
    const all = members.map(({ pattern }) => requiredWords(pattern.expression));
    const rates = all.map((clauses) =>
      clauses.reduce((rate, words) => rate * Math.min(1, frequency(words)), 1),
    );
    const highest = rates.filter((rate) => rate > RARE).length < MOST_JOINED / 2 ? COMMON : RARE;
    this.clauses = all.map((clauses, i) => (rates[i] > highest ? [] : clauses));
    const { maxCacheBytes } = members[0].pattern.settings;
    const joinable = members.filter((member) => this.clauses[member.index].length === 0 && canJoin(member));
    const bytesEach = Math.max(CACHE_BYTES_PER_PATTERN, maxCacheBytes / joinable.length);
    const fewestJoined = 2 * (SET_COSTS.fewPatterns + 1);
    for (const unicode of [false, true]) {
      const alike = joinable.filter(({ pattern }) => pattern.unicode === unicode);
      for (let start = 0; start + fewestJoined <= alike.length; start += MOST_JOINED) {
        const group = alike.slice(start, start + MOST_JOINED);
        this.joints.push(new JointDfa(group, Math.min(maxCacheBytes, bytesEach * group.length)));
      }
    }
    this.joints.sort((a, b) => a.members[0].index - b.members[0].index);
  }

  get countWithWords(): number {
    return this.clauses.filter(({ length }) => length > 0).length;
  }

  forShortText(): Division<CandidateFinder> {
    return (this.short ??= this.divide(CandidateFinder, 0));
  }

  forLongText(): Division<RegionFinder> {
    return (this.long ??= this.divide(RegionFinder, SHORTEST_IN_LONG_TEXT));
  }

  /** On a long text, an anchored pattern is through sooner than any scan. */
  private divide<Finder>(
    Finder: new (members: readonly Member[], clauses: SetPlan['clauses']) => Finder,
    shortestWord: number,
  ): Division<Finder> {
    const served = this.members.filter(
      (member) =>
        this.clauses[member.index][0]?.every(({ length }) => length >= shortestWord) &&
        !(shortestWord > 0 && startsWithText(member)),
    );
    const finder = served.length > SET_COSTS.fewPatterns ? new Finder(served, this.clauses) : undefined;
    const always = new Int32Array(Math.ceil(this.members.length / 32));
    const others = [...(finder ? served : []), ...this.joints.flatMap(({ members }) => members)];
    for (const { index } of [...this.members, ...others]) always[index >> 5] ^= 1 << index;
    return { finder, always };
  }
}
