/** The bar at the foot of the page: what is running, the button that stops it, and passing messages. */
import { button, fill, h } from './dom.ts';

export type Task = (signal: AbortSignal) => Promise<void>;

/** Quicker work would only make the bar flicker. */
const QUIET_MILLISECONDS = 600;
const MESSAGE_MILLISECONDS = 8000;

const tasks = new Set<AbortController>();
const message = h('div', { className: 'toast', hidden: true });
const working = h(
  'div',
  { className: 'toast', hidden: true },
  h('span', 'spinner'),
  'Working…',
  button('Stop', stop),
);
let workingTimer: number | undefined;
let messageTimer: number | undefined;

export const activityBar = h('div', { className: 'activity', role: 'status' }, message, working);

/** Runs a task that the user can stop, and that `outdated` ends too. Says whether it ran to its end. */
export async function perform(task: Task, outdated?: AbortSignal): Promise<boolean> {
  const controller = new AbortController();
  const signal = outdated ? AbortSignal.any([controller.signal, outdated]) : controller.signal;
  tasks.add(controller);
  clearTimeout(workingTimer);
  workingTimer = window.setTimeout(() => (working.hidden = tasks.size === 0), QUIET_MILLISECONDS);
  try {
    await task(signal);
    return true;
  } catch (error) {
    if (signal.aborted) return false;
    throw error;
  } finally {
    tasks.delete(controller);
    if (tasks.size === 0) working.hidden = true;
  }
}

export function stop(): void {
  for (const controller of tasks) controller.abort();
}

export function dismiss(): void {
  message.hidden = true;
}

export function announce(text: string, tone: 'plain' | 'trouble' = 'plain'): void {
  fill(message, text, button('Close', dismiss));
  message.hidden = false;
  message.classList.toggle('trouble', tone === 'trouble');
  clearTimeout(messageTimer);
  if (tone === 'plain') messageTimer = window.setTimeout(dismiss, MESSAGE_MILLISECONDS);
}
