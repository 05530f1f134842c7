/** The bar at the top: the views, their examples, the link and the theme. */
import { announce } from './activity.ts';
import { button, fill, h, iconButton } from './dom.ts';
import { fitsInLink, writeLink } from './link.ts';
import type { View } from './view.ts';

const HALF_DISC = 'M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1Zm0 1.5a5.5 5.5 0 0 1 0 11Z';

function toggleTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

async function copyLink({ name, store }: View): Promise<void> {
  history.replaceState(null, '', writeLink(name, store.state));
  const caveat = fitsInLink(store.state) ? '' : ' It leaves out an input that is too long for a link.';
  try {
    await navigator.clipboard.writeText(location.href);
    announce(`The link is copied.${caveat}`);
  } catch {
    announce(`Copy the link from the address bar.${caveat}`);
  }
}

export class Header {
  readonly element: HTMLElement;
  readonly #links: ReadonlyMap<View, HTMLAnchorElement>;
  readonly #examples = h('select', { ariaLabel: 'Examples', onchange: () => this.#openExample() });
  #view: View;

  constructor(views: readonly View[]) {
    this.#view = views[0];
    this.#links = new Map(views.map((view) => [view, h('a', { href: `#${view.name}` }, view.title)]));
    // The same example can then be chosen again after an edit.
    this.#examples.onblur = () => (this.#examples.value = '');
    this.element = h(
      'header',
      'top',
      h('h1', {}, 'nerode'),
      h('nav', { ariaLabel: 'Views' }, ...this.#links.values()),
      h(
        'div',
        'tools',
        this.#examples,
        button('Copy link', () => copyLink(this.#view)),
        iconButton('Switch between light and dark', HALF_DISC, toggleTheme),
      ),
    );
  }

  show(view: View): void {
    this.#view = view;
    for (const [other, link] of this.#links) link.ariaCurrent = other === view ? 'page' : null;
    const titles = Object.keys(view.examples);
    const prompt = h('option', { value: '', disabled: true, selected: true }, 'Examples');
    fill(this.#examples, prompt, ...titles.map((title) => h('option', { value: title }, title)));
  }

  /** An example is a new entry in the history, so that Back returns to what was typed. */
  #openExample(): void {
    const { name, store, examples } = this.#view;
    history.replaceState(null, '', writeLink(name, store.state));
    history.pushState(null, '');
    store.reset(examples[this.#examples.value]);
  }
}
