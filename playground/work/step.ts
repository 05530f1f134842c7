/** A place in a sequence of steps. */
export interface Step {
  readonly index: number;
  readonly count: number;
  readonly caption: string;
  readonly verdict?: 'accepted' | 'rejected';
}

/** Asks for the last step, however many there turn out to be. */
export const LAST_STEP = -1;

export function stepAt(wanted: number, count: number): Omit<Step, 'caption'> {
  return { index: wanted < 0 || wanted >= count ? count - 1 : wanted, count };
}
