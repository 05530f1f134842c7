/** What all explanations share. */
import { showText } from '../../syntax/labels.ts';
import type { Machine } from '../machine.ts';
import { Budget, type LimitOptions } from '../model/budget.ts';

/** Data that can also be read. */
export interface Explained {
  /** The same for people: one sentence for a step, and several lines for a whole explanation. */
  readonly text: string;
}

/** Some explanations grow with the square of the machine, and nobody reads more than this. */
const DEFAULT_MAX_STATES = 1000;
/** A step is an object with a sentence, and each character of that is held twice. */
const STEP_CELLS = 40;

export function explanationBudget(options: LimitOptions | undefined): Budget {
  return Budget.of(options, DEFAULT_MAX_STATES);
}

/** The steps of an explanation, within a budget. */
export class Steps<Step extends Explained> {
  readonly list: Step[] = [];
  private readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** @param items How many states or edges the step lists. */
  add(step: Step, items: number = 0): void {
    this.budget.hold(STEP_CELLS + step.text.length + 2 * items);
    this.list.push(step);
  }

  get lines(): string[] {
    return this.list.map((step) => step.text);
  }
}

/** Paragraphs of lines, with an empty line between them. */
export function paragraphs(...groups: readonly (readonly string[])[]): string {
  return groups
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

/** The names of a machine's states, each worked out once. */
export class Names {
  private readonly machine: Machine;
  private readonly names: string[] = [];

  constructor(machine: Machine) {
    this.machine = machine;
  }

  of(state: number): string {
    return (this.names[state] ??= showText(this.machine.nameOf(state)));
  }

  ofSet(states: readonly number[]): string {
    return `{${states.map((state) => this.of(state)).join(', ')}}`;
  }

  ofBlocks(blocks: readonly (readonly number[])[]): string {
    return blocks.map((block) => this.ofSet(block)).join(' ');
  }
}
