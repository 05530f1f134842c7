/** A link is `#view?key=value&…`. The state is in the fragment, which a browser sends to no server. */
import type { State } from './store.ts';

/** Every browser keeps a URL of this length, and every text box takes such a value without a pause. */
const LONGEST_VALUE = 30_000;

export function readLink(hash: string): { view: string; query: URLSearchParams } {
  const [, view, query] = /^#?([^?]*)(.*)/s.exec(hash)!;
  const pairs = [...new URLSearchParams(query)].map(([key, value]) => [key, fit(value)]);
  return { view, query: new URLSearchParams(pairs) };
}

/** Every value is written, so that a link means the same when the worked example changes. */
export function writeLink(view: string, state: State): string {
  const pairs = Object.entries(state).map(([key, value]) => [key, fit(String(value))]);
  return `#${view}?${new URLSearchParams(pairs)}`;
}

/** Whether a link holds all of this state. */
export function fitsInLink(state: State): boolean {
  return Object.values(state).every((value) => String(value).length <= LONGEST_VALUE);
}

/** Part of a pattern or a text would give another answer, so a value that is too long is left out whole. */
function fit(value: string): string {
  return value.length <= LONGEST_VALUE ? value : '';
}
