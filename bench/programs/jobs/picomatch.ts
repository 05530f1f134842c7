/** Counts the paths that each glob selects. */
import picomatch from 'picomatch';

export const run = ([globs, paths]: string[][]): unknown =>
  globs.map((glob) => picomatch(glob)).map((isMatch) => paths.filter((path) => isMatch(path)).length);
