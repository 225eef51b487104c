import { createComparator, createSortKey, sort, sortTree } from 'alphadecimal';
import { expectStableSort, scattered } from '../support/ways';

/** As with `Temporal`, turning one into a number is an error. */
class Money {
  constructor(cents) {
    this.cents = cents;
  }
  valueOf() {
    throw new TypeError('Use cmp');
  }
  cmp(other) {
    return this.cents - other.cents;
  }
}

const compare = (a, b) => a.cmp(b);
const ROWS = [new Money(30), null, new Money(4), undefined, new Money(30), NaN].map((price, id) => ({ id, price }));

test.each([
  [{ by: 'price', compare }, [2, 0, 4, 1, 3, 5]],
  [{ by: (row) => row.price, compare, descending: true }, [0, 4, 2, 1, 3, 5]],
  [{ by: { by: 'price', compare }, nulls: 'first' }, [1, 3, 5, 2, 0, 4]],
  [
    {
      by: [
        { by: 'price', compare },
        { by: 'id', descending: true },
      ],
      locale: 'sv',
    },
    [2, 4, 0, 5, 3, 1],
  ],
  [{ by: ['price', { by: 'id', kind: 'version' }], compare }, [2, 0, 4, 1, 3, 5]],
  [{ by: { by: 'id', descending: true } }, [5, 4, 3, 2, 1, 0]],
])('%j', (options, ids) => {
  expect(sort(ROWS, options).map(({ id }) => id)).toEqual(ids);
  expect(ROWS.toSorted(createComparator(options)).map(({ id }) => id)).toEqual(ids);
});

test.each([40, 600])('%i items sort as the comparator has them, strings too', (size) => {
  const rows = scattered(size, (n) => ({ name: `a${(n * n) % 101}`, price: n % 9 ? new Money((n * n) % 13) : null }));
  expectStableSort(rows, { by: [{ by: 'price', compare, descending: true }, 'name'] });
  expectStableSort(rows, { by: ['name', { by: 'price', compare }] });
  const byLength = { compare: (a, b) => sort([a.length - b.length])[0], first: ['a100'] };
  expectStableSort(
    rows.map(({ name }) => name),
    byLength,
  );
  expect(sort(rows, { by: 'name', compare: () => 0 })).toEqual(rows);
});

test('in a tree, it is for the columns, or else for the names', () => {
  const rows = [{ path: 'a', price: new Money(9) }, { path: 'b', price: new Money(1) }, { path: 'c/d' }];
  expect(sortTree(rows, { by: 'price', compare }).map(({ path }) => path)).toEqual(['b', 'a', 'c/d']);
  expect(sortTree(['aa', 'b/cc', 'b/d'], { compare: (a, b) => a.length - b.length })).toEqual(['b/d', 'b/cc', 'aa']);
});

test.each([
  [
    { by: 'price' },
    'in the property "price": give "by" a function that picks a sortable value, or give the column a "compare"',
  ],
  [{ by: (row) => row.price }, /from the function in "by": .* "compare"/],
  [{}, 'use the "by" option, or "compare"'],
  [{ by: (row) => [row.id, row.id] }, 'give "by" a list of columns'],
  [{ by: 'id', compare: (a, b) => a > b }, 'The function in "compare" must return a number, but gave'],
  [{ by: 'id', compare: 'desc' }, '"compare" must be a function'],
  [{ by: 'id', compare, kind: 'path' }, 'Option kind: "path" cannot go with compare'],
  [{ by: { descending: true } }, '"by" must be a property name'],
])('%j is refused', (options, message) => {
  expect(() => sort(ROWS, options)).toThrow(message);
  expect(() => ROWS.toSorted(createComparator(options))).toThrow(message);
});

test('a sort key refuses it', () => expect(() => createSortKey({ compare })).toThrow('cannot hold "compare"'));
