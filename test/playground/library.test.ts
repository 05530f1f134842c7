import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { describeInChromium } from './support/chromium.ts';
import { hostFiles } from './support/static-host.ts';
import { scaled } from '../support/effort.ts';

const PLACES = {
  'on the main thread': (page) => page.evaluate(() => globalThis.report),
  'in a worker': (page) =>
    page.evaluate(
      () =>
        new Promise((resolve, reject) => {
          const worker = new Worker('/probe.js', { type: 'module' });
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message));
        }),
    ),
};

const POLICIES = [
  ['no policy', undefined, { usesWebAssembly: true, allowsEval: true }],
  ['WebAssembly alone', "script-src 'self' 'wasm-unsafe-eval'", { usesWebAssembly: true, allowsEval: false }],
  ['neither WebAssembly nor eval', "script-src 'self'", { usesWebAssembly: false, allowsEval: false }],
];

describeInChromium('the library in a browser', (newTab) => {
  let files;

  beforeAll(async () => {
    const entry = fileURLToPath(new URL('support/probe.js', import.meta.url));
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'error',
      build: { write: false, minify: false, lib: { entry, formats: ['es'] } },
    });
    files = {
      '/index.html': '<meta charset="utf-8"><script type="module" src="/probe.js"></script>',
      '/probe.js': output[0].code,
    };
  });

  test.each(scaled(POLICIES.slice(0, 1), POLICIES))(
    'gives exact answers on both threads with %s',
    async (_, policy, expected) => {
      const origin = await hostFiles(files, policy && { 'Content-Security-Policy': policy });
      const page = await newTab();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(`${origin}/index.html`);
      expect(errors).toEqual([]);
      for (const [place, reportOf] of Object.entries(PLACES)) {
        expect(await reportOf(page), place).toEqual({ ...expected, checked: 18, wrong: [] });
      }
    },
  );
});
