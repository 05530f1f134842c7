/** `nerode explain`: prints the table of a machine, and then the steps of an algorithm on it. */
import {
  CharSet,
  checkLaw,
  type Dfa,
  explainClasses,
  explainDeterminization,
  type Explained,
  explainElimination,
  explainPumping,
  explainRefinement,
  explainTableFilling,
  Machine,
  type Nfa,
} from '../../automata/index.ts';
import { showChars, writeJson, writeTable } from '../../formats/index.ts';
import { membersOf, readName } from '../../internal.ts';
import { print } from '../io/output.ts';
import { warn } from '../io/report.ts';
import { readLanguage } from '../languages/argument.ts';
import { limitsOf, syntaxOf } from '../languages/settings.ts';
import type { StepFlags, Topic } from '../languages/machine-flags.ts';
import { asDfa, machineOf, overItsLetters, unnamed } from '../languages/steps.ts';

export interface ExplainFlags extends StepFlags {
  readonly json?: boolean;
  readonly maxLength?: number;
  readonly order?: string;
}

/** The steps name the states of `machine`. */
type Explanation = Explained & { readonly machine?: Machine; readonly result?: unknown };

/** Minimization starts from a DFA. The names of subsets would bury its steps, so those states are numbered. */
function dfaOf(machine: Nfa, flags: ExplainFlags): Dfa {
  const dfa = overItsLetters(asDfa(machine, flags));
  return machine.isDeterministic ? dfa : asDfa(unnamed(dfa), flags);
}

function follow(topic: Topic, source: string, word: string | undefined, flags: ExplainFlags): Explanation {
  const limits = limitsOf(flags);
  if (topic === 'law') {
    const check = checkLaw(source, limits);
    for (const warning of check.warnings ?? []) warn(`warning: ${warning}`);
    return check;
  }
  const argument = readLanguage(source, flags);
  if (topic === 'classes') return explainClasses(argument.language, limits);
  if (topic === 'pumping') return explainPumping(argument.language, word, limits);
  const machine = machineOf(argument, flags);
  switch (topic) {
    case 'determinize':
      return explainDeterminization(machine, limits);
    case 'minimize':
      return explainRefinement(dfaOf(machine, flags), limits);
    case 'hopcroft':
      return explainRefinement(dfaOf(machine, flags), { algorithm: 'hopcroft', ...limits });
    case 'table-filling':
      return explainTableFilling(dfaOf(machine, flags), limits);
    case 'eliminate': {
      const syntax =
        syntaxOf(flags) === 'textbook' || argument.pattern?.syntax === 'textbook' ? 'textbook' : 'ecmascript';
      const order = flags.order === undefined ? undefined : membersOf(`{${flags.order}}`).map(readName);
      return explainElimination(machine, { syntax, order, maxLength: flags.maxLength, ...limits });
    }
  }
}

function toJson(_: string, value: unknown): unknown {
  if (value instanceof Machine) return JSON.parse(writeJson(value));
  return value instanceof CharSet ? showChars(value) : value;
}

export function explain(topic: Topic, source: string, word: string | undefined, flags: ExplainFlags): void {
  if (word !== undefined && topic !== 'pumping')
    throw new Error(`explain ${topic} takes no word after its argument`);
  if (flags.order !== undefined && topic !== 'eliminate')
    throw new Error('--order goes only with explain eliminate');
  const explanation = follow(topic, source, word, flags);
  if (flags.json) return print(`${JSON.stringify(explanation, toJson)}\n`);
  const { machine, text, result } = explanation;
  print(`${machine ? `${writeTable(machine)}\n` : ''}${text}\n`);
  if (topic === 'determinize') print(`\n${writeTable(result as Dfa)}`);
}
