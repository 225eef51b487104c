import { createSortKey } from 'alphadecimal';
import { maven } from 'alphadecimal/versions';
import { CHOICES } from '../../src/options/choices';
import { ORIGIN, usePages } from '../support/browser';
import { runProgram } from '../support/examples';
import { ROOT } from '../support/pages';

const current = usePages('site/.vitepress/dist');
let page;
beforeEach(async () => {
  await (page = current.page).goto(`${ORIGIN}/playground.html`);
  await page.locator('#ours li').first().waitFor();
});

async function paste(...lines) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), lines.join('\n'));
  for (const key of ['ControlOrMeta+A', 'ControlOrMeta+V']) await page.getByLabel('Your list').press(key);
}
async function chooseCollation(name) {
  await page.selectOption('#collation', name);
  await page.locator('#call', { hasText: `alpha: ${name}` }).waitFor();
}
const column = (id) => page.locator(`#${id} li span`).allTextContents();

test('shows three orders side by side', async () => {
  await paste('a10', 'a01', '', 'B', 'a1', 'a9');
  expect(await column('plain')).toEqual(['B', 'a01', 'a1', 'a10', 'a9']);
  expect(await column('collator')).toEqual(['a01', 'a1', 'a9', 'a10', 'B']);
  expect(await column('ours')).toEqual(['a1', 'a01', 'a9', 'a10', 'B']);
  const tops = await page
    .locator('#orders section')
    .evaluateAll((sections) => sections.map((section) => section.offsetTop));
  expect(new Set(tops).size).toBe(1);
});

test('marks the rows where the other orders differ', async () => {
  await paste('a10', 'a9', 'b');
  expect(await page.locator('#plain .differs').allTextContents()).toEqual(['a10', 'a9']);
  expect(await page.locator('#collator .differs, #ours .differs').count()).toBe(0);
  expect(await page.locator('[aria-pressed=true]').count()).toBe(0);
});

test.each(['File names', 'Tags', 'Prices', 'Titles', 'Python versions', 'Debian versions'])(
  'the preset %s beats the collator, with a call that gives its order',
  async (name) => {
    await page.getByRole('button', { name }).click();
    expect(await page.locator('#collator .differs').count()).toBeGreaterThan(1);

    const list = JSON.stringify((await page.inputValue('#list')).split('\n'));
    const check = `assert.deepEqual(sorted, ${JSON.stringify(await column('ours'))});`;
    expect(runProgram(`const list = ${list}; ${await page.textContent('#call')} ${check}`, ROOT)).toEqual({
      status: 0,
      stderr: '',
    });
  },
);

test('has each option of the library, with a line that explains it', async () => {
  for (const name of [...Object.keys(CHOICES), 'locale', 'collation', 'by']) {
    expect(await page.textContent(`label:has(#${name}) small`)).toMatch(/\w+ \w+.*\.$/);
  }
  expect(await page.locator('#kind option').allTextContents()).toEqual(
    expect.arrayContaining(['"semver"', 'maven', 'rpm']),
  );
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
  const message = () => page.locator('#sorter').getByRole('alert').textContent();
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
  await chooseCollation('is');
  expect(await column('ours')).toEqual(['Axel', 'Ása', 'Zoe', 'Þór']);
  expect(await page.textContent('#call')).toContain('sort(list, { kind: "path", alpha: is })');
  const hasIcelandic = await page.evaluate(`Intl.Collator.supportedLocalesOf('is').length > 0`);
  expect(await page.locator('#collator .differs').count()).toBe(hasIcelandic ? 0 : 2);
  expect(await page.textContent('#lacking')).toBe(hasIcelandic ? '' : 'This browser has no collator for is.');

  await chooseCollation('sv');
  expect([await page.locator('#collator .differs').count(), await page.textContent('#lacking')]).toEqual([0, '']);
});

test('fetches only the language that is chosen', async () => {
  const languages = () =>
    current.paths.flatMap((path) => /\/(collation|sv|de|zh\w*|ja)\./.exec(path)?.[1] ?? []).sort();
  expect(languages()).toEqual([]);
  await chooseCollation('sv');
  expect(languages()).toEqual(['collation', 'sv']);
});

test('shows the key of each line, also with a version scheme', async () => {
  await paste('1.0-sp1', '1.0');
  await page.selectOption('#kind', 'maven');
  expect(await page.locator('#ours small').allTextContents()).toEqual(
    ['1.0', '1.0-sp1'].map(createSortKey({ kind: maven })),
  );
});

test('treats pasted text as text', async () => {
  const markup = '<img src="data:," onerror="throw 1"> &amp; </li>';
  await paste(markup);
  for (const id of ['plain', 'collator', 'ours']) expect(await column(id)).toEqual([markup]);
  expect(await page.locator('#sorter img').count()).toBe(0);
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
