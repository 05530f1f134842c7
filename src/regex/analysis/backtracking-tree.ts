/**
 * The cheap bound on backtracking: one walk over the tree, which looks one character ahead, as an LL(1) parser
 * does. It assumes that every assertion holds and every path is tried. `backtracking-graph.ts` defines a step.
 *
 * Every count is a polynomial in u, which stands for "once at each position from here on". So u^d is the number of
 * ways to pick d positions in order, which among n + 1 is (n + d choose d). The walk works on plain numbers, and is
 * made twice: u = 1 gives the sum of the coefficients, and a huge u the degree and the leading one.
 */
import { CharSet } from '../../core/char-set.ts';
import type { Backreference, FullExpression, Repeat } from '../../syntax/expression.ts';
import { sketchOf } from '../../syntax/lazy-sets.ts';
import { SPACES } from '../../syntax/standard-sets.ts';

/** A bit for each ASCII character, one for all other spaces, and one for the rest. */
type Mask = bigint;

/** What can happen once a part is entered. An exit is a call of whatever follows the part. */
interface Cost {
  steps: number;
  readonly exits: number;
  /** The characters that it can read first. Before any other, it takes `idleSteps` and makes `emptyExits`. */
  readonly first: Mask;
  idleSteps: number;
  readonly emptyExits: number;
  /** All its exits but `lastExits` stand before a character of `more`. For `\d+`, that is all but one. */
  readonly more: Mask;
  readonly lastExits: number;
}

/** A repeat with more optional iterations than this is taken to run to the end of the text. */
const FEW_ITERATIONS = 16;
const HUGE = 2 ** 100;

const masks = /* @__PURE__ */ new WeakMap<CharSet, Mask>();

function maskOf(set: CharSet): Mask {
  let mask = masks.get(set);
  if (mask !== undefined) return mask;
  const sketch = sketchOf(set);
  const { bounds, max } = sketch ?? set;
  mask = sketch === undefined ? 0n : 3n << 128n;
  for (let i = 0; bounds[i] < 128; i += 2)
    mask |= (1n << BigInt(Math.min(bounds[i + 1], 128))) - (1n << BigInt(bounds[i]));
  if (sketch === undefined && max >= 128) {
    const rest = set.minus(CharSet.range(0, 127));
    if (rest.intersects(SPACES)) mask |= 1n << 128n;
    if (!rest.isSubsetOf(SPACES)) mask |= 1n << 129n;
  }
  masks.set(set, mask);
  return mask;
}

/** A part that exits at most once. */
function leaf(steps: number, first: Mask, emptyExits: number, exits = 1): Cost {
  return { steps, exits, first, idleSteps: steps, emptyExits, more: 0n, lastExits: exits };
}

/** Adds `extra` steps on entry, and `onExit` steps at each exit. */
function wrapped(a: Cost, extra: number, onExit: number): Cost {
  a.steps += extra + a.exits * onExit;
  a.idleSteps += extra + a.emptyExits * onExit;
  return a;
}

function sequence(a: Cost, b: Cost): Cost {
  const isClear = a.more !== 0n && (a.more & b.first) === 0n;
  const busy = isClear ? a.lastExits : a.exits;
  const idle = isClear ? a.exits : 0;
  return {
    steps: a.steps + busy * b.steps + idle * b.idleSteps,
    exits: busy * b.exits + idle * b.emptyExits,
    first: a.emptyExits > 0 ? a.first | b.first : a.first,
    idleSteps: a.idleSteps + a.emptyExits * b.idleSteps,
    emptyExits: a.emptyExits * b.emptyExits,
    more: b.emptyExits > 0 ? a.more | b.more : b.more,
    lastExits: busy * b.lastExits,
  };
}

function choice(a: Cost, b: Cost): Cost {
  const isClear = (a.first & b.first) === 0n;
  const emptyExits = a.emptyExits + b.emptyExits;
  return {
    steps: 1 + (isClear ? Math.max(a.steps + b.idleSteps, b.steps + a.idleSteps) : a.steps + b.steps),
    exits: isClear ? Math.max(a.exits + b.emptyExits, b.exits + a.emptyExits) : a.exits + b.exits,
    first: a.first | b.first,
    idleSteps: 1 + a.idleSteps + b.idleSteps,
    emptyExits,
    more: a.more | b.more | (a.emptyExits > 0 ? b.first : 0n) | (b.emptyExits > 0 ? a.first : 0n),
    lastExits: isClear ? Math.max(a.lastExits, b.lastExits, emptyExits) : a.lastExits + b.lastExits,
  };
}

function power(a: Cost, count: number): Cost {
  if (count === 1) return a;
  const half = power(a, Math.floor(count / 2));
  return count % 2 === 0 ? sequence(half, half) : sequence(sequence(half, half), a);
}

/** Up to `count` iterations, none of them empty. */
function optional(body: Cost, count: number): Cost {
  const branches = (body.more & body.first) === 0n ? body.lastExits : body.exits;
  const isChain = branches <= 1 || count === 1;
  const iterations = isChain ? count : count * branches ** (count - 1);
  const exits = 1 + iterations * body.exits;
  return {
    steps: iterations * body.steps + (branches === 1 && body.more === 0n ? 1 : exits) * body.idleSteps,
    exits,
    first: body.first,
    idleSteps: body.idleSteps,
    emptyExits: 1,
    more: body.more | body.first,
    lastExits: isChain ? Math.max(1, body.lastExits) : exits,
  };
}

function groupsIn(term: FullExpression): number {
  if ('items' in term) return term.items.reduce((count, item) => count + groupsIn(item), 0);
  return 'body' in term ? Number(term.kind === 'group') + groupsIn(term.body) : 0;
}

class TreeWalk {
  /** Whether it met a `^` that holds only at the start of the text. */
  private sawTextStart = false;
  /** False once a lookbehind can go back any distance. Then u^d is (n + 1)^d. */
  isOrdered = true;
  private usesOfU = 0;
  private readonly u: number;
  /** The steps of each group of bounded cost walked so far. Its text is no longer than that. */
  private readonly groupSteps: number[] = [];

  constructor(u: number) {
    this.u = u;
  }

  steps(term: FullExpression): [attempt: number, search: number] {
    const { steps } = this.cost(term, true, false);
    return [steps, this.sawTextStart ? steps + this.u * this.cost(term, false, false).steps : this.u * steps];
  }

  /** `atStart`: whether `term` can reach the start of the text. */
  private cost(term: FullExpression, atStart: boolean, backward: boolean): Cost {
    switch (term.kind) {
      case 'chars':
        return leaf(1, maskOf(term.set), 0);
      case 'anchor':
        if (term.at !== 'text-start') return leaf(1, 0n, 1);
        this.sawTextStart = true;
        return leaf(1, 0n, Number(atStart), Number(atStart));
      case 'boundary':
        return leaf(1, 0n, 1);
      case 'look': {
        const uses = this.usesOfU;
        const { steps } = this.cost(term.body, atStart || term.behind, term.behind);
        if (term.behind && this.usesOfU > uses) this.isOrdered = false;
        return leaf(2 + steps, 0n, 1);
      }
      case 'backreference':
        return leaf(
          term.groups.reduce((sum, group) => sum + 1 + (this.groupSteps[group] ?? this.everywhere()), 0),
          -1n,
          1,
        );
      case 'group': {
        const uses = this.usesOfU;
        const cost = wrapped(this.cost(term.body, atStart, backward), 1, 1);
        if (this.usesOfU === uses) this.groupSteps[term.index] = cost.steps;
        return cost;
      }
      case 'union':
        if (term.items.length === 0) return leaf(1, 0n, 0, 0);
        return term.items.map((item) => this.cost(item, atStart, backward)).reduce(choice);
      case 'concat': {
        let cost = leaf(0, 0n, 1);
        for (const item of backward ? term.items.toReversed() : term.items) {
          // Most items are the letters of a word, and change nothing else.
          if (item.kind === 'chars' && cost.more === 0n && cost.emptyExits === 0) cost.steps += cost.exits;
          else cost = sequence(cost, this.cost(item, atStart, backward));
          if (cost.exits === 0) break;
        }
        return cost;
      }
      case 'repeat':
        return this.repeatCost(term, atStart, backward);
    }
  }

  private everywhere(): number {
    this.usesOfU++;
    return this.u;
  }

  private repeatCost({ body, min, max }: Repeat<Backreference>, atStart: boolean, backward: boolean): Cost {
    const inner = this.cost(body, atStart, backward);
    // Each iteration passes the head of the loop and clears its groups. Its progress may be checked too.
    const check = body.kind === 'chars' ? 0 : 1;
    const once = wrapped(inner, 1 + check * (1 + (max > 1 ? groupsIn(body) : 0)), check);
    const spare = max - min <= FEW_ITERATIONS ? max - min : this.everywhere();
    const rest = spare === 0 ? leaf(1, 0n, 1) : optional(once, spare);
    if (min > Number.MAX_SAFE_INTEGER) return leaf(Infinity, -1n, 1);
    return wrapped(min === 0 ? rest : sequence(power(once, min), rest), 1, 0);
  }
}

/** Steps by the length of the text. It is convex, so a line that is above it at two lengths is above it between. */
type Curve = (length: number) => number;
/** From one position, and from all positions together. */
export type Curves = readonly [attempt: Curve, search: Curve];

export function treeCurves(term: FullExpression): Curves {
  const walk = new TreeWalk(1);
  const [ones, huge] = [walk.steps(term), new TreeWalk(HUGE).steps(term)];
  return [curveOf(ones[0], huge[0], walk.isOrdered), curveOf(ones[1], huge[1], walk.isOrdered)];
}

/** Where the bound is no polynomial, a walk for each length still admits the shortest texts. */
export function exponentialCurves(term: FullExpression): Curves {
  const curve: Curve = (n) =>
    n > FEW_ITERATIONS ? Infinity : new TreeWalk(Math.max(2, n + 1)).steps(term)[1] || Infinity;
  return [curve, curve];
}

/** All the lower coefficients are taken to belong to the second highest power. */
function curveOf(sum: number, huge: number, isOrdered: boolean): Curve {
  const degree = Math.floor((Math.log2(huge + 1) + 1) / Math.log2(HUGE));
  // Numbers too large for a double give `Infinity`, and then `Infinity * 0`.
  if (!(degree < Infinity && sum < Number.MAX_SAFE_INTEGER)) return () => Infinity;
  const leading = huge / HUGE ** degree;
  return (length) => {
    let ways = 1;
    for (let d = 1; d < degree; d++) ways *= 1 + length / (isOrdered ? d : 1);
    return ways * (sum + (degree && (leading * length) / (isOrdered ? degree : 1)));
  };
}
