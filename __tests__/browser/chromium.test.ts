import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { CHOICES } from '../../src/options/choices';
import { blocksOf, read } from '../support/pages';
import PINNED from '../support/collation-keys.json';
import { DIGESTS } from '../support/key-digests';
import KNOWN_ORDERS from '../support/known-orders.json';
import { EXPECTED_RESULTS, WORKLOAD } from '../support/workload';

let server, address, browser, page, pageErrors;

beforeAll(async () => {
  const onPath = process.env.PATH.split(delimiter).map((directory) => join(directory, 'chromium'));
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
  if (!executablePath) throw new Error('No chromium on PATH. Install it, or set CHROMIUM to a browser');
  server = spawn(process.execPath, [join(__dirname, '../../scripts/serve-playground.js')]);
  [address] = String(await once(server.stdout, 'data')).match(/http\S+/);
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
});

afterAll(async () => {
  server?.kill();
  await browser?.close();
});

beforeEach(async () => {
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  pageErrors = [];
  page.on('pageerror', (error) => pageErrors.push(error.message));
  await page.goto(address);
});

afterEach(async () => {
  await page.close();
  expect(pageErrors).toEqual([]);
});

describe('the library', () => {
  const evaluate = (expression) => page.evaluate(`import('/dist/index.js').then((library) => ${expression})`);

  test('gives the same orders and keys', async () => {
    expect(JSON.parse(await evaluate(WORKLOAD))).toEqual(EXPECTED_RESULTS);
  });

  test('gives the same keys with each collation', async () => {
    const digests = await evaluate(`import('/dist/collations.js').then((collations) => ${DIGESTS})`);
    expect(JSON.parse(digests)).toEqual(PINNED.digests);
  });

  test('runs in the recipe for a page with no bundler', async () => {
    const [html] = blocksOf('docs/recipes.md', 'html');
    await page.route('**/page.html', (route) => route.fulfill({ contentType: 'text/html', body: html }));
    await page.route('**/alphadecimal.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: read('dist/index.js') }),
    );
    await page.goto(new URL('page.html', address).href);
    expect(await page.textContent('output')).toBe('img2, img10');
  });

  test.each(KNOWN_ORDERS.filter(({ options }) => options.locale))('$name', async ({ options, ascending }) => {
    const shuffled = ascending.toReversed().flat();
    expect(await evaluate(`library.sort(...${JSON.stringify([shuffled, options])})`)).toEqual(ascending.flat());
  });
});

describe('the playground', () => {
  async function paste(...lines) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), lines.join('\n'));
    for (const key of ['ControlOrMeta+A', 'ControlOrMeta+V']) await page.getByLabel('Your list').press(key);
  }
  const column = (id) => page.locator(`#${id} li`).allTextContents();

  test('shows three orders side by side', async () => {
    await paste('a10', 'a01', '', 'B', 'a1', 'a9');
    expect(await column('plain')).toEqual(['B', 'a01', 'a1', 'a10', 'a9']);
    expect(await column('collator')).toEqual(['a01', 'a1', 'a9', 'a10', 'B']);
    expect(await column('ours')).toEqual(['a1', 'a01', 'a9', 'a10', 'B']);
    const tops = await page.locator('section').evaluateAll((sections) => sections.map((section) => section.offsetTop));
    expect(new Set(tops).size).toBe(1);
  });

  test('marks the rows where the other orders differ', async () => {
    await paste('a10', 'a9', 'b');
    expect(await page.locator('#plain .differs').allTextContents()).toEqual(['a10', 'a9']);
    expect(await page.locator('#collator .differs, #ours .differs').count()).toBe(0);
    expect(await page.locator('[aria-pressed=true]').count()).toBe(0);
  });

  test.each(['File names', 'Tags', 'Prices', 'Titles', 'Debian versions'])(
    'the preset %s beats the collator, in view on a phone, with a call that gives its order',
    async (name) => {
      await page.setViewportSize({ width: 320, height: 568 });
      await page.getByRole('button', { name }).click();
      expect(await page.locator('#collator .differs').count()).toBeGreaterThan(1);
      const { y, height } = await page.locator('.ours').boundingBox();
      expect([await page.evaluate('scrollY'), y + height <= 568]).toEqual([0, true]);

      const list = JSON.stringify((await page.inputValue('#list')).split('\n'));
      const call = (await page.textContent('#call'))
        .replace("'alphadecimal'", "'/dist/index.js'")
        .replace('alphadecimal/by', '/dist/by.js');
      await page.addScriptTag({ type: 'module', content: `const list = ${list}; ${call} window.result = sorted;` });
      expect(await (await page.waitForFunction('window.result')).jsonValue()).toEqual(await column('ours'));
    },
  );

  test('has each option of the library, with a line that explains it', async () => {
    for (const name of [...Object.keys(CHOICES), 'locale', 'collation', 'by']) {
      expect(await page.textContent(`label:has(#${name}) small`)).toMatch(/\w+ \w+.*\.$/);
    }
    expect(await page.locator('#kind option').count()).toBe(CHOICES.kind.length);
  });

  test('works by keyboard alone', async () => {
    const { keyboard } = page;
    const tabTo = async (id) => {
      for (let tabs = 0; tabs < 40 && (await page.evaluate('document.activeElement.id')) !== id; tabs++)
        await keyboard.press('Tab');
    };
    await tabTo('list');
    await keyboard.press('ControlOrMeta+A');
    await keyboard.type('1.0\n1.0-rc1');
    await tabTo('kind');
    await keyboard.press('ArrowDown');
    expect(await column('ours')).toEqual(['1.0-rc1', '1.0']);

    await tabTo('locale');
    await keyboard.type('sv\n');
    await tabTo('copy');
    await keyboard.press('Enter');
    await page.getByText('Copied.').waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toContain(
      'sort(list, { kind: "version", locale: "sv" })',
    );
  });

  test('shows a clash or a bad locale as a message, until it is mended', async () => {
    const message = () => page.getByRole('alert').textContent();
    await paste('1,5', '1,25');
    await page.selectOption('#decimal', '","');
    await page.selectOption('#thousands', '","');
    expect(await message()).toContain('decimal: "," cannot go with thousands: ","');
    expect(await column('ours')).toEqual([]);

    await page.selectOption('#thousands', '" "');
    expect([await message(), await column('ours')]).toEqual(['', ['1,25', '1,5']]);
    expect(await page.textContent('#call')).toContain('thousands: " "');

    await page.fill('#locale', '<b>x</b>');
    expect(await message()).toContain('but got "<b>x</b>"');
  });

  test('offers the languages, and shows where the collator of the browser differs', async () => {
    await paste('Þór', 'Zoe', 'Ása', 'Axel');
    await page.selectOption('#collation', 'is');
    expect(await column('ours')).toEqual(['Axel', 'Ása', 'Zoe', 'Þór']);
    expect(await page.textContent('#call')).toContain('sort(list, { kind: "path", alpha: is })');
    const hasIcelandic = await page.evaluate(`Intl.Collator.supportedLocalesOf('is').length > 0`);
    expect(await page.locator('#collator .differs').count()).toBe(hasIcelandic ? 0 : 2);
    expect(await page.textContent('#lacking')).toBe(hasIcelandic ? '' : 'This browser has no collator for is.');

    await page.selectOption('#collation', 'sv');
    expect([await page.locator('#collator .differs').count(), await page.textContent('#lacking')]).toEqual([0, '']);
  });

  test('treats pasted text as text', async () => {
    const markup = '<img src="data:," onerror="throw 1"> &amp; </li>';
    await paste(markup);
    for (const id of ['plain', 'collator', 'ours']) expect(await column(id)).toEqual([markup]);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('fits a narrow screen', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    await paste('x'.repeat(300));
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  });

  test('says so when it shows only part of a long list', async () => {
    await paste(...Array.from({ length: 1200 }, (_, n) => `a${1200 - n}`));
    expect((await column('ours')).at(-1)).toBe('a1000');
    expect(await page.textContent('#cut')).toBe('Showing the first 1000 of 1200 items.');
  });
});
