/** Turns the slots of a match into the arrays that `RegExp` returns. */
import { substringOf } from '../../core/string-access.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';

function groupText(text: string, slots: Int32Array, group: number): string | undefined {
  const start = slots[2 * group];
  if (start < 0) return undefined;
  const end = slots[2 * group + 1];
  return start === end ? '' : substringOf(text, start, end);
}

/** Of the groups that share a name, at most one takes part in a match. */
function byName<T>({ groupNames }: CompiledPattern, values: readonly T[]): Record<string, T> | undefined {
  if (groupNames.size === 0) return undefined;
  const named: Record<string, T> = Object.create(null);
  for (const [name, groups] of groupNames) {
    let value = values[groups[0]];
    for (let i = 1; i < groups.length; i++) value ??= values[groups[i]];
    named[name] = value;
  }
  return named;
}

export function matchArray(pattern: CompiledPattern, text: string, slots: Int32Array): RegExpExecArray {
  const { groupCount } = pattern;
  const whole = substringOf(text, slots[0], slots[1]);
  const match = (groupCount === 0 ? [whole] : new Array<string>(groupCount + 1)) as RegExpExecArray;
  match[0] = whole;
  for (let group = 1; group <= groupCount; group++) match[group] = groupText(text, slots, group)!;
  match.index = slots[0];
  match.input = text;
  match.groups = byName(pattern, match);
  if (pattern.hasIndices) match.indices = indicesArray(pattern, slots);
  return match;
}

/** The `indices` of a match under the flag `d`. */
function indicesArray(pattern: CompiledPattern, slots: Int32Array): RegExpIndicesArray {
  const spans = Array.from({ length: pattern.groupCount + 1 }, (_, group) =>
    slots[2 * group] < 0 ? undefined : [slots[2 * group], slots[2 * group + 1]],
  );
  return Object.assign(spans, { groups: byName(pattern, spans) }) as RegExpIndicesArray;
}
