/** The Pattern view: the machines of one language, the algorithms between them, and how `RegExp` fares on it. */
import type { Construction } from 'nerode/automata';
import { announce, perform } from '../page/activity.ts';
import { button, type Child, h } from '../page/dom.ts';
import { download } from '../page/files.ts';
import { ask } from '../page/runner.ts';
import { type Choices, Store } from '../page/store.ts';
import type { View } from '../page/view.ts';
import { BacktrackingNote } from '../parts/backtracking-note.ts';
import { labelled, menu, segments, textInput } from '../parts/controls.ts';
import { Figures } from '../parts/figures.ts';
import { MemberCards } from '../parts/member-cards.ts';
import { type Notation, NOTATIONS, SAMPLE_TABLE, SourceField } from '../parts/source-field.ts';
import { StepTable } from '../parts/step-table.ts';
import { Stepper } from '../parts/stepper.ts';
import { Tape } from '../parts/tape.ts';
import type { Figure } from '../work/figure.ts';
import type { ExportFormat } from '../work/pattern/scene.ts';
import type { PatternRequest, Stage } from '../work/pattern/stage.ts';
import { LAST_STEP } from '../work/step.ts';

const CONSTRUCTIONS: Choices<Construction> = {
  thompson: 'Thompson',
  glushkov: 'Glushkov',
  follow: 'Follow',
  antimirov: 'Antimirov',
  brzozowski: 'Brzozowski',
};
const MACHINES = { nfa: 'NFA', dfa: 'DFA', minimal: 'Minimal DFA' };
const ALGORITHMS = { determinize: 'Determinize', minimize: 'Minimize', eliminate: 'To expression' };
const STAGES: Choices<Stage> = { ...MACHINES, ...ALGORITHMS };
const FORMATS: Choices<ExportFormat> = { svg: 'SVG', tex: 'TikZ', jff: 'JFLAP' };

const INITIAL = {
  notation: 'regex' as Notation,
  text: '(a|b)*abb',
  flags: '',
  construction: 'thompson' as Construction,
  stage: 'nfa' as Stage,
  word: 'ababb',
  step: 2,
  seed: 1,
};

type State = typeof INITIAL;

const EXAMPLES: View<State>['examples'] = {
  'Ends in abb': {},
  'Subset construction': {
    notation: 'machine',
    text: SAMPLE_TABLE,
    stage: 'determinize',
    word: '0110',
    step: 0,
  },
  'Multiples of three': {
    notation: 'textbook',
    text: '(0 + 1(01*0)*1)*',
    stage: 'minimal',
    word: '10010',
    step: 0,
  },
  'Decimal numbers': {
    text: String.raw`-?\d+(\.\d+)?(e[+-]?\d+)?`,
    stage: 'minimal',
    word: '-2.5e3',
    step: 0,
  },
  'A RegExp that hangs': { text: String.raw`^(\w+\s?)*$`, stage: 'minimal', word: 'two words!', step: 0 },
  'A DFA that explodes': { text: '[ab]*a[ab]{9}', construction: 'glushkov', word: 'babbbaabbab', step: 0 },
};

const runsWord = (stage: Stage): boolean => stage in MACHINES;

/** A new run shows its verdict, and a new algorithm its start. A run keeps its place from machine to machine. */
function follow(change: Partial<State>, before: State): Partial<State> {
  const { stage = before.stage } = change;
  const isSameRun =
    runsWord(stage) && runsWord(before.stage) && ('stage' in change || 'construction' in change);
  return isSameRun || 'seed' in change ? {} : { step: runsWord(stage) ? LAST_STEP : 0 };
}

function exportButtons(request: PatternRequest, { svg, isMachine }: Figure, figure: number): Child[] {
  const save = (format: ExportFormat): Promise<boolean> =>
    perform(async (signal) => {
      const { result, problem } = await ask('exportFigure', { request, figure, format }, signal);
      if (problem) announce(problem.message, 'trouble');
      else download(`automaton.${format}`, result);
    });
  return (Object.keys(FORMATS) as ExportFormat[])
    .filter((format) => (format === 'jff' ? isMachine : svg !== undefined))
    .map((format) => {
      const label = FORMATS[format];
      return button(label, () => save(format), { className: 'quiet', title: `Save as ${label}` });
    });
}

export function patternView(): View<State> {
  const choices = { notation: NOTATIONS, construction: CONSTRUCTIONS, stage: STAGES };
  const store = new Store({ initial: INITIAL, choices, follow });
  const field = new SourceField('Pattern', {
    notation: store.bind('notation'),
    text: store.bind('text'),
    flags: store.bind('flags'),
    get: () => ({ notation: store.state.notation, text: store.state.text, flags: store.state.flags }),
    set: (source) => store.set(source),
  });
  const backtracking = new BacktrackingNote();
  const construction = labelled(
    'Construction',
    menu('Construction', store.bind('construction'), CONSTRUCTIONS),
  );
  const word = labelled('Word', textInput('Word', store.bind('word'), 'ε'));
  const stepper = new Stepper((step) => store.set({ step }));
  const tape = new Tape();
  const narration = h('div', 'narration', tape.element, stepper.caption);
  const player = h('div', 'card player', h('div', 'row', word, stepper.controls), narration);
  const figures = new Figures();
  const table = new StepTable();
  const members = new MemberCards(() => store.set({ seed: store.state.seed + 1 }));

  store.watch(({ notation, stage }) => {
    construction.hidden = notation === 'machine';
    word.hidden = !runsWord(stage);
    player.classList.toggle('wordless', !runsWord(stage));
  });

  async function showScene(request: PatternRequest, signal: AbortSignal): Promise<void> {
    const { result: scene, problem } = await ask('patternScene', request, signal);
    if (scene?.step) stepper.show(scene.step);
    player.hidden = scene?.step === undefined;
    tape.show(scene?.letters ?? [], scene?.step?.index ?? 0);
    table.show(scene?.table);
    if (problem) figures.show([{ title: STAGES[request.stage], note: problem.message }]);
    else figures.show(scene.figures, (figure, index) => exportButtons(request, figure, index));
  }

  async function refresh(signal: AbortSignal): Promise<boolean> {
    const { notation, text, flags, construction, stage, word, step, seed } = store.state;
    const source = await field.check(signal);
    // A pattern with a backreference has no machine, but may still have a verdict.
    await backtracking.refresh({ notation, text, flags }, signal);
    if (source === undefined) return false;
    await showScene({ source, construction, stage, word, step }, signal);
    await members.refresh({ source, seed }, signal);
    return true;
  }

  const stages = h('div', 'row stages', segments('Stage', store.bind('stage'), STAGES), construction);
  return {
    name: 'pattern',
    title: 'Pattern',
    store,
    examples: EXAMPLES,
    inputs: h('div', 'stack', field.element, backtracking.element, stages),
    results: h('div', 'stack', player, h('div', 'scene', figures.element, table.element), members.element),
    refresh,
    open: (file) => field.open(file),
  };
}
