import { ORIGIN, usePages } from '../support/browser';
import PINNED from '../support/collation-keys.json';
import { DIGESTS } from '../support/key-digests';
import KNOWN_ORDERS from '../support/known-orders.json';
import { blocksOf, read } from '../support/pages';
import { EXPECTED_RESULTS, WORKLOAD } from '../support/workload';

const current = usePages('.');
let page;
beforeEach(() => (page = current.page).goto(`${ORIGIN}/empty.html`));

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
  await page.goto(`${ORIGIN}/page.html`);
  expect(await page.textContent('output')).toBe('img2, img10');
});

test.each(KNOWN_ORDERS.filter(({ options }) => options.locale))('$name', async ({ options, ascending }) => {
  const shuffled = ascending.toReversed().flat();
  expect(await evaluate(`library.sort(...${JSON.stringify([shuffled, options])})`)).toEqual(ascending.flat());
});
