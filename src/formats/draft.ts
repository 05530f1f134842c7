/** What every reader fills in: states by name, edges, and what there is to warn of. */
import type { Transition } from '../automata/model/description.ts';
import { Nfa } from '../automata/dfa-and-nfa.ts';
import type { CharSet } from '../core/char-set.ts';
import { FormatError } from '../core/errors.ts';
import type { Point, Positions } from './positions.ts';

/** What a file holds. */
export interface AutomatonFile {
  /** The machine, with the names that the file gives its states. */
  readonly automaton: Nfa;
  /** What was read in a way that its author may not have meant. */
  readonly warnings: string[];
  /** The format, as told from the content. */
  readonly format: 'jflap' | 'json' | 'table' | 'grammar';
  /** The coordinates of the states, if the file has any. */
  readonly positions?: Positions;
  /** If the file holds an expression and not a machine, that expression in textbook notation. */
  readonly expression?: string;
  /** If the file holds a grammar, its kind. The machine then has a state for each variable. */
  readonly grammar?: 'right-linear' | 'left-linear';
}

/** A file that is wrong throughout gets this many warnings, and then a count of the rest. */
const MOST_WARNINGS = 20;
/** How far above its edge the inner states of a word are put, so that those of a loop are not on top of its state. */
const INNER_STATE_RISE = 60;

export function errorAt(line: number, problem: string): FormatError {
  return new FormatError(`line ${line}: ${problem}`, { line });
}

/** Gives out names, adding a number to one that is taken. */
export class UniqueNames {
  /** For each name that is taken, the number to try next. */
  private readonly taken = new Map<string, number>();

  claim(wanted: string): string {
    let name = wanted;
    while (this.taken.has(name)) {
      const number = this.taken.get(wanted)!;
      this.taken.set(wanted, number + 1);
      name = `${wanted}_${number}`;
    }
    this.taken.set(name, 2);
    return name;
  }
}

export class Draft {
  readonly start: string[] = [];
  readonly accept: string[] = [];
  readonly transitions: Transition[] = [];
  readonly positions: Map<string, Point> = new Map();
  private readonly states: string[] = [];
  private readonly names = new UniqueNames();
  private readonly warnings: string[] = [];
  private warningCount = 0;

  /** Returns the name that the state got, which is `wanted` unless that is taken. */
  addState(wanted: string, point?: Point): string {
    const name = this.names.claim(wanted);
    this.states.push(name);
    if (point !== undefined) this.positions.set(name, point);
    return name;
  }

  /** Edges that read several characters in a row, or none. The new states are named after the one that is left. */
  addPath(from: string, path: readonly (string | CharSet)[], to: string): void {
    const [start, end] = [this.positions.get(from), this.positions.get(to)];
    let state = from;
    path.slice(0, -1).forEach((chars, i) => {
      const share = (i + 1) / path.length;
      const point = start &&
        end && {
          x: Math.round(start.x + share * (end.x - start.x) + (from === to ? (i + 1) * INNER_STATE_RISE : 0)),
          y: Math.round(Math.abs(start.y + share * (end.y - start.y) - INNER_STATE_RISE)),
        };
      const inner = this.addState(`${from}.${i + 1}`, point);
      this.transitions.push([state, chars, inner]);
      state = inner;
    });
    this.transitions.push([state, path.at(-1) ?? '', to]);
  }

  /** The line is asked for only if the warning is kept, since finding it may take a pass over the file. */
  warn(message: string, line?: () => number): void {
    if (++this.warningCount <= MOST_WARNINGS)
      this.warnings.push(line ? `line ${line()}: ${message}` : message);
  }

  /** Without an alphabet, the machine declares the letters that it reads, as a textbook's does. */
  finish(format: AutomatonFile['format'], alphabet?: CharSet): AutomatonFile {
    const { states, start, accept, transitions, positions } = this;
    const machine = Nfa.from({ states, start, accept, transitions });
    const warnings = [...this.warnings];
    if (this.warningCount > MOST_WARNINGS)
      warnings.push(`and ${this.warningCount - MOST_WARNINGS} more warnings`);
    if (accept.length === 0) warnings.push('no state is marked as accepting, so no word is accepted');
    const automaton = machine.withAlphabet(alphabet?.union(machine.letters) ?? machine.letters);
    return { automaton, warnings, format, ...(positions.size > 0 && { positions }) };
  }
}
