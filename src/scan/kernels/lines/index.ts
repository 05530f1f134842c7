export { begin } from './events';
export { walk } from './lanes';
export { judgePiece } from './line';
export { findLineFeeds } from './line-feeds';
export { scanPrefiltered } from './prefiltered';
