// Bundled with the built package, and run in a page and in a worker. It reports from its own top level, because
// code that a test evaluates in a page is exempt from the page's Content-Security-Policy.
import { Keywords, Language, Regex, SuffixAutomaton } from 'nerode';

const WORDS = ['he', 'she', 'his', 'hers', 'ushers', 'Ünïcode', '漢字', '😀', '2024-05-17', 'a@b.org', 'x'];
const PATTERNS = [
  /ushers/g,
  /\bh(e|is)\b/gi,
  /(\d{4})-(\d\d)-(\d\d)/g,
  /\w+@\w+\.org/g,
  /\p{Script=Han}+/gu,
  /[a-z]{5,}/g,
];

/** Long enough for every kernel to be chosen, and to cross the borders of its windows. */
function sampleText() {
  let seed = 1958;
  const next = () => (seed = (seed * 48271) % 2147483647);
  return Array.from({ length: 40_000 }, () => WORDS[next() % WORDS.length] + (next() % 3 ? ' ' : '')).join(
    '',
  );
}

function startsOf(text, word) {
  const starts = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) starts.push(at);
  return starts;
}

function allows(action) {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Each answer of the library beside a plain one. */
function* answers(text) {
  const many = [...WORDS, ...WORDS.flatMap((left) => WORDS.map((right) => `${left} ${right}`))];
  for (const list of [['ushers', '漢字'], many]) {
    const keywords = new Keywords(list);
    const expected = list.map((word) => startsOf(text, word));
    const found = list.map(() => []);
    for (const { index, start } of keywords.findAll(text)) found[index].push(start);
    yield [`${list.length} keywords`, found, expected];
    yield [
      `${list.length} keywords in bytes`,
      keywords.count(new TextEncoder().encode(text)),
      expected.flat().length,
    ];
  }
  const matches = (regex) => Array.from(text.matchAll(regex), (match) => [match.index, ...match]);
  for (const pattern of PATTERNS) {
    const expected = matches(pattern);
    yield [`${pattern}`, matches(new Regex(pattern)), expected];
    yield [`count of ${pattern}`, new Regex(pattern).count(text), expected.length];
  }
  const part = text.slice(0, 20_000);
  yield ['substrings', new SuffixAutomaton(part).positions('he'), startsOf(part, 'he')];
  yield ['minimal DFA', Language.of(/(a|b)*abb/).toDfa().stateCount, 4];
}

const results = [...answers(sampleText())];
const report = {
  allowsEval: allows(() => new Function('')),
  usesWebAssembly: Keywords.usesWebAssembly,
  checked: results.length,
  wrong: results
    .filter(([, ours, plain]) => JSON.stringify(ours) !== JSON.stringify(plain))
    .map(([name]) => name),
};

if (typeof document === 'undefined') postMessage(report);
else globalThis.report = report;
