/** Whether a machine is deterministic, complete and minimal, as `info` and `grade` report it. */
import { CharSet, type Nfa } from '../../automata/index.ts';
import { asDfa } from './steps.ts';

export interface Properties {
  readonly deterministic: boolean;
  /** Whether every state has an edge for every character of the alphabet. */
  readonly complete: boolean;
  /**
   * Whether it is a DFA with the fewest states. Books differ on the trap state, so a complete machine is measured
   * against complete ones, and a partial machine against partial ones.
   */
  readonly minimal: boolean;
}

/** The alphabet is the machine's own, together with `required`. */
export function propertiesOf(machine: Nfa, required: CharSet = CharSet.empty): Properties {
  const over = machine.withAlphabet(required.union(machine.alphabet ?? machine.letters));
  const { isDeterministic: deterministic, isComplete: complete } = over;
  if (!deterministic) return { deterministic, complete, minimal: false };
  const smallest = asDfa(over, {}).minimize();
  const fewest = (complete ? smallest.complete({ maxStates: Infinity }) : smallest).stateCount;
  return { deterministic, complete, minimal: machine.stateCount === fewest };
}
