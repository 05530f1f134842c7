/** The exports of the lazy DFA's WebAssembly module. */
export { beginWindow, walk } from './walk';
