/** A word on its way through a machine. */
import type { Edge, Machine, Trace } from 'nerode/automata';
import { showWord } from 'nerode/formats';
import { edgeKey, emphasize, type Marks, type Sketch } from '../figure.ts';
import { type Step, stepAt } from '../step.ts';
import { type PatternRequest, showSet, type Staging } from './stage.ts';

/** A trace holds a set of states for each letter, so its size is a product of the two. */
const LARGEST_TRACE = 2_000_000;
const LONGEST_TRACED = 500;

function marksAt(machine: Machine, { steps }: Trace, index: number): Marks {
  const { read, states } = steps[index];
  const before = index === 0 ? [] : steps[index - 1].states;
  const edgesOf = (state: number): Edge[] => machine.edges(state);
  const taken = [
    ...before.flatMap(edgesOf).filter(({ chars }) => chars?.has(read.codePointAt(0)!)),
    ...states.flatMap(edgesOf).filter(({ chars }) => chars === null),
  ];
  return { states: new Map(emphasize(states, 'lit')), edges: new Map(emphasize(taken.map(edgeKey), 'lit')) };
}

function captionAt(machine: Machine, { steps }: Trace, index: number): string {
  const { read, states } = steps[index];
  const place = states.length === 1 ? `state ${machine.nameOf(states[0])}` : showSet(machine, states);
  if (index === 0) return `Start in ${place}.`;
  if (states.length > 0) return `Read ${showWord(read)}, and move to ${place}.`;
  return steps[index - 1].states.length > 0
    ? `There is no edge for ${showWord(read)}, so no state is left.`
    : 'No state is left.';
}

const verdictOf = (isAccepted: boolean): Step['verdict'] => (isAccepted ? 'accepted' : 'rejected');

export function runWord(sketch: Sketch & { subject: Machine }, { word, step }: PatternRequest): Staging {
  const machine = sketch.subject;
  if (word.length > LONGEST_TRACED || word.length * machine.stateCount > LARGEST_TRACE) {
    const caption = 'This run is too long to step through.';
    const verdict = verdictOf(machine.accepts(word));
    return { sketches: [sketch], step: { index: 0, count: 1, caption, verdict } };
  }
  const trace = machine.trace(word);
  const { index, count } = stepAt(step, trace.steps.length);
  const verdict = index === count - 1 ? verdictOf(trace.accepted) : undefined;
  return {
    sketches: [{ ...sketch, marks: marksAt(machine, trace, index) }],
    step: { index, count, caption: captionAt(machine, trace, index), verdict },
    letters: Array.from(word, (letter) => showWord(letter)),
  };
}
