/** Lists words in order. The search enters only states that can finish in time, so it never backs out of a dead end. */
import type { CountingDfa, Span } from './counting-dfa.ts';
import { Completions } from './completions.ts';
import type { Meter } from './meter.ts';
import { EXISTENCE } from './semiring.ts';

/** One position of the word that is being spelled. */
interface Choice {
  readonly prefix: string;
  /** The edges that can be part of a word. */
  readonly spans: readonly Span[];
  span: number;
  offset: number;
}

function* wordsOfLength(
  dfa: CountingDfa,
  completions: Completions<boolean>,
  length: number,
  meter: Meter,
): Generator<string, void> {
  const choices: Choice[] = [];
  const enter = (state: number, prefix: string): void => {
    const row = completions.row(length - choices.length - 1, meter);
    const spans = dfa.spansOf(state).filter(({ target }) => row.get(target));
    choices.push({ prefix, spans, span: 0, offset: 0 });
  };
  if (length === 0) yield '';
  else enter(dfa.table.starts[0], '');

  while (choices.length > 0) {
    const choice = choices.at(-1)!;
    if (choice.span === choice.spans.length) {
      choices.pop();
      continue;
    }
    const { first, size, target } = choice.spans[choice.span];
    const word = choice.prefix + String.fromCodePoint(first + choice.offset);
    if (++choice.offset === size) [choice.span, choice.offset] = [choice.span + 1, 0];
    if (choices.length === length) yield word;
    else enter(target, word);
  }
}

/** What a position costs in the search, in 64-bit words. */
const CHOICE_WORDS = 20;

export function* wordsInOrder(
  dfa: CountingDfa,
  least: number,
  most: number,
  meter: Meter,
): Generator<string, void> {
  const completions = new Completions(dfa, {
    semiring: EXISTENCE,
    ofSymbols: dfa.sizes.map(() => true),
  });
  for (let length = least; length <= most && !completions.row(length, meter).isEmpty; length++) {
    if (completions.ofStart(length, meter) === undefined) continue;
    meter.checkMemory(CHOICE_WORDS * length);
    for (const word of wordsOfLength(dfa, completions, length, meter)) {
      yield word;
      meter.restart();
    }
  }
}
