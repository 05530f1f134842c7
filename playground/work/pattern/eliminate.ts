/** State elimination, one state at a time, down to one edge that carries the whole expression. */
import { type EliminationStep, explainElimination, type Machine } from 'nerode/automata';
import type { Diagram } from 'nerode/formats';
import { edgeKey, emphasize, isDrawable, type Marks } from '../figure.ts';
import { stepAt } from '../step.ts';
import type { Machines } from './machines.ts';
import { type PatternRequest, type Staging, tooLargeToStep } from './stage.ts';

/** The graph after a step, with the state that goes next lit, and the edges that will be joined up. */
function pictureOf(
  machine: Machine,
  { edges }: EliminationStep,
  next?: number,
): { subject: Diagram; marks: Marks } {
  const inner = edges.flatMap(({ from, to }) => [from, to]).filter((node) => typeof node === 'number');
  const nodes = ['start', ...new Set(inner.sort((a, b) => a - b)), 'end'];
  const subject = {
    states: nodes.map((node) => ({
      label: typeof node === 'number' ? machine.nameOf(node) : node,
      start: node === 'start',
      accepting: node === 'end',
    })),
    edges: edges.map(({ from, label, to }) => ({ from: nodes.indexOf(from), label, to: nodes.indexOf(to) })),
  };
  const doomed = next === undefined ? -1 : nodes.indexOf(next);
  const touching = subject.edges.filter(({ from, to }) => from === doomed || to === doomed);
  const marks = {
    states: new Map(emphasize([doomed], 'lit')),
    edges: new Map(emphasize(touching.map(edgeKey), 'lit')),
  };
  return { subject, marks };
}

export function elimination(machines: Machines, { source, step }: PatternRequest): Staging {
  // The NFA of a pattern would only give the pattern back.
  const isOwn = source.notation === 'machine';
  const start = isOwn ? machines.nfa : machines.minimal();
  const title = `Eliminating the states of ${isOwn ? 'your machine' : 'the minimal DFA'}`;
  if (!isDrawable(start)) return tooLargeToStep({ title, subject: start });

  const syntax = source.notation === 'regex' ? 'ecmascript' : 'textbook';
  const { machine, result, flags, steps } = explainElimination(start, { syntax });
  const place = stepAt(step, steps.length);
  const next = steps.at(place.index + 1)?.state;
  const outlook =
    next === undefined
      ? `The expression is ${syntax === 'textbook' ? result : `/${result}/${flags}`}`
      : `Next to go is ${machine.nameOf(next)}.`;
  return {
    sketches: [{ title, ...pictureOf(machine, steps[place.index], next) }],
    step: { ...place, caption: `${steps[place.index].text} ${outlook}` },
  };
}
