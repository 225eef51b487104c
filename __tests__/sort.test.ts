import fc from 'fast-check';
import { createComparator, sort } from '../src';
import { RADIX_THRESHOLD } from '../src/sort/sort';
import { ALPHAS, anyValue, directions, familyOf, SETTINGS, stringOf, UNITS } from './support/arbitraries';

/** Boxed, because `Array.prototype.sort` never shows `undefined` to a comparator. */
function expectStableSort(items, options) {
  const comparator = createComparator(options);
  const expected = items.map((item) => [item]).sort(([a], [b]) => comparator(a, b));
  const actual = sort(items, options);
  expect(actual.length).toBe(items.length);
  expect(expected.findIndex(([item], n) => !Object.is(item, actual[n]))).toBe(-1);
}

const sizes = fc.constantFrom(0, 1, 2, 10, RADIX_THRESHOLD - 1, RADIX_THRESHOLD, 300, 400);
const listOf = (item) => sizes.chain((size) => fc.array(item, { minLength: size, maxLength: size }));
const FEW_RUNS = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) };

describe.each(SETTINGS)('%s', (_, units, anyOptions) => {
  const alphas = fc.constantFrom('folded', 'ordinal', ...Object.values(ALPHAS));
  const options = fc.tuple(anyOptions, directions, alphas).map(([a, b, alpha]) => ({ ...a, ...b, alpha }));

  test('strings sort as the comparator has them', () => {
    const lists = sizes.chain((size) => familyOf(units, size));
    fc.assert(fc.property(lists, options, expectStableSort), FEW_RUNS);
  });

  test('rows sort as the comparator has them', () => {
    const cells = fc.constantFrom(
      stringOf(units, 1),
      stringOf(UNITS.ties, 2),
      fc.option(stringOf(units, 2)),
      fc.oneof(fc.double(), fc.integer({ min: -2, max: 2 }), fc.boolean(), fc.date(), fc.constant(-0)),
      anyValue(stringOf(units, 1)),
    );
    const rows = fc.tuple(cells, cells, cells).chain((columns) => listOf(fc.tuple(...columns)));
    const keys = fc
      .array(options, { minLength: 1, maxLength: 3 })
      .map((list) => list.map((key, by) => ({ ...key, by })));
    fc.assert(
      fc.property(rows, keys, (list, by) => expectStableSort(list, { by })),
      FEW_RUNS,
    );
  });
});

test('with no options, strings and mixed values sort as the comparator has them', () => {
  const items = fc.constantFrom(stringOf(UNITS.text), stringOf([...'01aA.']), anyValue(stringOf(UNITS.text)));
  fc.assert(fc.property(items.chain(listOf), (list) => expectStableSort(list, undefined)));
});

test('groups of every small size are sorted', () => {
  const groups = Array.from({ length: 70 }, (_, size) =>
    Array.from({ length: size }, (_, n) => `${size} ${(n * 7) % 71}`),
  );
  expectStableSort(groups.flat());
});

describe('hard lists', () => {
  const count = (size, make) => Array.from({ length: size }, (_, n) => make((n * 7919) % size, n));

  test.each([
    ['duplicates', () => count(50_000, (n) => `name ${n % 3}`)],
    ['ties', () => count(20_000, (n) => `${n % 2 ? 'a' : 'A'}${'0'.repeat(n % 7)}1`)],
    ['sorted', () => count(50_000, (_, n) => `a${n}`)],
    ['sorted but for the last', () => [...count(50_000, (_, n) => `a${n}`), 'a']],
    ['reversed', () => count(50_000, (_, n) => `a${50_000 - n}`)],
    ['a long shared prefix', () => count(RADIX_THRESHOLD, (n) => `${'x'.repeat(20_000)}${n}`)],
    ['each a prefix of the next', () => count(1500, (n) => 'x'.repeat(n))],
    ['one huge string', () => [...count(1000, (n) => `é${n}`), 'é1'.repeat(1_000_000)]],
    ['keys far longer than their text', () => count(1000, (n) => `${'😀\0'.repeat(50)}${n}`)],
  ])('%s', (_, make) => expectStableSort(make()));
});

describe.each([3, RADIX_THRESHOLD])('%i items', (size) => {
  const numbers = Array.from({ length: size }, (_, n) => n);

  test('any iterable is taken and left alone', () => {
    for (const items of [numbers, numbers.toReversed()].map(Object.freeze)) {
      expect(sort(items)).toEqual(numbers);
      expect(sort(items)).not.toBe(items);
      expect(sort(items.values())).toEqual(numbers);
    }
  });

  test('a by function is called once for each item, with just the item', () => {
    const [first, second] = [jest.fn(() => 'same'), jest.fn((n) => -n)];
    expect(sort(numbers, { by: [first, second] })).toEqual(numbers.toReversed());
    for (const key of [first, second]) expect(key.mock.calls).toEqual(numbers.map((n) => [n]));
  });

  test('a by function may sort too', () => {
    const smallest = (n) => sort(numbers.map((other) => `a${size - n + other}`).reverse())[0];
    expect(sort(numbers, { by: smallest })).toEqual(numbers.toReversed());
  });

  test('an unsortable value is refused even where no comparison needs it', () => {
    expect(() => sort(numbers, { by: [(n) => n, () => ({})] })).toThrow(/type Object/);
  });
});

test('bad input is named', () => {
  expect(() => sort([{}])).toThrow(/type Object: use the "by" option/);
  expect(() => sort(undefined)).toThrow('Items must be iterable, but got undefined');
});
