/** What every construction from an expression to a machine is given, and what it returns. */
import type { Budget } from '../model/budget.ts';
import type { TableBuilder } from '../model/table-builder.ts';
import type { Notation } from './notation.ts';
import type { Tree } from './tree.ts';

/** Where a construction builds. */
export interface BuilderContext {
  /** Empty at the outset. The first state that is added is the start. */
  readonly builder: TableBuilder;
  readonly budget: Budget;
  readonly notation: Notation;
}

/** Adds the states and edges for a tree, and tells how to name the states. */
export type Construct = (tree: Tree, site: BuilderContext) => (state: number) => string;
