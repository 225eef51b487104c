// Gives each test a page in Chromium, whose requests are answered from a folder of the project.

import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { ROOT } from './pages';

/** No request leaves the browser. The name counts as secure, which the clipboard needs. */
export const ORIGIN = 'http://localhost';

/** The result has the current `page`, and the `paths` that it has fetched. */
export function usePages(folder, base = '/') {
  const current = {};
  let browser, errors;

  beforeAll(async () => {
    const onPath = process.env.PATH.split(delimiter).map((directory) => join(directory, 'chromium'));
    const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
    if (!executablePath) throw new Error('No chromium on PATH. Install it, or set CHROMIUM to a browser');
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    current.page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    current.paths = [];
    errors = [];
    current.page.on('pageerror', (error) => errors.push(error.message));
    await current.page.route('**', (route) => {
      const { pathname } = new URL(route.request().url());
      current.paths.push(pathname);
      const path = resolve(ROOT, folder, pathname.replace(/\/$/, '/index.html').slice(base.length));
      return route.fulfill(
        pathname.startsWith(base) && existsSync(path)
          ? { path }
          : { status: 404, contentType: 'text/html', body: '<p>' },
      );
    });
  });
  afterEach(async () => {
    await current.page.unrouteAll({ behavior: 'ignoreErrors' });
    await current.page.close();
    expect(errors).toEqual([]);
  });
  return current;
}
