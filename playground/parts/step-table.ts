/** The table that an algorithm fills in as it goes. */
import { fill, h, reveal } from '../page/dom.ts';
import type { Table } from '../work/pattern/stage.ts';
import { paint } from './figures.ts';

export class StepTable {
  readonly element: HTMLElement = h('div', { className: 'card step-table', hidden: true });

  show(table: Table | undefined): void {
    this.element.hidden = table === undefined;
    if (table === undefined) return;
    const { head, rows, lit, colours, rowsFound = rows.length } = table;
    const lines = rows.map((cells, row) => {
      const isLit = (column: number): boolean => lit?.[0] === row && lit[1] === column;
      const line = h(
        'tr',
        row < rowsFound ? '' : 'unseen',
        ...cells.map((cell, column) => h('td', isLit(column) ? 'lit' : '', cell)),
      );
      paint(line, colours?.[row]);
      return line;
    });
    const headings = head.map((heading) => h('th', { scope: 'col' }, heading));
    fill(this.element, h('table', {}, h('thead', {}, h('tr', {}, ...headings)), h('tbody', {}, ...lines)));
    reveal(this.element, this.element.querySelector('.lit'));
  }
}
