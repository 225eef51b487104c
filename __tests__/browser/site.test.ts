import { posix } from 'node:path';
import { ORIGIN, usePages } from '../support/browser';
import { captures, filesIn, PAGES, read } from '../support/pages';

const SITE = 'site/.vitepress/dist';
const current = usePages(SITE);

test('the first page has the chart, and a sidebar with every page of the manual', async () => {
  const { page } = current;
  await page.goto(`${ORIGIN}/`);
  expect(await page.locator('main img').evaluate((chart) => chart.decode().then(() => chart.naturalWidth))).toBe(360);
  const links = await page.locator('.VPSidebar a').evaluateAll((all) => all.map((link) => link.pathname));
  expect(links).toEqual(
    expect.arrayContaining(filesIn('docs', '.md').map((path) => `/${path.replace('.md', '.html')}`)),
  );
});

async function open(path) {
  await current.page.goto(`${ORIGIN}/${path}`);
  // Buttons do nothing until the page has come alive.
  await current.page.waitForFunction(`document.querySelector('#app').__vue_app__`);
  return current.page;
}

test.each([
  ['surnames', '/docs/recipes.html#chinese-surnames-with-a-second-reading'],
  ['installation', '/#installation'],
  ['sort descending', '/docs/recipes.html#sort-descending-or-in-reverse'],
  ['install command', '/docs/command.html#install-the-command'],
])('the first result of a search for %j is its section', async (words, address) => {
  const page = await open('docs/order.html');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill(words);
  expect(await page.locator('.VPLocalSearchBox a.result').first().getAttribute('href')).toBe(address);
});

test.each([360, 768, 1280])('at %i pixels, no table is cut off and no flag is broken', async (width) => {
  await current.page.setViewportSize({ width, height: 800 });
  for (const path of PAGES) {
    const page = await open(path.replace('README', 'index').replace('.md', '.html'));
    const overflowing = await page
      .locator('html, .vp-doc table')
      .evaluateAll((all) =>
        all.filter((each) => each.scrollWidth > each.clientWidth + 1).map((each) => each.innerText.slice(0, 60)),
      );
    const broken = await page
      .locator('.vp-doc :not(pre) > code', { hasText: /^--?[\w-]+$/ })
      .evaluateAll((all) =>
        all.filter((flag) => flag.getBoundingClientRect().height > 36).map((flag) => flag.innerText),
      );
    expect({ path, overflowing, broken }).toEqual({ path, overflowing: [], broken: [] });
  }
});

test('a console block copies only its commands', async () => {
  const page = await open('docs/csv.html');
  const block = page.locator('.language-console').first();
  await block.hover();
  await block.locator('button.copy').click();
  await block.locator('button.copied').waitFor();
  const commands = captures(/```console[^]*?```/.exec(read('docs/csv.md'))[0], /^\$ (.*\n)/gm);
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(commands.join(''));
});

test('the chart is dark in dark mode', async () => {
  const { page } = current;
  const cornerIn = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await page.goto(`${ORIGIN}/`);
    await page
      .locator('main img')
      .evaluate((chart) => chart.decode().then(() => chart.scrollIntoView({ block: 'center' })));
    const { x, y } = await page.locator('main img').boundingBox();
    const [inside, outside] = [x + 1, x - 4].map((left) => ({ x: left, y: y + 1, width: 2, height: 2 }));
    return [await page.screenshot({ clip: inside }), await page.screenshot({ clip: outside })];
  };
  const [[light], [dark, darkPage]] = [await cornerIn('light'), await cornerIn('dark')];
  expect([dark.equals(darkPage), dark.equals(light)]).toEqual([true, false]);
});

test('each example that the manual names has its code on the site', () => {
  const named = [...PAGES, 'examples/README.md'].flatMap((page) => captures(read(page), /`(examples\/\w[^` ]*)/g));
  expect(named.length).toBeGreaterThan(10);
  expect(
    named.filter((path) => !read(`${SITE}/example-code.html`).includes(`id="${path.replace(/\W/g, '-')}"`)),
  ).toEqual([]);
});

// The build checks that a page exists, but not that it has the section.
test('each link to a section finds it', () => {
  const isDead = (page, link) => {
    const [path, anchor] = link.split('#');
    return !read(path ? posix.join(posix.dirname(page), path.replace(/\/$/, '/index.html')) : page).includes(
      `id="${anchor}"`,
    );
  };
  const links = filesIn(SITE, '.html').flatMap((page) =>
    captures(read(page), /<a href="((?:\.[^"#]*)?#[^"]+)"/g).map((link) => [page, link]),
  );
  expect(links.length).toBeGreaterThan(30);
  expect(links.filter(([page, link]) => isDead(page, link))).toEqual([]);
});
