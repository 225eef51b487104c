import { createComparator, sort, sortTree } from 'alphadecimal';
import { sv } from 'alphadecimal/collations';
import { tag } from 'alphadecimal/versions';
import fc from 'fast-check';
import { stringOf } from '../support/arbitraries';

const FOUND = 'README lib lib/b.js src src/a2.ts src/a10.ts src/util src/util/x.ts src.zip';

test.each([
  [{}, FOUND, 'lib lib/b.js README src src/a2.ts src/a10.ts src/util src/util/x.ts src.zip'],
  [{ descending: true }, FOUND, 'src.zip src src/util src/util/x.ts src/a10.ts src/a2.ts README lib lib/b.js'],
  [{ directories: 'first' }, FOUND, 'lib lib/b.js src src/util src/util/x.ts src/a2.ts src/a10.ts README src.zip'],
  [{ directories: 'first', descending: true }, 'a a/x b/ c', 'b/ a a/x c'],
  [{ directories: 'last', descending: true }, 'a b/x b/y c', 'c a b/y b/x'],
  [{}, 'a\\c a-b a/b a', 'a a/b a\\c a-b'],
  [{ descending: true }, 'a/x a/ a a', 'a a a/ a/x'],
  [{}, 'a/b a//b /b  / __proto__/x __proto__', ' / /b __proto__ __proto__/x a//b a/b'],
  [{ tieBreak: false }, 'A/1 a/2 A/3 B b', 'A/1 A/3 a/2 B b'],
  [{ alpha: sv }, 'å/z z/å z/z', 'z/z z/å å/z'],
  [{ by: 'length', descending: true }, 'bb aa c ddd', 'ddd aa bb c'],
  [{ by: [{ by: String, kind: tag }] }, 'v1.0 v1.0-rc1', 'v1.0-rc1 v1.0'],
])('%j', (options, paths, sorted) => expect(sortTree(paths.split(' '), options)).toEqual(sorted.split(' ')));

test('rows go by their columns, and an implied folder has missing values', () => {
  const rows = [
    { file: { key: 'implied/x' }, size: 99 },
    { file: { key: 'b' }, size: 5 },
    { file: { key: 'a' }, size: 5 },
    { file: { key: 'empty' }, size: 0, isFolder: true },
    { file: { key: 'c' }, size: 7 },
  ];
  const by = jest.fn((row) => row.size);
  const keys = (options) => sortTree(rows, { path: 'file.key', by, ...options }).map((row) => row.file.key);
  expect(keys({ descending: true })).toEqual(['c', 'a', 'b', 'empty', 'implied/x']);
  expect(by).toHaveBeenCalledTimes(rows.length);
  expect(keys({ nulls: 'first', directories: 'last', isDirectory: 'isFolder' })).toEqual([
    'a',
    'b',
    'c',
    'implied/x',
    'empty',
  ]);
});

const pathsOf = (units, minLength) => fc.array(stringOf(units, 7), { minLength, maxLength: minLength + 30 });

test.each([0, 300])('with no options, %i paths or more have the order of the kind "path"', (count) => {
  fc.assert(
    fc.property(pathsOf([...'///aAb. 12'], count), (paths) => {
      expect(sortTree(paths)).toEqual(sort(paths, { kind: 'path' }));
    }),
    { numRuns: count ? 10 : undefined },
  );
});

/** Sorts each folder on its own, by recursion. A path ends in no separator, and is no repeat. */
function slowTree(rows, { directories, descending, by }, depth = 0) {
  const names = [...new Set(rows.map((row) => row.path.split('/')[depth]))];
  const siblings = names.map((name) => {
    const all = rows.filter((row) => row.path.split('/')[depth] === name);
    const own = all.find((row) => row.path.split('/').length === depth + 1);
    const inside = all.filter((row) => row !== own);
    const isLate = directories === (inside.length > 0 || own.isFolder ? 'last' : 'first');
    return { name, own, inside, isLate, size: own?.size };
  });
  const columns = by ? [{ by, descending }, 'name'] : [{ by: 'name', descending }];
  siblings.sort(createComparator({ by: ['isLate', ...columns], kind: 'path' }));
  const options = { directories, descending, by };
  return siblings.flatMap(({ own, inside }) => [own ?? [], slowTree(inside, options, depth + 1)].flat());
}

test('it agrees with a slow sort of each folder', () => {
  const path = fc.array(fc.constantFrom('a', 'A', 'a.b', 'a b', '2', '10'), { minLength: 1, maxLength: 4 });
  const row = fc.record({
    path: path.map((names) => names.join('/')),
    size: fc.option(fc.nat(3)),
    isFolder: fc.boolean(),
  });
  const rows = fc.uniqueArray(row, { selector: (each) => each.path, maxLength: 300, size: 'max' });
  const anyOptions = fc.record({
    directories: fc.constantFrom('mixed', 'first', 'last'),
    descending: fc.boolean(),
    by: fc.constantFrom(undefined, 'size'),
  });
  for (const [items, options] of fc.sample(fc.tuple(rows, anyOptions), 40)) {
    const plain = items.map((item) => ({ ...item }));
    expect(sortTree(plain, { ...options, isDirectory: 'isFolder' })).toEqual(slowTree(plain, options));
  }
});

test('no item is lost or merged', () => {
  fc.assert(
    fc.property(pathsOf([...'/\\aA'], 0), fc.boolean(), (paths, tieBreak) => {
      const sorted = sortTree(paths.keys(), { path: (n) => paths[n], by: (n) => n % 3, tieBreak });
      expect(sort(sorted)).toEqual([...paths.keys()]);
    }),
  );
});

test('a path 20,000 folders deep, and a folder of 200,000 files', () => {
  const deep = 'd/'.repeat(20_000);
  expect(sortTree([`${deep}10`, `${deep}9`, 'd'])).toEqual(['d', `${deep}9`, `${deep}10`]);
  expect(
    sortTree(
      Array.from({ length: 200_000 }, (_, n) => `d/${n}`),
      { descending: true },
    )[0],
  ).toBe('d/199999');
});

test.each([
  [[{ name: 'a' }], undefined, 'Each item needs a path, but got undefined'],
  [['a', null], undefined, 'Each item needs a path, but got null'],
  [[], 'name', 'Write sortTree(items, { by: "name" })'],
  [[], { folders: 'first' }, /Unknown option "folders".*path, name, children, isDirectory/],
  [[], { directories: 'top' }, '"directories" must be one of'],
  [[], { kind: tag }, '"kind" must be "path" in sortTree, but got tag'],
  [[], { path: [] }, '"path" must be a property name'],
  [[{ path: 'a', isDirectory: () => false }], { isDirectory: 'isDirectory' }, 'picks a method'],
  [[{ path: 'a', tags: [] }], { by: 'tags' }, 'in the property "tags"'],
])('%j with %j is refused', (items, options, message) => expect(() => sortTree(items, options)).toThrow(message));
