/** The timing of a search beside that of the browser's own `RegExp`. */
import { card, fill, h } from '../page/dom.ts';
import { ask, type Outcome } from '../page/runner.ts';
import { counted, numeral } from '../wording.ts';
import type { KeywordQuery, SearchRequest } from '../work/search.ts';
import type { Timing } from '../work/timing.ts';
import { bars } from './bars.ts';

const PATIENCE_SECONDS = 3;
/** The tick of a browser's clock, below which no time is claimed. */
const TICK_MILLISECONDS = 0.1;

/** Timing keeps the worker busy, so it waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 250;

const timeOf = ({ milliseconds }: Timing): number => Math.max(milliseconds, TICK_MILLISECONDS);

function showTime(milliseconds: number): string {
  if (milliseconds <= TICK_MILLISECONDS) return `≤ ${TICK_MILLISECONDS} ms`;
  return `${milliseconds < 100 ? milliseconds.toFixed(1) : numeral(Math.round(milliseconds))} ms`;
}

const FOLDING_NOTE = ' RegExp has no options but case and whole words, so both are timed with only those.';

function folds(query: KeywordQuery): boolean {
  const { wholeWord, anyScript, normalize, ignoreAccents, ignoreRepeats, aliases, skip, allow } = query;
  return [wholeWord && anyScript, normalize, ignoreAccents, ignoreRepeats, aliases, skip, allow].some(
    Boolean,
  );
}

function methodOf({ length, copies }: Timing, { query }: SearchRequest): string {
  const text = copies > 1 ? `${numeral(copies)} copies of the text` : 'the text';
  const dropsOverlaps = query.kind === 'keywords' && query.match === 'overlapping';
  const rule = dropsOverlaps ? ' RegExp finds no overlaps, so both count leftmost-longest hits.' : '';
  const without = query.kind === 'keywords' && folds(query) ? FOLDING_NOTE : '';
  return `Best run on ${text}, ${counted(length, 'character')}.${rule}${without}`;
}

function verdictOf(ours: Timing, theirs: Timing): string {
  if (ours.count !== theirs.count) {
    return `The counts differ: ${numeral(ours.count)} in nerode and ${numeral(theirs.count)} in RegExp.`;
  }
  const ratio = timeOf(theirs) / timeOf(ours);
  const [winner, factor] = ratio >= 1 ? ['nerode', ratio] : ['RegExp', 1 / ratio];
  const speed = factor < 1.1 ? 'They are about as fast.' : `${winner} is ${factor.toFixed(1)} times as fast.`;
  return `${speed} Both find ${counted(ours.count, 'hit')}.`;
}

/** `RegExp` backtracks and may never finish, in which case there is no outcome. */
async function timeRegExp(
  request: SearchRequest,
  signal: AbortSignal,
): Promise<Outcome<'timeRegExp'> | undefined> {
  try {
    return await ask(
      'timeRegExp',
      request,
      AbortSignal.any([signal, AbortSignal.timeout(1000 * PATIENCE_SECONDS)]),
    );
  } catch (error) {
    if (signal.aborted) throw error;
    return undefined;
  }
}

export class Race {
  readonly #body = h('div');
  readonly element: HTMLElement = card('Time beside RegExp', this.#body);

  async run(request: SearchRequest, signal: AbortSignal): Promise<void> {
    if (request.text === '') return fill(this.#body, h('p', 'note', 'There is no text to search.'));
    this.#body.className = 'pending';
    await new Promise((resume) => setTimeout(resume, PAUSE_MILLISECONDS));
    const { result: ours, problem } = await ask('timeNerode', request, signal);
    const native = problem ? undefined : await timeRegExp(request, signal);
    this.#body.className = '';
    if (problem) return fill(this.#body, h('p', 'note', problem.message));

    const theirs = native?.result;
    const theirTime = theirs ? timeOf(theirs) : native ? 0 : 1000 * PATIENCE_SECONDS;
    const longest = Math.max(timeOf(ours), theirTime);
    const failure = native?.problem
      ? `RegExp failed: ${native.problem.message}`
      : `RegExp was stopped after ${PATIENCE_SECONDS} seconds.`;
    fill(
      this.#body,
      bars([
        { label: 'nerode', share: timeOf(ours) / longest, value: showTime(timeOf(ours)) },
        { label: 'RegExp', share: theirTime / longest, value: theirs ? showTime(theirTime) : 'no answer' },
      ]),
      h('p', 'outcome', theirs ? verdictOf(ours, theirs) : failure),
      h('p', 'note', methodOf(ours, request)),
    );
  }
}
