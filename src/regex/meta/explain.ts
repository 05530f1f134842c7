/** Puts into words what the chooser has picked for a pattern, or will pick once the pattern has searched enough. */
import type { CharSet } from '../../core/char-set.ts';
import { regexKernels } from '../../scan/regex/kernels.ts';
import type { LazyDfa } from '../engines/dfa/dfa.ts';
import { Filter } from '../prefilter/filter.ts';
import type { Needle } from '../analysis/literals.ts';
import type { FastEngine } from './fast-engine.ts';
import type { Machines } from './automata.ts';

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

function dfaText(direction: string, dfa: LazyDfa | undefined): string {
  if (dfa === undefined) return `${direction} lazy DFA`;
  const emptied = dfa.epoch > 0 ? `, cache emptied ${dfa.epoch} times` : '';
  return `${direction} lazy DFA (${dfa.cache.size} states${emptied})`;
}

function filterText({ filters, pattern, tuning }: Machines): string {
  const filter = filters.filter ?? Filter.plan(pattern, '', 0, tuning);
  if (filter === undefined) return 'none';
  const text = `${needlesText(filter.factor.needles)} by ${filter.swift.name}`;
  return filters.filter !== undefined && !filters.isInUse
    ? `${text}, suspended because it did not pay`
    : text;
}

function searchText({ machines, readsBackward }: FastEngine): string {
  const { forward, reverse } = machines.built;
  if (readsBackward) return `${dfaText('reverse', reverse)} from the end of the text`;
  if (machines.literal !== undefined) return 'indexOf, since the pattern is a plain string';
  const dfa = `${dfaText('forward', forward)}${regexKernels() === undefined ? '' : ', in lanes on long texts'}`;
  if (machines.isAnchored) return `backtracker on credit, then anchored ${dfa}`;
  return forward?.isThrashing ? `backtracker on credit, since it outgrew the ${dfa}` : dfa;
}

function startText({ machines, readsBackward }: FastEngine): string {
  if (machines.isAnchored || readsBackward) return 'found by the search';
  const { min, max } = machines.lengths;
  return min === max ? 'from the fixed length' : dfaText('reverse', machines.built.reverse);
}

/** A line for each job. `isWarm` says whether `engine` has taken over from the Pike VM. */
export function explain(engine: FastEngine, isWarm: boolean): string {
  const { machines } = engine;
  const { pattern, tuning, built } = machines;
  const form = built.backtracker?.isGenerated ? 'compiled' : 'interpreted';
  return [
    !isWarm && `at first: Pike VM, until ${tuning.warmUp} units have been searched`,
    `filter: ${machines.isAnchored || engine.readsBackward ? 'none' : filterText(machines)}`,
    `search: ${searchText(engine)}`,
    `start: ${startText(engine)}`,
    pattern.groupCount > 0 && `groups: ${form} backtracker on credit, then Pike VM`,
    machines.lookCount > 0 && 'lookarounds: in the table if one character wide, else by DFAs of their own',
  ]
    .filter((line) => line !== false)
    .join('\n');
}
