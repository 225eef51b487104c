import { createComparator, createSortKey, keyRange, searchRange, sort, sortTree } from 'alphadecimal';
import fc from 'fast-check';
import { expectStableSort, scattered } from '../support/ways';

const ITEMS = ['v10', null, 'dev', '.b', 'latest', 'v9', '.a'];

test.each([
  [{ first: ['latest', 'dev'] }, ['latest', 'dev', '.a', '.b', 'v9', 'v10', null]],
  [{ first: ['latest', 'dev'], descending: true }, ['latest', 'dev', 'v10', 'v9', '.b', '.a', null]],
  [{ last: [/^\./, 'dev'] }, ['latest', 'v9', 'v10', '.a', '.b', 'dev', null]],
  [{ last: [/^\./, 'dev'], descending: true }, ['v10', 'v9', 'latest', '.b', '.a', 'dev', null]],
  [{ first: ['v10', /^v/], last: ['v9'], nulls: 'first' }, [null, 'v10', 'v9', '.a', '.b', 'dev', 'latest']],
  [{ first: [Object.freeze(/v/g)], last: [/a/y, /l/gy] }, ['dev', 'v9', 'v10', '.a', '.b', 'latest', null]],
  [{ first: [], last: ['LATEST', /null/] }, ['.a', '.b', 'dev', 'latest', 'v9', 'v10', null]],
])('%p', (options, sorted) => {
  const rows = ITEMS.map((name) => ({ name }));
  expect(sort(ITEMS, options)).toEqual(sorted);
  expect(ITEMS.toSorted(createComparator(options))).toEqual(sorted);
  expect(sort(rows, { by: [{ ...options, by: 'name' }] }).map(({ name }) => name)).toEqual(sorted);
});

test('a value matches only in its own type, and a date by its time', () => {
  const items = ['0', 5, 0, true, new Date(1), new Date(2)];
  expect(sort(items, { first: [new Date(2), true], last: [0, /5/] })).toEqual([
    new Date(2),
    true,
    '0',
    5,
    new Date(1),
    0,
  ]);
});

test('long lists sort as the comparator has them, and by is called once for each item', () => {
  const names = scattered(600, (n) => (n % 50 ? `${'.aA'[n % 3]}${(n * n) % 101}` : null));
  const pins = fc.shuffledSubarray([/^\./, /7$/, 'a1', 'A4', /^a/]);
  const options = fc.record({
    first: pins,
    last: pins,
    descending: fc.boolean(),
    nulls: fc.constantFrom('first', 'last'),
  });
  for (const each of fc.sample(options, 20)) expectStableSort(names, each);
  const by = jest.fn((name) => name);
  sort(names, { by, first: ['a1'] });
  expect(by).toHaveBeenCalledTimes(names.length);
});

test('a hole is missing, and later changes to the list of pins do not count', () => {
  const first = ['b'];
  const comparator = createComparator({ first });
  first[0] = 'c';
  expect(['a', 'c', 'b'].sort(comparator)).toEqual(['b', 'a', 'c']);
  expect(sort(Object.assign([], { 1: 'a', 2: 'c' }), { first })).toStrictEqual(['c', 'a', undefined]);
});

test('in a tree, they pin names at each level, ahead of folders and columns', () => {
  const paths = ['.git/x', 'a.md', 'docs/a.md', 'docs/README.md', 'README.md', 'long name.md'];
  const pins = { first: ['README.md'], last: [/^\./], directories: 'first' };
  const sorted = ['README.md', 'docs/README.md', 'docs/a.md', 'long name.md', 'a.md', '.git/x'];
  expect(sortTree(paths, { ...pins, descending: true })).toEqual(sorted);
  expect(sortTree(paths, { ...pins, descending: true, by: 'length' })).toEqual(sorted);
});

test.each([
  [{ first: 'latest' }, '"first" must be a list of values and regular expressions, but got "latest"'],
  [{ last: [() => true] }, '"last" must be a list of values'],
  [{ last: [null] }, 'The option "nulls" places missing values'],
])('%p is refused', (options, message) => expect(() => sort([], options)).toThrow(message));

test('sort keys refuse them', () => {
  const message = 'A sort key cannot hold "first" or "last"';
  expect(() => createSortKey({ first: ['a'] })).toThrow(message);
  for (const range of [keyRange, searchRange]) expect(() => range('a', { last: ['a'] })).toThrow(message);
});
