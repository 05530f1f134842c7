import { expect, onTestFinished } from 'vitest';

/**
 * Opens a URL in a tab. When the test ends, it fails if the page or its worker has thrown, logged an
 * error such as a breach of the Content-Security-Policy, or asked anything of another origin.
 */
export async function visit(page, url) {
  const troubles = [];
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
  onTestFinished(() => {
    expect(troubles).toEqual([]);
    expect([...new Set(requests.map((request) => new URL(request).origin))]).toEqual([new URL(url).origin]);
  });
  await page.goto(url);

  const settled = () => page.waitForSelector('main[aria-busy=false]');
  const after = async (action) => {
    await action;
    await settled();
  };
  const box = (name) => page.getByRole('textbox', { name, exact: true });
  const texts = (selector) => page.locator(selector).allTextContents();
  await settled();
  return {
    page,
    requests,
    settled,
    box,
    texts,
    text: async (selector) => (await texts(selector)).join(' '),
    words: (card) => page.getByRole('region', { name: card }).getByRole('listitem').allTextContents(),
    type: (name, text) => after(box(name).fill(text)),
    press: (name) => after(page.getByRole('button', { name, exact: true }).click()),
    choose: (name) => after(page.getByRole('radio', { name, exact: true }).check()),
    select: (name, label) => after(page.getByRole('combobox', { name }).selectOption({ label })),
    key: (key) => after(page.keyboard.press(key)),

    async show(title) {
      await page.getByRole('link', { name: title }).click();
      await page.waitForSelector(`main.${title.toLowerCase()}[aria-busy=false]`);
    },

    /** The file is read in the worker, so the caller waits for what it should bring about. */
    async drop(selector, name, content) {
      const dataTransfer = await page.evaluateHandle(
        ([name, bytes]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([Uint8Array.from(atob(bytes), (char) => char.charCodeAt(0))], name));
          return transfer;
        },
        [name, Buffer.from(content).toString('base64')],
      );
      await page.dispatchEvent(selector, 'drop', { dataTransfer });
    },

    async save(label) {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('button', { name: label, exact: true }).click(),
      ]);
      return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
    },
  };
}
