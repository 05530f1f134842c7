/** What the shell needs of each view. */
import type { State, Store } from './store.ts';

export interface View<S extends State = State> {
  /** Its name in a link. */
  readonly name: string;
  readonly title: string;
  readonly store: Pick<Store<S>, 'state' | 'load' | 'reset' | 'watch'>;
  /** Each by its title. They differ from the worked example in the values given. */
  readonly examples: Readonly<Record<string, Partial<S>>>;
  readonly inputs: HTMLElement;
  readonly results: HTMLElement;
  /** Brings the results up to date with the store. Gives `false` if it cannot, having shown why. */
  refresh(signal: AbortSignal): Promise<boolean>;
  /** Takes a file that was dropped on `target`. */
  open(file: File, target: Element): void;
}
