/** The job of the Compare view: the relation of two languages, example words and both minimal DFAs. */
import type { Language, Relation } from 'nerode/automata';
import { draw, type Figure } from './figure.ts';
import { firstOf, readable, showExample } from './members.ts';
import { withinLimits } from './problem.ts';
import { readSource, type Source } from './source.ts';

/** The shortest words of one of the three parts into which two languages cut each other. */
export interface Region {
  readonly words: readonly string[];
  readonly hasMore: boolean;
}

export interface Compared {
  readonly relation: Relation;
  readonly onlyLeft: Region;
  readonly both: Region;
  readonly onlyRight: Region;
  readonly figures: readonly Figure[];
}

const WORDS_SHOWN = 8;

/** The witness is found without a DFA, so it is still there when the list of further words passes a limit. */
function regionOf(witness: string | undefined, language: Language): Region {
  if (witness === undefined) return { words: [], hasMore: false };
  const alone = (): Region => ({ words: [showExample(witness)], hasMore: true });
  return withinLimits(() => {
    const examples = readable(language);
    const words = firstOf(examples.words(), WORDS_SHOWN + 1);
    const hasMore = words.length > WORDS_SHOWN || examples !== language;
    return { words: words.slice(0, WORDS_SHOWN).map(showExample), hasMore };
  }, alone);
}

function minimalFigure(side: string, language: Language): Promise<Figure> {
  const title = `Minimal DFA of ${side}`;
  return withinLimits(
    () => draw({ title, subject: language.toDfa() }),
    async (note) => ({ title, note }),
  );
}

export async function compare(sources: { left: Source; right: Source }): Promise<Compared> {
  const left = readSource(sources.left).language;
  const right = readSource(sources.right).language;
  const { relation, onlyLeft, both, onlyRight } = left.compare(right);
  return {
    relation,
    onlyLeft: regionOf(onlyLeft, left.minus(right)),
    both: regionOf(both, left.intersect(right)),
    onlyRight: regionOf(onlyRight, right.minus(left)),
    figures: [await minimalFigure('A', left), await minimalFigure('B', right)],
  };
}
