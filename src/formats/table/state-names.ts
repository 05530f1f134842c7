/** Matches the names in the cells of a table to its rows. */
import { describeValue } from '../../core/arguments.ts';
import { errorAt } from '../draft.ts';
import { readMarks } from './marks.ts';
import { membersOf } from './notation.ts';

const NO_STATE = /^(?:[-–—−]+|[∅Øø⌀φϕΦ]|\\(?:emptyset|varnothing)|none|null|n\/a|)$/i;

/** The same for every order and spacing of a set's members. */
function keyOfSet(members: readonly string[]): string {
  return members
    .map((member) => member.replace(/\s/g, ''))
    .sort()
    .join();
}

/** Finds the states that a cell names. The table of a subset construction has rows that are named by sets. */
export class StateNames {
  private readonly bySpelling = new Map<string, string>();
  private readonly bySet = new Map<string, string>();

  has(spelling: string): boolean {
    return this.bySpelling.has(spelling);
  }

  add(spelling: string, name: string): void {
    this.bySpelling.set(spelling, name);
    if (/^[[{]/.test(spelling)) this.bySet.set(keyOfSet(membersOf(spelling)), name);
  }

  /** A row's name wins over every other reading, so `∅` is the trap state if the table has one of that name. */
  statesIn(cell: string, line: number): string[] {
    const exact = this.find(cell);
    if (exact !== undefined) return [exact];
    if (NO_STATE.test(cell)) return [];
    const members = membersOf(cell.replace(/^"([^"]*)"$/, '$1'));
    const states = members.map((member) => this.find(member));
    const unknown = members.find((member, i) => states[i] === undefined && !NO_STATE.test(member));
    const asSet = this.bySet.get(keyOfSet(members));
    if (asSet !== undefined && (unknown !== undefined || /^[[{]/.test(cell))) return [asSet];
    if (unknown === undefined) return states.filter((state) => state !== undefined);
    const alike = [...this.bySpelling.keys()].find(
      (spelling) => spelling.toLowerCase() === unknown.toLowerCase(),
    );
    const hint = alike === undefined ? '' : `; did you mean ${describeValue(alike)}?`;
    throw errorAt(line, `the state ${describeValue(unknown)} has no row${hint}`);
  }

  /** Some people repeat a state's marks wherever they name it. */
  private find(spelling: string): string | undefined {
    return this.bySpelling.get(spelling) ?? this.bySpelling.get(readMarks(spelling).name);
  }
}
