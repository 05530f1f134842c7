/** Form controls, each bound to one value of a store. */
import { announce } from '../page/activity.ts';
import { type Child, h } from '../page/dom.ts';
import { readFile, refuseFile } from '../page/files.ts';
import type { Binding, Choices } from '../page/store.ts';
import { numeral } from '../wording.ts';

/** A browser takes whole seconds to lay out a text box that holds much more than this. */
export const LONGEST_INPUT = 200_000;
const TOO_LONG = `This box holds up to ${numeral(LONGEST_INPUT)} characters.`;

/** What is typed here is not prose, and must not be corrected. */
export const VERBATIM = {
  spellcheck: false,
  autocapitalize: 'off',
  autocomplete: 'off',
  autocorrect: false,
} as const;

const REGEX_LITERAL = /^\/(.+)\/([dgimsuvy]*)[,;]?$/;

let groupCount = 0;

function bindText<Box extends HTMLInputElement | HTMLTextAreaElement>(box: Box, value: Binding<string>): Box {
  box.oninput = () => value.set(box.value);
  box.onpaste = (event) => {
    if ((event.clipboardData?.getData('text').length ?? 0) <= LONGEST_INPUT) return;
    event.preventDefault();
    announce(TOO_LONG, 'trouble');
  };
  value.watch((text) => {
    if (box.value !== text) box.value = text;
  });
  return box;
}

export function textInput(label: string, value: Binding<string>, placeholder: string = ''): HTMLInputElement {
  return bindText(h('input', { ...VERBATIM, type: 'text', ariaLabel: label, placeholder }), value);
}

export function textArea(
  label: string,
  value: Binding<string>,
  placeholder: string = '',
): HTMLTextAreaElement {
  return bindText(h('textarea', { ...VERBATIM, ariaLabel: label, placeholder, wrap: 'off', rows: 6 }), value);
}

/** Puts the text of a file in the box that is bound to `value`, if it fits. */
export function openInBox(file: File, value: Binding<string>): void {
  readFile('readTextFile', { file }, (text) =>
    text.length > LONGEST_INPUT ? refuseFile(file, TOO_LONG) : value.set(text),
  );
}

export function labelled(label: string, control: Child): HTMLElement {
  return h('label', 'labelled', h('span', {}, label), control);
}

export function checkbox(label: string, value: Binding<boolean>): HTMLElement {
  const box = h('input', { type: 'checkbox', onchange: () => value.set(box.checked) });
  value.watch((checked) => (box.checked = checked));
  return h('label', 'check', box, label);
}

export function menu<Value extends string>(
  label: string,
  value: Binding<Value>,
  choices: Choices<Value>,
): HTMLSelectElement {
  const options = Object.entries<string>(choices).map(([choice, text]) =>
    h('option', { value: choice }, text),
  );
  const select = h(
    'select',
    { ariaLabel: label, onchange: () => value.set(select.value as Value) },
    ...options,
  );
  value.watch((chosen) => (select.value = chosen));
  return select;
}

/** Radio buttons that look like a row of tabs, and so work by the arrow keys. */
export function segments<Value extends string>(
  label: string,
  value: Binding<Value>,
  choices: Choices<Value>,
): HTMLElement {
  const name = `group-${groupCount++}`;
  const items = Object.entries<string>(choices).map(([choice, text]) => {
    const radio = h('input', {
      type: 'radio',
      name,
      value: choice,
      onchange: () => value.set(choice as Value),
    });
    value.watch((chosen) => (radio.checked = chosen === choice));
    return h('label', {}, radio, h('span', {}, text));
  });
  return h('div', { className: 'segments', role: 'radiogroup', ariaLabel: label }, ...items);
}

/** A regex between slashes, with its flags. A literal that is pasted in whole is dealt out to the two boxes. */
export function regexBox(pattern: HTMLInputElement, flags: HTMLInputElement): HTMLElement {
  flags.className = 'flags';
  pattern.addEventListener('input', (event) => {
    const isPasted = event instanceof InputEvent && event.inputType === 'insertFromPaste';
    const literal = isPasted && flags.checkVisibility() ? REGEX_LITERAL.exec(pattern.value.trim()) : null;
    if (literal === null) return;
    [, pattern.value, flags.value] = literal;
    for (const box of [pattern, flags]) box.dispatchEvent(new Event('input'));
  });
  const slash = (): HTMLElement => h('span', { className: 'slash', ariaHidden: 'true' }, '/');
  return h('div', 'pattern-box', slash(), pattern, slash(), flags);
}
