import { LimitError } from '../../core/errors.ts';
import { Budget } from '../model/budget.ts';
import { Run } from '../operations/run.ts';
import { type Recipe, Workshop } from './recipe.ts';

/** Tests strings one after another, and keeps the states that it has met for the next. */
export class Membership {
  private readonly recipe: Recipe;
  private readonly maxStates: number | undefined;
  private runs: readonly (Run | undefined)[] | undefined;

  constructor(recipe: Recipe, maxStates: number | undefined) {
    this.recipe = recipe;
    this.maxStates = maxStates;
  }

  has(word: string): boolean {
    const isFresh = this.runs === undefined;
    try {
      const [included, excluded] = (this.runs ??= this.start());
      return included!.accepts(word, 'units') && !excluded?.accepts(word, 'units');
    } catch (error) {
      // Earlier words may have used up the budget, which must not count against this one.
      this.runs = undefined;
      if (isFresh || !(error instanceof LimitError)) throw error;
      return this.has(word);
    }
  }

  private start(): (Run | undefined)[] {
    const automata = new Workshop(new Budget(this.maxStates)).difference(this.recipe);
    return automata.map((automaton) => automaton && new Run(automaton));
  }
}
