import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checksum } from '../../src/core/checksum.ts';
import { writeContainer } from '../../src/core/container.ts';
import { FormatError } from '../../src/core/errors.ts';
import { SuffixAutomaton } from '../../src/substrings/index.ts';
import { readHex } from '../support/hex.ts';
import { answersOf, plainAnswersOf, range, substringsOf, withTexts } from './plain.js';
import { isLongRun } from '../support/effort.ts';

/** What the fixture holds: states with many edges, an empty document, an astral character and a lone half. */
const DOCUMENTS = ['abracadabra alakazam', '', 'a1a2a3a4a5a6a7 😀 字', 'abra\ud800'];
const NAMES = ['magic.txt', 'empty', 'ünï/码.txt', 'half'];
const QUERIES = ['', 'zz', ...substringsOf(DOCUMENTS.join('')).filter((word) => word.length < 5)];

function resealed(bytes) {
  new DataView(bytes.buffer).setUint32(4, checksum(bytes.subarray(8)), true);
  return bytes;
}

it('a loaded index answers, grows and saves like the one that was saved', () => {
  fc.assert(
    fc.property(
      withTexts((text) => fc.tuple(fc.array(text, { maxLength: 4 }), text)),
      ([documents, more]) => {
        const built = new SuffixAutomaton(documents);
        const loaded = SuffixAutomaton.fromBytes(built.toBytes(), { copy: more.length % 2 === 0 });
        expect(loaded.toBytes()).toEqual(built.toBytes());
        expect(loaded.append(more).view()).toEqual(built.append(more).view());
        const again = SuffixAutomaton.fromBytes(loaded.toBytes(), { verify: true });
        const grown = [...documents.slice(0, -1), (documents.at(-1) ?? '') + more];
        for (const query of substringsOf(more.slice(0, 4)))
          expect(answersOf(again, query)).toEqual(plainAnswersOf(grown, query));
      },
    ),
  );
});

it('version 1 still opens', () => {
  const bytes = readHex(new URL('fixtures/version-1.hex', import.meta.url));
  const index = SuffixAutomaton.fromBytes(bytes, { verify: true });
  expect(range(4).map((document) => index.documentName(document))).toEqual(NAMES);
  expect(QUERIES.map((query) => answersOf(index, query))).toEqual(
    QUERIES.map((query) => plainAnswersOf(DOCUMENTS, query)),
  );
});

it('a loaded index does not depend on the bytes, wherever they lie', () => {
  const saved = new SuffixAutomaton('banana').toBytes();
  for (const bytes of [saved, Buffer.concat([Buffer.of(0), saved]).subarray(1)]) {
    const index = SuffixAutomaton.fromBytes(bytes);
    bytes.fill(0xff);
    expect(index.positions('ana')).toEqual([1, 3]);
  }
});

describe('damaged bytes', () => {
  const saved = new SuffixAutomaton(DOCUMENTS, { names: NAMES }).toBytes();

  it('are refused when cut short or altered', () => {
    for (let at = 0; at < saved.length; at += 7) {
      expect(() => SuffixAutomaton.fromBytes(saved.subarray(0, at))).toThrow(FormatError);
      expect(() => SuffixAutomaton.fromBytes(saved.with(at, saved[at] ^ 4))).toThrow(FormatError);
    }
  });

  it('are told from a newer version and from another kind', () => {
    expect(() => SuffixAutomaton.fromBytes(resealed(saved.with(12, 2)))).toThrow('it needs a newer nerode');
    const other = writeContainer({ kind: 'ELSE', name: 'other', version: 1 }, []);
    expect(() => SuffixAutomaton.fromBytes(other)).toThrow('not a saved substring index');
  });

  /** The saved index with one word changed and its checksum made right, for each word and some values. */
  function* forgeries() {
    const words = new Int32Array(saved.buffer);
    for (let at = 4; at < words.length; at++) {
      for (const value of new Set([0, 1, 3, -1, -9, 2 ** 31 - 1, words[at] + 1, words[at - 1]])) {
        if (value !== words[at]) yield resealed(new Uint8Array(words.with(at, value).buffer));
      }
    }
  }

  function unlessRefused(work) {
    try {
      return work();
    } catch (error) {
      if (error instanceof FormatError) return undefined;
      throw error;
    }
  }

  function askEverything(index) {
    for (const query of ['a', 'abra', 'a7', '😀']) answersOf(index, query);
    index.substringAt(index.distinctSubstrings({ wholeCharacters: true }) / 2n);
    index.sharedPassages(DOCUMENTS.join('\ude00'), 2);
    return [index.longestRepeat(), index.shortestAbsent(), index.view(), index.toBytes()];
  }

  it.runIf(isLongRun)('with a valid checksum give a FormatError or let every query end', () => {
    const forged = [...forgeries()];
    const survivors = forged.filter((bytes) =>
      unlessRefused(() => {
        const index = SuffixAutomaton.fromBytes(bytes);
        askEverything(index);
        return askEverything(index.append('ca').addDocument(DOCUMENTS.join('a8a9')));
      }),
    );
    // Both outcomes are met. A hang or any other error would have failed the test before this.
    expect(survivors.length).toBeGreaterThan(0);
    expect(survivors.length).toBeLessThan(forged.length);
  });

  it('with a valid checksum are refused by verify, unless they are a right index', () => {
    for (const bytes of forgeries()) {
      const index = unlessRefused(() => SuffixAutomaton.fromBytes(bytes, { verify: true }));
      if (!index) continue;
      const documents = range(index.documentCount).map((document) => index.documentText(document));
      expect(JSON.stringify(index.view())).toBe(JSON.stringify(new SuffixAutomaton(documents).view()));
    }
  });
});
