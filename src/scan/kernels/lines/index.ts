export { begin } from './events';
export { walk } from './lanes';
export { findLineFeeds } from './line-feeds';
export { skim } from './skim';
