/**
 * What `nerode compile` writes. A list is a saved `Keywords`. A table is a container of its own kind, with
 * two sections: the saved `Keywords`, and its replacements as a JSON array in UTF-8. Versions 1 and 2 differ only
 * in the version of the `Keywords`.
 */
import {
  containerKind,
  ContainerReader,
  type Format,
  loadKeywords,
  type KeywordSettings,
  saveKeywords,
  writeContainer,
} from '../../internal.ts';

const TABLE_FORMAT: Format = { kind: 'REPL', name: 'table of replacements', version: 2 };

export interface Compiled {
  readonly keywords: readonly string[];
  readonly rules: KeywordSettings;
  readonly replacements?: readonly string[];
}

export function saveCompiled({ keywords, rules, replacements }: Compiled): Uint8Array {
  const matcher = saveKeywords(keywords, rules);
  return replacements
    ? writeContainer(TABLE_FORMAT, [matcher, Buffer.from(JSON.stringify(replacements))])
    : matcher;
}

function parseOrNothing(json: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(json));
  } catch {
    return undefined;
  }
}

/** Gives `undefined` for bytes that do not claim to be compiled. */
export function loadCompiled(bytes: Uint8Array): Compiled | undefined {
  const kind = containerKind(bytes);
  if (kind === undefined) return undefined;
  if (kind !== TABLE_FORMAT.kind) {
    // A keyword that `without` removed is saved as an empty one.
    const { keywords, rules } = loadKeywords(bytes);
    return { keywords: keywords.filter((keyword) => keyword !== ''), rules };
  }
  const reader = new ContainerReader(TABLE_FORMAT, bytes);
  const matcher = loadKeywords(reader.next(Uint8Array));
  const list = parseOrNothing(reader.next(Uint8Array));
  reader.finish();
  const fits =
    Array.isArray(list) &&
    list.length === matcher.keywords.length &&
    list.every((item) => typeof item === 'string');
  reader.expect(fits, 'its replacements do not fit its keywords');
  return { ...matcher, replacements: list as string[] };
}
