/**
 * A text box whose content is highlighted. The marks are on a copy of the text, which lies exactly behind the box.
 * A text that is too long to edit without pauses is shown as an excerpt, with the box hidden.
 */
import { button, type Child, fill, h } from '../page/dom.ts';
import { openButton, readFile } from '../page/files.ts';
import type { Binding } from '../page/store.ts';
import { counted, numeral } from '../wording.ts';
import { type Excerpt, EXCERPT_LENGTH } from '../work/excerpt.ts';
import { VERBATIM } from './controls.ts';

export function markedPieces({ text, stretches }: Excerpt): Child[] {
  let at = 0;
  const marked = stretches.flatMap(({ start, end, depth }) => [
    text.slice(at, start),
    h('mark', depth > 1 ? 'overlap' : '', text.slice(start, (at = end))),
  ]);
  // A last line that is empty has a height only if something follows it.
  return [...marked, `${text.slice(at)}\n`];
}

export class MarkedText {
  readonly element: HTMLElement;
  readonly #value: Binding<string>;
  readonly #box = h('textarea', {
    ...VERBATIM,
    ariaLabel: 'Text',
    placeholder: 'Type, paste or drop a text',
  });
  readonly #copy = h('div', 'copy');
  readonly #extent = h('span', 'facts');
  #length = 0;

  constructor(value: Binding<string>) {
    this.#value = value;
    this.#box.oninput = () => value.set(this.#box.value);
    this.#box.onpaste = (event) => this.#paste(event);
    value.watch((text) => this.#take(text));
    this.element = h(
      'div',
      'marked-field',
      h(
        'div',
        'row',
        h('h2', {}, 'Text'),
        this.#extent,
        button('Clear', () => this.#clear(), { className: 'quiet' }),
        openButton((file) => this.open(file)),
      ),
      h('div', 'marked', h('div', 'layers', this.#copy, this.#box)),
    );
  }

  show(excerpt: Excerpt): void {
    fill(this.#copy, ...markedPieces(excerpt));
    const { offset, text } = excerpt;
    const part = `, of which ${numeral(offset + 1)} to ${numeral(offset + text.length)} are shown`;
    fill(this.#extent, counted(this.#length, 'character'), text.length < this.#length && part);
  }

  unmark(): void {
    fill(this.#copy, this.#copy.textContent);
  }

  open(file: File): void {
    readFile('readTextFile', { file }, (text) => this.#value.set(text));
  }

  #take(text: string): void {
    const isEditable = text.length <= EXCERPT_LENGTH;
    this.#length = text.length;
    this.#box.hidden = !isEditable;
    this.#copy.ariaHidden = String(isEditable);
    if (isEditable && this.#box.value !== text) this.#box.value = text;
    this.show({ text: text.slice(0, EXCERPT_LENGTH), offset: 0, stretches: [] });
  }

  #clear(): void {
    this.#value.set('');
    this.#box.focus();
  }

  /** A long text goes straight to the store, since the box would first lay all of it out. */
  #paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text') ?? '';
    if (pasted.length <= EXCERPT_LENGTH) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.#box;
    this.#value.set(
      value.slice(0, selectionStart) + pasted.replace(/\r\n?/g, '\n') + value.slice(selectionEnd),
    );
  }
}
