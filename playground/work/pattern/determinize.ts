/** The subset construction, one edge of the DFA at a time. */
import { type CharSet, explainDeterminization, type Machine, type SubsetStep } from 'nerode/automata';
import { showChars } from 'nerode/formats';
import { clipped } from '../../wording.ts';
import { edgeKey, emphasize, isDrawable, type Marks } from '../figure.ts';
import { stepAt } from '../step.ts';
import { letterName, type Machines, renamed } from './machines.ts';
import { type PatternRequest, showSet, type Staging, type Table, tooLargeToStep } from './stage.ts';

const LONGEST_CLASS = 30;

const showClass = (chars: CharSet): string => clipped(showChars(chars), LONGEST_CLASS);

function captionOf(nfa: Machine, { from, chars, moved, states, to, isNew }: SubsetStep): string {
  const closure = moved.length === states.length ? '' : `, whose ε-closure is ${showSet(nfa, states)}`;
  const opening =
    from === undefined
      ? 'The NFA starts in'
      : `On ${showClass(chars!)}, the states of ${letterName(from)} move to`;
  return `${opening} ${showSet(nfa, moved)}${closure}: ${isNew ? 'a new state, ' : 'that is '}${letterName(to)}.`;
}

function tableOf(nfa: Machine, all: readonly SubsetStep[], done: readonly SubsetStep[]): Table {
  const sets = all.flatMap(({ chars }) => chars ?? []).sort((a, b) => a.min - b.min);
  // The classes of the steps do not overlap, so each is known by its least character.
  const classes = sets.filter(({ min }, index) => min !== sets[index - 1]?.min);
  const columnOf = (chars: CharSet): number => 2 + classes.findIndex(({ min }) => min === chars.min);
  const head = ['DFA', 'NFA states', ...classes.map(showClass)];
  const rows = all
    .filter(({ isNew }) => isNew)
    .map(({ to, states }) => [letterName(to), showSet(nfa, states), ...classes.map(() => '')]);
  let lit: Table['lit'];
  for (const { from, chars, to } of done) {
    lit = from === undefined ? [to, 1] : [from, columnOf(chars!)];
    if (from !== undefined) rows[from][lit[1]] = letterName(to);
  }
  return { head, rows, lit, rowsFound: done.filter(({ isNew }) => isNew).length };
}

function marksOnNfa(nfa: Machine, done: readonly SubsetStep[]): Marks {
  const { from, chars, states } = done.at(-1)!;
  const before = done.find(({ to }) => to === from)?.states ?? [];
  const taken = nfa
    .edges()
    .filter((edge) =>
      edge.chars === null
        ? states.includes(edge.from)
        : before.includes(edge.from) && edge.chars.intersects(chars!),
    );
  return {
    states: new Map([...emphasize(before, 'soft'), ...emphasize(states, 'lit')]),
    edges: new Map(emphasize(taken.map(edgeKey), 'lit')),
  };
}

/** The whole DFA is laid out from the first step, so that nothing moves as it is uncovered. */
function marksOnDfa(all: readonly SubsetStep[], done: readonly SubsetStep[]): Marks {
  const keyOf = ({ from = -1, to }: SubsetStep): string => edgeKey({ from, to });
  const targets = all.map(({ to }) => to);
  const states = new Map(emphasize(targets, 'unseen'));
  const edges = new Map(emphasize(all.map(keyOf), 'unseen'));
  for (const move of done) {
    states.delete(move.to);
    edges.delete(keyOf(move));
  }
  const last = done.at(-1)!;
  if (last.from !== undefined) states.set(last.from, 'soft');
  return { states: states.set(last.to, 'lit'), edges: edges.set(keyOf(last), 'lit') };
}

export function determinization({ nfa, title, dfa }: Machines, request: PatternRequest): Staging {
  if (!isDrawable(nfa)) return tooLargeToStep({ title, subject: nfa });
  if (!isDrawable(dfa())) return tooLargeToStep({ title: 'DFA', subject: dfa() });
  const { machine, result, steps } = explainDeterminization(nfa);
  const place = stepAt(request.step, steps.length);
  const done = steps.slice(0, place.index + 1);
  return {
    sketches: [
      { title, subject: machine, marks: marksOnNfa(machine, done) },
      { title: 'DFA', subject: renamed(result, letterName), marks: marksOnDfa(steps, done) },
    ],
    step: { ...place, caption: captionOf(machine, steps[place.index]) },
    table: tableOf(machine, steps, done),
  };
}
