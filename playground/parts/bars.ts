/** The bar chart of the counts and the timings. */
import { h } from '../page/dom.ts';

export interface Bar {
  readonly label: string;
  /** Its length, from 0 to 1. */
  readonly share: number;
  readonly value: string;
  readonly title?: string;
}

/** A bar chart that is also a table. */
export function bars(rows: readonly Bar[]): HTMLElement {
  const lines = rows.map(({ label, share, value, title = '' }) => {
    const bar = h('div', 'bar');
    bar.style.width = `${100 * share}%`;
    return h(
      'tr',
      { title },
      h('th', { scope: 'row' }, label),
      h('td', 'track', bar),
      h('td', 'value', value),
    );
  });
  return h('table', 'bars', h('tbody', {}, ...lines));
}
