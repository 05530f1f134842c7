/** The state of the Search view, and its examples. */
import type { MatchKind } from 'nerode/keywords';
import type { View } from '../page/view.ts';

/** What a link that leaves a value out gets. Released links depend on these, so they must not change. */
export const INITIAL = {
  kind: 'keywords' as 'keywords' | 'regex',
  keywords: 'he\nshe\nhis\nhers',
  match: 'overlapping' as MatchKind,
  ignoreCase: true,
  wholeWord: false,
  anyScript: false,
  normalize: false,
  ignoreAccents: false,
  ignoreRepeats: false,
  aliases: '',
  skip: '',
  allow: '',
  pattern: String.raw`\b[a-z]+ing\b`,
  flags: 'i',
  text:
    'The ushers were showing people to their seats when she noticed his ticket lying on the stairs. ' +
    'He had been holding hers, and neither of them had thought of checking.\n\n' +
    '“Is this yours?” she whispered. Nothing in the theatre was moving but the curtain, and he was already ' +
    'searching his other pockets.',
};

export type SearchState = typeof INITIAL;

/** The same random bases at every visit. */
function bases(length: number, seed: number): string {
  return Array.from({ length }, () => 'ACGT'[(seed = (seed * 48271) % 2147483647) >> 29]).join('');
}

/** Some 650 countries and cities, from the browser's own data. */
function places(): string {
  const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const countries = letters.flatMap((first) => letters.flatMap((second) => regions.of(first + second) ?? []));
  const cities = Intl.supportedValuesOf('timeZone').map((zone) =>
    zone.replace(/^.*\//, '').replaceAll('_', ' '),
  );
  return [...new Set([...countries, ...cities])].sort().join('\n');
}

/** The example that the view opens on. */
export const OPENING: Partial<SearchState> = {
  keywords: places(),
  match: 'leftmost-longest',
  wholeWord: true,
  text:
    'Shipping notice, week 12. Storms closed the port of Lisbon for two days, so the containers for Casablanca ' +
    'and Dakar will leave on Friday instead. Nothing changes for customers who collect their goods themselves.\n\n' +
    'Air freight from Singapore to Papua New Guinea is running again, and orders for New Zealand now go through ' +
    'Sydney. Customs in CANADA asks for the new form from the first of next month, and a parcel without it will ' +
    'be returned at the sender’s cost.\n\n' +
    'Our offices in São Paulo and Bogotá are closed on Monday. (Tick “Ignore accents” to find those two as well.) ' +
    'A romantic weekend is no hit for Oman, since only whole words count.',
};

export const EXAMPLES: View<SearchState>['examples'] = {
  'Places in a notice': OPENING,
  'Spam in disguise': {
    keywords: 'casino\nfree money\nloan\npills\n赌场',
    match: 'leftmost-longest',
    wholeWord: true,
    anyScript: true,
    normalize: true,
    ignoreAccents: true,
    ignoreRepeats: true,
    aliases: '@=a 4=a 3=e 1=i !=i 0=o $=s',
    skip: ' ._-',
    allow: 'student loan',
    text:
      'Visit our C@$!NO for fr33 m0ney!\nCheap p.i.l.l.s and a ｌｏａｎ for everyone, at the cásííínó.\n' +
      '欢迎来到赌场。\nMy student loan is due, says Mr Sloane.',
  },
  'he, she, his, hers': {},
  'Motifs in DNA': {
    keywords: 'GATTACA\nATTA\nTT\nTAC',
    text: 'CGGATTACAGTTCAATTACGCGATCGGATTTACAGGCATGCGATTACATTAGCCGTACGGCTAAGCTTGCA',
  },
  'Many keywords': {
    keywords: bases(9000, 7).match(/.{9}/g)!.join('\n'),
    ignoreCase: false,
    text: bases(8000, 1958),
  },
  'Words in -ing': { kind: 'regex' },
  'A regex that blows up': { kind: 'regex', pattern: '(a+)+b', flags: '', text: `aaab ${'a'.repeat(40)}` },
};
