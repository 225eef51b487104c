import { posix } from 'node:path';
import { ORIGIN, usePages } from '../support/browser';
import { captures, filesIn, read } from '../support/pages';

const SITE = 'site/.vitepress/dist';
const current = usePages(SITE);

test('the first page has the chart, and a sidebar with every page of the manual', async () => {
  const { page } = current;
  await page.goto(`${ORIGIN}/`);
  expect(
    await page.locator('main img').evaluate((chart) => chart.decode().then(() => chart.naturalWidth)),
  ).toBeGreaterThan(500);
  const links = await page.locator('.VPSidebar a').evaluateAll((all) => all.map((link) => link.pathname));
  expect(links).toEqual(
    expect.arrayContaining(filesIn('docs', '.md').map((path) => `/${path.replace('.md', '.html')}`)),
  );
});

test('the search leads to a section', async () => {
  const { page } = current;
  await page.goto(`${ORIGIN}/`);
  // The button does nothing until the page has come alive.
  await page.waitForFunction(`document.querySelector('#app').__vue_app__`);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill('surnames');
  await page
    .locator('.VPLocalSearchBox')
    .getByRole('link', { name: /Chinese surnames/ })
    .click();
  await page
    .locator('main')
    .getByRole('heading', { name: /Chinese surnames/ })
    .waitFor();
  expect(page.url()).toBe(`${ORIGIN}/docs/recipes.html#chinese-surnames-with-a-second-reading`);
});

// The build checks that a page exists, but not that it has the section.
test('each link to a section finds it', () => {
  const isDead = (page, link) => {
    const [path, anchor] = link.split('#');
    return !read(path ? posix.join(posix.dirname(page), path) : page).includes(`id="${anchor}"`);
  };
  const links = filesIn(SITE, '.html').flatMap((page) =>
    captures(read(page), /<a href="((?:\.[^"#]*)?#[^"]+)"/g).map((link) => [page, link]),
  );
  expect(links.length).toBeGreaterThan(30);
  expect(links.filter(([page, link]) => isDead(page, link))).toEqual([]);
});
