/**
 * What guards mean at one position of a text that is read from left to right.
 *
 * The text ahead is unknown, so a lookahead is a formula. Its variable `s` says that the text ahead starts with
 * a word that takes state `s` to the end of its body. Reading a symbol turns a formula into one about the next
 * position. The text behind is known, so a lookbehind is the set of its runs so far, each with the formula that
 * its own lookaheads have left open. That is all a position is, and lookarounds may therefore nest in any way.
 */
import { IntList } from '../../../core/containers/int-list.ts';
import { PairIndex } from '../../../core/containers/pair-index.ts';
import { EPSILON, forEachEdge } from '../../model/automaton.ts';
import type { Budget } from '../../model/budget.ts';
import { epsilonClosure } from '../../operations/epsilon.ts';
import { FALSE, Formulas, TRUE } from './formulas.ts';
import type { Guard, Program } from './program.ts';

/** States, each with the condition under which it is reached. */
type Threads = Map<number, number>;

/** What a state can do after its epsilon moves. */
export interface Moves {
  /** The condition under which it reaches the end of its body without reading. */
  readonly finishes: number;
  readonly bySymbol: ReadonlyMap<number, Threads>;
}

/** What a cached entry of a `Map` costs, in cells and in steps. */
const ENTRY_CELLS = 12;
const ENTRY_STEPS = 24;
const MAP_ENTRIES = 6;
/** A formula is asked about one symbol after another, so this many of its derivatives share a cache line. */
const BLOCK_LENGTH = 16;
/** Finding a block and a formula takes several misses of the cache. */
const DERIVATIVE_STEPS = 104;

/** What the positions of one program share. */
export class Positions {
  readonly program: Program;
  readonly formulas: Formulas;
  readonly budget: Budget;
  readonly all: Position[] = [];
  /** The start states of the bodies that are looked for behind. */
  readonly lookbehinds: readonly number[];
  /** What `after` has given, plus one, at the places that `slotOf` gives. */
  readonly derivatives: IntList = new IntList();
  private readonly blocks = new PairIndex();
  private readonly byKey = new Map<string, Position>();
  private readonly claims = new Map<number, number>();

  constructor(program: Program, budget: Budget) {
    this.program = program;
    this.budget = budget;
    this.formulas = new Formulas(budget);
    const behind = [...program.guards.values()].filter((guard) => guard.behind);
    this.lookbehinds = [...new Set(behind.map((guard) => guard.body))];
    this.withRuns(this.lookbehinds.map(() => new Map()));
  }

  /** The position with these runs for each lookbehind, and a fresh run of each. */
  withRuns(runs: readonly Threads[]): Position {
    runs.forEach((threads, i) => threads.set(this.lookbehinds[i], TRUE));
    const key = runs.map((threads) => [...threads].sort((a, b) => a[0] - b[0])).join(';');
    this.budget.spend(ENTRY_STEPS * key.length);
    let position = this.byKey.get(key);
    if (position === undefined) {
      this.remember(runs.reduce((sum, threads) => sum + MAP_ENTRIES + threads.size, 4 * MAP_ENTRIES));
      this.byKey.set(key, (position = new Position(this, this.all.length, runs)));
      this.all.push(position);
    }
    return position;
  }

  /** The formula for "the text ahead takes `state` to the end of its body". */
  claim(state: number): number {
    let claim = this.claims.get(state);
    if (claim === undefined) {
      const { table, guards } = this.program;
      const closure = epsilonClosure(table, [state]);
      this.budget.spend(ENTRY_STEPS * closure.length);
      const isSettled = closure.some((s) => table.isAccepting(s)) && !closure.some((s) => guards.has(s));
      this.claims.set(state, (claim = isSettled ? TRUE : this.formulas.variable(state)));
    }
    return claim;
  }

  /** The place in `derivatives` for a formula at a position, and a symbol. */
  slotOf(formula: number, position: number, symbol: number): number {
    const { blocks } = this;
    const blocksOfPosition = Math.ceil(this.program.table.classes.count / BLOCK_LENGTH);
    const known = blocks.size;
    const block = blocks.idOf(formula, position * blocksOfPosition + Math.floor(symbol / BLOCK_LENGTH));
    if (block === known) this.budget.hold(ENTRY_CELLS + BLOCK_LENGTH);
    return block * BLOCK_LENGTH + (symbol % BLOCK_LENGTH);
  }

  remember(entries: number): void {
    this.budget.hold(ENTRY_CELLS * entries);
    this.budget.spend(ENTRY_STEPS * entries);
  }
}

export class Position {
  readonly id: number;
  private readonly shared: Positions;
  private readonly formulas: Formulas;
  private readonly runs: readonly Threads[];
  private readonly moves = new Map<number, Moves>();
  private readonly endings = new Map<number, boolean>();
  private readonly successors = new Map<number, Position>();

  constructor(shared: Positions, id: number, runs: readonly Threads[]) {
    this.shared = shared;
    this.formulas = shared.formulas;
    this.id = id;
    this.runs = runs;
  }

  /** The position after `symbol`. */
  next(symbol: number): Position {
    let next = this.successors.get(symbol);
    if (next === undefined) {
      const runs = this.runs.map((threads) => {
        const advanced: Threads = new Map();
        for (const [state, condition] of threads) {
          for (const [target, guard] of this.movesOf(state).bySymbol.get(symbol) ?? []) {
            this.offer(advanced, target, this.after(this.formulas.and(condition, guard), symbol));
          }
        }
        return advanced;
      });
      this.shared.remember(1);
      this.successors.set(symbol, (next = this.shared.withRuns(runs)));
    }
    return next;
  }

  /** What must hold at the next position for `formula` to hold here, if `symbol` comes between. */
  after(formula: number, symbol: number): number {
    if (formula <= TRUE) return formula;
    const { shared } = this;
    const slot = shared.slotOf(formula, this.id, symbol);
    if (shared.derivatives.get(slot) === 0) {
      shared.budget.spend(DERIVATIVE_STEPS);
      shared.derivatives.set(slot, this.derive(formula, symbol) + 1);
    }
    return shared.derivatives.values[slot] - 1;
  }

  /** Whether `formula` holds if the text ends here. */
  holdsAtEnd(formula: number): boolean {
    const { formulas, endings } = this;
    let rest = formula;
    while (rest > TRUE) {
      const state = formulas.top(rest);
      if (!endings.has(state)) endings.set(state, this.holdsAtEnd(this.movesOf(state).finishes));
      rest = endings.get(state) ? formulas.whenTrue(rest) : formulas.whenFalse(rest);
    }
    return rest === TRUE;
  }

  movesOf(state: number): Moves {
    let moves = this.moves.get(state);
    if (moves === undefined) {
      const { table } = this.shared.program;
      const bySymbol = new Map<number, Threads>();
      let finishes = FALSE;
      for (const [reached, condition] of this.closure(state)) {
        if (table.isAccepting(reached)) finishes = condition;
        this.shared.remember(1 + table.endEdge(reached) - table.firstEdge(reached));
        forEachEdge(table, reached, (symbol, target) => {
          if (symbol === EPSILON) return;
          if (!bySymbol.has(symbol)) bySymbol.set(symbol, new Map());
          this.offer(bySymbol.get(symbol)!, target, condition);
        });
      }
      this.shared.remember(MAP_ENTRIES * (1 + bySymbol.size));
      this.moves.set(state, (moves = { finishes, bySymbol }));
    }
    return moves;
  }

  private derive(formula: number, symbol: number): number {
    const { formulas } = this;
    const [state, yes, no] = [formulas.top(formula), formulas.whenTrue(formula), formulas.whenFalse(formula)];
    if (yes === TRUE && no === FALSE) return this.claimAfter(state, symbol);
    const claim = formulas.variable(state);
    const [claimAfter, yesAfter, noAfter] = [
      this.after(claim, symbol),
      this.after(yes, symbol),
      this.after(no, symbol),
    ];
    const isUnchanged = claimAfter === claim && yesAfter === yes && noAfter === no;
    return isUnchanged ? formula : formulas.choose(claimAfter, yesAfter, noAfter);
  }

  private claimAfter(state: number, symbol: number): number {
    const { finishes, bySymbol } = this.movesOf(state);
    const ways = Array.from(bySymbol.get(symbol) ?? [], ([target, guard]) =>
      this.formulas.and(this.after(guard, symbol), this.shared.claim(target)),
    );
    return this.formulas.anyOf([this.after(finishes, symbol), ...ways]);
  }

  private closure(start: number): Threads {
    const { table, guards } = this.shared.program;
    const reached: Threads = new Map([[start, TRUE]]);
    const pending = [start];
    for (const state of pending) {
      const guard = guards.get(state);
      const passes = this.formulas.and(
        reached.get(state)!,
        guard === undefined ? TRUE : this.condition(guard),
      );
      forEachEdge(table, state, (symbol, target) => {
        if (symbol === EPSILON && this.offer(reached, target, passes)) pending.push(target);
      });
    }
    return reached;
  }

  private condition({ body, behind, negated }: Guard): number {
    const { formulas, shared } = this;
    const matches = behind
      ? formulas.anyOf(
          Array.from(this.runs[shared.lookbehinds.indexOf(body)], ([state, condition]) =>
            formulas.and(condition, this.movesOf(state).finishes),
          ),
        )
      : shared.claim(body);
    return negated ? formulas.not(matches) : matches;
  }

  /** Adds one more way to reach `state`, and says whether that is news. */
  private offer(threads: Threads, state: number, condition: number): boolean {
    const before = threads.get(state) ?? FALSE;
    const widened = this.formulas.or(before, condition);
    if (widened !== before) threads.set(state, widened);
    return widened !== before;
  }
}
