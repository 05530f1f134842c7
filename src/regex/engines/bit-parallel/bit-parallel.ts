/**
 * Simulates an automaton with one bit for each position, 32 at a step. It remembers no sets of states, so it keeps
 * its speed on patterns such as `[01]*1[01]{90}`, where no set ever comes up twice and a DFA cannot help.
 */
import { AlphabetClasses } from '../../../core/alphabet-classes.ts';
import { widthOf } from '../../../core/utf16.ts';
import { charAfter, charBefore, holdsBetween } from '../../program/characters.ts';
import { CHAR, type Condition, LOOK, type Program } from '../../program/program.ts';
import type { StepBudget } from '../../program/step-budget.ts';
import { EndList } from './end-list.ts';
import {
  type FollowTable,
  GROUP_FIELDS,
  GROUP_FIRST_WORD,
  GROUP_POSITION,
  GROUP_ROWS,
  GROUP_WIDTH,
  GlushkovPositions,
  setBit,
} from './follow-table.ts';
import { unroll, type UnrolledLoop } from './unroll.ts';

/** A context has a bit for each distinct assertion and lookaround. */
const MOST_CONDITIONS = 30;
/** The classes of these characters are looked up, and those of the others searched for. */
const TABLED_CHARS = 0x800;
/** Counts the objects of a table, so that very many small ones also fill the cache. */
const TABLE_OVERHEAD = 1024;

export class BitParallel {
  private readonly program: Program;
  private readonly positions: GlushkovPositions;
  private readonly alphabet: AlphabetClasses;
  private readonly classOf: Int32Array;
  /** For each class, the positions that read it. */
  private readonly readers: Int32Array;
  /** The lookarounds, then the distinct assertions. Which of them hold at a place is its context. */
  private readonly conditions: Condition[];
  private readonly conditionOfAssertion: number[];
  private readonly tables = new Map<number, FollowTable>();
  private bytesLeft: number;
  private unrolled: UnrolledLoop | null | undefined;
  private readonly anchored: boolean;
  private readonly budget: StepBudget;

  /** `program` reads forward and has no groups, and `looks` decides its lookarounds. */
  constructor(
    program: Program,
    looks: readonly Condition[],
    anchored: boolean,
    maxBytes: number,
    budget: StepBudget,
  ) {
    this.budget = budget;
    this.program = program;
    this.anchored = anchored;
    this.positions = new GlushkovPositions(program, budget);
    this.alphabet = new AlphabetClasses(program.sets);
    this.classOf = this.alphabet.fill(new Int32Array(TABLED_CHARS));
    this.bytesLeft = maxBytes - 4 * this.alphabet.count * this.positions.words;
    this.readers = this.bytesLeft > 0 ? this.findReaders() : new Int32Array(0);

    const known = new Map<string, number>();
    this.conditions = [...looks];
    this.conditionOfAssertion = program.assertions.map((assertion) => {
      const key = assertion.kind === 'anchor' ? assertion.at : `${assertion.negated} ${assertion.word.key}`;
      const holds = (text: string, at: number): boolean =>
        holdsBetween(assertion, charBefore(text, at, false), charAfter(text, at, false));
      if (!known.has(key)) known.set(key, this.conditions.push({ holds }) - 1);
      return known.get(key)!;
    });
  }

  /**
   * Every position at which a match ends, or `undefined` if the tables do not fit.
   * @param unrolls Whether to generate code for the loop, where that is possible.
   */
  ends(text: string, unrolls: boolean): number[] | undefined {
    if (this.bytesLeft <= 0 || this.conditions.length > MOST_CONDITIONS) return undefined;
    const ends = new EndList();
    const table = this.tableAt(text, 0);
    if (table === undefined) return undefined;
    const words = this.positions.words + (table.rows.length >> 8);
    this.budget.spend(text.length * (1 + this.conditions.length + (words >> 2)));
    const last = this.positions.pcs.length - 1;
    ends.offer(0, (table.first[last >>> 5] >>> last) & 1);
    if (unrolls && this.conditions.length === 0 && this.unrolled === undefined) {
      this.unrolled = unroll(this.positions, table, this.anchored) ?? null;
    }
    if (this.unrolled) this.unrolled(text, this.classOf, this.alphabet, this.readers, table.rows, ends);
    else if (!this.run(text, table, ends)) return undefined;
    return ends.toArray();
  }

  private run(text: string, firstTable: FollowTable, ends: EndList): boolean {
    const { readers, classOf, alphabet } = this;
    const { words, pcs } = this.positions;
    const { unicode } = this.program;
    const hasContexts = this.conditions.length > 0;
    const lastWord = words - 1;
    const acceptShift = (pcs.length - 1) & 31;
    /** The positions that may read next, and those that have just read. */
    const ready = firstTable.first.slice();
    const active = new Int32Array(words);

    const restart = this.anchored ? 0 : -1;
    let table: FollowTable | undefined = firstTable;

    for (let at = 0; at < text.length;) {
      const char = unicode ? text.codePointAt(at)! : text.charCodeAt(at);
      at += widthOf(char);
      if (hasContexts && (table = this.tableAt(text, at)) === undefined) return false;
      const { first, shifted, groups, rows } = table!;

      const row = words * (char < TABLED_CHARS ? classOf[char] : alphabet.classOf(char));
      for (let word = 0, carry = 0; word < words; word++) {
        const moving = (active[word] = ready[word] & readers[row + word]) & shifted[word];
        ready[word] = (moving << 1) | carry | (first[word] & restart);
        carry = moving >>> 31;
      }
      for (let group = 0; group < groups.length; group += GROUP_FIELDS) {
        const position = groups[group + GROUP_POSITION];
        const subset = (active[position >>> 5] >>> position) & 0xff;
        const width = groups[group + GROUP_WIDTH];
        const firstWord = groups[group + GROUP_FIRST_WORD];
        const start = groups[group + GROUP_ROWS] + subset * width;
        for (let i = 0; i < width; i++) ready[firstWord + i] |= rows[start + i];
      }
      ends.offer(at, (ready[lastWord] >>> acceptShift) & 1);
    }
    return true;
  }

  private findReaders(): Int32Array {
    const { ops, args, sets } = this.program;
    const { pcs, words } = this.positions;
    const readers = new Int32Array(this.alphabet.count * words);
    const classes = sets.map((set) => this.alphabet.classesOf(set));
    pcs.forEach((pc, position) => {
      if (ops[pc] === CHAR) for (const id of classes[args[pc]]) setBit(readers, position, id * words);
    });
    return readers;
  }

  private tableAt(text: string, at: number): FollowTable | undefined {
    const { conditions } = this;
    let context = 0;
    for (let i = 0; i < conditions.length; i++) if (conditions[i].holds(text, at)) context |= 1 << i;
    return this.tables.get(context) ?? this.addTable(context);
  }

  private addTable(context: number): FollowTable | undefined {
    const { ops, args } = this.program;
    const holds = (pc: number): boolean =>
      ((context >> (ops[pc] === LOOK ? args[pc] : this.conditionOfAssertion[args[pc]])) & 1) === 1;
    const table = this.positions.followTable(holds, this.bytesLeft);
    this.bytesLeft -= table ? table.rows.byteLength + 2 * table.first.byteLength + TABLE_OVERHEAD : Infinity;
    if (this.bytesLeft <= 0) return undefined;
    this.tables.set(context, table!);
    return table;
  }
}
