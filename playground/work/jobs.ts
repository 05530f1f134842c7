/** The list of the jobs that the worker runs. */
import { compare } from './compare.ts';
import { readMachineFile, readTextFile } from './dropped-files.ts';
import { members } from './members.ts';
import { backtracking } from './pattern/backtracking.ts';
import { exportFigure, patternScene } from './pattern/scene.ts';
import { search } from './search.ts';
import { checkSource } from './source.ts';
import { substrings } from './substrings.ts';
import { timeNerode, timeRegExp } from './timing.ts';

/** All that the page can ask of the worker. Each job takes one piece of plain data and gives one back. */
export const JOBS = {
  backtracking,
  checkSource,
  compare,
  exportFigure,
  members,
  patternScene,
  readMachineFile,
  readTextFile,
  search,
  substrings,
  timeNerode,
  timeRegExp,
};
