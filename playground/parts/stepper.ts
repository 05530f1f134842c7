/** The controls that go through a sequence of steps, and the sentence about the current one. */
import { fill, h, iconButton } from '../page/dom.ts';
import { clipped, numeral } from '../wording.ts';
import type { Step } from '../work/step.ts';

const ICONS = {
  first: 'M3 3h2v10H3Zm10 0v10L5.5 8Z',
  back: 'M10 2.5 11.5 4l-4 4 4 4-1.5 1.5L4.5 8Z',
  play: 'M4.5 2.5v11L13.5 8Z',
  pause: 'M4 3h3v10H4Zm5 0h3v10H9Z',
  next: 'M6 2.5 4.5 4l4 4-4 4L6 13.5 11.5 8Z',
  last: 'M11 3h2v10h-2ZM3 3v10l7.5-5Z',
};
const VERDICTS = { accepted: 'Accepted', rejected: 'Rejected' };
const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };
/** The expressions of state elimination can run to a megabyte. */
const LONGEST_CAPTION = 5000;
const PLAY_MILLISECONDS = 1100;

export class Stepper {
  readonly controls: HTMLElement;
  readonly caption: HTMLElement = h('p', { className: 'caption', ariaLive: 'polite' });
  readonly #onStep: (index: number) => void;
  readonly #slider = h('input', { type: 'range', ariaLabel: 'Step', min: '0', max: '0' });
  readonly #place = h('span', 'place');
  readonly #play = iconButton('Play', ICONS.play, () => this.#togglePlay());
  #timer: number | undefined;

  constructor(onStep: (index: number) => void) {
    this.#onStep = onStep;
    this.#slider.oninput = () => this.#jump(this.#index);
    this.#play.ariaPressed = 'false';
    this.controls = h(
      'div',
      'stepper',
      iconButton('First step', ICONS.first, () => this.#jump(0)),
      iconButton('Previous step', ICONS.back, () => this.#jump(this.#index - 1)),
      this.#play,
      iconButton('Next step', ICONS.next, () => this.#jump(this.#index + 1)),
      iconButton('Last step', ICONS.last, () => this.#jump(this.#last)),
      this.#slider,
      this.#place,
    );
    addEventListener('keydown', (event) => this.#onKey(event));
  }

  get #index(): number {
    return this.#slider.valueAsNumber;
  }

  get #last(): number {
    return Number(this.#slider.max);
  }

  show({ index, count, caption, verdict }: Step): void {
    this.#slider.max = String(count - 1);
    this.#slider.valueAsNumber = index;
    fill(this.#place, `${numeral(index)} / ${numeral(count - 1)}`);
    fill(
      this.caption,
      clipped(caption, LONGEST_CAPTION),
      verdict && ' ',
      verdict && h('strong', `verdict ${verdict}`, VERDICTS[verdict]),
    );
  }

  /** The slider keeps the index in range, and holds it while the worker catches up. */
  #go(index: number): void {
    this.#slider.valueAsNumber = index;
    this.#onStep(this.#index);
  }

  #jump(index: number): void {
    this.#setPlaying(false);
    this.#go(index);
  }

  #togglePlay(): void {
    const starts = this.#timer === undefined;
    if (starts) this.#go(this.#index === this.#last ? 0 : this.#index + 1);
    this.#setPlaying(starts);
  }

  #tick(): void {
    if (this.controls.isConnected) this.#go(this.#index + 1);
    if (!this.controls.isConnected || this.#index === this.#last) this.#setPlaying(false);
  }

  #setPlaying(isPlaying: boolean): void {
    clearInterval(this.#timer);
    this.#timer = isPlaying ? window.setInterval(() => this.#tick(), PLAY_MILLISECONDS) : undefined;
    this.#play.ariaPressed = String(isPlaying);
    this.#play.querySelector('path')!.setAttribute('d', isPlaying ? ICONS.pause : ICONS.play);
  }

  /** The arrow keys step from anywhere, but for the controls in which they already mean something. */
  #onKey(event: KeyboardEvent): void {
    const isTaken = (event.target as Element).matches('input, textarea, select, .canvas');
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!this.controls.isConnected || isTaken || isModified || !Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    this.#jump(this.#index + ARROWS[event.key]);
  }
}
