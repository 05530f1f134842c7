/**
 * The cheap bound on backtracking: one walk over the tree, which looks one character ahead, as an LL(1) parser
 * does. It assumes that an assertion holds and a path is tried wherever that character allows it.
 * `backtracking-graph.ts` defines a step, and `polynomial.ts` the counts.
 */
import { CharSet } from '../../core/char-set.ts';
import type { Backreference, FullExpression, FullPattern, Look, Repeat } from '../../syntax/expression.ts';
import { fewestChars } from '../../syntax/expression.ts';
import { sketchOf } from '../../syntax/lazy-sets.ts';
import { SPACES } from '../../syntax/standard-sets.ts';
import { plus, type Polynomial, times, U, upper, valueAt } from './polynomial.ts';

/** A bit for each ASCII character, one for all other spaces, one for the rest, and one for the end of the text. */
type Mask = bigint;
const END_OF_TEXT = 1n << 130n;
const ANY = -1n;

/** What can happen once a part is entered. An exit is a call of whatever follows the part. */
interface Cost {
  steps: Polynomial;
  exits: Polynomial;
  /** The characters that it can read first. Before any other, it takes `idleSteps` and makes `emptyExits`. */
  first: Mask;
  idleSteps: Polynomial;
  emptyExits: number;
  /** All its exits but `lastExits` stand before a character of `more`. For `\d+`, that is all but one. */
  more: Mask;
  lastExits: Polynomial;
}

/** Where a part stands in the pattern. */
interface Place {
  /** Whether it can reach the start of the text. */
  readonly atStart: boolean;
  readonly backward: boolean;
}

/** What is known of the text. */
interface Text {
  readonly u: Polynomial;
  /** Characters of which it holds at most `MOST_OF_RARE` each, and those of them that the bound relies on. */
  readonly rare: Mask;
  reliedOn: Mask;
}

/** Brackets, quotes and the like. They part the fields of a line, which seldom has more than a few of one kind. */
const RARE = '"#$%&()*;<=>?@[]^{|}~';
export const MOST_OF_RARE = 6;
/** A repeat with more optional iterations than this is taken to run to the end of the text. */
const FEW_ITERATIONS = 16;
/** A longer word is taken to occur as often as its start of this length. */
const LONGEST_GAP = 8;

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

/** The most positions from here on that are at least `gap` apart. */
function spaced(u: Polynomial, gap: number): Polynomial {
  return gap > 1 ? plus(1, times(u, 1 / gap)) : u;
}

/** A part that exits at most once. */
function leaf(steps: Polynomial, first: Mask, emptyExits: number, exits = 1): Cost {
  return { steps, exits, first, idleSteps: steps, emptyExits, more: 0n, lastExits: exits };
}

/** Adds `extra` steps on entry, and `onExit` steps at each exit. */
function wrapped(a: Cost, extra: number, onExit: number): Cost {
  a.steps = plus(a.steps, plus(extra, times(a.exits, onExit)));
  a.idleSteps = plus(a.idleSteps, plus(extra, times(a.emptyExits, onExit)));
  return a;
}

/** Whether only the last exits of `a` can get into `b`. */
function isClear(a: Cost, b: Cost): boolean {
  return a.more !== 0n && (a.more & b.first) === 0n;
}

function sequence(a: Cost, b: Cost): Cost {
  const idle = isClear(a, b) ? a.exits : 0;
  const busy = idle === 0 ? a.exits : a.lastExits;
  return {
    steps: plus(plus(a.steps, times(busy, b.steps)), times(idle, b.idleSteps)),
    exits: plus(times(busy, b.exits), times(idle, b.emptyExits)),
    first: a.emptyExits > 0 ? a.first | b.first : a.first,
    idleSteps: plus(a.idleSteps, times(a.emptyExits, b.idleSteps)),
    emptyExits: times(a.emptyExits, b.emptyExits) as number,
    more: b.emptyExits > 0 ? a.more | b.more : b.more,
    lastExits: times(busy, b.lastExits),
  };
}

function choice(a: Cost, b: Cost): Cost {
  const isApart = (a.first & b.first) === 0n;
  const emptyExits = a.emptyExits + b.emptyExits;
  return {
    steps: plus(
      1,
      isApart ? upper(plus(a.steps, b.idleSteps), plus(b.steps, a.idleSteps)) : plus(a.steps, b.steps),
    ),
    exits: isApart ? upper(plus(a.exits, b.emptyExits), plus(b.exits, a.emptyExits)) : plus(a.exits, b.exits),
    first: a.first | b.first,
    idleSteps: plus(1, plus(a.idleSteps, b.idleSteps)),
    emptyExits,
    more: a.more | b.more | (a.emptyExits > 0 ? b.first : 0n) | (b.emptyExits > 0 ? a.first : 0n),
    lastExits: isApart ? upper(upper(a.lastExits, b.lastExits), emptyExits) : plus(a.lastExits, b.lastExits),
  };
}

function power(a: Cost, count: number): Cost {
  if (count === 1) return a;
  const half = power(a, Math.floor(count / 2));
  return count % 2 === 0 ? sequence(half, half) : sequence(sequence(half, half), a);
}

/** Up to `count` iterations, none of them empty. With `isTail`, no iteration is taken back. */
function optional(body: Cost, count: Polynomial, isTail: boolean): Cost {
  const branches = (body.more & body.first) === 0n ? body.lastExits : body.exits;
  const isChain = isTail || branches === 0 || branches === 1 || count === 1;
  const isFinite = typeof count === 'number' && typeof branches === 'number';
  const iterations = isChain ? count : isFinite ? count * branches ** (count - 1) : Infinity;
  const exits = plus(1, times(iterations, body.exits));
  const idle = branches === 1 && body.more === 0n ? 1 : exits;
  return {
    steps: plus(times(iterations, body.steps), times(idle, body.idleSteps)),
    exits,
    first: body.first,
    idleSteps: body.idleSteps,
    emptyExits: 1,
    more: body.more | body.first,
    lastExits: isChain ? upper(1, body.lastExits) : exits,
  };
}

function groupsIn(term: FullExpression): number {
  if ('items' in term) return term.items.reduce((count, item) => count + groupsIn(item), 0);
  return 'body' in term ? Number(term.kind === 'group') + groupsIn(term.body) : 0;
}

function mayFail(term: FullExpression): boolean {
  return term.kind === 'group' ? mayFail(term.body) : term.kind !== 'repeat' || term.min > 0;
}

/**
 * The cost of parts in a row. After a long repeat of one set, and at the start of a search, the exits come in sweeps:
 * there are `lastExits` of them, and those of one sweep stand at different positions. That stays so while characters
 * follow, and gives two facts. A word whose first character does not recur in it passes few exits of a sweep. And
 * after a delimiter, the runs of a set without it do not overlap, so they are one sweep again: `"[^"]*"` is linear.
 */
class Row {
  cost: Cost;
  private isSweep: boolean;
  /** The first and the last character since the sweep, and how far apart that puts the exits. */
  private initial = 0n;
  private delimiter = ANY;
  private gap = 0;
  private readonly text: Text;

  constructor(text: Text, isSearch: boolean) {
    this.text = text;
    this.isSweep = isSearch;
    this.cost = isSearch ? { ...leaf(0, ANY, 0), exits: text.u, more: ANY } : leaf(0, 0n, 1);
  }

  addChar(mask: Mask): void {
    const { cost } = this;
    if (this.isSweep ? (cost.more & mask) === 0n : cost.more !== 0n) return this.add(leaf(1, mask, 0));
    this.addSteps(1);
    if (cost.emptyExits > 0) cost.first |= mask;
    cost.emptyExits = 0;
    if (!this.isSweep) return;
    cost.more |= this.delimiter = mask;
    if ((mask & this.text.rare) !== 0n && (mask & (mask - 1n)) === 0n) {
      this.text.reliedOn |= mask;
      this.isSweep = false;
      cost.exits = times(cost.lastExits, MOST_OF_RARE);
    } else if (this.gap === LONGEST_GAP || (mask & this.initial) !== 0n) this.gap = LONGEST_GAP;
    else if (++this.gap === 1) this.initial = mask;
    else cost.exits = times(cost.lastExits, spaced(this.text.u, this.gap));
  }

  /** A repeat of one set that may run to the end of the text. */
  addRun(run: Cost, min: number): void {
    const { cost } = this;
    if (this.isSweep && (this.delimiter & run.first) === 0n) {
      const exits = times(cost.lastExits, this.text.u);
      cost.steps = plus(cost.steps, plus(times(exits, 2), times(cost.exits, 3 + 2 * min)));
      cost.exits = exits;
      cost.more |= run.first;
    } else {
      this.add(run);
      this.isSweep = min > 0 || !isClear(cost, run);
    }
    this.initial = 0n;
    this.delimiter = ANY;
    this.gap = 0;
  }

  /** Steps at each exit, such as those of an assertion or a parenthesis. */
  addSteps(steps: Polynomial): void {
    const { cost } = this;
    cost.steps = plus(cost.steps, times(cost.exits, steps));
    if (cost.emptyExits > 0) cost.idleSteps = plus(cost.idleSteps, times(cost.emptyExits, steps));
  }

  add(part: Cost): void {
    this.cost = sequence(this.cost, part);
    this.isSweep = false;
  }
}

/**
 * A part is a tail if nothing after it can fail. A greedy run there is read once and becomes part of the match, so
 * all such runs together take two steps for each unit of the text.
 */
class TreeWalk {
  /** False once a lookbehind can go back any distance. */
  isOrdered = true;
  /** Whether it met a `^` that holds only at the start of the text. */
  private sawTextStart = false;
  private readonly text: Text;
  private usesOfU = 0;
  /** With backreferences, the steps of each group of bounded cost walked so far. Its text is no longer than that. */
  private readonly groupSteps: Polynomial[] | undefined;

  constructor(text: Text, hasBackreferences: boolean) {
    this.text = text;
    this.groupSteps = hasBackreferences ? [] : undefined;
  }

  /** The steps of the attempts from all positions together. */
  search(term: FullExpression): Polynomial {
    const isTail = this.groupSteps === undefined;
    let steps = times(this.text.u, 2);
    for (const item of term.kind === 'union' && term.items.length > 0 ? term.items : [term]) {
      const row = new Row(this.text, true);
      this.sawTextStart = false;
      row.addSteps(1);
      this.append(row, item, { atStart: false, backward: false }, isTail);
      steps = plus(steps, row.cost.steps);
      if (this.sawTextStart)
        steps = plus(steps, this.cost(item, { atStart: true, backward: false }, isTail).steps);
    }
    return steps;
  }

  lookCost({ body, behind, negated }: Look<Backreference>, { atStart, backward }: Place): Cost {
    const uses = this.usesOfU;
    const inner = wrapped(this.cost(body, { atStart: atStart || behind, backward: behind }, false), 2, 0);
    if (behind && this.usesOfU > uses) this.isOrdered = false;
    if (negated || behind !== backward || inner.emptyExits > 0 || this.usesOfU === uses)
      return leaf(inner.steps, 0n, 1);
    return { ...leaf(inner.steps, inner.first, 0), idleSteps: inner.idleSteps };
  }

  private append(row: Row, term: FullExpression, place: Place, isTail: boolean): void {
    if (term.kind === 'chars') {
      row.addChar(maskOf(term.set));
    } else if (term.kind === 'concat') {
      const items = place.backward ? term.items.toReversed() : term.items;
      const firstTail = isTail ? items.findLastIndex(mayFail) : Infinity;
      for (let i = 0; i < items.length && row.cost.exits !== 0; i++)
        this.append(row, items[i], place, i >= firstTail);
    } else if (term.kind === 'group' && this.groupSteps === undefined) {
      row.addSteps(1);
      this.append(row, term.body, place, isTail);
      row.addSteps(1);
    } else {
      const cost = this.cost(term, place, isTail);
      const isRun = term.kind === 'repeat' && term.body.kind === 'chars' && cost.more !== 0n;
      if (isRun && term.max - term.min > FEW_ITERATIONS) row.addRun(cost, term.min);
      else if (cost.first === 0n && cost.exits === 1 && cost.emptyExits === 1) row.addSteps(cost.steps);
      else row.add(cost);
    }
  }

  private cost(term: FullExpression, place: Place, isTail: boolean): Cost {
    switch (term.kind) {
      case 'chars':
        return leaf(1, maskOf(term.set), 0);
      case 'anchor':
        if (term.at === 'text-end' && !place.backward) return leaf(1, END_OF_TEXT, 0);
        if (term.at !== 'text-start') return leaf(1, 0n, 1);
        this.sawTextStart = true;
        return leaf(1, 0n, Number(place.atStart), Number(place.atStart));
      case 'boundary':
        return leaf(1, 0n, 1);
      case 'look':
        return this.lookCost(term, place);
      case 'backreference': {
        const lengths = term.groups.map((group) => plus(1, this.groupSteps![group] ?? this.everywhere()));
        return leaf(lengths.reduce(plus), ANY, 1);
      }
      case 'group': {
        const uses = this.usesOfU;
        const cost = wrapped(this.cost(term.body, place, isTail), 1, 1);
        if (this.groupSteps !== undefined && this.usesOfU === uses) this.groupSteps[term.index] = cost.steps;
        return cost;
      }
      case 'union':
        if (term.items.length === 0) return leaf(1, 0n, 0, 0);
        return term.items.map((item) => this.cost(item, place, isTail)).reduce(choice);
      case 'concat': {
        const row = new Row(this.text, false);
        this.append(row, term, place, isTail);
        return row.cost;
      }
      case 'repeat':
        return this.repeatCost(term, place, isTail);
    }
  }

  private everywhere(gap: number = 1): Polynomial {
    this.usesOfU++;
    return spaced(this.text.u, gap);
  }

  private repeatCost({ body, min, max, greedy }: Repeat<Backreference>, place: Place, isTail: boolean): Cost {
    if (min > Number.MAX_SAFE_INTEGER) return leaf(Infinity, ANY, 1);
    const inner = this.cost(body, place, isTail && min <= 1);
    // Each iteration passes the head of the loop and clears its groups. Its progress may be checked too.
    const check = body.kind === 'chars' ? 0 : 1;
    const once = wrapped(inner, 1 + check * (1 + (max > 1 ? groupsIn(body) : 0)), check);
    let rest: Cost;
    if (max === min) rest = leaf(1, 0n, 1);
    else if (isTail && greedy && body.kind === 'chars') rest = leaf(2, once.first, 1);
    else
      rest = optional(
        once,
        max - min <= FEW_ITERATIONS ? max - min : this.everywhere(fewestChars(body)),
        isTail,
      );
    return wrapped(min === 0 ? rest : sequence(power(once, min), rest), 1, 0);
  }
}

/** Steps by the length of the text. It is convex, so a line that is above it at two lengths is above it between. */
export type Curve = (length: number) => number;

const anyText = (u: Polynomial): Text => ({ u, rare: 0n, reliedOn: 0n });

export function treeCurve({ expression, backreferenceAt }: FullPattern, text: Text = anyText(U)): Curve {
  const walk = new TreeWalk(text, backreferenceAt !== undefined);
  const steps = walk.search(expression);
  return (length) => valueAt(steps, length, walk.isOrdered);
}

/** The bound on texts that hold each of `chars` at most `MOST_OF_RARE` times. `^(.*?) \[(.*)\]$` is linear on those. */
export function curveIfRare(pattern: FullPattern): { curve: Curve; chars: string[] } {
  const text = { u: U, rare: maskOf(CharSet.from(RARE)), reliedOn: 0n };
  const curve = treeCurve(pattern, text);
  return { curve, chars: [...RARE].filter((char) => text.reliedOn & (1n << BigInt(char.charCodeAt(0)))) };
}

/** Where the bound is no polynomial, a walk for each length still admits the shortest texts. */
export function exponentialCurve(pattern: FullPattern): Curve {
  return (n) => (n > FEW_ITERATIONS ? Infinity : treeCurve(pattern, anyText(Math.max(2, n + 1)))(n));
}

/** The most steps of a lookaround on any text, which may be `Infinity`. */
export function stepsOfLook(look: Look<Backreference>): number {
  const { steps } = new TreeWalk(anyText(U), true).lookCost(look, { atStart: true, backward: false });
  return typeof steps === 'number' ? steps : Infinity;
}
