import { afterAll, beforeAll } from 'vitest';
import { startPlayground } from '../../support/playground.ts';
import { describeInChromium } from './chromium.ts';
import { visit } from './visit.ts';

/** A suite against `nerode playground`. Its `open` takes a URL, which may be just a fragment. */
export function describePlayground(name, body) {
  describeInChromium(name, (newTab) => {
    let server;
    beforeAll(async () => {
      server = await startPlayground(['--port', '0', '--json']);
    });
    afterAll(() => server?.stop());
    body(async (url = '') => visit(await newTab(), new URL(url, JSON.parse(server.line).url).href));
  });
}
