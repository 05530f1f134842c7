export { begin } from './events';
export { walk } from './lanes';
export { skim } from './skim';
