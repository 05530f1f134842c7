/**
 * The JavaScript for single steps of a plan. In it, `at` is the position, `c` a character, `own` the second number
 * of a frame, and `break fail` leaves a way that has failed. Only numbers are ever written into it.
 */
import type { CharSet } from '../../core/char-set.ts';
import type { Anchor, Boundary, Look } from '../../syntax/expression.ts';
import { LINE_TERMINATORS } from '../../syntax/standard-sets.ts';
import { NO_CHAR } from '../characters.ts';
import type { Membership } from '../membership.ts';
import { FRAME, GAVE_UP, STACK_SIZE } from './attempt.ts';
import { ENDLESS, type Step } from './plan.ts';
import type { SetTests } from './set-tests.ts';

/** A call of `indexOf` costs as much as reading this many units, so a run reads them first. */
const SHORT_RUN = 6;

export const GIVE_UP: string = `{ account.credit = credit; return ${GAVE_UP}; }`;

export function push(label: number, own: string, at: string): string {
  return `if (top === ${STACK_SIZE}) ${GIVE_UP}
    stack[top] = ${label}; stack[top + 1] = ${own}; stack[top + 2] = ${at}; top += ${FRAME};`;
}

export class StepSource {
  private readonly tests: SetTests;

  constructor(tests: SetTests) {
    this.tests = tests;
  }

  /** Whether what lies at `at` is in `guard`. */
  peek(guard: Membership | undefined): string {
    if (guard === undefined) return 'true';
    return `(at < limit ? ${this.holdsAt(guard.set, 'at')} : ${guard.has(NO_CHAR)})`;
  }

  char(set: CharSet): string {
    return `if (at >= limit || !${this.holdsAt(set, 'at')}) break fail; ${this.advance(set)};`;
  }

  write(slot: number, value: string, isCertain: boolean): string {
    const remember = isCertain ? '' : `if (top > 0) { ${push(~slot, `slots[${slot}]`, '0')} }`;
    return `${remember} slots[${slot}] = ${value};`;
  }

  assertion(assertion: Anchor | Boundary): string {
    if (assertion.kind === 'boundary') {
      const { word, negated } = assertion;
      return `if (${this.isBefore(word)} ${negated ? '!==' : '==='} ${this.isAfter(word)}) break fail;`;
    }
    const isStart = assertion.at.endsWith('start');
    const inside = isStart ? 'at > 0' : 'at < text.length';
    if (assertion.at.startsWith('text')) return `if (${inside}) break fail;`;
    return `if (${inside} && !${isStart ? this.isBefore(LINE_TERMINATORS) : this.isAfter(LINE_TERMINATORS)}) break fail;`;
  }

  look({ body, behind, negated }: Look, index: number): string {
    if (body.kind !== 'chars' || (behind && this.tests.needsPairs(body.set))) {
      return `if (!conditions[${index}].holds(text, at)) break fail;`;
    }
    return `if (${behind ? this.isBefore(body.set) : this.isAfter(body.set)} === ${negated}) break fail;`;
  }

  /** `label` is where `giveBack` stands. */
  readMost({ members, arg, isAmbiguous }: Step, label: number): string {
    const loop = this.runLoop(members!.set, arg);
    return isAmbiguous ? `own = at; ${loop} if (at > own) { ${push(label, 'own', 'at')} }` : loop;
  }

  giveBack({ members, guard }: Step, label: number): string {
    const overPair = this.tests.needsPairs(members!.set)
      ? 'if (at > own && text.codePointAt(at - 1) > 65535) at--;'
      : '';
    const isUseless = guard === undefined ? 'false' : `!${this.holdsAt(guard.set, 'at')}`;
    return `credit -= at;
      do { at--; ${overPair} } while (at > own && ${isUseless});
      credit += at;
      if (at > own) { ${push(label, 'own', 'at')} }`;
  }

  /** `own` is how many characters the run may still read. `label` is where `readOneMore` stands. */
  readFewest({ members, guard }: Step, label: number): string {
    return `for (; !${this.peek(guard)}; own--) { if (own === 0) break fail; ${this.char(members!.set)} }
      if (own > 0) { ${push(label, 'own', 'at')} }`;
  }

  readOneMore(step: Step, label: number): string {
    return `${this.char(step.members!.set)} own--; ${this.readFewest(step, label)}`;
  }

  private runLoop(set: CharSet, max: number): string {
    const { tests } = this;
    if (max < ENDLESS && tests.needsPairs(set)) {
      return `for (let left = ${max}; left > 0 && at < limit && ${this.holdsAt(set, 'at')}; left--) ${this.advance(set)};`;
    }
    if (tests.needsPairs(set) && !tests.takesAllPairs(set)) {
      return `while (at < limit && ${this.holdsAt(set, 'at')}) ${this.advance(set)};`;
    }
    const reads = `(c = text.charCodeAt(at), ${tests.has(set)})`;
    const upTo = (count: number): string =>
      `stop = Math.min(limit, at + ${count}); while (at < stop && ${reads}) at++;`;
    if (max < ENDLESS) return upTo(max);
    const outsider = tests.onlyOutsider(set);
    if (outsider === undefined) return `while (at < limit && ${reads}) at++;`;
    // `indexOf` cannot be told where to stop, so it is used only where the limit is the end of the text.
    return `${upTo(SHORT_RUN)}
      if (at === stop) {
        if (limit < text.length) while (at < limit && ${reads}) at++;
        else if ((at = text.indexOf(String.fromCharCode(${outsider}), at)) < 0) at = limit;
      }`;
  }

  private isBefore(set: CharSet): string {
    return `(at > 0 && ${this.holdsAt(set, 'at - 1')})`;
  }

  private isAfter(set: CharSet): string {
    return `(at < text.length && ${this.holdsAt(set, 'at')})`;
  }

  private holdsAt(set: CharSet, position: string): string {
    return `(c = text.${this.tests.needsPairs(set) ? 'codePointAt' : 'charCodeAt'}(${position}), ${this.tests.has(set)})`;
  }

  private advance(set: CharSet): string {
    return this.tests.needsPairs(set) ? 'at += c > 65535 ? 2 : 1' : 'at++';
  }
}
