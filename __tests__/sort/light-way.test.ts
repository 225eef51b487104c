// The light way against the comparator. `expectStableSort` runs each long list through the general loop too.

import fc from 'fast-check';
import { sort } from '../../src';
import { createCollation, cs, de, hu, ja, ko, root, ru, th, zh } from '../../src/collations';
import * as unitCodes from '../../src/collations/keys/unit-codes';
import * as lightDigests from '../../src/sort/light-digests';
import * as lightWay from '../../src/sort/light-way';
import { FEWEST_FOR_LIGHT_WAY, FEWEST_FOR_LOOP } from '../../src/sort/sort';
import { familyOf, stringOf, UNITS } from '../support/arbitraries';
import { countComparisons, expectStableSort, useWay } from '../support/ways';

const { MOST_FOR_LIGHT_WAY } = lightDigests;

const sizes = fc.constantFrom(FEWEST_FOR_LIGHT_WAY, 100, FEWEST_FOR_LOOP, 300);
const orders = fc.record({ kind: fc.constantFrom('text', 'path'), descending: fc.boolean() });
const scattered = (size, make) => Array.from({ length: size }, (_, n) => make((n * 7919) % size));

/** A surrogate has the comparator check the whole list, which would hide a wrong digest. */
const withoutSurrogates = (units) => units.filter((unit) => !/[\ud800-\udfff]/.test(unit));

/** As rows too, where identical strings can be told apart. */
function expectBothForms(texts, options) {
  expectStableSort(texts, options);
  expectStableSort(
    texts.map((name) => ({ name })),
    { ...options, by: 'name' },
  );
}

beforeEach(() => useWay(MOST_FOR_LIGHT_WAY));
afterEach(() => jest.restoreAllMocks());

test.each([
  ['text', withoutSurrogates(UNITS.text)],
  ['near ties', withoutSurrogates(UNITS.ties)],
  ['file names', [...'..-aA\u0301٣яケ', '0', '1', '01', '10']],
  ['paths', withoutSurrogates(UNITS.path)],
  ['numbers at the longest length', ['0', '1', '9', 'a', '1'.repeat(26), '9'.repeat(26)]],
  ['text with surrogates', UNITS.text],
  ['paths with surrogates', UNITS.path],
])('%s', (_, units) => {
  // The starts are long enough to be skipped, and end at every place in a digest.
  const starts = fc.tuple(stringOf(units, 14), stringOf(units, 14));
  const lists = fc
    .tuple(
      starts,
      sizes.chain((size) => familyOf(units, size)),
    )
    .map(([[a, b], texts]) => texts.map((text, n) => [a, b, a.toUpperCase()][n % 3] + text));
  fc.assert(fc.property(lists, orders, expectBothForms), { numRuns: fc.readConfigureGlobal().numRuns / 2 });
});

const COLLATIONS = [
  root,
  cs,
  de,
  ja,
  ko,
  ru,
  th,
  zh,
  ...[
    '[reorder others digit]',
    '[alternate shifted]',
    '&b < a0',
    '&a << 0',
    '&0 << l',
    '&[last tertiary ignorable] = 0',
  ].map((rules) => createCollation(rules)),
];

test.each(COLLATIONS)('the collation $name', (alpha) => {
  // A sample can miss awkward letters, so the light way has to be right on them too.
  jest.spyOn(unitCodes, 'suitTexts').mockReturnValue(true);
  // Most of these raise a doubt with some other, so each list has only a few.
  const units = fc.shuffledSubarray([..."aAchlßäéǆ·яйกเ가漢カー ._-'²₀ﷺ\u0301\u200d😀", '0', '01', '٣'], {
    minLength: 4,
    maxLength: 4,
  });
  const lists = units.chain((some) => fc.array(stringOf([...some, 'b', 's', '1'], 9), { minLength: FEWEST_FOR_LOOP }));
  const options = fc.record({
    descending: fc.boolean(),
    tieBreak: fc.boolean(),
    leadingZeros: fc.constantFrom('first', 'last'),
  });
  for (const [texts, more, start] of fc.sample(fc.tuple(lists, options, fc.constantFrom('', 'bbbbbb')), 25)) {
    expectStableSort(
      texts.map((text) => start + text),
      { ...more, alpha },
    );
  }
});

test('a letter that is spelled out as two has its place at every byte of a digest', () => {
  const names = scattered(400, (n) => 'b'.repeat(n % 8) + ['ß', 'ss', 'sr', 'st', 's'][n % 5] + 'abz'[n % 3]);
  expectStableSort(names, { alpha: de });
});

test.each([
  { alpha: cs, joined: 'ch', rival: 'd' },
  { alpha: ru, joined: 'и\u0306я', rival: 'йа' },
])('letters that join in $alpha.name do so at every byte of a digest', ({ alpha, joined, rival }) => {
  jest.spyOn(unitCodes, 'suitTexts').mockReturnValue(true);
  // No other name has these letters, so only a look past the end of a digest finds the second one.
  const others = scattered(FEWEST_FOR_LOOP, (n) => `a${n}`);
  for (let length = 0; length < 14; length++) {
    expectStableSort([...others, ...[joined, rival].map((end) => 'b'.repeat(length) + end)], { alpha });
  }
});

test.each([
  ['text', {}, [...'aAb.яケ\u0301', '0', '1']],
  ['paths', { kind: 'path' }, [...'aAb../', '0', '1']],
  ['a collation', { alpha: de }, [...'ßßssaя']],
])('a stretch that is shared after different starts is skipped in %s', (_, options, units) => {
  // Each name comes twice, so that no round places an item.
  const parts = fc.tuple(familyOf(units, 12), stringOf(units, 30), familyOf(units, 12));
  fc.assert(
    fc.property(parts, ([starts, stretch, ends]) => {
      const names = scattered(288, (n) => `bbbb${starts[n % 12]}${stretch}${ends[Math.floor(n / 24)]}`);
      expectStableSort(names, options);
    }),
  );
});

test('a number that is too long for its code does not tie with one that goes on with zeros', () => {
  const others = scattered(FEWEST_FOR_LOOP, (n) => `a${n}`);
  for (let length = 54; length < 60; length++) {
    const numbers = ['0000009', '', '0000001'].map((end) => '1'.repeat(length) + end);
    for (const descending of [false, true]) expectStableSort([...others, ...numbers], { descending });
  }
});

test('a long folder takes few digests', () => {
  const digests = jest.spyOn(lightDigests, 'writePair');
  expectStableSort(scattered(1000, (n) => `/${'folder/'.repeat(40)}${n}`));
  expect(digests.mock.calls.length / 1000).toBeGreaterThanOrEqual(1);
  expect(digests.mock.calls.length / 1000).toBeLessThan(8);
});

test.each([
  ['case', ['a/', 'A/']],
  ['zeros', ['1/', '01/', '0/', '00/', '10/']],
  ['accents', ['e/', 'é/', 'e\u0301/']],
  ['the script of a digit', ['3/', '٣/']],
  ['the separator', ['a/', 'a\\']],
  ['case after a dot', ['a.b/', 'a.B/', 'a/', 'a./']],
])('folders that tie but for %s keep their contents apart', (_, folders) => {
  const folderAt = (n) => folders[Math.floor(n) % folders.length];
  const paths = scattered(600, (n) => `${'xyz'[n % 3]}/${folderAt(n / 3)}${folderAt(n / 17)}file${n % 41}`);
  for (const descending of [false, true]) expectBothForms(paths, { kind: 'path', descending });
});

test('paths in folders that do not tie need few comparisons', () => {
  const paths = scattered(2000, (n) => `/usr/${['lib', 'share', 'bin'][n % 3]}/${n.toString(36)}/readme`);
  expect(countComparisons(() => sort(paths, { kind: 'path' }))).toBeLessThan(500);
});

test('with a collation, digests alone order names whose letters do not join', () => {
  const names = scattered(2000, (n) => `Höhe-${n}`);
  expect(countComparisons(() => sort(names, { alpha: de }))).toBeLessThan(70);
});

test.each([
  { alpha: de, words: ['Größe_(', 'Höhe-'], isLight: true },
  { alpha: cs, words: ['chata', 'řeka', 'město', 'dům', 'žena', 'pes', 'kůň'], isLight: false },
  { alpha: cs, words: ['řeka', 'město', 'dům', 'žena', 'pes', 'kůň'], isLight: true },
  { alpha: ru, words: ['Глава'], isLight: true },
  { alpha: hu, words: ['szoba', 'könyv', 'ház'], isLight: false },
  { alpha: th, words: ['เมือง'], isLight: false },
  { alpha: ko, words: ['한글'], isLight: false },
  { alpha: zh, words: ['文件'], isLight: false },
])('whether it takes a first list in the collation $alpha.name is $isLight', ({ alpha, words, isLight }) => {
  const calls = jest.spyOn(lightWay, 'orderLightly');
  const names = scattered(2000, (n) => `${words[n % words.length]} ${n}`);
  expectStableSort(names, { alpha });
  expect(calls.mock.calls.length > 0).toBe(isLight);
});

test('every UTF-16 unit but the surrogates has its place', () => {
  const units = withoutSurrogates(scattered(0x10000, (unit) => String.fromCharCode(unit)));
  expectStableSort(units.map((unit) => `abcde${unit}`));
});

test('a list leaves nothing behind that changes the next one', () => {
  const lists = [
    [['A/2', 'a/3', 'A/1', 'a.b', 'a b'], { kind: 'path' }],
    [['a/b', 'a.b', 'a b', 'a\\b'], {}],
    [['1𝟎', '9', '11', '𐐀', 'z'], {}],
    [['b', 'a10', 'a9'], { descending: true }],
    [['ß', 'st', 'z', 'a.b', 'a b'], { alpha: de }],
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...lists)), (turns) => {
      for (const [texts, options] of turns) {
        expectStableSort(
          scattered(FEWEST_FOR_LOOP, (n) => texts[n % texts.length]),
          options,
        );
      }
    }),
    { numRuns: 20 },
  );
});

test.each([
  ['ASCII', (n) => `IMG_${n}.jpg`],
  ['German in NFD', (n) => `Gro\u0308ße ${n}`],
  ['Russian', (n) => `Глава ${n}`],
  ['Japanese', (n) => `チケット第${String(n).replace(/\d/g, (digit) => '０１２３４５６７８９'[digit])}号`],
  ['timestamps', (n) => `${1_700_000_000_000 + n}.log`],
  ['repeats', (n) => `name ${n % 7}`],
])('digests alone order names in %s', (_, make) => {
  const names = scattered(2000, make);
  for (const options of [{}, { kind: 'path' }, { descending: true }]) {
    expect(countComparisons(() => sort(names, options))).toBeLessThan(70);
  }
});

test.each([{}, { kind: 'path' }, { alpha: de }])('it takes the strings of a column with missing values', (order) => {
  const calls = jest.spyOn(lightWay, 'orderLightly');
  const gaps = [null, undefined, NaN, new Date(NaN)];
  const names = scattered(600, (n) => (n % 7 === 0 ? gaps[n % 4] : ['', 'a', 'A'][n % 3] + 'b'.repeat(n % 50)));
  for (const nulls of ['first', 'last']) {
    for (const descending of [false, true]) expectBothForms(names, { ...order, nulls, descending });
  }
  expect(calls).toHaveBeenCalledTimes(8);
});

test('a hole among scattered rows is a missing value', () => {
  const rows = scattered(400, (n) => ({ name: `a${n}` }));
  delete rows[7];
  const present = rows.filter(Boolean).sort((a, b) => a.name.slice(1) - b.name.slice(1));
  expect(sort(rows, { by: 'name', nulls: 'first' })).toStrictEqual([undefined, ...present]);
});

test('it takes the first lists up to a count of items, and short lists after that', () => {
  const calls = jest.spyOn(lightWay, 'orderLightly');
  const isLight = (size) => {
    calls.mockClear();
    sort(scattered(size, (n) => `a${(n * n) % 1009}`));
    return calls.mock.calls.length > 0;
  };
  const half = MOST_FOR_LIGHT_WAY / 2;
  expect([half, half, FEWEST_FOR_LOOP, FEWEST_FOR_LOOP - 1].map(isLight)).toEqual([true, true, false, true]);
});

test('lists that it cannot take count too', () => {
  const calls = jest.spyOn(lightWay, 'orderLightly');
  sort(scattered(MOST_FOR_LIGHT_WAY, (n) => (n * n) % 1009));
  sort(scattered(FEWEST_FOR_LOOP, (n) => `a${(n * n) % 1009}`));
  expect(calls).not.toHaveBeenCalled();
});

test.each([
  ['names', (n) => `a${n}`, true],
  ['paths in one folder', (n) => `/home/docs/a${n}`, true],
  ['paths in several folders', (n) => `/home/${n}/a`, false],
  ['Windows paths in several folders', (n) => `C:\\${n}\\a`, false],
])('whether it takes a short list of %s', (_, make, isLight) => {
  const calls = jest.spyOn(lightWay, 'orderLightly');
  expectStableSort(scattered(100, make), { kind: 'path' });
  expect(calls.mock.calls.length > 0).toBe(isLight);
});

test.each([MOST_FOR_LIGHT_WAY, MOST_FOR_LIGHT_WAY + 1])('%i items', (size) => {
  expectStableSort(
    scattered(size, (n) => `${(n * n) % 1009}-${n}`),
    { descending: true },
  );
});
