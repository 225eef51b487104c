// Nothing here is timed, but at these sizes quadratic work would not finish and recursion would overflow the stack.

// The built bundle is several times as fast as the modules that Jest loads one by one.
import { createComparator, createSortKey } from 'alphadecimal';

const FORMATS = { signed: 'anywhere', decimal: '.', thousands: ',', exponent: true };
const ORDERS = [{}, { alpha: 'ordinal' }, FORMATS, { kind: 'path' }, { kind: 'path', ...FORMATS }, { kind: 'version' }];

function expectOrdered(unit, size, options) {
  const run = unit.repeat(size / unit.length);
  // The capital and the mark keep the fast path from skipping the run.
  const [low, high] = options.alpha ? [`x${run} 𐐨2`, `x${run} 𐐨10`] : [`X\u0301${run} 𐐨2`, `x${run} 𐐨10`];
  const comparator = createComparator(options);
  const isSettledEarly = options.kind === 'path' && unit === '/';
  expect(comparator(low, high) < 0).toBe(!isSettledEarly || Boolean(options.alpha));
  expect(comparator(`x${run}`, `X${run}`) < 0).toBe(!options.alpha);
  if (options.locale) return;
  const key = createSortKey(options);
  expect(key(low) < key(high)).toBe(comparator(low, high) < 0);
}

describe.each(ORDERS)('%j', (options) => {
  test.each(['0', '7', '\u0301'])('a million of %j', (unit) => expectOrdered(unit, 1_000_000, options));

  test.each(['𝟎', '.', '/', '-', '1.', ',000', '1e', 'v', 'a1'])('a long run of %j', (unit) => {
    expectOrdered(unit, 100_000, options);
  });
});

test.each(['0', 'a1', '.'])('a long run of %j with a collator', (unit) => {
  expectOrdered(unit, 100_000, { locale: 'en', kind: 'path' });
});

test('a pre-release of five million identifiers', () => {
  const label = `1.0.0-${'a.'.repeat(5_000_000)}`;
  expect(createComparator({ kind: 'semver' })(`${label}9`, `${label}10`)).toBeLessThan(0);
  expect(createComparator({ kind: 'semver' })(`${label}9`, '1.0.0')).toBeLessThan(0);
});
