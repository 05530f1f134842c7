/** The JavaScript fallback of the kernels: a table walked in one lane. It also takes short texts. */
import { unitAt } from '../../core/string-access.ts';
import { heap } from '../memory.ts';
import { ASK, childOf, classInString, linksBefore, type Machine, NO_HIT, ROOT } from './machine.ts';
import { buildRows, HIT_CELL, NODE_CELL } from './plain-rows.ts';

/** Where a scan stands between two windows. */
export interface Cursor {
  node: number;
  /** How many pairs of an end offset and a keyword `heap().events` holds. */
  eventCount: number;
}

export class PlainTable {
  private readonly machine: Machine;
  private readonly cells: Int32Array;
  private readonly stateOfNode: Int32Array;
  private readonly firstHitState: number;
  private readonly firstCompactState: number;

  constructor(machine: Machine, rowCount: number) {
    this.machine = machine;
    const rows = buildRows(machine, rowCount);
    this.cells = rows.cells;
    this.stateOfNode = rows.stateOfNode;
    this.firstHitState = rows.firstHitState;
    this.firstCompactState = rows.firstCompactState;
  }

  /** Walks the first `length` units of the window, and adds an event wherever keywords end. */
  scan(cursor: Cursor, length: number): void {
    const { cells, firstHitState, firstCompactState, stateOfNode } = this;
    const { classes } = this.machine;
    const { map, beyondMap } = classes;
    const { units, events } = heap();
    let state = cursor.node < stateOfNode.length ? stateOfNode[cursor.node] : firstCompactState + cursor.node;
    let filled = 2 * cursor.eventCount;
    for (let at = 0; at < length; at++) {
      const unit = units[at];
      let classId = unit < map.length ? map[unit] : beyondMap;
      if (classId === ASK) {
        classId = classes.classBetween(at > 0 ? units[at - 1] : 0, unit, at + 1 < length ? units[at + 1] : 0);
      }
      state = state < firstCompactState ? cells[state + classId] : this.stepCompact(state, classId);
      if (state < firstHitState) continue;
      const hit = this.hitOf(state);
      if (hit === NO_HIT) continue;
      events[filled++] = at + 1;
      events[filled++] = hit;
    }
    cursor.node = state < firstCompactState ? cells[state + NODE_CELL] : state - firstCompactState;
    cursor.eventCount = filled / 2;
  }

  /** Whether a scan of `text` would give any event. It reads the string in place, and stops at the first. */
  hasEvent(text: string, length: number): boolean {
    const { cells, firstHitState, firstCompactState } = this;
    const { classes } = this.machine;
    const { map, beyondMap } = classes;
    let state = this.stateOfNode[ROOT];
    for (let at = 0; at < length; at++) {
      const unit = unitAt(text, at);
      let classId = unit < map.length ? map[unit] : beyondMap;
      if (classId === ASK) classId = classInString(classes, text, at);
      state = state < firstCompactState ? cells[state + classId] : this.stepCompact(state, classId);
      if (state >= firstHitState && this.hitOf(state) !== NO_HIT) return true;
    }
    return false;
  }

  private hitOf(state: number): number {
    const node = state - this.firstCompactState;
    return node < 0 ? this.cells[state + HIT_CELL] : this.machine.firstHit[node];
  }

  private stepCompact(state: number, classId: number): number {
    const links = linksBefore(this.machine, classId);
    let node = state - this.firstCompactState;
    do {
      const child = childOf(this.machine, node, classId);
      if (child !== ROOT) return this.firstCompactState + child;
      node = links[node];
    } while (node >= this.stateOfNode.length);
    return this.cells[this.stateOfNode[node] + classId];
  }
}
