/** Says whether a search with the pattern can make `RegExp` slow, marks the parts at fault, and shows the attack. */
import { type Child, fill, h } from '../page/dom.ts';
import { ask, type Outcome } from '../page/runner.ts';
import { clipped, counted } from '../wording.ts';
import type { AttackPlot, Backtracking } from '../work/pattern/backtracking.ts';
import type { Source } from '../work/source.ts';
import { stepPlot } from './step-plot.ts';

const MOST_MARKS = 12;
const LONGEST_PIECE = 60;
const LONGEST_ATTACK = 300;

function markedPattern(text: string, spans: Backtracking['spans']): HTMLElement {
  const pieces: Child[] = [];
  let done = 0;
  for (const { start, end } of spans.slice(0, MOST_MARKS)) {
    pieces.push(
      clipped(text.slice(done, start), LONGEST_PIECE),
      h('mark', {}, clipped(text.slice(start, end), LONGEST_PIECE)),
    );
    done = end;
  }
  return h('code', {}, ...pieces, clipped(text.slice(done), LONGEST_PIECE));
}

function attackPanel(attack: AttackPlot): HTMLElement {
  const { expression, billionAt, counts } = attack;
  const words = h(
    'div',
    {},
    h('p', {}, 'Attack: ', h('code', {}, clipped(expression, LONGEST_ATTACK))),
    billionAt !== undefined &&
      h('p', {}, `It takes a billion steps at about ${counted(billionAt, 'character')}.`),
    h(
      'p',
      'note',
      'The marked parts compete for the same text. Unless the pattern starts with ^, a search also tries again at each position.',
    ),
  );
  return h('div', 'attack', counts.length > 1 && stepPlot(attack), words);
}

export class BacktrackingNote {
  readonly element: HTMLElement = h('div', { className: 'backtracking', role: 'status' });
  readonly #details = h('details');
  #shownFor: string | undefined;
  #isChosen = false;

  constructor() {
    this.#details.onclick = () => (this.#isChosen = true);
  }

  /** Most changes are steps, which leave the pattern as it is. */
  async refresh(source: Source, signal: AbortSignal): Promise<void> {
    const key = JSON.stringify(source);
    if (key === this.#shownFor) return;
    this.#show(
      source.text,
      source.notation === 'regex' ? await ask('backtracking', source, signal) : { result: undefined },
    );
    this.#shownFor = key;
  }

  #show(text: string, { result, problem }: Outcome<'backtracking'>): void {
    const badge = (className: string, words: string): HTMLElement =>
      h('strong', `safety ${className}`, words);
    this.element.hidden = result === undefined && problem === undefined;
    if (problem)
      fill(this.element, h('p', 'safety-line', badge('undecided', 'RegExp: not decided'), problem.message));
    else if (result === undefined) fill(this.element);
    else if (result.attack === undefined) {
      fill(
        this.element,
        h('p', 'safety-line', badge('linear', 'RegExp: safe'), 'A search takes linear time on every text.'),
      );
    } else {
      const growth = result.degree === undefined ? 'exponential' : `polynomial, degree ${result.degree}`;
      const summary = h(
        'summary',
        {},
        badge(result.growth, `RegExp: not safe, ${growth}`),
        markedPattern(text, result.spans),
      );
      // The plot takes room from the diagram, so until the user chooses, it opens only for the worst growth.
      if (!this.#isChosen) this.#details.open = result.growth === 'exponential';
      fill(this.#details, summary, attackPanel(result.attack));
      fill(this.element, this.#details);
    }
  }
}
