import { compare, comparePaths, compareVersions, createComparator } from '../../src';
import KNOWN_ORDERS from '../support/known-orders.json';
import { expectAscending, plainOrder } from '../support/pairs';
import { reference } from '../support/reference';

describe.each(KNOWN_ORDERS)('$name', ({ options, ascending }) => {
  test('by the comparator', () => expectAscending(ascending, createComparator(options)));
  test('by the reference', () => expectAscending(ascending, (a, b) => reference(a, b, options)));
});

test.each([
  ['compare', compare, {}],
  ['comparePaths', comparePaths, { kind: 'path' }],
  ['compareVersions', compareVersions, { kind: 'version' }],
])('%s holds the lists of its kind', (_, preset, options) => {
  const lists = KNOWN_ORDERS.filter((list) => JSON.stringify(list.options) === JSON.stringify(options));
  expect(lists.length).toBeGreaterThan(3);
  for (const { ascending } of lists) expectAscending(ascending, preset);
});

test('a code-unit function with eager zeros gives the alpha-decimal order', () => {
  const alphaDecimal = createComparator({ alpha: plainOrder, eagerZeros: true });
  expectAscending(['3B', '03C', '003A', 'B', 'a', 'a1', 'a-1', '😀', '～'], alphaDecimal);
});
