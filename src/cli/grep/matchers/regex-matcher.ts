/** Gives the library's matcher for regexes its patterns, Node's decoder, and the parts that it loads late. */
import { isAscii } from 'node:buffer';
import {
  type LineDecoder,
  type LineMatcher,
  type LinePattern,
  type LineTuning,
  regexLineMatcher,
} from '../../../internal.ts';
import { toJavaScript } from '../patterns/dialect.ts';
import { load } from '../lazy.ts';
import { patternsOf, type Query } from '../patterns/query.ts';

function readAscii(bytes: Uint8Array): string | undefined {
  return isAscii(bytes)
    ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1')
    : undefined;
}

function decoderFor({ seeksReturn }: LinePattern): LineDecoder {
  return new (load('regex-engines').LineDecoder)(readAscii, seeksReturn);
}

export function regexMatcher(query: Query, tuning?: LineTuning): LineMatcher {
  return regexLineMatcher(
    { ...query, patterns: patternsOf(query).map((pattern) => toJavaScript(pattern, query)) },
    {
      unionMatcher: (pattern) => new (load('regex-engines').UnionMatcher)(pattern, decoderFor(pattern)),
      setMatcher: (pattern) => load('set-engine').SetMatcher.of(pattern, decoderFor(pattern)),
      planPrefilter: (expression, sample) => load('prefilters').planBytePrefilter(expression, sample),
    },
    tuning,
  );
}
