/** The compact form of an Aho-Corasick machine, from which every faster form is made. */
import { unitAt } from '../../core/string-access.ts';
import { FEW_CHILDREN } from './layout.ts';

export const ROOT = 0;
/** A second root without children, for whole words: the last unit was part of a word, so none starts here. */
export const IN_WORD = 1;
export const NO_HIT = -1;

/** In `UnitClasses.map`: the unit alone does not tell the class. */
export const ASK = 0xffff;

/** Units that the machine cannot tell apart share a class. No edge has the class 0 or `firstWordClass`. */
export interface UnitClasses {
  readonly count: number;
  /** Classes from this one on are parts of words. Unless whole words are wanted, there are none. */
  readonly firstWordClass: number;
  /** The class of each unit below its length, or `ASK`. */
  readonly map: Uint16Array;
  /** The class of the units above the map, or `ASK`. */
  readonly beyondMap: number;
  /** Whether the class of a surrogate can depend on the other half of its pair. */
  readonly readsPairs: boolean;
  /** The class of a unit that is not half of a pair. */
  classOf(unit: number): number;
  /** The class of a unit between its two neighbours. */
  classBetween(before: number, unit: number, after: number): number;
  /** The units of a class that occurs in keywords. */
  unitsOf(classId: number): readonly number[];
  /** Writes `classOf` each of the 65,536 units. */
  writeFullMap(target: Uint16Array): void;
}

/** Nodes are numbered breadth first, so the children of a node are consecutive. They ascend by label. */
export interface Edges {
  readonly nodeCount: number;
  /** The children of `n` are `firstChild[n]` up to `firstChild[n + 1]`. */
  readonly firstChild: Int32Array;
  /** The class on the edge into each node. */
  readonly label: Uint16Array;
}

export interface Machine extends Edges {
  readonly classes: UnitClasses;
  /** Whether a completed keyword covers the places after its start, so that no hit starts there. */
  readonly isLeftmost: boolean;
  /** The failure link: where to go on when a node has no edge for a class. */
  readonly link: Int32Array;
  /** The failure link to take before a unit that ends a word. Only leftmost whole-word machines have one of its own. */
  readonly linkBeforeNonWord: Int32Array;
  /** The longest keyword that ends at each node, or `NO_HIT`. */
  readonly firstHit: Int32Array;
}

/** The child of `node` by `classId`, or `ROOT` if there is none. */
export function childOf({ firstChild, label }: Edges, node: number, classId: number): number {
  let low = firstChild[node];
  let high = firstChild[node + 1];
  while (high - low > FEW_CHILDREN) {
    const middle = (low + high) >> 1;
    if (label[middle] <= classId) low = middle;
    else high = middle;
  }
  for (; low < high; low++) if (label[low] === classId) return low;
  return ROOT;
}

/** It never reads past an end of `text`, after which V8 would stop inlining `unitAt` for every caller. */
export function classInString(classes: UnitClasses, text: string, at: number): number {
  const after = at + 1 < text.length ? unitAt(text, at + 1) : 0;
  return classes.classBetween(at > 0 ? unitAt(text, at - 1) : 0, unitAt(text, at), after);
}

export function rootAfter(classes: UnitClasses, classId: number): number {
  return classId < classes.firstWordClass ? ROOT : IN_WORD;
}

export function linksBefore(machine: Machine, classId: number): Int32Array {
  return classId < machine.classes.firstWordClass ? machine.linkBeforeNonWord : machine.link;
}
