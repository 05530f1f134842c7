/** Files in and out of the page. */
import type { Opening } from '../work/dropped-files.ts';
import type { Result } from '../work/protocol.ts';
import { announce, perform } from './activity.ts';
import { button, h } from './dom.ts';
import { ask } from './runner.ts';

type Reader = 'readMachineFile' | 'readTextFile';

/** The text is copied to the worker with each search, which at this size takes some tens of milliseconds. */
const LARGEST_FILE_MEGABYTES = 32;

export function acceptDrops(open: (file: File, target: Element) => void): void {
  const { classList } = document.body;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? classList.remove('dropping'));
  addEventListener('drop', (event) => {
    classList.remove('dropping');
    const file = event.dataTransfer?.files[0];
    if (file === undefined) return;
    event.preventDefault();
    open(file, event.target as Element);
  });
}

/** The way to a file for those who cannot drop one. */
export function openButton(open: (file: File) => void): HTMLElement {
  const picker = h('input', { type: 'file', hidden: true });
  picker.onchange = () => {
    if (picker.files?.length) open(picker.files[0]);
    picker.value = '';
  };
  return h(
    'span',
    {},
    button('Open…', () => picker.click(), { className: 'quiet', title: 'Open a file, or drop one here' }),
    picker,
  );
}

export function refuseFile(file: File, reason: string): void {
  announce(`${file.name}: ${reason}`, 'trouble');
}

/** Has the worker read a file. If it cannot, the cause is announced and nothing else changes. */
export function readFile<J extends Reader>(
  reader: J,
  opening: Opening,
  use: (content: Result<J>) => void,
): void {
  const { file } = opening;
  if (file.size > LARGEST_FILE_MEGABYTES * 1e6) {
    return refuseFile(file, `The playground opens files of up to ${LARGEST_FILE_MEGABYTES} MB.`);
  }
  void perform(async (signal) => {
    const { result, problem } = await ask<Reader>(reader, opening, signal);
    if (problem) refuseFile(file, problem.message);
    else use(result as Result<J>);
  });
}

export function download(name: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
