export { sift } from './sift';
export { beginWindow, walk } from './walk';
