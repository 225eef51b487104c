import { PROBE_AFTER } from '../../src/alpha/collator';
import { checkComparator } from '../../src/testing';
import { createComparator, sort, sortKey } from '../../src';
import { expectAscending, plainOrder } from '../support/pairs';

test.each([
  ['path', /must be an object, but got "path"/],
  [null, /must be an object, but got null/],
  [{ desending: true }, /Unknown option "desending" \(set to true\).*descending/],
  [{ toString: 1 }, /Unknown option "toString"/],
  [{ kind: 'file' }, /"kind" must be one of "text", "path", "version", "semver", "debian", but got "file"/],
  [{ tieBreak: 0 }, /"tieBreak" must be one of true, false, but got 0/],
  [{ nulls: null }, /"nulls" must be one of "last", "first", but got null/],
  [
    { alpha: {} },
    /"alpha" must be .*"ordinal", a collation, an Intl.Collator or a function, but got a value of type Object/,
  ],
  [{ locale: 'sv_SE' }, /"locale" must be a language tag.*but got "sv_SE"/],
  [{ locale: '' }, /"locale" must be a language tag/],
  [{ locale: 5 }, /"locale" must be a language tag.*but got 5/],
  [{ locale: 'sv', alpha: 'folded' }, /locale: "sv" cannot go with alpha: "folded"/],
  [{ decimal: ',', thousands: ',' }, /decimal: "," cannot go with thousands: ","/],
  [{ directories: 'first' }, /directories: "first" needs kind: "path"/],
  [{ kind: 'version', eagerZeros: true }, /eagerZeros: true cannot go with kind: "version"/],
  [{ kind: 'version', signed: true }, /signed: true cannot go with kind: "version"/],
  [{ kind: 'version', decimal: '.' }, /decimal: "." cannot go with kind: "version"/],
  [{ kind: 'version', thousands: '_' }, /thousands: "_" cannot go with kind: "version"/],
  [{ kind: 'version', exponent: true }, /exponent: true cannot go with kind: "version"/],
  [{ by: true }, /"by" must be a property name.*but got true/],
  [{ by: [], kind: 'version', signed: true }, /cannot go with kind/],
  [Object.create({ kind: 'file' }), /"kind" must be/],
  [{ by: ['a', undefined] }, /"by" must be .*but got undefined/],
  [{ by: [{ descending: true }] }, /"by" must be .*but got undefined/],
  [{ by: [{ by: 'a', kind: 1 }] }, /"kind" must be/],
  [{ decimal: '.', by: [{ by: 'a', thousands: '.' }] }, /cannot go with thousands/],
  [{ kind: 'version', signed: true, by: ['a'] }, /cannot go with kind/],
])('%j is refused at once', (options, message) => {
  expect(() => createComparator(options)).toThrow(TypeError);
  expect(() => createComparator(options)).toThrow(message);
  expect(() => sort([], options)).toThrow(message);
});

test('an option set to undefined is absent', () => {
  const options = { locale: 'sv', alpha: undefined, directories: undefined, by: undefined, unknown: undefined };
  expectAscending(['z', 'ä'], createComparator(options));
  expect(sort(['a', 'b'], { descending: true, by: [{ by: String, descending: undefined }] })).toEqual(['b', 'a']);
});

test('options are inherited, and other inherited members are ignored', () => {
  class Settings {
    get descending() {
      return true;
    }
    describe() {}
  }
  const defaults = Object.create({ descending: true, theme: 'dark' });
  for (const options of [new Settings(), defaults, { by: [Object.assign(Object.create(defaults), { by: String })] }]) {
    expect(sort(['a9', 'a10'], options)).toEqual(['a10', 'a9']);
  }
});

test('a locale is whatever Intl.Collator takes', () => {
  for (const locale of [['tlh', 'sv'], new Intl.Locale('sv')])
    expectAscending(['z', 'ä'], createComparator({ locale }));
});

describe('by', () => {
  const rows = (...cells) => cells.map(([x, y]) => ({ x, y }));

  test('takes a name, an index, a symbol or a function', () => {
    const symbol = Symbol('key');
    for (const by of ['name', 0, symbol, (item) => item.name]) {
      const items = ['a2', 'a10'].map((name) => ({ name, 0: name, [symbol]: name }));
      expectAscending([...items, {}], createComparator({ by }));
    }
  });

  test.each([3, 300])('an empty list keeps the order of %i items', (size) => {
    const items = Array.from({ length: size }, (_, n) => ({ x: (n * 7) % size }));
    expect(sort(items, { by: [], descending: true })).toEqual(items);
    expect(items.toSorted(createComparator({ by: [] }))).toEqual(items);
  });

  test('the error for a property that cannot be sorted names it', () => {
    const items = rows([1, null], [1, ['a']]);
    const message = 'Cannot sort a value of type Array in the property "y"';
    expect(() => sort(items, { by: ['x', 'y'] })).toThrow(message);
    expect(() => createComparator({ by: ['x', 'y'] })(...items)).toThrow(message);
  });

  test('a missing item has missing properties', () => {
    expect(sort([null, { x: 1 }], { by: 'x' })).toEqual([{ x: 1 }, null]);
  });

  test('each column is compared in full, unless it drops its tie-breaks', () => {
    expectAscending(rows(['4', 'b'], ['04', 'a']), createComparator({ by: ['x', 'y'] }));
    expectAscending(rows(['04', 'a'], ['4', 'b']), createComparator({ by: [{ by: 'x', tieBreak: false }, 'y'] }));
  });

  test('columns inherit the outer options and may override them', () => {
    const options = { descending: true, locale: 'sv', by: ['x', { by: 'y', descending: false, alpha: 'ordinal' }] };
    expectAscending(rows(['ä', 'B'], ['ä', 'a'], ['z', 'A']), createComparator(options));
  });

  test('a column of another kind leaves behind what that kind cannot use', () => {
    const options = { kind: 'path', directories: 'first', decimal: '.', by: ['x', { by: 'y', kind: 'version' }] };
    expectAscending(rows(['z/', '1'], ['1.10', '1.9'], ['1.10', '1.10'], ['1.9', '1']), createComparator(options));
  });
});

describe('an alpha function', () => {
  test('is handed the bare texts, empty ones too', () => {
    const alpha = jest.fn(plainOrder);
    createComparator({ alpha })('1a2', '1a02');
    expect(alpha.mock.calls).toEqual([
      ['', ''],
      ['a', 'a'],
      ['', ''],
    ]);
  });

  test.each([true, NaN, undefined, '1'])('must not return %p', (result) => {
    expect(() => createComparator({ alpha: () => result })('a', 'b')).toThrow(/must return a number.*\["a", "b"\]/);
  });

  test.each([
    ['text', { signed: true }],
    ['path', {}],
    ['version', {}],
  ])('may re-enter its own %s comparator', (kind, format) => {
    let isInside = false;
    const comparator = createComparator({ kind, ...format, alpha });
    function alpha(a, b) {
      if (!isInside) {
        isInside = true;
        comparator('x99999.7-rc5', 'x000.3');
        isInside = false;
      }
      return plainOrder(a, b);
    }
    expectAscending(['a2.1b3', 'a2.1b20', 'a02.1b20', 'a10'], comparator);
  });
});

describe('a caller that changes what it has passed', () => {
  test('gets the new order from the next call, and keeps the old one in a comparator', () => {
    const options = { by: ['x'], descending: false };
    const rows = [
      { x: 1, y: 2 },
      { x: 2, y: 1 },
    ];
    const comparator = createComparator(options);
    expect(sort(rows, options)).toEqual(rows);
    options.descending = true;
    expect(sort(rows, options)).toEqual(rows.toReversed());
    options.by[0] = 'y';
    expect(sort(rows, options)).toEqual(rows);
    expect(comparator(...rows)).toBeLessThan(0);
  });

  test('cannot change the locale of another caller', () => {
    const tags = ['nb'];
    createComparator({ locale: tags });
    tags[0] = 'en';
    const norwegian = createComparator({ locale: 'nb' });
    let wrong = 0;
    for (let n = 0; n < 2 * PROBE_AFTER; n++) if (norwegian('z', 'å') > 0) wrong++;
    expect(wrong).toBe(0);
  });
});

describe('a message stays short', () => {
  const endless = [];
  endless.push(endless, endless);
  const odd = [endless, ['x'.repeat(1e6)], Array(1e6).fill('\0'), { [Symbol.toStringTag]: 'x'.repeat(1e6) }];
  const long = 'x'.repeat(1e6);

  test.each([
    ['sortKey', (value) => sortKey(value)],
    ['an item', (value) => sort([value, value])],
    ['a column', (value) => sort([{ [long]: value }], { by: long })],
    ['an option', (value) => createComparator({ alpha: value })],
    ['a locale', (value) => createComparator({ locale: [long, value] })],
    ['an unknown option', (value) => createComparator({ [long]: value })],
    ['a result', (value) => createComparator({ alpha: () => value })(`a${long}`, `b${long}`)],
  ])('for %s', (_, use) => {
    for (const value of odd) expect(() => use(value)).toThrow(/^.{10,449}$/s);
  });

  test('for a broken comparator', () => {
    const cycle = (a, b) => (a === b ? 0 : (b.length - a.length + 3) % 3 === 1 ? -1e300 / 3 : 1e300 / 3);
    expect(checkComparator(cycle, [long, `${long}x`, `${long}xx`]).message).toMatch(/^From a < b.{10,389}$/s);
  });
});
