export { beginWindow, walk } from './walk';
