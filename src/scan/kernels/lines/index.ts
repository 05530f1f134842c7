/** The entry points of the line kernels. lines/kernels.ts declares them. */
export { begin } from './verdicts';
export { walk } from './lanes';
export { judgePiece } from './line';
export { findLineFeeds } from './line-feeds';
export { scanPrefiltered } from './prefiltered';
