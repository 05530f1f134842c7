/** Where a language is given: as a regex, a textbook expression or a machine, typed or from a file. */
import { button, fill, h } from '../page/dom.ts';
import { openButton, readFile, refuseFile } from '../page/files.ts';
import { ask } from '../page/runner.ts';
import type { Binding, Choices } from '../page/store.ts';
import type { Warning } from '../work/warnings.ts';
import type { Source } from '../work/source.ts';
import { LONGEST_INPUT, regexBox, segments, textArea, textInput } from './controls.ts';
import { ProblemNote } from './problem-note.ts';

export type Notation = Source['notation'];

export const NOTATIONS: Choices<Notation> = { regex: 'Regex', textbook: 'Textbook', machine: 'Machine' };

/** An NFA for the words whose last letter but one is 1. */
export const SAMPLE_TABLE = `\
   state  0    1
-> p      {p}  {p, q}
   q      {r}  {r}
 * r      -    -`;

const HINTS: Choices<Notation> = {
  regex: 'JavaScript syntax, matched against the whole word',
  textbook: '+ is union, * is star, eps or ε is the empty word',
  machine: 'A table with -> for start and * for accepting, a grammar, or a JFLAP or JSON file',
};

export interface SourceBindings {
  readonly notation: Binding<Notation>;
  readonly text: Binding<string>;
  readonly flags: Binding<string>;
  /** The three together. */
  readonly get: () => Source;
  readonly set: (source: Source) => void;
}

export class SourceField {
  readonly element: HTMLElement;
  readonly #bindings: SourceBindings;
  readonly #pattern: HTMLInputElement;
  readonly #table: HTMLTextAreaElement;
  readonly #problem = new ProblemNote();
  readonly #warnings = h('ul', 'warnings');
  /** A table is no pattern, so each is put aside while the other is shown. */
  readonly #aside = { pattern: '', table: SAMPLE_TABLE };
  /** The warnings about a file hold for as long as the text that was made of it is unchanged. */
  #opened: { file: File; text: string; warnings: readonly Warning[] } | undefined;

  constructor(label: string, bindings: SourceBindings) {
    this.#bindings = bindings;
    this.#pattern = textInput(label, bindings.text);
    this.#table = textArea(`${label} as a table`, bindings.text);
    const patternBox = regexBox(this.#pattern, textInput(`Flags of ${label}`, bindings.flags, 'flags'));
    const hint = h('span', 'hint');
    const notation = { ...bindings.notation, set: (chosen: Notation) => this.#switchTo(chosen) };
    this.element = h(
      'div',
      'source',
      h(
        'div',
        'row',
        h('h2', {}, label),
        segments(`Notation of ${label}`, notation, NOTATIONS),
        hint,
        openButton((file) => this.open(file)),
      ),
      patternBox,
      this.#table,
      this.#problem.element,
      this.#warnings,
    );
    bindings.notation.watch((chosen) => {
      patternBox.hidden = chosen === 'machine';
      patternBox.classList.toggle('bare', chosen !== 'regex');
      this.#table.hidden = chosen !== 'machine';
      fill(hint, HINTS[chosen]);
    });
  }

  /** The source, or `undefined` if it cannot be read, in which case the field shows why. */
  async check(signal: AbortSignal): Promise<Source | undefined> {
    const source = this.#bindings.get();
    const { result = [], problem } = await ask('checkSource', source, signal);
    this.#problem.show(problem, source.text, source.notation === 'machine' ? this.#table : this.#pattern);
    if (source.text === this.#opened?.text) this.#warn(this.#opened.file, this.#opened.warnings);
    else this.#warn(new File([source.text], 'The machine'), result);
    return problem ? undefined : source;
  }

  open(file: File, splitCommas: boolean = false): void {
    readFile('readMachineFile', { file, splitCommas }, ({ source, warnings }) => {
      if (source.text.length > LONGEST_INPUT) {
        return refuseFile(
          file,
          'This machine is too large for the playground. The command line can read it.',
        );
      }
      this.#opened = { file, text: source.text, warnings };
      this.#putAside();
      this.#bindings.set(source);
    });
  }

  #warn(file: File, warnings: readonly Warning[]): void {
    const offer = button('Read commas as “or”', () => this.open(file, true));
    fill(
      this.#warnings,
      ...warnings.map(({ message }) => h('li', {}, message)),
      warnings.some(({ isAboutCommas }) => isAboutCommas) && h('li', {}, offer),
    );
  }

  #putAside(): void {
    const { notation, text } = this.#bindings.get();
    this.#aside[notation === 'machine' ? 'table' : 'pattern'] = text;
  }

  #switchTo(notation: Notation): void {
    this.#putAside();
    const text = this.#aside[notation === 'machine' ? 'table' : 'pattern'];
    this.#bindings.set({ ...this.#bindings.get(), notation, text });
  }
}
