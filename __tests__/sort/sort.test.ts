import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { createComparator, sort } from '../../src';
import { createCollation, cs, da, hu, ja, root, th } from '../../src/collations';
import { ALPHAS, anyValue, directions, familyOf, SETTINGS, stringOf, UNITS } from '../support/arbitraries';
import {
  countComparisons,
  expectStableSort,
  FEWEST_FOR_LIGHT_WAY,
  FEWEST_IN_LONG_LIST,
  oldProgram,
  scattered,
} from '../support/ways';

// The general loop changes its steps beyond these lengths of a list, and of the code of one number.
const ENGINE_SORT_LIMIT = 8192;
const CACHED_ITEMS = 50_000;
const LONGEST_CODE = 240;

const sizes = fc.constantFrom(
  0,
  1,
  2,
  10,
  FEWEST_FOR_LIGHT_WAY,
  FEWEST_IN_LONG_LIST - 1,
  FEWEST_IN_LONG_LIST,
  300,
  400,
);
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
    const rows = fc.tuple(cells, cells, cells).chain((row) => listOf(fc.tuple(...row)));
    const columns = fc
      .array(options, { minLength: 1, maxLength: 3 })
      .map((list) => list.map((column, by) => ({ ...column, by })));
    fc.assert(
      fc.property(rows, columns, (list, by) => expectStableSort(list, { by })),
      FEW_RUNS,
    );
  });
});

test('with no options, strings and mixed values sort as the comparator has them', () => {
  const items = fc.constantFrom(stringOf(UNITS.text), stringOf([...'01aA.']), anyValue(stringOf(UNITS.text)));
  fc.assert(fc.property(items.chain(listOf), (list) => expectStableSort(list, undefined)));
});

describe.each([
  ['root', root, ['l·', 'ß', 'ﷺ', '₂', 'ǆ', 'й', 'и\u0306']],
  ['cs', cs, ['c', 'h', 'ch', 'Ch', 'č']],
  ['da', da, ['a', 'aa', 'Aa', 'å']],
  ['hu', hu, ['d', 'z', 's', 'dzs', 'ddzs', 'g', 'y']],
  ['th', th, ['เ', 'ไ', 'ก', 'ท', '\u0e48', '-']],
  ['ja', ja, ['カ', 'か', 'ー', 'ゝ', '一', '〇', '亜']],
  ['rules that join a slash and a digit', createCollation("&z<'a/'<b1<'c.'"), ['a', 'b', 'c', 'z', '/', '.']],
])('the collation %s', (_, alpha, letters) => {
  test.each(SETTINGS)('%s', (_, units, anyOptions) => {
    const lists = familyOf([...units.slice(0, 30), ...letters, ...letters, ...letters], 250);
    fc.assert(
      fc.property(lists, anyOptions, (list, options) => expectStableSort(list, { ...options, alpha })),
      { numRuns: Math.ceil(FEW_RUNS.numRuns / 5) },
    );
  });
});

test.each([
  ['letters that join', cs, 'chc'],
  ['the space, which Thai ignores', th, 'ก '],
  ['a character that every collation ignores', cs, 'a\u200b'],
  ['characters with long codes', root, '中\ufdfa'],
])('a unit has the same place on first sight and later: %s', (_, alpha, word) => {
  const names = scattered(400, (n) => `${word.repeat(n % 5)}${word[n % 2]}${(n * n) % 101}`);
  expectStableSort(names, { alpha, kind: 'path' });
});

describe('a list too long for the engine to order its ranges', () => {
  test.each(SETTINGS)('%s', (_, units, anyOptions) => {
    const lists = familyOf(units, 100).map((parts) =>
      Array.from({ length: ENGINE_SORT_LIMIT + 1 }, (_, n) => parts[(n * 37) % 100] + parts[Math.floor(n / 100)]),
    );
    fc.assert(
      fc.property(lists, anyOptions, directions, (list, order, direction) =>
        expectStableSort(list, { ...order, ...direction }),
      ),
      { numRuns: 3 },
    );
  });

  test('numbers that spread over all digests, and numbers that crowd in a few', () => {
    for (const value of [fc.double(), fc.nat(40), fc.oneof(fc.nat(3), fc.integer())]) {
      expectStableSort(fc.sample(value, ENGINE_SORT_LIMIT + 1));
    }
  });
});

describe('order that is already there', () => {
  const names = Array.from({ length: 5000 }, (_, n) => `${n} name`);

  test.each([
    ['sorted', names],
    ['reversed', names.toReversed()],
    ['sorted, with 20 added', [...names, ...names.filter((_, n) => n % 250 === 7).reverse()]],
  ])('%s takes about one comparison for each item', (_, list) => {
    const comparisons = jest.spyOn(Date.prototype, 'getTime');
    const dates = list.map((name) => new Date(parseInt(name)));
    sort(dates);
    const perItem = comparisons.mock.calls.length / list.length;
    comparisons.mockRestore();
    // Each comparison reads two dates, and each date is read once more to see that it is valid.
    expect(perItem).toBeLessThan(3.3);
    expectStableSort(list);
  });

  test('strings that are nearly in order take about one comparison for each item', () => {
    const comparisons = countComparisons([...names, '7 name', '3 name']);
    expect(comparisons).toBeGreaterThanOrEqual(names.length);
    expect(comparisons).toBeLessThan(1.1 * names.length);
  });

  test('a list of many short runs is not left to the comparator', () => {
    const dates = Array.from({ length: 5000 }, (_, n) => new Date((n * 97) % 5003));
    const readings = jest.spyOn(Date.prototype, 'getTime');
    sort(dates);
    const perItem = readings.mock.calls.length / dates.length;
    readings.mockRestore();
    expect(perItem).toBeLessThan(6);
  });

  test('a list that only looks ordered where it is tried is sorted too', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(399), fc.nat(399))), fc.boolean(), (swaps, isReversed) => {
        const list = Array.from({ length: 400 }, (_, n) => `${n % 2 ? 'a' : 'A'}${n >> 2}`);
        for (const [i, j] of swaps) [list[i], list[j]] = [list[j], list[i]];
        expectStableSort(isReversed ? list.reverse() : list, { tieBreak: false });
      }),
    );
  });
});

const digits = (maxLength) => fc.string({ unit: fc.constantFrom(...'00019'), minLength: 1, maxLength });
const nearby = (base) => fc.bigInt({ min: base - 3n, max: base + 3n });
const CODE_LIMITS = [32n, 3584n, 65536n, 10n ** 8n, 10n ** 15n, 10n ** 33n, 10n ** 500n];

test.each([
  ['floats', fc.double()],
  ['floats that differ in their last bits', fc.integer({ min: -9, max: 9 }).map((n) => Math.sign(n) + n * 2 ** -52)],
  ['zeros and infinities', fc.constantFrom(0, -0, Number.MIN_VALUE, -Number.MIN_VALUE, Infinity, -Infinity, NaN)],
  ['integers', fc.maxSafeInteger()],
  ['bigints', fc.oneof(fc.bigInt(), nearby(2n ** 64n), nearby(-(10n ** 400n)))],
  ['numbers and bigints', fc.oneof(fc.integer({ min: -5, max: 5 }), nearby(0n), nearby(10n ** 23n), fc.constant(1e23))],
  ['dates', fc.oneof(fc.date(), fc.date({ min: new Date(-3), max: new Date(3) }))],
  ['dates of two realms', fc.constantFrom(new Date(1), new Date(3), ...runInNewContext('[new Date(2), new Date(3)]'))],
  ['booleans', fc.option(fc.boolean())],
  ['missing values', fc.constantFrom(null, undefined, NaN, new Date(NaN))],
  ['numbers among strings', fc.oneof(fc.integer({ min: -9, max: 99 }), stringOf([...'019a-.'], 3))],
  [
    'numbers at the limits of the codes',
    fc.tuple(stringOf(['a', 'я']), fc.oneof(...CODE_LIMITS.map(nearby))).map((parts) => parts.join('')),
  ],
  [
    'long fractions',
    fc.tuple(fc.constantFrom('', '-'), digits(40), digits(40)).map(([sign, a, b]) => `${sign}${a}.${b}`),
  ],
  [
    'far exponents',
    fc.tuple(digits(3), fc.constantFrom(-999, -501, -500, 499, 500, 999)).map((parts) => parts.join('e')),
  ],
  ['case variants', fc.mixedCase(fc.constantFrom('a 1 b', 'a 01 b', 'á 1 b', `${'x'.repeat(30)}yz`))],
  ['any code point', fc.string({ unit: 'binary', maxLength: 3 })],
])('%s sort as the comparator has them', (_, value) => {
  const orders = fc.constantFrom(
    {},
    { alpha: 'ordinal' },
    { tieBreak: false },
    { kind: 'version' },
    { signed: true, decimal: '.', exponent: true },
  );
  fc.assert(
    fc.property(listOf(value), orders, directions, (list, order, direction) => {
      const options = { ...order, ...direction };
      expectStableSort(list, options);
      const rows = list.map((cell, n) => [cell, n % 3]);
      expectStableSort(rows, { ...options, by: [0, 1] });
    }),
    FEW_RUNS,
  );
});

test('lists that already ascend or descend keep their equal items in order', () => {
  const rows = listOf(fc.tuple(fc.option(fc.nat(300))));
  fc.assert(
    fc.property(rows, directions, directions, (list, before, after) =>
      expectStableSort(sort(list, { ...before, by: 0 }), { ...after, by: 0 }),
    ),
  );
});

test.each([CACHED_ITEMS, CACHED_ITEMS + 2, 2 * CACHED_ITEMS + 1])('%i paths with a shared folder', (size) => {
  const paths = fc.sample(stringOf(UNITS.path), size).map((path) => `/a/shared/folder/${path}`);
  expectStableSort(paths);
  expectStableSort(paths.with(size - 2, '/a/short'), { kind: 'path' });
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
    ['long enough to be fetched ahead', () => count(CACHED_ITEMS + 1, (n) => `${n % 97} part ${n}`)],
    ['sorted', () => count(50_000, (_, n) => `a${n}`)],
    ['sorted but for the last', () => [...count(50_000, (_, n) => `a${n}`), 'a']],
    ['reversed', () => count(50_000, (_, n) => `a${50_000 - n}`)],
    ['a long shared prefix', () => count(FEWEST_IN_LONG_LIST, (n) => `${'x'.repeat(20_000)}${n}`)],
    ['ties on thousands of digests', () => count(300, (n) => `${(n % 2 ? 'a1' : 'A01').repeat(20_000)}${n}`)],
    ['each a prefix of the next', () => count(1500, (n) => 'x'.repeat(n))],
    ['one huge string', () => [...count(1000, (n) => `é${n}`), 'é1'.repeat(1_000_000)]],
    ['characters with the longest codes', () => count(1000, (n) => `${'😀\0'.repeat(50)}${n}`)],
  ])('%s', (_, make) => expectStableSort(make()));

  // Nothing here is timed, but at this size quadratic work would not finish.
  test.each([
    ['a fraction', { decimal: '.' }, `0.${'7'.repeat(1_000_000)}`],
    ['a cluster', { alpha: th }, 'เ'.repeat(200_000)],
  ])('%s whose code spans very many digests', (_, options, start) => {
    expectStableSort([...count(FEWEST_IN_LONG_LIST, (n) => `a${n}`), `${start}2`, `${start}1`], options);
  });

  test('fractions that end around the longest code', () => {
    const fractions = count(300, (n) => `0.${'7'.repeat(2 * LONGEST_CODE - 15 + (n % 30))}${n}`);
    expectStableSort(fractions, { decimal: '.' });
  });
});

test('a long start that differs only in case is not left to the comparator', () => {
  const names = Array.from({ length: 2000 }, (_, n) => `${(n % 2 ? 'x' : 'X').repeat(300)}${(n * 7919) % 2000}`);
  expect(countComparisons(names)).toBeLessThan(100);
  expect(countComparisons(names, {}, oldProgram())).toBeLessThan(100);
  expectStableSort(names);
});

describe('thousands of columns', () => {
  const rows = Array.from({ length: FEWEST_IN_LONG_LIST }, (_, n) => ({
    same: 'a',
    alike: n % 2 ? 'a' : 'A',
    own: `n${(n * 37) % 200}`,
  }));

  test.each(['same', 'alike'])('that tie as %s values do not overflow the stack', (tying) => {
    const options = { by: [...Array(tying === 'same' ? 20_000 : 3000).fill(tying), 'own'], tieBreak: false };
    const expected = sort(rows, { by: 'own' });
    expect(sort(rows, options)).toEqual(expected);
    expect(rows.slice(0, 5).sort(createComparator(options))).toEqual(sort(rows.slice(0, 5), { by: 'own' }));
  });

  test.each([
    ['are never reached', ['own', ...Array(3000).fill('alike')]],
    ['hold one value', [...Array(3000).fill('same'), 'own']],
  ])('that %s take no memory', (_, by) => {
    const before = process.memoryUsage().arrayBuffers;
    const sorted = sort(rows, { by });
    // The tables of one column take a quarter of a megabyte.
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(10e6);
    expect(sorted).toEqual(sort(rows, { by: 'own' }));
  });
});

describe.each([3, FEWEST_FOR_LIGHT_WAY, FEWEST_IN_LONG_LIST])('%i items', (size) => {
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
    for (const by of [first, second]) expect(by.mock.calls).toEqual(numbers.map((n) => [n]));
  });

  test('a subclass of Array is never constructed, and the result is a plain array', () => {
    class Shelf extends Array {
      constructor(items) {
        super(...items);
      }
    }
    for (const options of [undefined, { by: (n) => n }]) {
      expect(sort(new Shelf(numbers.toReversed()), options)).toStrictEqual(numbers);
    }
  });

  test('a by function that changes the array loses no item', () => {
    const items = numbers.toReversed();
    expect(sort(items, { by: [(n) => (items.pop(), n), (n) => (items.fill(0), n)] })).toEqual(numbers);
  });

  test('a hole is a missing value that by is not called for', () => {
    const items = [0, ...numbers.toReversed()];
    delete items[0];
    const by = jest.fn((n) => n);
    expect(sort(items)).toStrictEqual([...numbers, undefined]);
    expect(sort(items, { by, nulls: 'first' })).toStrictEqual([undefined, ...numbers]);
    expect(by).toHaveBeenCalledTimes(size);
    expect(sort(new Array(size))).toStrictEqual(Array.from(new Array(size)));
  });

  test('among strings, a hole is filled and an unsortable value is refused', () => {
    const texts = numbers.map(String);
    const items = texts.toReversed();
    items.length++;
    expect(sort(items)).toStrictEqual([...texts, undefined]);
    expect(() => sort([...texts, {}])).toThrow(/type Object/);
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
