/** `nerode info`: the facts about a machine and its language. */
import type { CharSet, Language, Nfa } from '../../automata/index.ts';
import { showChars, showWord } from '../../formats/index.ts';
import { LimitError } from '../../index.ts';
import { alignColumns, showText } from '../../internal.ts';
import { print, printJson } from '../io/output.ts';
import { describeError, warn } from '../io/report.ts';
import { type LanguageArgument, readLanguage } from '../languages/argument.ts';
import type { LanguageFlags } from '../languages/language-flags.ts';
import { propertiesOf } from '../languages/properties.ts';
import { machineOf, reachableIn } from '../languages/steps.ts';

export interface InfoFlags extends LanguageFlags {
  readonly json?: boolean;
}

/** One line of the text, and one field of the JSON. */
interface Fact {
  readonly key: string;
  readonly value: unknown;
  readonly shown: string;
}

const MOST_NAMES_SHOWN = 12;

function plain(key: string, value: string | number | boolean): Fact {
  return { key, value, shown: typeof value === 'boolean' ? (value ? 'yes' : 'no') : showText(String(value)) };
}

function word(key: string, value: string | undefined): Fact {
  return { key, value: value ?? null, shown: value === undefined ? 'none' : showWord(value) };
}

function states(key: string, machine: Nfa, isListed: (state: number) => boolean): Fact {
  const names = machine.states().flatMap(({ id, name }) => (isListed(id) ? [name] : []));
  const more = names.length > MOST_NAMES_SHOWN ? ` and ${names.length - MOST_NAMES_SHOWN} more` : '';
  return { key, value: names, shown: showText(names.slice(0, MOST_NAMES_SHOWN).join(', ')) + more || 'none' };
}

function machineFacts(machine: Nfa): Fact[] {
  const [reachable, live] = [machine, machine.reverse()].map(reachableIn);
  const starts = new Set(machine.starts);
  return [
    plain('states', machine.stateCount),
    plain('edges', machine.edgeCount),
    states('start', machine, (state) => starts.has(state)),
    states('accepting', machine, (state) => machine.isAccepting(state)),
    states('unreachable', machine, (state) => !reachable.has(state)),
    states('dead', machine, (state) => !live.has(state)),
    plain('epsilonMoves', machine.hasEpsilon),
    ...Object.entries(propertiesOf(machine)).map(([key, value]) => plain(key, value as boolean)),
  ];
}

/** The other facts are still worth having where one of them would take a DFA that explodes. */
function withinLimits(key: string, find: (key: string) => Fact): Fact {
  try {
    return find(key);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    warn(`${headingOf(key)}: ${describeError(error)}`);
    return { key, value: undefined, shown: 'not known' };
  }
}

function languageFacts(language: Language, alphabet: CharSet): Fact[] {
  return [
    plain('empty', language.isEmpty()),
    plain('finite', language.isFinite()),
    word('shortestAccepted', language.shortest()),
    withinLimits('shortestRejected', (key) => word(key, language.over(alphabet).complement().shortest())),
    withinLimits('minimalStates', (key) => plain(key, language.toDfa().stateCount)),
  ];
}

function headingOf(key: string): string {
  return key === 'minimalStates' ? 'states of minimal DFA' : key.replace(/[A-Z]/g, ' $&').toLowerCase();
}

function formatOf({ file, pattern }: LanguageArgument): string {
  if (file === undefined) return pattern!.syntax === 'ecmascript' ? 'regex' : pattern!.syntax;
  return pattern ? 'jflap-expression' : file.format;
}

export function info(source: string, flags: InfoFlags): void {
  const argument = readLanguage(source, flags);
  const { pattern, language } = argument;
  const machine = machineOf(argument, flags);
  const alphabet = machine.alphabet ?? machine.letters;
  const facts = [
    plain('format', formatOf(argument)),
    ...(pattern ? [plain('expression', pattern.source)] : []),
    plain('alphabet', alphabet.isEmpty ? 'none' : showChars(alphabet)),
    ...(pattern ? [] : machineFacts(machine)),
    ...languageFacts(language, alphabet),
  ];
  if (flags.json) {
    printJson({
      ...Object.fromEntries(facts.map(({ key, value }) => [key, value])),
      warnings: argument.warnings,
    });
  } else {
    print(`${alignColumns(facts.map(({ key, shown }) => [headingOf(key), shown])).join('\n')}\n`);
  }
}
