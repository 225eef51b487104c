// GitHub Pages serves the site under the name of its repository.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ORIGIN, usePages } from '../support/browser';
import { captures, ROOT } from '../support/pages';

const BASE = '/some-repository/';
const folder = mkdtempSync(join(tmpdir(), 'alphadecimal-site-'));
beforeAll(() => {
  const env = { ...process.env, SITE_BASE: BASE, NODE_ENV: 'production' };
  execFileSync('npx', ['vitepress', 'build', 'site', '--outDir', folder], { cwd: ROOT, env, stdio: 'pipe' });
});
afterAll(() => rmSync(folder, { recursive: true }));
const current = usePages(folder, BASE);

test('no page points outside the base', () => {
  const pages = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html'));
  const targets = pages.flatMap((page) =>
    captures(readFileSync(join(folder, page), 'utf8'), / (?:href|src)="(\/[^"]*)"/g),
  );
  expect(targets.length).toBeGreaterThan(100);
  expect(targets.filter((target) => !target.startsWith(BASE))).toEqual([]);
});

test('the playground loads a language, and its link leads on to the code of an example', async () => {
  const { page } = current;
  await page.goto(`${ORIGIN}${BASE}playground.html#collation=sv&list=%C3%85%0AZ`);
  await page.locator('#ours li').first().waitFor();
  expect(await page.locator('#ours li span').allTextContents()).toEqual(['Z', 'Å']);
  await page.locator('#sorter').getByRole('link', { name: 'sort keys' }).click();
  await page.getByRole('link', { name: 'examples/database/sqlite.ts' }).click();
  await page.locator('#examples-database-sqlite-ts + div', { hasText: 'drizzle' }).waitFor();
  expect(current.paths.filter((path) => !path.startsWith(BASE))).toEqual([]);
});
