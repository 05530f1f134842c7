/**
 * Whether the runtime's `RegExp` can be trusted with a pattern: to give the standard's answer, and to compile it
 * quickly. Each fault named here was found by comparing Node 20 with the backtracker. Missing syntax needs no
 * test, since `RegExp` then throws.
 *
 * V8's compiler reads ahead along every path of the pattern, without remembering where it has been: 4 characters
 * from each choice, and 8 from the start, but never more than a match must still read. So `\p{L}` written eight times
 * takes it a second. One walk from right to left counts those visits.
 */
import { MAX_UNIT } from '../../core/char-set.ts';
import type { Backreference, FullExpression, FullPattern, Repeat } from '../../syntax/expression.ts';
import { canBeEmpty } from '../../syntax/expression.ts';
import { sketchOf } from '../../syntax/lazy-sets.ts';
import { contains } from '../program/walk.ts';

/** At these limits V8 compiles for some tens of milliseconds. */
const MAX_VISITS = 150_000;
const MAX_SOURCE = 20_000;
const MAX_GROUPS = 500;
const FROM_CHOICE = 4;
const FROM_START = 8;
/** V8 makes a choice of a class beyond U+FFFF, with a branch for each lead surrogate. `\p{L}` has about so many. */
const MOST_BRANCHES = 50;

/** What lies ahead of a place in the pattern. */
interface Ahead {
  /** The nodes visited in reading 1 to 8 characters ahead, and at 0, the copies that a row of `\b` makes. */
  readonly visits: readonly number[];
  /** The fewest characters that V8 may take a match to need. */
  readonly needs: number;
  /** The fewest characters up to the end of a lookahead's body. */
  readonly toLookEnd: number;
}

const END: Ahead = { visits: /* @__PURE__ */ Array(FROM_START + 1).fill(0), needs: 0, toLookEnd: Infinity };

const isGroup = (node: FullExpression): boolean => node.kind === 'group';
const isNegated = (node: FullExpression): boolean => 'negated' in node && node.negated;
const isLongUnion = (node: FullExpression): boolean =>
  node.kind === 'union' && node.items.filter((item) => item.kind !== 'anchor').length > 2;
const isSortedLookbehind = (node: FullExpression): boolean =>
  node.kind === 'look' && node.behind && contains(node, isGroup) && contains(node, isLongUnion);

/** A letter such as the Kelvin sign, which has another case and yet equals only itself under `i` without `u`. */
function isLoneLetter(node: FullExpression): boolean {
  if (node.kind !== 'chars' || sketchOf(node.set) || node.set.min < 0x100 || node.set.size > 1) return false;
  const char = String.fromCharCode(node.set.min);
  return char.toLowerCase() !== char.toUpperCase();
}

function hasKnownFault(pattern: FullPattern, source: string, flags: string): boolean {
  const { expression, unicode } = pattern;
  const has = (test: (node: FullExpression) => boolean): boolean => contains(expression, test);
  const ignoreCase = flags.includes('i');
  return (
    // The operands of `--` and `&&` are not folded, and a negated class goes wrong when it is repeated.
    (flags.includes('v') && (ignoreCase || source.includes('[^'))) ||
    // A match is also tried in the middle of a surrogate pair, where only negated assertions hold.
    (unicode && canBeEmpty(expression) && has(isNegated)) ||
    // A surrogate pair after a reference to a later group is read as two halves.
    (unicode && pattern.backreferenceAt !== undefined && [...source].length < source.length) ||
    // Three or more plain alternatives are sorted by their first character: also where they are read from the
    // last, and under `i` by Unicode's folding.
    (source.includes('(?<') && has(isSortedLookbehind)) ||
    (ignoreCase && !unicode && has(isLongUnion) && has(isLoneLetter)) ||
    // Modifiers and shared names are too new to rely on.
    source.split('(?').some((rest, i) => i > 0 && 'ims-'.includes(rest[0])) ||
    [...pattern.groupNames.values()].some((groups) => groups.length > 1)
  );
}

/** `Infinity` also stands for a pattern that the compiler gets wrong. */
function compilerVisits({ expression, unicode }: FullPattern, hasOneStart: boolean): number {
  let total = 0;

  function before(term: FullExpression, after: Ahead): Ahead {
    if (++total > MAX_VISITS) return after;
    switch (term.kind) {
      case 'chars': {
        const sketch = sketchOf(term.set);
        const { bounds } = sketch ?? term.set;
        const edges = !unicode ? 0 : sketch ? Infinity : bounds.filter((edge) => edge > MAX_UNIT + 1).length;
        const branches = edges && Math.min(MOST_BRANCHES, 2 + edges);
        const visits = [0, 1 + after.visits[0] + branches];
        for (let k = 2; k <= FROM_START; k++)
          visits.push(1 + after.visits[k - 1] + branches * (1 + after.visits[k - 2]));
        total += 10 * branches;
        return {
          visits,
          needs: after.needs + (bounds[0] <= MAX_UNIT ? 1 : 2),
          toLookEnd: after.toLookEnd + 1,
        };
      }
      case 'concat':
        return term.items.reduceRight((ahead, item) => before(item, ahead), after);
      case 'union':
        return choice(term.items.map((item) => before(item, after)));
      case 'group':
        return before(term.body, after);
      case 'repeat':
        return beforeRepeat(term, after);
      case 'look': {
        const body = before(term.body, term.negated ? END : { ...after, toLookEnd: 0 });
        return term.negated ? choice([after]) : { ...body, toLookEnd: Math.max(1, body.toLookEnd) };
      }
      case 'boundary': {
        // What follows is emitted up to three times, so a row of these triples with each.
        const ahead = choice([after]);
        total += 10 * after.visits[0];
        return { ...ahead, visits: ahead.visits.with(0, 3 * after.visits[0] + 1) };
      }
      default:
        return term.kind === 'anchor' && term.at === 'text-start' ? { ...after, needs: FROM_START } : after;
    }
  }

  /** V8 writes out a few iterations. */
  function beforeRepeat({ body, min, max }: Repeat<Backreference>, after: Ahead): Ahead {
    const exit = { ...after, toLookEnd: Infinity };
    let ahead: Ahead = exit;
    for (let i = max - min > 3 ? 1 : max - min; i > 0; i--) ahead = choice([before(body, ahead), exit]);
    for (let i = Math.min(min, FROM_START); i > 0; i--) ahead = before(body, ahead);
    // From the head of a loop, the machine code reads on past a lookahead as if that had consumed its text.
    // So /(?:(?=a)a)*bc/y fails on 'abc'.
    if (ahead.toLookEnd < Math.min(FROM_CHOICE, min > 1 ? ahead.needs : after.needs)) total = Infinity;
    const least = body.kind === 'chars' ? min : 0;
    return { ...ahead, toLookEnd: Math.min(ahead.toLookEnd, least + after.toLookEnd) };
  }

  function choice(branches: readonly Ahead[]): Ahead {
    const visits = [0, 1, 1, 1, 1, 1, 1, 1, 1];
    let needs = FROM_START;
    let toLookEnd = Infinity;
    for (const branch of branches) {
      for (let k = 1; k <= FROM_START; k++) visits[k] += branch.visits[k];
      visits[0] = Math.max(visits[0], branch.visits[0]);
      needs = Math.min(needs, branch.needs);
      toLookEnd = Math.min(toLookEnd, branch.toLookEnd);
    }
    total += visits[Math.min(FROM_CHOICE, needs)];
    return { visits, needs, toLookEnd };
  }

  const { visits, needs } = before(expression, END);
  return total + (hasOneStart ? 0 : visits[Math.min(FROM_START, needs)]);
}

export function hostAgrees(pattern: FullPattern, source: string, flags: string): boolean {
  if (source.length > MAX_SOURCE || pattern.groupCount > MAX_GROUPS) return false;
  const { expression } = pattern;
  const first = expression.kind === 'concat' ? expression.items[0] : undefined;
  const hasOneStart = flags.includes('y') || (first?.kind === 'anchor' && first.at === 'text-start');
  return !hasKnownFault(pattern, source, flags) && compilerVisits(pattern, hasOneStart) <= MAX_VISITS;
}

let stepLimit: number | undefined;

/**
 * The most steps that one call of `RegExp` may take. JavaScriptCore gives up at about a million, and reports that
 * nothing matched. V8 never does, and is known by its wording.
 */
export function hostStepLimit(): number {
  try {
    // eslint-disable-next-line no-invalid-regexp
    if (stepLimit === undefined) RegExp('(');
  } catch (error) {
    stepLimit = String(error).endsWith('Unterminated group') ? Infinity : 500_000;
  }
  return stepLimit!;
}
