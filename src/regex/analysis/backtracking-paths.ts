/**
 * The tight bound on backtracking. It follows all paths through the pattern side by side, as the subset
 * construction does, and counts how many stand in each state. If no text makes a count grow for ever, the steps at
 * any one position of the text have a maximum, and backtracking is linear. The body of a lookahead is one more path.
 *
 * Two facts keep out the paths that backtracking never tries. No choice is tried after one that is sure to match.
 * And only one path ever reaches a state from which a match is sure, since the next search starts after that match.
 */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { CharSet } from '../../core/char-set.ts';
import type {
  Anchor,
  Backreference,
  Boundary,
  Chars,
  FullExpression,
  FullPattern,
  Look,
  Repeat,
} from '../../syntax/expression.ts';
import { isRegular } from '../../syntax/expression.ts';
import { sketchOf } from '../../syntax/lazy-sets.ts';
import { closeUnderCase, LINE_TERMINATORS } from '../../syntax/standard-sets.ts';
import { BacktrackingGraph, type GraphNode } from './backtracking-graph.ts';
import { stepsOfLook } from './backtracking-tree.ts';

/** A bit for each class of characters, and `EDGE` for either end of the text. */
type Mask = bigint;
const EDGE = 1n;
const ANY = -1n;

/** The analysis gives up past these. The work is in nodes and moves visited, and comes to some milliseconds. */
const MAX_WORK = 40_000;
const MAX_NODES = 2000;
const MAX_PATHS = 8;
/** A counter is followed up to one less than this. The counters of nested repeats are the digits of one number. */
const RADIX = 16;

/** A path that has just read a character, or starts. */
interface PathState {
  readonly id: number;
  /** `undefined` for the start of an attempt. */
  readonly node: GraphNode | undefined;
  readonly counters: number;
  /** What assertions can tell about the character before. */
  readonly before: Mask;
  readonly inLook: boolean;
  /** The steps until it reads the next character, and where that takes it. */
  steps: number;
  readonly moves: Move[];
  /** The next characters that are sure to give a match at once. */
  matches: Mask;
  isSureToMatch: boolean;
}

interface Move {
  readonly target: PathState;
  readonly on: Mask;
  /** Where no lookaround, backreference or large count can prevent it. */
  readonly surelyOn: Mask;
}

/** A set of states that some text reaches, and the most paths that any such text leaves in each. */
interface Subset {
  readonly states: readonly PathState[];
  readonly counts: number[];
  /** The last queue that it was put in, or 0 once it is dealt with. */
  pendingAt: number;
  successors?: readonly Successor[];
}

interface Successor {
  readonly target: Subset;
  /** For each state of the target, the places in the subset before of the states that move to it. */
  readonly sources: readonly (readonly number[])[];
}

function split(blocks: readonly Mask[], by: Mask): Mask[] {
  const parts: Mask[] = [];
  for (let i = 0; i < blocks.length; i++) {
    const block = blocks[i];
    const inside = block & by;
    if (inside !== 0n) parts.push(inside);
    if (inside !== block) parts.push(block ^ inside);
  }
  return parts;
}

export class PathAnalysis {
  /** Whether it knows some set only for ASCII, to save listing it. Such a set may hold any other character, or none. */
  readonly usesSketches: boolean;
  private readonly beyondAscii: Mask = 0n;
  private readonly unicode: boolean;
  private readonly classes: AlphabetClasses;
  /** The first is at the start of the text. */
  private readonly starts: PathState[];
  private readonly graph: BacktrackingGraph;
  private readonly masks = new Map<CharSet, Mask>();
  private readonly chars: Mask;
  /** The characters, split as far as assertions tell them apart when they look back. */
  private readonly kinds: Mask[];
  private readonly states = new Map<number, PathState>();
  /** The moves from one start to the next. */
  private readonly restarts: Move[];
  private work = 0;
  /** While a state is expanded: that state, and the next characters with which the lookahead at hand may succeed. */
  private state!: PathState;
  private possible = 0n;

  constructor(pattern: FullPattern, mayUseSketches: boolean = false) {
    this.graph = new BacktrackingGraph(pattern);
    this.unicode = pattern.unicode;
    const read = new Set<CharSet>();
    const lookedBack = new Set<CharSet>();
    if (this.graph.nodes.length > MAX_NODES) this.work = Infinity;
    else
      for (const { term } of this.graph.nodes) {
        if (term.kind === 'chars') read.add(term.set);
        else if (term.kind === 'boundary') lookedBack.add(term.word);
        else if (term.kind === 'anchor' && term.at.startsWith('line')) lookedBack.add(LINE_TERMINATORS);
        else if (term.kind === 'look' && term.behind && term.body.kind === 'chars')
          lookedBack.add(term.body.set);
      }
    this.usesSketches =
      mayUseSketches && isRegular(pattern) && [...read].some(sketchOf) && ![...lookedBack].some(sketchOf);
    const ascii = CharSet.range(0, 0x7f);
    const sets = this.usesSketches ? [ascii, ...[...read].map((set) => sketchOf(set) ?? set)] : read;
    this.classes = new AlphabetClasses([...sets, ...lookedBack], this.unicode ? undefined : 0xffff);
    this.chars = (2n << BigInt(this.classes.count)) - 2n;
    if (this.usesSketches) this.beyondAscii = this.chars & ~this.maskOf(ascii);
    this.kinds = [...lookedBack].reduce((kinds, set) => split(kinds, this.maskOf(set)), [this.chars]);
    this.starts = [EDGE, ...this.kinds].map((before) => this.stateOf(undefined, 0, before, false));
    this.restarts = this.starts.slice(1).map((target) => ({ target, on: target.before, surelyOn: 0n }));
    for (this.state of this.states.values()) {
      if (this.work > MAX_WORK) return;
      const { node = this.graph.start, counters } = this.state;
      this.state.matches = this.visit(node, counters, 0, ANY, ANY, false);
    }
    this.findSureStates();
  }

  /** Whether only an attempt from the start of the text can read anything. */
  get isAnchored(): boolean {
    return this.starts.every(({ before, moves }) => before === EDGE || moves.length === 0);
  }

  /** The most steps at one position, for a single attempt or with one from every start. `Infinity` if it gave up. */
  peak(fromEveryStart: boolean): number {
    const subsets = new Map<string, Subset>();
    // By their greatest count. Taking the greatest first soon finds one that grows.
    const pending = Array.from({ length: MAX_PATHS + 1 }, (): Subset[] => []);
    pending[1] = this.starts.map((start) => ({ states: [start], counts: [1], pendingAt: 1 }));
    let peak = 0;
    for (let subset; (subset = pending.findLast((queue) => queue.length > 0)?.shift());) {
      if (this.work > MAX_WORK) return Infinity;
      if (subset.pendingAt === 0) continue;
      const { states, counts } = subset;
      const steps = states.reduce((sum, state, i) => sum + counts[i] * state.steps, 0);
      peak = Math.max(peak, steps);
      subset.pendingAt = 0;
      subset.successors ??= this.successorsOf(states, fromEveryStart, subsets);
      for (const { target, sources } of subset.successors) {
        this.work += sources.length;
        for (let i = 0; i < sources.length; i++) {
          const count = target.states[i].isSureToMatch
            ? 1
            : sources[i].reduce((sum, k) => sum + counts[k], 0);
          if (count > MAX_PATHS) return Infinity;
          if (count <= target.counts[i]) continue;
          target.counts[i] = count;
          const most = Math.max(...target.counts);
          if (most > target.pendingAt) pending[(target.pendingAt = most)].push(target);
        }
      }
    }
    return peak;
  }

  private successorsOf(
    states: readonly PathState[],
    restarts: boolean,
    known: Map<string, Subset>,
  ): Successor[] {
    const moves: (Move & { source: number })[] = [];
    states.forEach((state, source) => {
      const all = restarts && state.node === undefined ? state.moves.concat(this.restarts) : state.moves;
      for (const { target, on } of all) moves.push({ target, on, surelyOn: 0n, source });
    });
    moves.sort((a, b) => a.target.id - b.target.id);
    const masks = [...new Set(moves.map((move) => move.on))];
    const blocks = masks.reduce(split, this.kinds);
    this.work += (masks.length * blocks.length) / 4;

    // A character is of no interest if another makes all its moves and more.
    return blocks
      .filter((block) => masks.reduce((all, on) => (on & block ? all & on : all), ANY) === block)
      .map((block) => {
        const reached: PathState[] = [];
        const sources: number[][] = [];
        for (const { target, on, source } of moves) {
          if ((on & block) === 0n) continue;
          if (reached.at(-1) !== target) sources[reached.push(target) - 1] = [];
          sources.at(-1)!.push(source);
        }
        this.work += moves.length / 4;
        const key = reached.map(({ id }) => id).join();
        if (!known.has(key)) known.set(key, { states: reached, counts: reached.map(() => 0), pendingAt: 0 });
        return { target: known.get(key)!, sources };
      });
  }

  /** A greatest fixed point: whatever comes next, the state matches or surely moves to another such state. */
  private findSureStates(): void {
    const states = [...this.states.values()].reverse();
    for (let changed = true; changed && this.work <= MAX_WORK;) {
      changed = false;
      for (const state of states) {
        if (!state.isSureToMatch) continue;
        this.work++;
        let covered = state.matches;
        for (const { target, surelyOn } of state.moves) if (target.isSureToMatch) covered |= surelyOn;
        state.isSureToMatch = ((this.chars | EDGE) & ~covered) === 0n;
        changed ||= !state.isSureToMatch;
      }
    }
  }

  private stateOf(node: GraphNode | undefined, counters: number, before: Mask, inLook: boolean): PathState {
    const place = counters * (MAX_NODES + 1) + (node?.id ?? MAX_NODES);
    const key = place * (this.kinds.length + 1) + this.kinds.indexOf(before);
    let state = this.states.get(key);
    if (state === undefined) {
      const id = this.states.size;
      state = {
        id,
        node,
        counters,
        before,
        inLook,
        steps: 0,
        moves: [],
        matches: 0n,
        isSureToMatch: !inLook,
      };
      this.states.set(key, state);
    }
    return state;
  }

  /**
   * Walks from `node` up to the next character, in the order of backtracking. The path may get here before the
   * characters `on`, and surely does before `surelyOn`. `fresh` is the number of enclosing iterations that have
   * read nothing yet. Returns the next characters that surely give a match, or in a lookahead, satisfy it.
   */
  private visit(
    node: GraphNode,
    counters: number,
    fresh: number,
    on: Mask,
    surelyOn: Mask,
    forked: boolean,
  ): Mask {
    if (on === 0n) return 0n;
    if (++this.state.steps > MAX_NODES || counters > RADIX ** 6) this.work = Infinity;
    if (++this.work > MAX_WORK) return 0n;
    const { term, next, other } = node;
    switch (node.action) {
      case 'match':
      case 'look-end':
        this.possible |= on;
        return surelyOn;
      case 'chars': {
        const sketch = this.usesSketches ? sketchOf((term as Chars).set) : undefined;
        const mask = this.maskOf(sketch ?? (term as Chars).set);
        surelyOn &= sketch ? mask & ~this.beyondAscii : mask;
        this.move(next, counters, on & (sketch ? mask | this.beyondAscii : mask), surelyOn, forked);
        return next.action === 'match' || next.action === 'look-end' ? surelyOn : 0n;
      }
      case 'backreference': {
        // It is taken to read any string of the characters that its groups can hold.
        const { groups, ignoreCase } = term as Backreference;
        let mask = 0n;
        let isOneChar = true;
        for (const { term: group } of this.graph.nodes) {
          if (group.kind !== 'group' || !groups.includes(group.index)) continue;
          mask |= this.maskOfAll(group.body, ignoreCase);
          isOneChar &&= (group.body.kind === 'union' ? group.body.items : [group.body]).every(
            ({ kind }) => kind === 'chars',
          );
        }
        this.work += this.graph.nodes.length / 8;
        this.state.steps += groups.length;
        this.move(isOneChar ? next : node, counters, on & mask, 0n, forked);
        surelyOn = 0n;
        break;
      }
      case 'split': {
        const matches = this.visit(next, counters, fresh, on, surelyOn, forked);
        return matches | this.visit(other, counters, fresh, on & ~matches, surelyOn & ~matches, forked);
      }
      case 'loop': {
        const { min, max, greedy } = term as Repeat;
        const done = counters % RADIX;
        const isLost = max >= RADIX && done === Math.min(min + 1, RADIX - 1);
        let matches = 0n;
        for (const iterates of [greedy, !greedy]) {
          if (iterates ? done === max : done < min && !isLost) continue;
          const isSure = iterates ? !isLost || max === Infinity : done >= min;
          const after = iterates ? counters + Number(!isLost) : (counters - done) / RADIX;
          matches |= this.visit(
            iterates ? other : next,
            after,
            fresh,
            on & ~matches,
            isSure ? surelyOn & ~matches : 0n,
            forked,
          );
        }
        return matches;
      }
      case 'enter':
        counters *= RADIX;
        break;
      case 'mark':
        fresh++;
        break;
      case 'progress':
        if (fresh === 0) break;
        if ((term as Repeat).min === 0 || counters % RADIX > (term as Repeat).min) return 0n;
        fresh--;
        surelyOn = 0n;
        break;
      case 'clear':
        this.state.steps += (node.limit - node.register) / 2 - 1;
        break;
      case 'assert': {
        const holds = this.holdsBefore(term as Anchor | Boundary);
        on &= holds;
        surelyOn &= holds;
        break;
      }
      case 'look': {
        const [may, must] = this.lookOutcome(term as Look, other, on);
        on &= (term as Look).negated ? ~must : may;
        surelyOn &= (term as Look).negated ? ~may : must;
      }
    }
    return this.visit(next, counters, fresh, on, surelyOn, forked);
  }

  private move(node: GraphNode, counters: number, on: Mask, surelyOn: Mask, forked: boolean): void {
    this.possible |= on;
    for (const kind of this.kinds) {
      if ((on & kind) === 0n) continue;
      const target = this.stateOf(node, counters, kind, forked || this.state.inLook);
      this.state.moves.push({ target, on: on & kind, surelyOn: surelyOn & kind });
    }
    this.work += this.kinds.length;
  }

  /** The next characters before which the body of a lookaround may match, and those before which it must. */
  private lookOutcome(look: Look, start: GraphNode, on: Mask): [may: Mask, must: Mask] {
    const { behind, body } = look;
    this.state.steps++;
    if (behind) {
      if (body.kind !== 'chars') {
        this.work += this.graph.nodes.length / 8;
        this.state.steps += stepsOfLook(look);
        return [ANY, 0n];
      }
      this.state.steps++;
      return this.state.before & this.maskOf(body.set) ? [ANY, ANY] : [0n, 0n];
    }
    const outer = this.possible;
    this.possible = 0n;
    const must = this.visit(start, 0, 0, on, on, true);
    const may = this.possible;
    this.possible = outer;
    return [may, must];
  }

  /** The next characters before which an assertion holds. */
  private holdsBefore(assertion: Anchor | Boundary): Mask {
    const { before } = this.state;
    if (assertion.kind === 'boundary') {
      const word = this.maskOf(assertion.word);
      return ((before & word) === 0n) === assertion.negated ? ~word : word;
    }
    const edge = assertion.at.startsWith('line') ? EDGE | this.maskOf(LINE_TERMINATORS) : EDGE;
    if (assertion.at.endsWith('end')) return edge;
    return before & edge ? ANY : 0n;
  }

  private maskOf(set: CharSet): Mask {
    if (!this.masks.has(set))
      this.masks.set(
        set,
        this.classes.classesOf(set).reduce((mask, id) => mask | (2n << BigInt(id)), 0n),
      );
    return this.masks.get(set)!;
  }

  /** Every character that `term` can read. */
  private maskOfAll(term: FullExpression, ignoreCase: boolean): Mask {
    this.work++;
    if (term.kind === 'chars')
      return this.maskOf(ignoreCase ? closeUnderCase(term.set, this.unicode) : term.set);
    if ('items' in term)
      return term.items.reduce((mask, item) => mask | this.maskOfAll(item, ignoreCase), 0n);
    if ('body' in term) return this.maskOfAll(term.body, ignoreCase);
    return term.kind === 'backreference' ? this.chars : 0n;
  }
}
