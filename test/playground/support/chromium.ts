import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** A setting that names no browser is an error when it is launched, never a silent skip. */
const CHROMIUM =
  process.env.NERODE_CHROMIUM ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** A suite whose `body` is given a function that opens a tab. Without Chromium, the skip is announced. */
export function describeInChromium(name, body) {
  if (CHROMIUM === undefined) {
    console.warn(`skipped, no Chromium (put chromium on PATH, or set NERODE_CHROMIUM): ${name}`);
    return describe.todo(`${name} (needs Chromium)`);
  }
  return describe(name, () => {
    let browser;
    let profile;
    beforeAll(async () => {
      browser = await chromium.launch({
        executablePath: CHROMIUM,
        args: ['--disable-gpu', '--disable-quic'],
      });
      // A profile costs far more than a tab, and nothing under test stores anything in one.
      profile = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
    });
    afterAll(() => browser?.close());
    body(async () => {
      const page = await profile.newPage();
      onTestFinished(() => page.close());
      return page;
    });
  });
}
