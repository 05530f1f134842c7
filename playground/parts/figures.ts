/** Shows the pictures of a scene, and marks their states and edges. */
import { button, type Child, fill, h, reveal } from '../page/dom.ts';
import type { Figure, Marks } from '../work/figure.ts';

const PIXELS_PER_REM = 16;

/** Turning by the golden angle keeps any number of hues as far apart as they can be. */
export function paint(element: HTMLElement | SVGElement, colour: number | undefined): void {
  element.classList.toggle('coloured', colour !== undefined);
  if (colour !== undefined) element.style.setProperty('--hue', String((250 + 137.5 * colour) % 360));
}

/** The library has escaped every label, and the page's Content-Security-Policy would run no script if it had not. */
function parseSvg(markup: string): SVGSVGElement {
  const svg = new DOMParser().parseFromString(markup, 'image/svg+xml').querySelector('svg')!;
  const { width, height } = svg.viewBox.baseVal;
  svg.style.setProperty('--width', `${width / PIXELS_PER_REM}rem`);
  svg.style.setProperty('--aspect', String(width / height));
  return svg;
}

function mark(svg: SVGSVGElement, { states, edges, colours }: Marks): void {
  for (const state of svg.querySelectorAll<SVGElement>('.state')) {
    const id = Number(state.dataset.state);
    state.dataset.mark = states?.get(id) ?? '';
    paint(state, colours?.get(id));
  }
  for (const edge of svg.querySelectorAll<SVGElement>('.edge.transition')) {
    edge.dataset.mark = edges?.get(`${edge.dataset.from} ${edge.dataset.to}`) ?? '';
  }
}

class Frame {
  readonly #title = h('h2');
  readonly #facts = h('span', 'facts');
  readonly #tools = h('span');
  readonly #zoom = button('Fit', () => this.#toggleFit(), { className: 'quiet', ariaPressed: 'false' });
  readonly #canvas = h('div', 'canvas');
  readonly #note = h('p', 'note');
  readonly element = h(
    'figure',
    'card figure',
    h('figcaption', 'row', this.#title, this.#facts, h('span', 'exports', this.#zoom, this.#tools)),
    this.#canvas,
    this.#note,
  );
  #markup: string | undefined;

  constructor() {
    new ResizeObserver(() => this.#offerFit()).observe(this.#canvas);
  }

  /** The natural width of the picture, in pixels. */
  get width(): number {
    return this.#canvas.querySelector('svg')?.viewBox.baseVal.width ?? 0;
  }

  show({ title, facts, svg: markup, note, marks = {} }: Figure, tools: readonly Child[]): void {
    fill(this.#title, title);
    fill(this.#facts, facts);
    fill(this.#note, note);
    fill(this.#tools, ...tools);
    if (markup !== this.#markup) fill(this.#canvas, markup && parseSvg(markup));
    this.#markup = markup;
    this.#offerFit();
    const svg = this.#canvas.querySelector('svg');
    if (svg === null) return;
    svg.role = 'group';
    svg.ariaLabel = `Picture: ${title}`;
    // Pictures that stand side by side share the room by their widths.
    this.element.style.setProperty('--share', String(this.width));
    mark(svg, marks);
    reveal(this.#canvas, [...svg.querySelectorAll('.state[data-mark="lit"]')].at(-1));
  }

  /** A picture shrinks only as far as it can be read, and then scrolls, unless it is asked to fit. */
  #offerFit(): void {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = this.#canvas;
    const overflows = scrollWidth > clientWidth || scrollHeight > clientHeight;
    this.#zoom.hidden = !overflows && this.#zoom.ariaPressed === 'false';
  }

  #toggleFit(): void {
    this.#zoom.ariaPressed = String(this.#canvas.classList.toggle('fitted'));
    this.#offerFit();
  }
}

export class Figures {
  readonly element: HTMLElement = h('div', 'figures');
  readonly #frames: Frame[] = [];

  show(figures: readonly Figure[], toolsOf?: (figure: Figure, index: number) => Child[]): void {
    for (const spare of this.#frames.splice(figures.length)) spare.element.remove();
    while (this.#frames.length < figures.length) {
      this.#frames.push(new Frame());
      this.element.append(this.#frames.at(-1)!.element);
    }
    figures.forEach((figure, index) => this.#frames[index].show(figure, toolsOf?.(figure, index) ?? []));
    const width = this.#frames.reduce((sum, frame) => sum + frame.width, 0);
    this.element.style.setProperty('--total-width', String(width));
  }
}
