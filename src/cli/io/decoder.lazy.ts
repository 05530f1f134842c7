/** An entry of the build, which lazy-decoder.ts loads. */
export { standardDecoder } from '../../internal.ts';
