/** Says what is wrong with an input, and points at the place. */
import { fill, h } from '../page/dom.ts';
import type { Problem } from '../work/problem.ts';

const CONTEXT = 30;
const LONGEST_LINE = 120;

function quote(text: string, { position, line }: Problem): HTMLElement | undefined {
  if (line !== undefined) {
    const quoted = text.split('\n', line)[line - 1]?.slice(0, LONGEST_LINE);
    return quoted ? h('code', {}, h('mark', {}, quoted)) : undefined;
  }
  if (position === undefined) return undefined;
  const [culprit = ' '] = text.slice(position, position + 2);
  const [start, end] = [Math.max(0, position - CONTEXT), position + culprit.length];
  const before = (start > 0 ? '…' : '') + text.slice(start, position);
  const after = text.slice(end, end + CONTEXT) + (end + CONTEXT < text.length ? '…' : '');
  return h('code', {}, before, h('mark', {}, culprit), after);
}

export class ProblemNote {
  readonly element: HTMLElement = h('div', { className: 'problem', role: 'alert' });

  /** Shows the problem of `text`, which is in `box`, or clears the note if there is none. */
  show(problem: Problem | undefined, text: string = '', box?: HTMLElement): void {
    if (box) box.ariaInvalid = String(problem !== undefined);
    fill(this.element, problem && quote(text, problem), problem && h('span', {}, problem.message));
  }
}
