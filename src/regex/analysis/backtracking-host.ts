/**
 * Whether the runtime's `RegExp` can be trusted with a pattern: to give the standard's answer, and to compile it
 * quickly. Missing syntax needs no test here, since `RegExp` then throws.
 *
 * V8's compiler reads ahead along every path of the pattern, without remembering where it has been: 4 characters
 * from each choice, and 8 from the start, but never more than a match must still read. So `/\p{L}{3}\p{L}{3}\p{L}{3}/u`
 * takes it seconds. One walk from right to left counts those visits.
 */
import { MAX_UNIT } from '../../core/char-set.ts';
import type { Backreference, FullExpression, FullPattern, Repeat } from '../../syntax/expression.ts';
import { sketchOf } from '../../syntax/lazy-sets.ts';
import { contains } from '../program/walk.ts';
import { canBeEmpty } from './backtracking-graph.ts';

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
  /** The nodes visited in reading 0 to 8 characters ahead. */
  readonly visits: readonly number[];
  /** The fewest characters that V8 may take a match to need. */
  readonly needs: number;
  /** The fewest characters up to the end of a lookahead's body. */
  readonly toLookEnd: number;
}

const END: Ahead = { visits: /* @__PURE__ */ Array(FROM_START + 1).fill(0), needs: 0, toLookEnd: Infinity };

const isGroup = (node: FullExpression): boolean => node.kind === 'group';
const isLongUnion = (node: FullExpression): boolean =>
  node.kind === 'union' && node.items.filter((item) => item.kind !== 'anchor').length > 2;

class CompilerModel {
  /** `Infinity` also stands for a pattern that V8 gets wrong. */
  visits = 0;
  /** Whether an assertion may hold between the halves of a surrogate pair, and not before it. */
  holdsInPair = false;
  private readonly flags: string;
  private readonly unicode: boolean;

  constructor(flags: string, unicode: boolean) {
    this.unicode = unicode;
    this.flags = flags;
  }

  before(term: FullExpression, after: Ahead): Ahead {
    if (++this.visits > MAX_VISITS) return after;
    switch (term.kind) {
      case 'chars': {
        const sketch = sketchOf(term.set);
        const { bounds } = sketch ?? term.set;
        // Node 20 miscounts a repeated `[^]` under `v`.
        if (bounds[0] === 0 && bounds[1] >= 0x80 && this.flags.includes('v')) this.visits = Infinity;
        let branches = 0;
        if (sketch === undefined ? bounds[bounds.length - 1] > MAX_UNIT + 1 : this.unicode) {
          branches = sketch
            ? MOST_BRANCHES
            : Math.min(MOST_BRANCHES, 2 + bounds.filter((edge) => edge > MAX_UNIT).length);
          this.visits += 10 * branches;
        }
        const { visits } = after;
        return {
          visits: visits.map((_, k) => k && 1 + visits[k - 1] + branches * (k > 1 ? 1 + visits[k - 2] : 1)),
          needs: after.needs + (bounds[0] <= MAX_UNIT ? 1 : 2),
          toLookEnd: after.toLookEnd + 1,
        };
      }
      case 'concat':
        return term.items.reduceRight((ahead, item) => this.before(item, ahead), after);
      case 'union':
        return this.choice(term.items.map((item) => this.before(item, after)));
      case 'group':
        return this.before(term.body, after);
      case 'repeat':
        return this.beforeRepeat(term, after);
      case 'look': {
        const body = this.before(term.body, term.negated ? END : { ...after, toLookEnd: 0 });
        // V8 sorts three or more plain alternatives by their first character, also where it reads them from the last.
        if (
          term.behind &&
          contains<FullExpression>(term, isGroup) &&
          contains<FullExpression>(term, isLongUnion)
        )
          this.visits = Infinity;
        this.holdsInPair ||= term.negated;
        if (term.negated) return this.choice([after]);
        return { ...body, toLookEnd: Math.max(1, body.toLookEnd) };
      }
      case 'boundary':
        this.holdsInPair ||= term.negated;
        return this.choice([after]);
      case 'anchor':
        return term.at === 'text-start' ? { ...after, needs: FROM_START } : after;
      case 'backreference':
        return after;
    }
  }

  /** V8 writes out a few iterations. */
  private beforeRepeat({ body, min, max }: Repeat<Backreference>, after: Ahead): Ahead {
    let ahead: Ahead = { ...after, toLookEnd: Infinity };
    const loopExit = ahead;
    for (let i = max - min > 3 ? 1 : max - min; i > 0; i--)
      ahead = this.choice([this.before(body, ahead), loopExit]);
    for (let i = Math.min(min, FROM_START); i > 0; i--) ahead = this.before(body, ahead);
    // From the head of a loop, Node 20's machine code reads on past a lookahead as if that had consumed its text.
    // So /(?:(?=a)a)*bc/y fails on 'abc'.
    if (ahead.toLookEnd < Math.min(FROM_CHOICE, min > 1 ? ahead.needs : after.needs)) this.visits = Infinity;
    return {
      ...ahead,
      toLookEnd: Math.min(ahead.toLookEnd, after.toLookEnd + (body.kind === 'chars' ? min : 0)),
    };
  }

  private choice(branches: readonly Ahead[]): Ahead {
    const visits = END.visits.map((_, k) => k && 1);
    let needs = FROM_START;
    let toLookEnd = Infinity;
    for (const branch of branches) {
      for (let k = 1; k <= FROM_START; k++) visits[k] += branch.visits[k];
      needs = Math.min(needs, branch.needs);
      toLookEnd = Math.min(toLookEnd, branch.toLookEnd);
    }
    this.visits += visits[Math.min(FROM_CHOICE, needs)];
    return { visits, needs, toLookEnd };
  }
}

export function hostAgrees(pattern: FullPattern, source: string, flags: string): boolean {
  const { expression, groupCount, groupNames, unicode } = pattern;
  if (source.length > MAX_SOURCE || groupCount > MAX_GROUPS) return false;
  // Node 20 does not fold the operands of `--` and `&&`. Modifiers and shared names are too new to rely on.
  if (flags.includes('i') && flags.includes('v')) return false;
  if (source.split('(?').some((rest, i) => i > 0 && 'ims-'.includes(rest[0]))) return false;
  for (const groups of groupNames.values()) if (groups.length > 1) return false;

  const model = new CompilerModel(flags, unicode);
  const { visits, needs } = model.before(expression, END);
  // V8 also tries to match from the middle of a surrogate pair, where nothing can be read.
  if (unicode && model.holdsInPair && canBeEmpty(expression)) return false;
  const hasOneStart =
    flags.includes('y') || (source[0] === '^' && !flags.includes('m') && expression.kind === 'concat');
  return model.visits + (hasOneStart ? 0 : visits[Math.min(FROM_START, needs)]) <= MAX_VISITS;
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
