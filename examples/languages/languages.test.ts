import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { openPage } from '../support/browser.ts';

test('a page fetches its own language and no other', async (context) => {
  const outDir = mkdtempSync(join(tmpdir(), 'alphadecimal-vite-'));
  context.after(() => rmSync(outDir, { recursive: true }));
  await build({ root: import.meta.dirname, logLevel: 'error', build: { outDir } });

  for (const [language, names] of [
    ['sv', 'Zorn 9, Zorn 10, Åberg'],
    ['de', 'Åberg, Zorn 9, Zorn 10'],
  ]) {
    const page = await openPage(context);
    const scripts: string[] = [];
    await page.route('**', (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname.endsWith('.js')) scripts.push(pathname.replace(/^\/assets\/|-.{8}\.js$/g, ''));
      return route.fulfill({ path: join(outDir, pathname) });
    });
    await page.goto(`http://example.test/index.html?language=${language}`);
    assert.equal(await page.locator('output:not(:empty)').textContent(), names);
    // `collation` has the root table and the code that all languages share.
    assert.deepEqual(scripts.sort(), ['collation', 'index', language].sort());
  }
});
