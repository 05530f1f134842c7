import { expect, onTestFinished, test } from 'vitest';
import { nerode } from '../support/cli.ts';
import { startPlayground } from '../support/playground.ts';

async function started(...args) {
  const { line, stop } = await startPlayground(args);
  onTestFinished(stop);
  return line;
}

test('serves the built page on the loopback address, and nothing beside it', async () => {
  const { url } = JSON.parse(await started('--port', '0', '--json'));
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);

  const page = await fetch(`${url}?from=slides`);
  expect(page.headers.get('content-type')).toBe('text/html; charset=utf-8');
  const script = /<script[^>]* src="([^"]+)"/.exec(await page.text())[1];
  expect((await fetch(new URL(script, url))).headers.get('content-type')).toContain('text/javascript');

  for (const path of ['missing', 'assets', '..%2Findex.js', '%']) {
    expect((await fetch(url + path)).status, path).toBe(404);
  }
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
});

test('takes another port when the usual one is busy, but never in place of one that was named', async () => {
  const [first, second] = [await started(), await started()].map(
    (line) => /127\.0\.0\.1:(\d+)/.exec(line)[1],
  );
  expect(second).not.toBe(first);
  expect(nerode(['playground', '--port', second])).toEqual({
    status: 2,
    stdout: '',
    stderr: `nerode: port ${second} is in use: name another with --port\n`,
  });
});

test.each(['65536', 'http'])('refuses the port %s', (port) => {
  const { status, stderr } = nerode(['playground', '--port', port]);
  expect(status).toBe(2);
  expect(stderr).toContain('from 0 to 65535');
});
