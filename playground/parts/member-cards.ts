/** The three cards about the words of a language. */
import { button, card, fill, h, wordList } from '../page/dom.ts';
import { ask, type Outcome } from '../page/runner.ts';
import { numeral } from '../wording.ts';
import type { Members } from '../work/members.ts';
import type { Input } from '../work/protocol.ts';
import { bars } from './bars.ts';

const MOST_DIGITS = 18;
const NARROWED = 'Wide classes are shown by their printable ASCII characters.';

/** A count that is too long for the card is cut to its first digits. The whole of it is in the tooltip. */
function showCount(count: bigint): string {
  const digits = String(count);
  if (digits.length <= MOST_DIGITS) return numeral(count);
  const exponent = String(digits.length - 1).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
  return `${digits[0]}.${digits.slice(1, 4)}… × 10${exponent}`;
}

function countChart(counts: Members['counts']): HTMLElement {
  const most = counts.reduce((greatest, { count }) => (count > greatest ? count : greatest), 1n);
  return bars(
    counts.map(({ length, count }) => ({
      label: numeral(length),
      share: Number((1000n * count) / most) / 1000,
      value: showCount(count),
      title: numeral(count),
    })),
  );
}

export class MemberCards {
  readonly element: HTMLElement;
  readonly #shortest = h('div');
  readonly #random = h('div');
  readonly #counts = h('div');
  #shownFor: string | undefined;

  constructor(drawAgain: () => void) {
    this.element = h(
      'div',
      'columns',
      card('Shortest words', this.#shortest),
      card('Random words', this.#random, button('Draw again', drawAgain)),
      card('Words by length', this.#counts),
    );
  }

  /** Most changes are steps, which leave the words as they are. */
  async refresh(input: Input<'members'>, signal: AbortSignal): Promise<void> {
    const key = JSON.stringify(input);
    if (this.element.classList.toggle('pending', key !== this.#shownFor)) {
      this.#show(await ask('members', input, signal));
      this.#shownFor = key;
      this.element.classList.remove('pending');
    }
  }

  #show({ result, problem }: Outcome<'members'>): void {
    if (problem || result.shortest.length === 0) {
      const reason = problem?.message ?? 'The language is empty.';
      for (const body of [this.#shortest, this.#random, this.#counts]) fill(body, h('p', 'note', reason));
      return;
    }
    fill(this.#shortest, wordList(result.shortest), result.isNarrowed && h('p', 'note', NARROWED));
    fill(this.#random, wordList(result.random));
    fill(this.#counts, countChart(result.counts));
  }
}
