import fc from 'fast-check';
import { compare, createComparator, createSortKey, sortKey } from '../../src';
import { familyOf, SETTINGS } from '../support/arbitraries';
import KNOWN_ORDERS from '../support/known-orders.json';
import { expectAscending, expectSameOrder, plainOrder } from '../support/pairs';
import { reference } from '../support/reference';

function byKey(options) {
  const key = createSortKey(options);
  return (a, b) => plainOrder(key(a), key(b));
}

function expectRisingKeys(texts, key) {
  const keys = texts.map(key);
  expect(texts.filter((_, n) => !/^[!-~]+$/.test(keys[n]) || keys[n - 1] >= keys[n])).toEqual([]);
}

test.each(KNOWN_ORDERS.filter(({ options }) => !options.locale && !options.descending))('$name', (known) => {
  expectAscending(known.ascending, byKey(known.options));
});

describe.each(['folded', 'ordinal'])('%s', (alpha) => {
  test.each(SETTINGS)('%s: keys are printable and in the order of the comparator', (_, units, anyOptions) => {
    fc.assert(
      fc.property(familyOf(units, 16), anyOptions, (texts, given) => {
        const options = { ...given, alpha };
        expect(texts.map(createSortKey(options)).join('')).toMatch(/^[!-~]+$/);
        expectSameOrder(texts, byKey(options), createComparator(options));
        expectSameOrder(texts.slice(0, 4), byKey(options), (a, b) => reference(a, b, options));
      }),
    );
  });

  test('every code point of the basic plane, and a sample of the rest, has a key in its place', () => {
    const codePoints = Array.from({ length: 0x10000 + 0x1001 }, (_, n) => (n <= 0x10000 ? n : (n - 0xff00) * 256 - 1));
    const characters = codePoints.map((codePoint) => String.fromCodePoint(codePoint));
    expectRisingKeys(characters.sort(createComparator({ alpha })), createSortKey({ alpha }));
  });
});

test('numbers rise across every change of length', () => {
  const edges = [50n, 2306n, 108338n, 2600090n, 158749882n, ...[9n, 10n, 18n, 19n, 49n, 50n].map((n) => 10n ** n)];
  const numbers = edges.flatMap((edge) => [edge - 2n, edge - 1n, edge, edge + 1n]);
  expectRisingKeys(numbers.map(String), sortKey);
  const signed = [...numbers.map((n) => -n).reverse(), ...numbers];
  expectRisingKeys(signed.map(String), createSortKey({ signed: true }));
  const powers = Array.from({ length: 1999 }, (_, n) => `1e${n - 999}`);
  expectRisingKeys(powers, createSortKey({ exponent: true }));
});

test('a capital, an accent or a separator counts wherever it stands', () => {
  const variants = (usual, other) =>
    Array.from({ length: 61 }, (_, n) => (usual.repeat(n) + other).padEnd(60, usual).slice(0, 60));
  expectRisingKeys([...new Set([...variants('e', 'E'), ...variants('e', 'é')])].sort(compare), sortKey);
  expectRisingKeys(variants('/', '\\').reverse(), createSortKey({ kind: 'path' }));
});

test('a key does not depend on the keys made before it', () => {
  const before = sortKey('File 01');
  expect(sortKey('É1'.repeat(10_000)).length).toBeGreaterThan(20_000);
  expect(sortKey('File 01')).toBe(before);
});

test.each([
  [{ locale: 'sv' }, /a locale.*only compare.*collationFor/],
  [{ alpha: new Intl.Collator('en') }, /collator.*only compare/],
  [{ alpha: plainOrder }, /function.*only compare/],
  [{ by: 'name' }, /"by".*a key for each column/],
  [{ descending: true }, /"descending".*DESC/],
  [{ nulls: 'first' }, /"nulls".*NULLS FIRST/],
  [{ kind: 'nope' }, /"kind" must be/],
])('%j is refused with a way out', (options, message) => {
  expect(() => createSortKey(options)).toThrow(message);
});

test.each([1, null, undefined, new Date(0)])('%p has no key', (value) => {
  expect(() => sortKey(value)).toThrow(/only strings have keys. Use a string/);
});
