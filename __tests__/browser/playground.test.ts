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

async function expectCallToGiveOurs() {
  const check = `assert.deepEqual(sorted, ${JSON.stringify(await column('ours'))});`;
  expect(runProgram(`${await page.textContent('#call')} ${check}`, ROOT)).toEqual({ status: 0, stderr: '' });
}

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

test.each(['File names', 'A file tree', 'Tags', 'Prices', 'Titles', 'Python versions', 'Debian versions'])(
  'the preset %s beats the collator, with a call that gives its order',
  async (name) => {
    await page.getByRole('button', { name }).click();
    expect(await page.locator('#collator .differs').count()).toBeGreaterThan(1);
    await expectCallToGiveOurs();
  },
);

test('has each option of the library, with a line that explains it', async () => {
  for (const name of [...Object.keys(CHOICES), 'locale', 'collation', 'by', 'order', 'tree']) {
    expect(await page.textContent(`label:has(#${name}) small`)).toMatch(/\w+ \w+.*\.$/);
  }
  expect(await page.locator('#kind option').allTextContents()).toEqual(
    expect.arrayContaining(['"semver"', 'maven', 'rpm']),
  );
});

test('works by keyboard alone', async () => {
  const { keyboard } = page;
  const tabTo = async (id) => {
    for (let tabs = 0; tabs < 80 && (await page.evaluate('document.activeElement.id')) !== id; tabs++)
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

test('the list and the options outlast a link and a reload, and the address can be shared', async () => {
  await paste('Å #1&', 'Z');
  await page.selectOption('#thousands', '" "');
  await chooseCollation('sv');
  const address = page.url();
  async function expectKept() {
    await page.locator('#call', { hasText: 'thousands: " ", alpha: sv' }).waitFor();
    expect([await page.inputValue('#list'), await column('ours')]).toEqual(['Å #1&\nZ', ['Z', 'Å #1&']]);
  }
  await page.locator('#sorter').getByRole('link', { name: 'sort keys' }).click();
  await page.getByRole('heading', { name: 'Storing keys' }).waitFor();
  await page.goBack();
  await expectKept();
  await page.reload();
  await expectKept();
  await page.getByRole('button', { name: 'Prices' }).click();
  await page.goto(address);
  await expectKept();
});

test('a list that is too long for the address outlasts a reload too', async () => {
  await paste('x'.repeat(100_001));
  expect(await page.textContent('#unshared')).toContain('too long');
  await page.reload();
  await page.locator('#ours li').waitFor();
  expect((await page.inputValue('#list')).length).toBe(100_001);
});

const press = (name) => page.getByRole('button', { name, exact: true }).click();
const reload = async () => {
  await page.reload();
  await page.locator('#ours li').first().waitFor();
};

const DETOURS = {
  'a page of the manual': async () => {
    await page.locator('.VPSidebar').getByRole('link', { name: 'Recipes' }).click();
    await page.getByRole('heading', { name: 'Lists and tables' }).waitFor();
    await page.locator('.VPNavBar').getByRole('link', { name: 'Playground' }).click();
  },
  'the link to the playground itself': () =>
    page.locator('.VPNavBar').getByRole('link', { name: 'Playground' }).click(),
  'Skip to content': () => page.getByRole('link', { name: 'Skip to content' }).press('Enter'),
  'a visit with no list in the address': () => page.goto(`${ORIGIN}/playground.html`),
};
test.each(Object.keys(DETOURS))('the list and the options outlast %s, and then a reload', async (name) => {
  await paste('mine 9', 'mine 10');
  await page.selectOption('#descending', 'true');
  for (const step of [DETOURS[name], reload]) {
    await step();
    await page.locator('#ours li').first().waitFor();
    expect(await column('ours')).toEqual(['mine 10', 'mine 9']);
    expect(page.url()).toContain('list=mine');
  }
});

const editPreset = () => page.getByLabel('Your list').pressSequentially('7');
test.each([
  ['nothing', []],
  ['a reload', [reload]],
  ['an edit', [editPreset]],
  ['a second preset', [() => press('Tags')]],
  ['all of those', [editPreset, reload, () => press('Tags'), reload]],
])('a list can be had back after a preset and %s', async (_, steps) => {
  await paste('mine 10', 'mine 9');
  await press('Prices');
  for (const step of steps) await step();
  await press('Bring back my list');
  expect([await column('ours'), await page.textContent('#chosen')]).toEqual([
    ['mine 9', 'mine 10'],
    'Options that are on: kind: "path"',
  ]);
});

test('each list that made room for a preset or a shared link comes back in turn', async () => {
  await paste('first');
  await press('Tags');
  await paste('second');
  await page.goto(`${ORIGIN}/playground.html#list=shared`);
  for (const text of ['second', 'first', 'shared', 'second']) {
    await press('Bring back my list');
    expect(await page.inputValue('#list')).toBe(text);
  }
});

test('undo does not mix a preset with what was typed before it', async () => {
  await page.locator('#locale').pressSequentially('sv');
  await paste('mine');
  await page.getByLabel('Your list').pressSequentially(' too');
  await press('Prices');
  const preset = await page.inputValue('#list');
  for (let times = 0; times < 4; times++) await page.getByLabel('Your list').press('ControlOrMeta+Z');
  expect([await page.inputValue('#list'), await page.inputValue('#locale')]).toEqual([preset, '']);
});

test('the options that a preset leaves on are named, and one button resets them', async () => {
  await press('Prices');
  await paste('a-2', 'a-10');
  expect(await page.textContent('#chosen')).toBe('Options that are on: signed: true, decimal: ".", thousands: ","');
  await press('Reset the options');
  expect([await page.textContent('#chosen'), await column('ours')]).toEqual(['No option is on.', ['a-2', 'a-10']]);
  expect(await page.textContent('#call')).toContain('sort(list);');
});

test.each([
  ['none', ['order'], ['thousands', 'kind']],
  ['asTitle', ['order'], ['thousands', 'collation']],
  ['asNumber', ['thousands', 'signed', 'kind', 'order'], ['decimal', 'descending']],
  ['asDate', ['thousands', 'decimal'], ['order', 'locale', 'nulls']],
])('with by: %s, the controls %j are off and stay out of the call', async (by, off, on) => {
  await press('Prices');
  await page.selectOption('#by', by);
  for (const id of [...off, ...on]) expect([id, await page.isDisabled(`#${id}`)]).toEqual([id, off.includes(id)]);
  for (const id of off) expect(await page.textContent('#call')).not.toContain(`${id}:`);
});

test('says why the keys do not ascend', async () => {
  expect(await page.textContent('#about-keys')).toBe('');
  await page.selectOption('#descending', 'true');
  expect(await page.textContent('#about-keys')).toContain('the keys descend');
});

test.each([
  ['Tags', '2.0.0'],
  ['Python versions', '1!0.5'],
  ['Debian versions', '1:0.9-1'],
])('the preset %s shows its newest version', async (name, newest) => {
  await press(name);
  expect(await page.textContent('#newest')).toBe(`The newest release is ${newest}.`);
  expect(await page.textContent('#call')).toContain('newestVersion(list');
});

/** Runs in the page. Tells whether the top edge of an element is on the screen, with nothing over it. */
function isInView(element) {
  const [{ left, top }] = element.getClientRects();
  return element.contains(document.elementFromPoint(left + 8, top + 3));
}

describe.each([360, 800, 1024, 1440])('at %i pixels', (width) => {
  // Without the reload, the sidebar would still be sliding out over the controls.
  beforeEach(() => page.setViewportSize({ width, height: 640 }).then(reload));

  test('the message about a clash is in view from the last option', async () => {
    await page.locator('#locale').pressSequentially('!');
    expect(await page.locator('#problem').evaluate(isInView)).toBe(true);
  });

  test('going back with Shift+Tab keeps the focused control in view', async () => {
    await page.focus('#locale');
    while ((await page.textContent(':focus')) !== 'File names') {
      await page.keyboard.press('Shift+Tab');
      const focused = page.locator(':focus');
      const id = await focused.getAttribute('id');
      expect({ id, isInView: await focused.evaluate(isInView) }).toEqual({ id, isInView: true });
    }
  });
});

/** Holds back the scripts that match, until the result is called. */
async function holdBack(pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => released.then(() => route.fallback()));
  return release;
}

test('what is pasted before the script has loaded is kept', async () => {
  await page.goto('about:blank');
  const release = await holdBack(/\.js$/);
  await page.goto(`${ORIGIN}/playground.html`, { waitUntil: 'commit' });
  await page.fill('#list', 'early 10\nearly 9');
  release();
  await page.locator('#ours li').first().waitFor();
  expect(await column('ours')).toEqual(['early 9', 'early 10']);
});

test('a slow language says that it is loading, and a broken one says what to do', async () => {
  const release = await holdBack(/\/sv\./);
  await page.selectOption('#collation', { label: 'Swedish (sv)' });
  expect(await page.textContent('#loading')).toBe('Loading Swedish…');
  release();
  await page.locator('#loading:empty').waitFor({ state: 'attached' });
  await page.route(/\/da\./, (route) => route.abort());
  await page.selectOption('#collation', 'da');
  await page.locator('#problem', { hasText: 'The order of Danish could not be loaded' }).waitFor();
});

test('every collation has the name of its language', async () => {
  const labels = await page.locator('#collation option').allTextContents();
  expect(labels.slice(1).filter((label) => !/^\p{Lu}/u.test(label))).toEqual([]);
});

test('asNumber takes the decimal separator, and asDate the order', async () => {
  await paste('1,5', '1,25', '1,100');
  await page.selectOption('#by', 'asNumber');
  await page.selectOption('#decimal', '","');
  expect(await column('ours')).toEqual(['1,100', '1,25', '1,5']);
  await expectCallToGiveOurs();

  await page.selectOption('#by', 'asDate');
  await paste('02/03/2031', '03/02/2031');
  expect(await page.textContent('#problem')).toContain('in the control "order"');
  await page.selectOption('#order', '"dmy"');
  expect(await column('ours')).toEqual(['03/02/2031', '02/03/2031']);
  await expectCallToGiveOurs();
});

test.each([
  ['kind=python&collation=sv', 'collation: sv cannot go with kind: python'],
  ['alpha=ordinal&collation=sv', 'alpha: "ordinal" cannot go with collation: sv'],
  ['locale=de&collation=sv', 'locale: "de" cannot go with collation: sv'],
  ['kind=tag&tree=true', 'tree: true cannot go with kind: tag'],
])('the clash %s names both controls', async (options, message) => {
  await page.goto(`${ORIGIN}/playground.html#${options}&list=a`);
  await page.locator('#problem:not(:empty)').waitFor();
  expect(await page.textContent('#problem')).toContain(message);
  expect([await page.textContent('#call'), await page.isVisible('#copy')]).toEqual(['', false]);
});

test('on a phone, the result shows beside any option', async () => {
  await page.setViewportSize({ width: 360, height: 640 });
  for (const id of ['kind', 'descending', 'locale']) {
    await page.locator(`#${id}`).evaluate((control) => control.scrollIntoView());
    const [result, control] = [await page.locator('.ours').boundingBox(), await page.locator(`#${id}`).boundingBox()];
    const edges = [0, result.y, result.y + result.height, control.y, control.y + control.height, 640];
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  }
});

test('a long list is sorted when the typing pauses, and not at each key', async () => {
  await paste(...Array.from({ length: 10_000 }, (_, n) => `a${n}`));
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByLabel('Your list').pressSequentially('\n000');
  expect(await page.textContent('#ours li span')).toBe('a0');
  await page.clock.runFor(1000);
  expect(await page.textContent('#ours li span')).toBe('000');
});

test('rows line up across the columns, with room for their numbers, and Arabic runs from the right', async () => {
  await paste('!'.repeat(150), 'ملف 2.txt', ...Array.from({ length: 998 }, (_, n) => `A${n}`));
  const topsOf = (id) =>
    page.locator(`#${id} li`).evaluateAll((rows) => rows.map((row) => row.getBoundingClientRect().top));
  const tops = await topsOf('ours');
  expect([await topsOf('collator'), await topsOf('plain'), new Set(tops).size]).toEqual([tops, tops, 1000]);
  const last = await page.locator('#ours li:last-child').evaluate((row) => {
    const number = getComputedStyle(row, '::before');
    const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: number.font });
    const fits = context.measureText('1000').width <= parseFloat(number.width) + 1;
    return { fits, direction: getComputedStyle(row.firstChild).direction };
  });
  expect(last).toEqual({ fits: true, direction: 'rtl' });
});
