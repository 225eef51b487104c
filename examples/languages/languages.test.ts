import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { openPage } from '../support/browser.ts';

const root = import.meta.dirname;

const BUNDLERS = {
  Vite: (outDir: string) => vite.build({ root, logLevel: 'error', build: { outDir } }),
  async esbuild(outdir: string) {
    const entryPoints = [join(root, 'main.ts')];
    await esbuild.build({ entryPoints, outdir, bundle: true, splitting: true, format: 'esm', minify: true });
    writeFileSync(join(outdir, 'index.html'), readFileSync(join(root, 'index.html'), 'utf8').replace('.ts', '.js'));
  },
};

for (const [bundler, build] of Object.entries(BUNDLERS)) {
  test(`built with ${bundler}, a page fetches its own language and no other`, async (context) => {
    const folder = mkdtempSync(join(tmpdir(), 'alphadecimal-languages-'));
    context.after(() => rmSync(folder, { recursive: true }));
    await build(folder);

    for (const [tag, language, names] of [
      ['sv-SE', 'sv', 'Zorn 9, Zorn 10, Åberg'],
      ['de-CH', 'de', 'Åberg, Zorn 9, Zorn 10'],
    ]) {
      const page = await openPage(context);
      const scripts: string[] = [];
      await page.route('**', (route) => {
        const { pathname } = new URL(route.request().url());
        if (pathname.endsWith('.js')) scripts.push(basename(pathname).replace(/(-.{8})?\.js$/, ''));
        return route.fulfill({ path: join(folder, pathname) });
      });
      await page.goto(`http://example.test/index.html?language=${tag}`);
      assert.equal(await page.locator('output:not(:empty)').textContent(), names);
      // The others are the page's own script, and what all languages share: the root table and the code.
      assert.deepEqual(
        scripts.filter((name) => !['index', 'main', 'collation', 'chunk'].includes(name)),
        [language],
      );
    }
  });
}

test('with Vite, loadCollation takes under 8 kB before its language', async () => {
  const input = join(root, 'only-load.ts');
  const built = await vite.build({ root, logLevel: 'error', build: { write: false, rollupOptions: { input } } });
  const [entry] = (built as vite.Rollup.RollupOutput).output;
  const size = gzipSync(entry.code).length;
  assert.deepEqual(entry.imports, []);
  assert(size < 8000, `${size} bytes`);
});
