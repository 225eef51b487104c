import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import KNOWN_ORDERS from '../support/known-orders.json';
import { expectedResults, WORKLOAD } from '../support/workload';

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
    expect(JSON.parse(await evaluate(WORKLOAD))).toEqual(expectedResults());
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

  test('works by keyboard alone', async () => {
    const { keyboard } = page;
    for (const key of ['Tab', 'ControlOrMeta+A']) await keyboard.press(key);
    await keyboard.type('1.0\n1.0-rc1');
    for (const key of ['Tab', 'ArrowDown', 'ArrowDown']) await keyboard.press(key);
    expect(await column('ours')).toEqual(['1.0-rc1', '1.0']);

    for (let tabs = await page.locator('select').count(); tabs > 0; tabs--) await keyboard.press('Tab');
    await keyboard.type('sv\n');
    for (const key of ['Tab', 'Enter']) await keyboard.press(key);
    await page.getByText('Copied.').waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe('sort(list, { kind: "version", locale: "sv" })');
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
