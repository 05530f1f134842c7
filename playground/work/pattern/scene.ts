/** The jobs of the Pattern view: picks the stage, and draws or exports its figures. */
import { Machine } from 'nerode/automata';
import { writeJflap, writeSvg, writeTikz } from 'nerode/formats';
import { draw, type Figure } from '../figure.ts';
import { determinization } from './determinize.ts';
import { elimination } from './eliminate.ts';
import { type Machines, machinesOf } from './machines.ts';
import { minimization } from './minimize.ts';
import { runWord } from './run.ts';
import type { PatternRequest, Stage, Staging } from './stage.ts';

export interface Scene extends Omit<Staging, 'sketches'> {
  readonly figures: readonly Figure[];
}

export type ExportFormat = 'svg' | 'tex' | 'jff';

const STAGES: Readonly<Record<Stage, (machines: Machines, request: PatternRequest) => Staging>> = {
  nfa: ({ nfa, title, note }, request) => runWord({ title, note, subject: nfa }, request),
  dfa: ({ dfa }, request) => runWord({ title: 'DFA', subject: dfa() }, request),
  minimal: ({ minimal }, request) => runWord({ title: 'Minimal DFA', subject: minimal() }, request),
  determinize: determinization,
  minimize: minimization,
  eliminate: elimination,
};

function stage(request: PatternRequest): Staging {
  return STAGES[request.stage](machinesOf([request.source, request.construction]), request);
}

export async function patternScene(request: PatternRequest): Promise<Scene> {
  const { sketches, ...rest } = stage(request);
  return { ...rest, figures: await Promise.all(sketches.map(draw)) };
}

/** The file for one of the figures of a scene, without the marks of the step. */
export async function exportFigure(wanted: {
  request: PatternRequest;
  figure: number;
  format: ExportFormat;
}): Promise<string> {
  const { subject } = stage(wanted.request).sketches[wanted.figure];
  if (wanted.format === 'svg') return writeSvg(subject);
  if (wanted.format === 'tex') return writeTikz(subject);
  if (subject instanceof Machine) return writeJflap(subject);
  throw new Error('JFLAP has no form for edges that carry expressions');
}
