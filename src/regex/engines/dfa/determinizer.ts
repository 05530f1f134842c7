/** The subset construction, one transition at a time. */
import type { CharSet } from '../../../core/char-set.ts';
import { DEAD, EMIT, EMPTY, IDLE, MATCH as MATCHED } from '../../../scan/regex/entry.ts';
import { holdsBetween, NO_CHAR } from '../../program/characters.ts';
import { ASSERT, CHAR, FAIL, LOOK, MATCH, type Program, SPLIT } from '../../program/program.ts';
import { STEPS_PER_VISIT, type StepBudget } from '../../program/step-budget.ts';
import type { DfaAlphabet } from './alphabet.ts';
import { isLocal, matchesLocally, neighboursOf } from './context.ts';
import { ANCHORED, EXTENDING, isIdle, NONE, type Phase, SEEKING, STARTING, type State } from './state.ts';

export interface Transition {
  readonly target: State;
  readonly flags: number;
}

/** Says whether the lookaround `looks[index]` holds at the position of the transition. */
export type Answerer = (index: number) => boolean;

/** What it takes to store a transition and its target, in visits to instructions. */
const TRANSITION_VISITS = 30;
/** Stamps stay small integers on every engine. One step uses fewer than eight. */
const LAST_STAMP = 2 ** 30 - 8;

const ascending = (a: number, b: number): number => a - b;

export class Determinizer {
  private readonly program: Program;
  private readonly alphabet: DfaAlphabet;
  private readonly ordered: boolean;
  private readonly budget: StepBudget | undefined;
  private visits = 0;
  private readonly hasManyMatches: boolean;
  private readonly localLooks: readonly boolean[];
  private readonly neighbours: readonly (CharSet | undefined)[];
  /** An instruction has been visited, or is already a thread of the target, if it bears the current stamp. */
  private readonly visited: Int32Array;
  private readonly kept: Int32Array;
  private visitStamp = 0;
  private keepStamp = 0;
  private readonly postponed: number[] = [];
  private threads: number[] = [];
  private matches: number[] = [];
  private char = NO_CHAR;
  private before = NO_CHAR;
  private after = NO_CHAR;

  /** If `ordered`, a match ends all less preferred threads. Otherwise every match of every thread is found. */
  constructor(program: Program, alphabet: DfaAlphabet, ordered: boolean, budget?: StepBudget) {
    this.budget = budget;
    this.program = program;
    this.alphabet = alphabet;
    this.ordered = ordered;
    this.hasManyMatches = program.ops.indexOf(MATCH) !== program.ops.lastIndexOf(MATCH);
    this.localLooks = program.looks.map((look) => isLocal(look.body));
    this.neighbours = program.looks.map(neighboursOf);
    this.visited = new Int32Array(program.ops.length);
    this.kept = new Int32Array(program.ops.length);
  }

  step(source: State, column: number, answer: Answerer): Transition {
    this.begin(source.context, column);
    const doomed = this.advanceDoomed(source, answer);
    let flags = 0;
    let phase: Phase = source.phase === STARTING ? ANCHORED : source.phase;
    for (const pc of source.threads) {
      if (this.follow(pc, answer)) flags = MATCHED;
      if (flags !== 0 && this.ordered) break;
    }
    const mayStart = source.phase <= STARTING && (flags === 0 || !this.ordered);
    if (mayStart && this.follow(this.program.start, answer)) flags = MATCHED | EMPTY;
    if (flags !== 0 && this.ordered && phase === SEEKING) phase = EXTENDING;

    if (this.threads.length === 0 && (phase !== SEEKING || this.char === NO_CHAR)) {
      const goesOn = phase === EXTENDING && flags !== 0 && this.startNextSearch(flags, answer);
      flags |= goesOn ? EMIT : DEAD;
      phase = SEEKING;
    }
    this.budget?.spend(STEPS_PER_VISIT * this.visits);
    const target: State = {
      threads: this.takeThreads(!this.ordered),
      doomed,
      doomedAreAhead: false,
      matches: this.hasManyMatches && flags & MATCHED ? this.matches.toSorted(ascending) : NONE,
      context: this.alphabet.contexts[column],
      phase,
    };
    return { target, flags: isIdle(target) ? flags | IDLE : flags };
  }

  private begin(context: number, column: number): void {
    if (this.visitStamp >= LAST_STAMP) {
      this.visited.fill((this.visitStamp = 0));
      this.kept.fill((this.keepStamp = 0));
    }
    this.visitStamp++;
    this.keepStamp++;
    this.matches.length = this.threads.length = 0;
    this.visits = TRANSITION_VISITS + (this.alphabet.columnCount >> 4);
    const { samples } = this.alphabet;
    this.char = samples[column];
    this.before = this.program.backward ? this.char : samples[context];
    this.after = this.program.backward ? samples[context] : this.char;
  }

  private takeThreads(sorted: boolean): readonly number[] {
    if (this.threads.length === 0) return NONE;
    const threads = this.threads.slice();
    this.threads.length = 0;
    return sorted ? threads.sort(ascending) : threads;
  }

  /** Doomed threads go first, so that they claim their instructions before any live thread can. */
  private advanceDoomed({ doomed, doomedAreAhead }: State, answer: Answerer): readonly number[] {
    for (const pc of doomed) {
      if (doomedAreAhead) this.keep(pc);
      else this.follow(pc, answer);
    }
    return this.takeThreads(true);
  }

  /**
   * After a match that ends here and is final, lets the next search read the same character. That fails at the end
   * of the text, and if the search matches at once: one transition cannot report two matches.
   */
  private startNextSearch(flags: number, answer: Answerer): boolean {
    if (this.char === NO_CHAR) return false;
    if (flags & EMPTY) return true;
    this.visitStamp++;
    if (!this.follow(this.program.start, answer)) return true;
    this.threads.length = 0;
    return false;
  }

  private keep(pc: number): void {
    if (this.kept[pc] === this.keepStamp) return;
    this.kept[pc] = this.keepStamp;
    this.threads.push(pc);
  }

  /** Takes one thread along every path up to and over the character. Returns whether one of them matched. */
  private follow(entry: number, answer: Answerer): boolean {
    const { visited, visitStamp, postponed, char } = this;
    const { ops, args, nexts, sets } = this.program;
    let matched = false;
    let depth = 0;
    for (let pc = entry; ;) {
      let goesOn = false;
      if (visited[pc] !== visitStamp) {
        visited[pc] = visitStamp;
        this.visits++;
        const op = ops[pc];
        if (op === CHAR) {
          if (sets[args[pc]].has(char)) this.keep(nexts[pc]);
        } else if (op === SPLIT) {
          postponed[depth++] = args[pc];
          goesOn = true;
        } else if (op === MATCH) {
          if (this.ordered) return true;
          this.matches.push(args[pc]);
          matched = true;
        } else {
          goesOn = this.passesLocally(pc) && (!this.needsAnswer(pc) || answer(args[pc]));
        }
      }
      if (goesOn) pc = nexts[pc];
      else if (depth > 0) pc = postponed[--depth];
      else return matched;
    }
  }

  /** Whether the instruction is a lookaround that the two characters around the position leave open. */
  private needsAnswer(pc: number): boolean {
    const { ops, args, looks } = this.program;
    if (ops[pc] !== LOOK || this.localLooks[args[pc]]) return false;
    return this.neighbours[args[pc]]?.has(looks[args[pc]].behind ? this.before : this.after) ?? true;
  }

  /** False if the two characters around the position are enough to stop a thread at an instruction that reads nothing. */
  private passesLocally(pc: number): boolean {
    const { ops, args, assertions, looks } = this.program;
    const { before, after } = this;
    if (ops[pc] === ASSERT) return holdsBetween(assertions[args[pc]], before, after);
    if (ops[pc] !== LOOK || this.needsAnswer(pc)) return ops[pc] !== FAIL;
    const { body, behind, negated } = looks[args[pc]];
    const matches = this.localLooks[args[pc]] && matchesLocally(body, behind ? before : after, before, after);
    return matches !== negated;
  }
}
