// Bundles an example, and runs it on a page in Chromium.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { TestContext } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium, type Page } from 'playwright-core';

/** Gives an empty page in a browser that is closed when the test ends. */
export async function openPage(context: TestContext): Promise<Page> {
  const onPath = process.env.PATH!.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
  if (!executablePath) throw new Error('No chromium on PATH. Install it, or set CHROMIUM to a browser');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  context.after(() => browser.close());
  return browser.newPage();
}

/** What the example exports becomes the global `example`. */
export async function openExample(context: TestContext, entry: URL): Promise<Page> {
  const page = await openPage(context);
  // IndexedDB needs an origin. Every request is answered here, so nothing leaves the browser.
  await page.route('**', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<div id="app" style="height: 600px"></div>' }),
  );
  await page.goto('http://example.test/');
  const bundle = buildSync({ entryPoints: [fileURLToPath(entry)], bundle: true, globalName: 'example', write: false });
  await page.addScriptTag({ content: bundle.outputFiles[0].text });
  return page;
}
