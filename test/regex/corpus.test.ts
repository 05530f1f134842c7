import { expect, test } from 'vitest';
import { describeBothWays } from './support/both-ways.ts';
import { describeWithCorpus, readCorpus } from '../support/corpus.ts';

function groupsSet(regex, text) {
  let total = 0;
  for (let match; (match = regex.exec(text));) total += match.filter((group) => group !== undefined).length;
  return total;
}

const MODELS = {
  count: (regex, text) => regex.count(text),
  captures: groupsSet,
  'line-captures': (regex, text) => text.split('\n').reduce((sum, line) => sum + groupsSet(regex, line), 0),
  'line-test': (regex, text) => text.split('\n').filter((line) => line.search(regex) >= 0).length,
};

describeBothWays((Regex) => {
  describeWithCorpus('the regex workloads', () => {
    test.each(JSON.parse(readCorpus('regex-workloads.json')))(
      '$name',
      ({ pattern, flags, text: path, model, expected }) => {
        const text = readCorpus(path);
        const regex = new Regex(pattern, `${flags}g`);
        expect(MODELS[model](regex, text)).toBe(expected);

        const bytes = Buffer.from(text);
        const replacer = regex.replacer('<$&>');
        const pieces = [
          replacer.write(bytes.subarray(0, 1001)),
          replacer.write(bytes.subarray(1001)),
          replacer.end(),
        ];
        expect(Buffer.concat(pieces).equals(Buffer.from(text.replace(new RegExp(regex), '<$&>')))).toBe(true);
      },
    );
  });
});
