/** Reads a JFLAP file: tells what it holds, and builds the machine. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { LimitOptions } from '../../automata/model/budget.ts';
import { describeValue } from '../../core/arguments.ts';
import { CharSet } from '../../core/char-set.ts';
import { FormatError } from '../../core/errors.ts';
import { type AutomatonFile, Draft } from '../draft.ts';
import { readExpression } from './expression.ts';
import { readJflapGrammar } from './grammar.ts';
import { readLabel } from './labels.ts';
import { type Entries, entriesOfVersion7, entriesOfVersion8, type Mention, partOf } from './versions.ts';
import { childOf, childrenOf, textOf, XmlFile } from './xml.ts';

/** What else JFLAP saves, by the types of all its versions. */
const OTHER_KINDS: readonly (readonly [type: RegExp, name: string])[] = [
  [/^pda$/, 'a pushdown automaton'],
  [/turing|^block_tm/, 'a Turing machine'],
  [/^mealy/, 'a Mealy machine'],
  [/^moore/, 'a Moore machine'],
  [/^l_?system$/, 'an L-system'],
  [/pumping/, 'a pumping lemma game'],
];
/** The structures of version 8 that only wrap a machine. */
const WRAPPERS = ['editor_panel', 'transition_graph'];

function readMachine(
  file: XmlFile,
  entries: Entries,
  splitCommas: boolean,
  alphabet?: CharSet,
): AutomatonFile {
  const draft = new Draft();
  const names = new Map<string, string>();
  for (const { element, id, name, point } of entries.states) {
    if (!id) throw file.error(element, 'a state has no id');
    if (names.has(id)) throw file.error(element, `two states have the id ${describeValue(id)}`);
    const given = draft.addState(name || `q${id}`, point);
    names.set(id, given);
    if (name && given !== name) {
      const message = `two states are named ${describeValue(name)}; this one is now ${describeValue(given)}`;
      draft.warn(message, () => file.lineOf(element));
    }
  }
  const nameOf = ({ element, id }: Mention): string => {
    const name = id === undefined ? undefined : names.get(id);
    if (name !== undefined) return name;
    throw file.error(
      element,
      id ? `no state has the id ${describeValue(id)}` : `<${element.name}> lacks a state`,
    );
  };

  if (names.size === 0) throw new FormatError('the automaton has no states');
  if (entries.initial.length === 0) throw new FormatError('no start state: no state is marked as initial');
  if (entries.initial.length > 1) draft.warn('several states are initial, and each is read as a start state');
  for (const mention of entries.initial) draft.start.push(nameOf(mention));
  for (const mention of entries.final) draft.accept.push(nameOf(mention));
  for (const { element, from, to, label } of entries.transitions) {
    const [source, target] = [from, to].map((id) => nameOf({ element, id }));
    const warn = (message: string): void => draft.warn(message, () => file.lineOf(element));
    for (const path of readLabel(label, splitCommas, entries.hasRanges, warn))
      draft.addPath(source, path, target);
  }
  return draft.finish('jflap', alphabet);
}

function unwrap(structure: XmlElement): XmlElement {
  const inner = WRAPPERS.includes(structure.attributes.type) ? childOf(structure, 'structure') : undefined;
  return inner ? unwrap(inner) : structure;
}

function declaredAlphabet(structure: XmlElement, splitCommas: boolean): CharSet {
  const symbols = childrenOf(partOf(structure, 'input_alph'), 'symbol').map(({ text }) => text.trim());
  // JFLAP 8 adds whatever is typed to the alphabet, so the commas of a list are there too.
  return CharSet.from(splitCommas ? symbols.join('').replace(/[,λε]/g, '') : symbols.join(''));
}

export function readJflap(text: string, splitCommas: boolean, limits: LimitOptions): AutomatonFile {
  const file = new XmlFile(text);
  if (file.root.name !== 'structure') {
    throw file.error(file.root, `not a JFLAP file: its root is <${file.root.name}>, not <structure>`);
  }
  const structure = unwrap(file.root);
  const type = (textOf(structure, 'type') ?? structure.attributes.type)?.toLowerCase();
  switch (type) {
    case 'fa':
      return readMachine(file, entriesOfVersion7(structure), splitCommas);
    case 'fsa':
      return readMachine(
        file,
        entriesOfVersion8(structure),
        splitCommas,
        declaredAlphabet(structure, splitCommas),
      );
    case 're':
      return readExpression(file, structure, childOf(structure, 'expression'), limits);
    case 'regex':
      return readExpression(file, structure, partOf(structure, 'exp') ?? childOf(structure, 'exp'), limits);
    case 'grammar':
      return readJflapGrammar(file, structure);
    case undefined:
      throw file.error(structure, 'the JFLAP file does not say what <type> it is');
    default: {
      const kind =
        OTHER_KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? `of the type ${describeValue(type)}`;
      throw new FormatError(
        `this JFLAP file is ${kind}, not a finite automaton, a regular expression or a grammar`,
      );
    }
  }
}
