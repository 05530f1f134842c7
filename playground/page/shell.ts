/** Shows the view that the URL names, keeps the two in step, and refreshes the view when its state changes. */
import { activityBar, dismiss, perform, stop } from './activity.ts';
import { button, fill, h } from './dom.ts';
import { acceptDrops } from './files.ts';
import { Header } from './header.ts';
import { readLink, writeLink } from './link.ts';
import type { View } from './view.ts';

/** Some browsers refuse a page that rewrites its URL at every key. */
const LINK_DELAY_MILLISECONDS = 300;

export function startShell(views: readonly View[]): void {
  const header = new Header(views);
  const main = h('main');
  const stopped = h('p', { className: 'notice', hidden: true }, 'Stopped. ', button('Run again', refresh));
  let current = views[0];
  let latest: AbortController | undefined;
  let linkTimer: number | undefined;

  async function refresh(): Promise<void> {
    latest?.abort();
    const { signal } = (latest = new AbortController());
    const view = current;
    let isFresh = false;
    main.ariaBusy = 'true';
    stopped.hidden = true;
    const isFinished = await perform(async (stoppable) => {
      isFresh = await view.refresh(stoppable);
    }, signal);
    if (signal.aborted) return;
    main.ariaBusy = 'false';
    stopped.hidden = isFinished;
    view.results.inert = !isFresh;
  }

  function followLink(): void {
    const { view, query } = readLink(location.hash);
    current = views.find(({ name }) => name === view) ?? views[0];
    document.title = `${current.title} · nerode playground`;
    header.show(current);
    main.className = current.name;
    fill(main, current.inputs, stopped, current.results);
    // A bare name, as in the links of the header, leaves the view as it was.
    if (query.size > 0) current.store.load(query);
    else onChange();
  }

  function onChange(): void {
    dismiss();
    clearTimeout(linkTimer);
    const { hash } = location;
    linkTimer = window.setTimeout(() => {
      if (location.hash === hash)
        history.replaceState(null, '', writeLink(current.name, current.store.state));
    }, LINK_DELAY_MILLISECONDS);
    void refresh();
  }

  fill(document.body, header.element, main, activityBar);
  for (const view of views) view.store.watch(() => main.contains(view.inputs) && onChange());
  acceptDrops((file, target) => current.open(file, target));
  addEventListener('hashchange', followLink);
  addEventListener('keydown', ({ key }) => key === 'Escape' && stop());
  followLink();
}
