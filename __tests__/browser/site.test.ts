import { posix } from 'node:path';
import { ORIGIN, usePages } from '../support/browser';
import { captures, filesIn, PAGES, read } from '../support/pages';

const SITE = 'site/.vitepress/dist';
const current = usePages(SITE);

test('the first page has the chart, and a sidebar with every page of the manual', async () => {
  const { page } = current;
  await page.goto(`${ORIGIN}/`);
  expect(await page.getByRole('img', { name: 'Thousands of names' }).boundingBox()).toMatchObject({ width: 360 });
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

async function searchFor(words) {
  const page = await open('docs/order.html');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#localsearch-input').fill(words);
  const results = page.locator('.VPLocalSearchBox a.result');
  await results.first().waitFor();
  return results.evaluateAll((all) => all.map((link) => link.getAttribute('href')));
}

/** Runs in the page. The flags in sentences and in blocks of code that do not stay on one line. */
function brokenFlagsIn(codes) {
  return codes.flatMap((code) => {
    const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    return texts.flatMap((text) =>
      [...text.data.matchAll(/(?<!\S)--?[a-z][\w-]*/gi)].flatMap(({ 0: flag, index }) => {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + flag.length);
        return new Set([...range.getClientRects()].map(({ top }) => top)).size > 1 ? flag : [];
      }),
    );
  });
}

test.each([
  ['surnames', '/docs/recipes.html#chinese-surnames-with-a-second-reading'],
  ['installation', '/#installation'],
  ['sort descending', '/docs/recipes.html#sort-descending-or-in-reverse'],
  ['install command', '/docs/command.html#install-the-command'],
  ['sort file names', '/#sort-file-names'],
  ['latest version', '/docs/versions.html#the-latest-version'],
  ['getting started', '/#getting-started'],
  ['--paths', '/docs/command.html#file-names-with-paths'],
  ['react', '/docs/recipes.html#data-grids-in-react-and-other-frameworks'],
])('the first result of a search for %j is its section', async (words, address) => {
  expect((await searchFor(words))[0]).toBe(address);
});

test('a search ranks the benchmarks last', async () => {
  const areBenchmarks = (await searchFor('gzip')).map((address) => address.includes('benchmarks'));
  expect([areBenchmarks[0], areBenchmarks.at(-1), areBenchmarks]).toEqual([false, true, areBenchmarks.toSorted()]);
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
    const broken = await page.locator('.vp-doc code').evaluateAll(brokenFlagsIn);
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

test.each([
  ['dark', 'light', 'rgb(255, 255, 255)'],
  ['light', 'dark', 'rgb(27, 27, 31)'],
])('on a %s system, the chart follows the switch to %s', async (colorScheme, _, background) => {
  await current.page.emulateMedia({ colorScheme });
  const page = await open('');
  await page.locator('.VPNavBar').getByRole('switch').first().click();
  expect(await page.locator('.chart .page').evaluate((rect) => getComputedStyle(rect).fill)).toBe(background);
});

test('a line of code that wraps has a hanging indent', async () => {
  await current.page.setViewportSize({ width: 360, height: 640 });
  const line = (await open('')).locator('.line', { hasText: 'sortTree(entries' });
  const [first, second] = await line.evaluate((each) => [...each.getClientRects()].map(({ left }) => left));
  expect(second).toBeGreaterThan(first + 10);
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
