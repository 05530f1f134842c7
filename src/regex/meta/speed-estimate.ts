/**
 * Estimates what the automata would save against `RegExp` on a long text. They read text faster, and are slower for
 * each match. So once `RegExp` would have taken as long as building them does, the matches in a sample are counted.
 */
import { lengthOf } from '../../core/string-access.ts';
import { sketchOf } from '../../syntax/lazy-sets.ts';
import { edgeOf } from '../analysis/shape.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import { type Costs, FEW_FIRST_CHARS, LARGE_PATTERN, SAMPLING_PERIOD } from './costs.ts';
import type { Goal } from './strategy.ts';

/** A sample is several slices, since a text may be made of parts that differ. */
const SLICES = 16;
const SLICE_LENGTH = 128;

/** What a unit of text costs `RegExp`, which depends mostly on how often it has to make an attempt. */
function nativeUnitOf(pattern: CompiledPattern, costs: Costs): number {
  const { sets, mayBeEmpty } = edgeOf(pattern.expression, false);
  const firstChars = sets.reduce(
    (count, set) => count + (sketchOf(set) ? 2 + sketchOf(set)!.size : set.size),
    0,
  );
  let unit = mayBeEmpty || firstChars > FEW_FIRST_CHARS ? costs.nativeTryUnit : costs.nativeSkipUnit;
  if (firstChars === 1) unit = costs.nativeLiteralUnit;
  if (sets.some(sketchOf) && pattern.source.includes('\\p{')) unit = costs.nativePropertyUnit;
  return unit + costs.nativeInstructionUnit * pattern.size;
}

export class SpeedEstimate {
  private readonly pattern: CompiledPattern;
  private readonly costs: Costs;
  private readonly matchesIn: (slice: string) => readonly string[];
  private readonly nativeUnit: number;
  /** By goal: what a unit of the last sample costs on the automata. */
  private ownUnit: readonly number[] | undefined;
  /** The units of the long texts so far, and the length of the last one. */
  private unitsSeen = 0;
  private lastLength = -1;
  private nextSample: number;

  constructor(pattern: CompiledPattern, costs: Costs, matchesIn: (slice: string) => readonly string[]) {
    this.pattern = pattern;
    this.costs = costs;
    this.matchesIn = matchesIn;
    this.nativeUnit = nativeUnitOf(pattern, costs);
    this.nextSample = (costs.buildAutomata + costs.buildInstruction * pattern.size) / this.nativeUnit;
  }

  /** The time that the automata would save on `text`. It is 0 before the first sample. */
  savingOn(goal: Goal, text: string, from: number): number {
    const length = lengthOf(text);
    if (from === 0 || length !== this.lastLength) {
      this.lastLength = length;
      this.unitsSeen += length - from;
      if (this.unitsSeen >= this.nextSample) this.sample(text);
    }
    return this.ownUnit === undefined ? 0 : length * (this.nativeUnit - this.ownUnit[goal]);
  }

  private sample(text: string): void {
    const { costs, pattern } = this;
    const stride = Math.max(SLICE_LENGTH, Math.ceil(lengthOf(text) / SLICES));
    const slices: (readonly string[])[] = [];
    // For a large pattern, proving and compiling would cost more than a wrong guess.
    for (let at = 0; at < lengthOf(text) && pattern.size < LARGE_PATTERN; at += stride)
      slices.push(this.matchesIn(text.slice(at, at + SLICE_LENGTH)));
    // Matches come in clusters, and one slice that falls on a cluster would mislead.
    if (slices.length === SLICES) slices.sort((a, b) => a.length - b.length).pop();
    const units = 1 + Math.min(lengthOf(text), slices.length * SLICE_LENGTH);
    const matches = slices.reduce((sum, found) => sum + found.length, 0);
    const matched = slices.reduce((sum, found) => sum + found.join('').length, 0);

    const end = Math.min(costs.lanesUnit, this.nativeUnit / 2);
    const span = end + (matches * costs.match + matched * costs.reverseUnit) / units;
    const groups =
      pattern.groupCount === 0 ? span : span + (matches * costs.groups + matched * costs.groupsUnit) / units;
    // A test ends at the first match, and where that is near, beginning a pass costs more than the search.
    this.ownUnit = [end + (matches * costs.passStart) / units, end, span, groups];
    this.nextSample = this.unitsSeen + SAMPLING_PERIOD * (1 + matches / SLICES);
  }
}
