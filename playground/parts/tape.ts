/** A word as a row of cells, with the letters that have been read set off from the rest. */
import { fill, h, reveal } from '../page/dom.ts';
import type { Span } from '../work/excerpt.ts';

export class Tape {
  readonly element: HTMLElement = h('ol', { className: 'tape', ariaLabel: 'Letters' });

  show(letters: readonly string[], readCount: number): void {
    const classOf = (index: number): string =>
      index >= readCount ? 'unread' : index === readCount - 1 ? 'latest' : '';
    fill(this.element, ...letters.map((letter, index) => h('li', classOf(index), h('span', {}, letter))));
    reveal(this.element, this.element.children[Math.max(0, readCount - 1)]);
  }

  /** Highlights these stretches in place of any others, and flags where each of them ends. */
  highlight(spans: readonly Span[]): void {
    [...this.element.children].forEach((cell, index) => {
      cell.classList.toggle(
        'hit',
        spans.some(({ start, end }) => start <= index && index < end),
      );
      cell.classList.toggle(
        'end',
        spans.some(({ end }) => end === index + 1),
      );
    });
  }
}
