/**
 * Shares one strategy, with all that it has compiled and learnt, among equal patterns. So a program may construct a
 * pattern in its inner loop. There are two generations: a pattern that is used moves to the young one, and when that
 * has grown too large it becomes the old one, which drops whatever was not used for a generation.
 */
import { translateRe2 } from '../../syntax/re2/translate.ts';
import { normalizeFlags } from '../../syntax/flags.ts';
import { sameSettings, type Settings } from '../options.ts';
import { CompiledPattern } from '../program/compiled-pattern.ts';
import { Strategy } from './strategy.ts';

const GENERATION_BYTES = 16 << 20;
/** Estimates of what a pattern holds before it has any automata. */
const PATTERN_BYTES = 4000;
const SOURCE_BYTES = 50;
/** Only so many sets of flags and options are kept for one source, since they are searched in turn. */
const MOST_VARIANTS = 8;

interface Entry {
  /** As they were given. */
  readonly flags: string;
  readonly isRe2: boolean;
  readonly strategy: Strategy;
  bytes: number;
}

let young = /* @__PURE__ */ new Map<string, Entry[]>();
let old = /* @__PURE__ */ new Map<string, Entry[]>();
let youngBytes = 0;

function grow(bytes: number): void {
  if ((youngBytes += bytes) <= GENERATION_BYTES) return;
  old = young;
  young = new Map();
  youngBytes = 0;
}

function find(
  entries: Entry[] | undefined,
  flags: string,
  isRe2: boolean,
  settings: Settings,
): Entry | undefined {
  for (let i = 0; entries !== undefined && i < entries.length; i++) {
    const entry = entries[i];
    if (entry.flags !== flags || entry.isRe2 !== isRe2) continue;
    const own = entry.strategy.pattern.settings;
    if (own === settings || sameSettings(own, settings)) return entry;
  }
  return undefined;
}

function create(source: string, flags: string, isRe2: boolean, settings: Settings): Entry {
  const own = isRe2 ? translateRe2(source, flags) : { source, flags };
  const pattern = new CompiledPattern(own.source || '(?:)', normalizeFlags(own.flags), settings);
  const bytes = PATTERN_BYTES + SOURCE_BYTES * source.length;
  const entry = { flags, isRe2, strategy: new Strategy(pattern), bytes };
  pattern.budget.onGrowth = (growth) => {
    entry.bytes += growth;
    grow(growth);
  };
  return entry;
}

/** Throws as the constructor of `Regex` does. */
export function strategyFor(source: string, flags: string, isRe2: boolean, settings: Settings): Strategy {
  const variants = young.get(source);
  let entry = find(variants, flags, isRe2, settings);
  if (entry !== undefined) return entry.strategy;
  entry = find(old.get(source), flags, isRe2, settings) ?? create(source, flags, isRe2, settings);
  if (entry.bytes <= GENERATION_BYTES) {
    young.set(source, variants === undefined ? [entry] : [entry, ...variants.slice(0, MOST_VARIANTS - 1)]);
    grow(entry.bytes);
  }
  return entry.strategy;
}
