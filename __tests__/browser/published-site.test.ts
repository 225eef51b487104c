// The site as it is published: package.json names the repository, and GitHub Pages serves it under that one's name.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ORIGIN, usePages } from '../support/browser';
import { captures, read, ROOT } from '../support/pages';

const BASE = '/some-repository/';
const REPOSITORY = 'https://example.com/some-repository.git';
const project = mkdtempSync(join(tmpdir(), 'alphadecimal-site-'));
const folder = join(project, 'site/.vitepress/dist');
beforeAll(() => {
  const filter = (path) => !/node_modules|\.vitepress.(dist|cache)/.test(path);
  for (const name of ['README.md', 'CHANGELOG.md', 'dist', 'docs', 'examples', 'site', 'src']) {
    cpSync(join(ROOT, name), join(project, name), { recursive: true, filter });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(project, 'node_modules'));
  const manifest = { ...JSON.parse(read('package.json')), repository: { type: 'git', url: `git+${REPOSITORY}` } };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  const env = { ...process.env, SITE_BASE: BASE, NODE_ENV: 'production' };
  execFileSync('npx', ['vitepress', 'build', 'site'], { cwd: project, env, stdio: 'pipe' });
});
afterAll(() => rmSync(project, { recursive: true }));
const current = usePages(folder, BASE);

test('the site links to the repository, and shows how to clone it', async () => {
  const { page } = current;
  await page.goto(`${ORIGIN}${BASE}`);
  expect(await page.getByRole('link', { name: 'Repository', exact: true }).getAttribute('href')).toBe(REPOSITORY);
  expect(await page.textContent('.language-sh code')).toBe(
    `git clone ${REPOSITORY} alphadecimal && cd alphadecimal\nnpm ci && npm pack`,
  );
});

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
