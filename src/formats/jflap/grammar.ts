/** JFLAP's grammars. In versions 6 and 7 a capital is a variable, and any other character a terminal. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { Machine } from '../../automata/machine.ts';
import { describeValue } from '../../core/arguments.ts';
import type { CharSet } from '../../core/char-set.ts';
import { LimitError, UnsupportedError } from '../../core/errors.ts';
import { charsOf, showChars } from '../../syntax/labels.ts';
import { type AutomatonFile, Draft } from '../draft.ts';
import { type GrammarSymbol, machineOfGrammar, type Production } from '../grammar/productions.ts';
import { CAPITALS, grammarOf, type GrammarOptions } from '../grammar/write-grammar.ts';
import { escapeXml, fitsXml } from '../markup.ts';
import { partOf } from './versions.ts';
import { jflapDocument } from './write-jflap.ts';
import { childOf, childrenOf, textOf, type XmlFile } from './xml.ts';

const CAPITAL = /\p{Lu}/u;
const DOUBTFUL = /[|λεϵɛ]/;
/** The format has no classes, so a set is spelled out. */
const LARGEST_SET = 1000;

/** Version 8 lists its variables, whose names may be longer, and puts spaces between the symbols. */
function symbolsOf(text: string, declared: ReadonlySet<string>): GrammarSymbol[] {
  return text.split(/\s+/).flatMap((word): GrammarSymbol[] => {
    if (declared.has(word)) return [{ variable: word }];
    return Array.from(word, (char) =>
      (declared.size > 0 ? declared.has(char) : CAPITAL.test(char)) ? { variable: char } : { terminal: char },
    );
  });
}

export function readJflapGrammar(file: XmlFile, structure: XmlElement): AutomatonFile {
  const draft = new Draft();
  const productionSet = partOf(structure, 'production_set');
  const declared = new Set(
    childrenOf(partOf(structure, 'variable_alph'), 'symbol').map(({ text }) => text.trim()),
  );
  const productions = childrenOf(productionSet ?? structure, 'production').map((element): Production => {
    const [left, right] = (productionSet ? ['lhs', 'rhs'] : ['left', 'right']).map(
      (side) => textOf(element, side) ?? '',
    );
    const line = (): number => file.lineOf(element);
    const [head, ...more] = symbolsOf(left, declared);
    if (head === undefined || !('variable' in head) || more.length > 0)
      throw file.error(
        element,
        `the grammar is not regular: the left side ${describeValue(left)} is not one variable`,
      );
    const sign = DOUBTFUL.exec(right)?.[0];
    if (sign !== undefined)
      draft.warn(
        `"${sign}" is a terminal, as in JFLAP; each alternative has a row of its own, which is empty for the empty word`,
        line,
      );
    if (!productionSet && /\s/.test(right))
      draft.warn('the spaces in a production are left out, though JFLAP reads them', line);
    return { head: head.variable, body: symbolsOf(right, declared), text: `${left} -> ${right}`, line };
  });
  if (productions.length === 0) throw file.error(structure, 'the grammar has no productions');
  const start =
    (partOf(structure, 'start_var') ?? childOf(structure, 'start_var'))?.text.trim() || productions[0].head;
  return machineOfGrammar(
    { start, heads: new Set(productions.map(({ head }) => head)), productions },
    draft,
    'jflap',
  );
}

function terminalsOf(chars: CharSet | null): string[] {
  if (chars === null) return [''];
  if (chars.size > LARGEST_SET)
    throw new LimitError(`JFLAP would have to list ${showChars(chars)}; declare an alphabet`, LARGEST_SET);
  return charsOf(chars).map((char) => {
    if (fitsXml(char) && !CAPITAL.test(char) && !/\s/.test(char)) return char;
    throw new UnsupportedError(
      `terminal ${describeValue(char)}`,
      undefined,
      "JFLAP's grammars have no escapes, and a capital is a variable",
    );
  });
}

/**
 * The machine as a grammar file for JFLAP 6 and 7, which have 26 variables. Throws `LimitError` for a machine with
 * more states, and `UnsupportedError` for a terminal that is a capital or a space.
 */
export function writeJflapGrammar(machine: Machine, options: GrammarOptions = {}): string {
  const [rules, side] = grammarOf(machine, options);
  if (rules.length > CAPITALS.length)
    throw new LimitError('the grammar needs more variables than JFLAP has', CAPITALS.length);
  const lines = rules.flatMap(({ steps, hasEpsilon }, head) => {
    const bodies = steps.flatMap(({ chars, variable }) =>
      terminalsOf(chars).map((terminal) =>
        side === 'right' ? terminal + CAPITALS[variable] : CAPITALS[variable] + terminal,
      ),
    );
    // The start variable must have a production, so that of the empty language gets S → S.
    if (hasEpsilon || bodies.length === 0) bodies.push(hasEpsilon ? '' : CAPITALS[head]);
    return bodies.flatMap((body) => [
      '<production>',
      `\t<left>${CAPITALS[head]}</left>`,
      body === '' ? '\t<right/>' : `\t<right>${escapeXml(body)}</right>`,
      '</production>',
    ]);
  });
  return jflapDocument('grammar', lines);
}
