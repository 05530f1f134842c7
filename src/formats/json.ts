/** The package's own form: the argument of `Nfa.from`, with a version, sets of characters and coordinates. */
import type { Machine } from '../automata/machine.ts';
import type { MachineDescription } from '../automata/model/description.ts';
import { Nfa } from '../automata/dfa-and-nfa.ts';
import { checkOptions, describeValue } from '../core/arguments.ts';
import { type CharRange, CharSet } from '../core/char-set.ts';
import { ArgumentError, FormatError } from '../core/errors.ts';
import { type AutomatonFile, errorAt } from './draft.ts';
import { charsOf } from '../syntax/labels.ts';
import { type Point, type PositionOptions, pointsOf, type Positions } from './positions.ts';
import { storableStates } from './storable.ts';

const FORMAT = 'nerode-automaton';
const VERSION = 1;
const REQUIRED = ['start', 'accept', 'transitions'];
const FIELDS = [...REQUIRED, 'format', 'version', 'alphabet', 'states', 'positions'];
/** A larger set is written as ranges of code points, which mean the same in every version of Unicode. */
const MOST_LISTED = 8;

type JsonObject = Readonly<Record<string, unknown>>;

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isNumberPair(value: unknown): value is [number, number] {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}

function parse(text: string): unknown {
  try {
    // JSON allows four kinds of space, but text pasted from a page may start or end with any.
    return JSON.parse(text.trimEnd().replace(/^\s+/, (spaces) => spaces.replace(/[^\n]/g, ' ')));
  } catch (error) {
    const message = (error as Error).message.replace(/\s+/g, ' ');
    const [, problem, offset] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
    if (offset === undefined) throw new FormatError(`not valid JSON: ${message}`);
    throw errorAt(text.slice(0, Number(offset)).split('\n').length, `not valid JSON: ${problem}`);
  }
}

function checkHeading(data: unknown): JsonObject {
  if (!isObject(data)) throw new FormatError(`an automaton in JSON is an object, not ${describeValue(data)}`);
  const { format = FORMAT, version = VERSION } = data;
  if (format !== FORMAT) throw new FormatError(`"format" is ${describeValue(format)}, not "${FORMAT}"`);
  if (Number.isInteger(version) && (version as number) > VERSION) {
    throw new FormatError(
      `the file has version ${version}, and this release reads up to ${VERSION}: update nerode`,
    );
  }
  const missing = REQUIRED.find((field) => !(field in data));
  if (missing)
    throw new FormatError(`"${missing}" is missing: an automaton has "start", "accept" and "transitions"`);
  if (version !== VERSION)
    throw new FormatError(`"version" must be ${VERSION}, not ${describeValue(version)}`);
  return data;
}

/** Turns `{ "ranges": … }` into a set, and leaves any other value for `Nfa.from` to judge. */
function readSet(value: unknown, place: string): unknown {
  if (!isObject(value)) return value;
  const { ranges } = value;
  const isRange = (range: unknown): boolean => isNumberPair(range) && range[0] <= range[1];
  if (Array.isArray(ranges) && ranges.every(isRange)) return CharSet.fromRanges(ranges as CharRange[]);
  throw new FormatError(`${place} must have "ranges", a list of [first, last] code points`);
}

function readPositions(positions: unknown): Positions {
  if (!isObject(positions)) throw new FormatError('"positions" must be an object from state names to [x, y]');
  return new Map(
    Object.entries(positions).map(([name, point]): [string, Point] => {
      if (!isNumberPair(point))
        throw new FormatError(`the position of ${describeValue(name)} must be [x, y]`);
      return [name, { x: point[0], y: point[1] }];
    }),
  );
}

function machineOf({ states, start, accept, transitions, alphabet }: JsonObject): Nfa {
  const readEdge = (edge: unknown, index: number): unknown =>
    Array.isArray(edge) && isObject(edge[1]) ? edge.with(1, readSet(edge[1], `transitions[${index}]`)) : edge;
  try {
    return Nfa.from({
      states: states ?? undefined,
      start,
      accept,
      transitions: Array.isArray(transitions) ? transitions.map(readEdge) : transitions,
      alphabet: readSet(alphabet ?? undefined, 'alphabet'),
    } as MachineDescription);
  } catch (error) {
    throw error instanceof ArgumentError ? new FormatError(error.message, { cause: error }) : error;
  }
}

export function readJson(text: string): AutomatonFile {
  const data = checkHeading(parse(text));
  const unknown = Object.keys(data).filter((field) => !FIELDS.includes(field));
  return {
    automaton: machineOf(data),
    warnings: unknown.map((field) => `the field ${describeValue(field)} is not known, and was left out`),
    format: 'json',
    ...(data.positions != null && { positions: readPositions(data.positions) }),
  };
}

/** One item a line, so that a change to a machine is a small change to its file. */
function block(open: string, items: readonly string[], close: string, indent: string): string {
  if (items.length === 0) return open + close;
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close}`;
}

function inline(value: unknown): string {
  if (value instanceof CharSet) return `{ "ranges": ${inline(value.ranges())} }`;
  return Array.isArray(value) ? `[${value.map(inline).join(', ')}]` : JSON.stringify(value);
}

/** The machine in the versioned JSON form, which keeps its names, its declared alphabet and any `positions`. */
export function writeJson(machine: Machine, options: PositionOptions = {}): string {
  const states = storableStates(machine);
  const names = states.map(({ name }) => name);
  const points = pointsOf(names, checkOptions(options, ['positions']).positions);
  const { alphabet } = machine;
  const transitions = machine.edges().flatMap(({ from, chars, to }) => {
    const labels = chars === null ? [''] : chars.size <= MOST_LISTED ? charsOf(chars) : [chars];
    return labels.map((label) => inline([names[from], label, names[to]]));
  });
  const positions = points.flatMap((point, id) =>
    point ? [`${inline(names[id])}: ${inline([point.x, point.y])}`] : [],
  );
  const fields = {
    format: inline(FORMAT),
    version: inline(VERSION),
    alphabet: alphabet && inline(alphabet.size <= MOST_LISTED ? charsOf(alphabet) : alphabet),
    states: inline(names),
    start: inline(names.filter((_, id) => states[id].start)),
    accept: inline(names.filter((_, id) => states[id].accepting)),
    transitions: block('[', transitions, ']', '  '),
    positions: positions.length > 0 && block('{', positions, '}', '  '),
  };
  const members = Object.entries(fields).flatMap(([name, value]) => (value ? [`"${name}": ${value}`] : []));
  return `${block('{', members, '}', '')}\n`;
}
