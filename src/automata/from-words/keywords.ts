/** The subset construction on a trie whose root may be reached at any time gives the machine of Aho and Corasick. */
import { wrongArgument } from '../../core/arguments.ts';
import { UnsupportedError } from '../../core/errors.ts';
import { wordChars } from '../../core/word-chars.ts';
import type { Keywords } from '../../keywords/keywords.ts';
import { foldingOptionOf } from '../../keywords/options.ts';
import { literalSet } from '../../syntax/standard-sets.ts';
import { everyCharacter } from '../model/alphabet.ts';
import type { Annotations } from '../model/annotations.ts';
import type { Budget } from '../model/budget.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { TableBuilder } from '../model/table-builder.ts';
import type { Table } from '../model/table.ts';
import { determinize } from '../operations/subsets.ts';

/** Always active. It enters the root after each character that a hit may follow. */
const WAITING = 0;
const ROOT = 1;

export function keywordsMachine(matcher: Keywords, budget: Budget): [Table, Annotations<number>] {
  if (!Array.isArray(matcher?.keywords)) throw wrongArgument('the keywords', 'a Keywords', matcher);
  const { options } = matcher;
  const option = options.wholeWord === 'auto' ? "wholeWord: 'auto'" : foldingOptionOf(options);
  if (option !== undefined)
    throw new UnsupportedError(`option ${option}`, undefined, 'a machine reads the text as it is written');
  const builder = new TableBuilder(budget);
  builder.addEdge(builder.addState(), everyCharacter(), WAITING);
  builder.addEdge(
    WAITING,
    matcher.wholeWord ? wordChars().complement() : everyCharacter(),
    builder.addState(),
  );

  const children = new PairIndex();
  const prefixes = ['', 'ε'];
  const depths = [-1, 0];
  const indexes: (number | undefined)[] = [];
  matcher.keywords.forEach((keyword, index) => {
    // This one was removed by `without`.
    if (keyword === '') return;
    if (!keyword.isWellFormed()) {
      throw new UnsupportedError(
        `lone surrogate in the keyword at index ${index}`,
        undefined,
        'a machine reads whole characters',
      );
    }
    let state = ROOT;
    let length = 0;
    for (const char of keyword) {
      const variants = literalSet(char.codePointAt(0)!, matcher.ignoreCase, true);
      const child = ROOT + 1 + children.idOf(state, variants.min);
      length += char.length;
      if (child === builder.stateCount) {
        builder.addEdge(state, variants.size === 1 ? variants.min : variants, builder.addState());
        prefixes.push(keyword.slice(0, length));
        depths.push(length);
      }
      state = child;
    }
    builder.accept(state);
    indexes[state] ??= index;
  });

  const { table, sets } = determinize(builder.build([WAITING, ROOT]), budget);
  const deepestFirst = (state: number): number[] =>
    sets.membersOf(state).sort((a, b) => depths[b] - depths[a]);
  const outputs = Array.from(table.accepting, (accepts, state) =>
    accepts ? indexes[deepestFirst(state).find((member) => indexes[member] !== undefined)!] : undefined,
  );
  return [table, { outputs, nameOf: (state) => prefixes[deepestFirst(state)[0]] || '(in a word)' }];
}
