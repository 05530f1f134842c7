/** The Substrings view: the suffix automaton of a text, letter by letter, and a query on it. */
import { fill, h } from '../page/dom.ts';
import { ask } from '../page/runner.ts';
import { Store } from '../page/store.ts';
import type { View } from '../page/view.ts';
import { labelled, openInBox, textArea, textInput } from '../parts/controls.ts';
import { Figures } from '../parts/figures.ts';
import { markedPieces } from '../parts/marked-text.ts';
import { ProblemNote } from '../parts/problem-note.ts';
import { Stepper } from '../parts/stepper.ts';
import { Tape } from '../parts/tape.ts';
import { LAST_STEP } from '../work/step.ts';
import type { Indexed } from '../work/substrings.ts';

const INITIAL = { text: 'abcbc', query: 'bc', step: LAST_STEP };

type State = typeof INITIAL;

const EXAMPLES: View<State>['examples'] = {
  abcbc: {},
  banana: { text: 'banana', query: 'ana' },
  'The most states': { text: 'abbbbb', query: '', step: 0 },
  mississippi: { text: 'mississippi', query: 'ssi' },
};

const HINT = 'Point at a state to see its words and where they end. Clones are grey, and new states amber.';

/** The state that an event is about, in either picture. */
function stateAt(target: EventTarget | null): number | undefined {
  const id = (target as Element).closest<SVGElement>('.state')?.dataset.state;
  return id === undefined ? undefined : Number(id);
}

export function substringsView(): View<State> {
  const store = new Store({
    initial: INITIAL,
    follow: (change) => ('text' in change ? { step: LAST_STEP } : {}),
  });
  const note = new ProblemNote();
  const stepper = new Stepper((step) => store.set({ step }));
  const tape = new Tape();
  const excerpt = h('div', 'excerpt');
  const answer = h('p', { className: 'answer', ariaLive: 'polite' });
  const inspector = h('p', 'inspector');
  const figures = new Figures();
  let shown: Indexed | undefined;

  const drawnStates = (): SVGElement[] => [...figures.element.querySelectorAll<SVGElement>('.state')];

  /** Shows the end positions of a state on the tape, or without one the hits of the query. */
  function inspect(id: number | undefined): void {
    if (shown === undefined) return;
    const facts = id === undefined ? undefined : shown.states[id];
    for (const state of drawnStates()) state.classList.toggle('inspected', stateAt(state) === id);
    tape.highlight(facts?.spans ?? shown.hits);
    inspector.hidden = shown.states.length === 0;
    inspector.classList.toggle('idle', facts === undefined);
    fill(inspector, facts?.description ?? HINT);
  }

  for (const type of ['pointerover', 'focusin']) {
    figures.element.addEventListener(type, ({ target }) => inspect(stateAt(target)));
  }
  figures.element.addEventListener('focusout', () => inspect(undefined));
  figures.element.onmouseleave = () => inspect(undefined);

  async function refresh(signal: AbortSignal): Promise<boolean> {
    const { result, problem } = await ask('substrings', store.state, signal);
    note.show(problem);
    if (problem) return false;
    shown = result;
    stepper.show(result.step);
    tape.show(result.letters ?? [], result.step.index);
    fill(excerpt, ...(result.letters ? [] : markedPieces(result.excerpt)));
    fill(answer, result.answer);
    figures.show(result.figures);
    for (const state of drawnStates()) {
      state.tabIndex = 0;
      state.role = 'img';
      state.ariaLabel = result.states[stateAt(state)!].description;
    }
    inspect(undefined);
    return true;
  }

  const text = textArea('Text', store.bind('text'));
  const query = textInput('Query', store.bind('query'), 'a substring');
  const narration = h('div', 'narration', tape.element, stepper.caption);
  const player = h('div', 'card player', h('div', 'row', stepper.controls, answer), narration, excerpt);
  return {
    name: 'substrings',
    title: 'Substrings',
    store,
    examples: EXAMPLES,
    inputs: h(
      'div',
      'stack',
      h('div', 'sides', labelled('Text', text), labelled('Query', query)),
      note.element,
    ),
    results: h('div', 'stack', player, inspector, figures.element),
    refresh,
    open: (file) => openInBox(file, store.bind('text')),
  };
}
