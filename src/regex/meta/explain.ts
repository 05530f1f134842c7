/** Puts into words which engines a call has used. It only reads the record, and decides nothing. */
import type { CharSet } from '../../core/char-set.ts';
import type { Needle } from '../analysis/literals.ts';
import type { DfaWalker } from '../engines/dfa/walker.ts';
import type { Automata } from './automata.ts';
import { ENDLESS } from './native-proof.ts';
import * as Engine from './strategy.ts';

const NEEDLES_SHOWN = 3;
const RANGES_SHOWN = 4;

function unitText(unit: number): string {
  return JSON.stringify(String.fromCharCode(unit)).slice(1, -1);
}

function columnText(units: CharSet): string {
  if (units.size === 1) return unitText(units.min);
  const ranges = units.ranges().map(([a, b]) => (a === b ? unitText(a) : `${unitText(a)}-${unitText(b)}`));
  return `[${ranges.slice(0, RANGES_SHOWN).join('')}${ranges.length > RANGES_SHOWN ? '…' : ''}]`;
}

function needlesText(needles: readonly Needle[]): string {
  const shown = needles.slice(0, NEEDLES_SHOWN).map((needle) => `"${needle.map(columnText).join('')}"`);
  const more = needles.length - shown.length;
  return more > 0 ? `${shown.join(', ')} and ${more} more` : shown.join(', ') || 'nothing';
}

function prefilterText({ prefilters }: Automata): string {
  const { factor, finder } = prefilters.prefilter!;
  const suspension = prefilters.isSuspended ? ', now suspended because it did not pay' : '';
  return `prefilter: ${needlesText(factor.needles)} by ${finder.name}${suspension}`;
}

function dfaText(direction: string, walker: DfaWalker | undefined): string {
  if (walker === undefined) return `${direction} lazy DFA`;
  const { cache, epoch } = walker.dfa;
  return `${direction} lazy DFA (${cache.size} states${epoch > 0 ? `, cache emptied ${epoch} times` : ''})`;
}

function nativeText({ proof }: Engine.Strategy): string {
  const texts =
    proof!.search === ENDLESS ? 'any text' : `this text, and on any of up to ${proof!.search} units`;
  return `native RegExp, whose backtracking is proved to be within bounds on ${texts}`;
}

/** A line for each engine in `ran`. */
export function explain(strategy: Engine.Strategy, ran: number): string {
  const lines = [
    ran & Engine.NATIVE && nativeText(strategy),
    ran & Engine.PREFILTER && prefilterText(strategy.automata),
    ran & Engine.FORWARD_DFA &&
      `${dfaText('forward', strategy.automata.builtForward)}${ran & Engine.LANES ? ', in lanes' : ''}`,
    ran & Engine.REVERSE_DFA && dfaText('reverse', strategy.automata.builtReverse),
    ran & Engine.BACKTRACKER && 'bounded backtracker',
    ran & Engine.PIKE && 'Pike VM',
    ran & Engine.BIT_PARALLEL && 'bit-parallel simulation',
  ];
  return lines.filter((line) => line !== 0).join('\n') || 'no engine has run';
}
