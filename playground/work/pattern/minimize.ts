/** Moore's refinement, one round at a time, with a colour for each block. */
import { type Dfa, explainRefinement } from 'nerode/automata';
import { isDrawable, type Sketch } from '../figure.ts';
import { stepAt } from '../step.ts';
import { type Machines, namedAfter } from './machines.ts';
import { type PatternRequest, showSet, type Staging, tooLargeToStep } from './stage.ts';

type Partition = readonly (readonly number[])[];

/** The colours of the last partition. When a block splits, the part with its least state keeps its colour. */
function coloursOf(partitions: readonly Partition[]): number[] {
  const leaders = (blocks: Partition): number[] => blocks.map((block) => Math.min(...block));
  const inOrderOfAppearance = [...new Set(partitions.flatMap(leaders))];
  return leaders(partitions.at(-1)!).map((leader) => inOrderOfAppearance.indexOf(leader));
}

function paint(blocks: Partition, colours: readonly number[]): Map<number, number> {
  return new Map(blocks.flatMap((block, index) => block.map((state) => [state, colours[index]])));
}

function conclusion(blocks: Partition, result: Dfa): string {
  const exception = blocks.length > result.stateCount ? ', but for the one that accepts nothing' : '';
  return `No block splits any further. Each becomes one state${exception}.`;
}

export function minimization(machines: Machines, request: PatternRequest): Staging {
  const dfa = machines.dfa();
  if (!isDrawable(dfa)) return tooLargeToStep({ title: 'DFA', subject: dfa });
  // Without an alphabet, every state would need an edge to a trap for the rest of Unicode.
  const { machine, result, steps } = explainRefinement(dfa.withAlphabet(dfa.alphabet ?? dfa.letters));
  const place = stepAt(request.step, steps.length + 1);
  const isMerged = place.index === steps.length;
  const { blocks, text } = steps[isMerged ? place.index - 1 : place.index];
  const colours = coloursOf(steps.slice(0, place.index + 1).map((step) => step.blocks));
  const painted = paint(blocks, colours);

  const sketches: Sketch[] = [{ title: 'DFA', subject: machine, marks: { colours: painted } }];
  if (isMerged) {
    const merged = new Map(result.states().map(({ id, origin }) => [id, painted.get(origin![0])!]));
    sketches.push({ title: 'Minimal DFA', subject: namedAfter(machine, result), marks: { colours: merged } });
  }
  return {
    sketches,
    step: { ...place, caption: isMerged ? conclusion(blocks, result) : text },
    table: { head: ['Blocks'], rows: blocks.map((block) => [showSet(machine, block)]), colours },
  };
}
