/** The frame around each explanation of minimization: the trap state before, and the merged states after. */
import { wrongArgument } from '../../core/arguments.ts';
import { amount } from '../../core/wording.ts';
import { Dfa } from '../dfa-and-nfa.ts';
import type { Budget } from '../model/budget.ts';
import { mergedAnnotations } from '../model/merged-states.ts';
import type { Quotient } from '../minimization/hopcroft.ts';
import { liveStates, reachableStates } from '../operations/trim.ts';
import { type Explained, Names, paragraphs } from './explanation.ts';

/** What the explanations of minimization have in common. */
export interface MinimizationExplanation<Output = unknown> extends Explained {
  /** The machine whose states the steps name: the given one, with a trap state last if the algorithm needs one. */
  readonly machine: Dfa<Output>;
  /** The classes of equivalent states. Unreachable states are in none. */
  readonly blocks: readonly (readonly number[])[];
  /** What `minimize()` gives, which has no dead state. */
  readonly result: Dfa<Output>;
}

/** Complete over its own letters. Other characters would lead every state to the trap, and tell none apart. */
function withTrap<Output>(dfa: Dfa<Output>, budget: Budget): Dfa<Output> {
  const { table, notes } = dfa.withAlphabet(dfa.letters).complete({ maxStates: budget.maxStates + 1 });
  return table === dfa.table ? dfa : new Dfa(table, { ...notes, alphabet: dfa.alphabet ?? dfa.letters });
}

export class MinimizationFrame<Output> {
  readonly machine: Dfa<Output>;
  readonly names: Names;
  private readonly given: Dfa<Output>;

  constructor(dfa: Dfa<Output>, needsTrap: boolean, budget: Budget) {
    if (!(dfa instanceof Dfa)) throw wrongArgument('the machine', 'a Dfa (determinize() gives one)', dfa);
    budget.checkStates(dfa.stateCount);
    this.given = dfa;
    this.machine = needsTrap ? withTrap(dfa, budget) : dfa;
    this.names = new Names(this.machine);
  }

  /** What the first partition goes by. */
  get criterion(): string {
    return this.given.notes.outputs ? 'acceptance and output' : 'acceptance';
  }

  /** @param quotient Of `machine`. */
  finish(
    quotient: Quotient,
    blocks: readonly (readonly number[])[],
    ...body: string[][]
  ): MinimizationExplanation<Output> {
    const { given, machine, names } = this;
    const stateOf = quotient.stateOf.subarray(0, given.stateCount);
    const result = new Dfa(
      quotient.table,
      mergedAnnotations(given.notes, stateOf, quotient.table.stateCount),
    );
    const reachable = reachableStates(machine.table);
    const live = liveStates(machine.table, machine.notes.outputs);
    const states = [...reachable.keys()];
    const unreachable = states.filter((state) => reachable[state] === 0);
    const dead = states.filter((state) => reachable[state] === 1 && live[state] === 0);

    const opening: string[] = [];
    if (machine !== given)
      opening.push(`Missing edges go to a new trap state, ${names.of(given.stateCount)}.`);
    if (unreachable.length > 0) opening.push(`Unreachable states are left out: ${names.ofSet(unreachable)}.`);
    const size = amount(result.stateCount, 'state');
    const closing =
      dead.length === 0 || live[machine.start] === 0
        ? `The minimal DFA has ${size}.`
        : `Nothing is accepted from ${names.ofSet(dead)}. The minimal DFA has ${size}, or ${result.stateCount + 1} with a dead state.`;
    const classes =
      blocks.length === 0 ? [] : [`Each of these becomes one state: ${names.ofBlocks(blocks)}.`];
    return { machine, blocks, result, text: paragraphs(opening, ...body, [...classes, closing]) };
  }
}
